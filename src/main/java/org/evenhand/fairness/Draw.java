package org.evenhand.fairness;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Settles ties: heirs and items are put in an order that only the seed decides, so the order of entry gives no
 * advantage. docs/certificate.md says how to repeat it.
 */
public final class Draw {
    private final int[] heirOrder;
    private final int[] itemOrder;

    Draw(int[] heirOrder, int[] itemOrder) {
        this.heirOrder = heirOrder;
        this.itemOrder = itemOrder;
    }

    public static Draw of(byte[] seed, int heirs, int items) {
        return new Draw(order(seed, 'H', heirs), order(seed, 'I', items));
    }

    /** By drawn position, the heir's index as entered. */
    public int[] heirOrder() {
        return heirOrder.clone();
    }

    /** By drawn position, the item's index as entered. */
    public int[] itemOrder() {
        return itemOrder.clone();
    }

    public Problem shuffle(Problem problem) {
        return problem.rearranged(heirOrder, itemOrder);
    }

    /** From the order of entry to the drawn order. */
    public Allocation shuffle(Allocation allocation) {
        return rearrange(allocation, itemOrder, inverse(heirOrder));
    }

    /** From the drawn order back to the order of entry. */
    public Allocation restore(Allocation allocation) {
        return rearrange(allocation, inverse(itemOrder), heirOrder);
    }

    private static Allocation rearrange(Allocation allocation, int[] oldItems, int[] newHeirs) {
        int[] owners = allocation.owners();
        if (owners.length != oldItems.length
                || Arrays.stream(owners).anyMatch(owner -> owner < Allocation.NOBODY || owner >= newHeirs.length)) {
            throw new IllegalArgumentException("The draw was made for another number of heirs or items.");
        }
        return new Allocation(Arrays.stream(oldItems)
                .map(item -> owners[item] == Allocation.NOBODY ? Allocation.NOBODY : newHeirs[owners[item]])
                .toArray());
    }

    static int[] inverse(int[] order) {
        int[] positions = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            positions[order[position]] = position;
        }
        return positions;
    }

    private static int[] order(byte[] seed, char kind, int count) {
        BigInteger[] tickets = new BigInteger[count];
        Arrays.setAll(tickets, index -> ticket(seed, kind, index));
        return ascending(tickets);
    }

    static int[] ascending(BigInteger[] tickets) {
        return IntStream.range(0, tickets.length)
                .boxed()
                .sorted(Comparator.comparing(index -> tickets[index]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static BigInteger ticket(byte[] seed, char kind, int index) {
        ByteBuffer text = ByteBuffer.allocate(seed.length + 1 + Integer.BYTES);
        text.put(seed).put((byte) kind).putInt(index);
        return digest(text.array());
    }

    static BigInteger digest(byte[] text) {
        try {
            return new BigInteger(1, MessageDigest.getInstance("SHA-256").digest(text));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }
}
