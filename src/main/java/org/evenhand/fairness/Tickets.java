package org.evenhand.fairness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * The draw of the second rule. A ticket is a hash of the secret and of ids, so no place in a list has any effect.
 * docs/certificate.md says how to repeat it.
 */
public final class Tickets {
    private final byte[] secret;
    private final List<String> heirs;
    private final List<String> items;
    private final Draw draw;

    /** The ids come in the order of entry, and hold no line break. */
    public Tickets(byte[] secret, List<String> heirIds, List<String> itemIds) {
        this.secret = secret.clone();
        heirs = List.copyOf(heirIds);
        items = List.copyOf(itemIds);
        draw = new Draw(order("H\n", heirs), order("I\n", items));
    }

    /** The order in which the search and the certificate have the heirs and the items. */
    public Draw draw() {
        return draw;
    }

    /** @param drawn the problem in the order of {@link #draw} */
    public TieOrder tieOrder(Problem drawn) {
        List<String> drawnHeirs =
                Arrays.stream(draw.heirOrder()).mapToObj(heirs::get).toList();
        return new TieOrder(
                drawn,
                Arrays.stream(draw.itemOrder())
                        .mapToObj(item -> order("T\n" + items.get(item) + "\n", drawnHeirs))
                        .toArray(int[][]::new));
    }

    private int[] order(String prefix, List<String> ids) {
        return Draw.ascending(ids.stream().map(id -> ticket(prefix + id)).toArray(BigInteger[]::new));
    }

    private BigInteger ticket(String subject) {
        byte[] text = subject.getBytes(UTF_8);
        return Draw.digest(ByteBuffer.allocate(secret.length + text.length)
                .put(secret)
                .put(text)
                .array());
    }
}
