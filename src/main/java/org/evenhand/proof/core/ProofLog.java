package org.evenhand.proof.core;

import java.util.Arrays;

/** The steps of a proof of infeasibility. The step codes have the names that docs/certificate.md gives them. */
public final class ProofLog {
    private static final int EMPTY = 0;
    private static final int RATES = 1;
    private static final int PRICES = 2;
    private static final int SPLIT_ITEM = 3;
    private static final int SPLIT_TIERS = 4;
    private static final int PASS_OVER = 5;
    private static final int SETTLE = 6;
    private static final int FINE_PRICES = 7;
    private static final int SPLIT_COUNT = 8;
    private static final int BONUSES = 9;
    private static final int FLOORS = 10;

    private byte[] bytes = new byte[256];
    private int size;

    public void emptyDomain() {
        number(EMPTY);
    }

    /** For the LP bound that comes next. */
    public void bonuses(long[] byHeir) {
        number(BONUSES);
        numbers(byHeir);
    }

    public void lpBound(long[] rates, long[] rowDuals, long[] rebates) {
        number(RATES);
        numbers(rates);
        numbers(rowDuals);
        numbers(rebates);
    }

    /** For the Lagrangian bound that comes next. By heir and tier, with 0 for none. */
    public void floors(long[][] floors) {
        number(FLOORS);
        Arrays.stream(floors).forEach(this::numbers);
    }

    public void lagrangianBound(int[] multipliers, long[] rowCharges, long[] rebates, TableWidth width) {
        if (width == TableWidth.USUAL) {
            number(PRICES);
        } else {
            numbers(FINE_PRICES, width.bits);
        }
        for (int multiplier : multipliers) {
            number(multiplier);
        }
        numbers(rowCharges);
        numbers(rebates);
    }

    public void branchOnItem(int heir, int item) {
        numbers(SPLIT_ITEM, heir, item);
    }

    public void branchOnTiers(int heir, int first) {
        numbers(SPLIT_TIERS, heir, first);
    }

    public void branchOnCount(int heir, long value, int upTo, boolean fewerFirst) {
        numbers(SPLIT_COUNT, heir, value, upTo, fewerFirst ? 0 : 1);
    }

    /** The steps that refute the heir's getting the item come next. */
    public void passOver(int heir) {
        numbers(PASS_OVER, heir);
    }

    public void settle() {
        number(SETTLE);
    }

    public void numbers(long... numbers) {
        for (long number : numbers) {
            number(number);
        }
    }

    public void append(byte[] more) {
        makeRoom(more.length);
        System.arraycopy(more, 0, bytes, size, more.length);
        size += more.length;
    }

    public int size() {
        return size;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    private void number(long number) {
        makeRoom(10);
        long rest = number;
        for (; rest >= 0x80; rest >>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, size + more + size / 2);
        }
    }
}
