package org.evenhand.cli;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.fairness.Tickets;

/** The draw for a table. It follows from the names and the values, so the order of rows and columns settles no tie. */
final class TableDraw {
    private final SolveInput input;
    private final int[] heirs;
    private final int[] items;

    TableDraw(SolveInput input) {
        this.input = input;
        this.heirs = byName(input.table().heirs());
        this.items = byName(input.table().items());
    }

    private static int[] byName(List<String> names) {
        return IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparing(names::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    Tickets tickets() {
        return new Tickets(seed(), input.table().heirs(), input.table().items());
    }

    /** SHA-256 of the sorted table as tab-separated lines. Names have no tabs or line breaks, so no two tables collide. */
    private byte[] seed() {
        StringBuilder text = new StringBuilder();
        for (int heir : heirs) {
            text.append(input.table().heirs().get(heir))
                    .append('\t')
                    .append(input.problem().weight(heir))
                    .append('\n');
        }
        text.append('\n');
        for (int item : items) {
            text.append(input.table().items().get(item));
            Arrays.stream(heirs)
                    .forEach(heir -> text.append('\t').append(input.problem().value(heir, item)));
            text.append('\n');
        }
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.toString().getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }
}
