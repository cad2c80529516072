package org.evenhand.cli;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Reach;
import org.evenhand.fairness.Share;
import org.evenhand.fairness.Shares;
import org.evenhand.sheets.LimitTable;
import org.evenhand.sheets.ValueTable;
import org.evenhand.sheets.Workbook;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One file, read and checked.
 *
 * @param problem the table in whole numbers, in the order entered
 * @param decimals the power of ten by which the table was multiplied to make it whole
 */
record SolveInput(
        String file, ValueTable table, List<Share> shares, Problem problem, int decimals, List<Message> warnings) {
    private static final int QUOTIENT_DECIMALS = 2;

    record Options(
            boolean scale,
            boolean relative,
            @Nullable String shares,
            @Nullable LimitsFile limits) {}

    /** Read once, since it may be standard input, and then held against each table. */
    record LimitsFile(String name, Workbook cells) {
        static LimitsFile read(String name) {
            return new LimitsFile(name, Workbook.read(bytes(name)));
        }

        List<Limit> limitsFor(ValueTable table, List<Message> warnings) {
            try {
                LimitTable read = LimitTable.read(cells, table);
                read.remarks().forEach(note -> warnings.add(Message.of("fault_about", name, note)));
                return read.limits();
            } catch (Refusal refusal) {
                throw new Refusal("fault_about", name, refusal.reason());
            }
        }
    }

    static SolveInput read(String file, Options options) {
        boolean scale = options.scale();
        String typedShares = options.shares();
        List<Message> warnings = new ArrayList<>();
        ValueTable entered = ValueTable.read(Workbook.read(bytes(file)), warnings::add);
        ValueTable table = scale ? entered.scaled() : entered;
        int heirs = table.heirs().size();
        List<Share> shares = typedShares == null
                ? Collections.nCopies(heirs, new Share(1, heirs))
                : SharesOption.parse(typedShares, table.heirs());
        if (!scale
                && !options.relative()
                && IntStream.range(0, heirs).anyMatch(heir -> table.sum(heir).compareTo(table.sum(0)) != 0)) {
            Message sums = Message.list(IntStream.range(0, heirs)
                    .mapToObj(heir -> Message.of(
                            "solve_sum_of",
                            table.heirs().get(heir),
                            table.sum(heir).toPlainString()))
                    .toList());
            warnings.add(Message.of("solve_sums_differ", sums));
        }
        List<Limit> limits =
                options.limits() == null ? List.of() : options.limits().limitsFor(table, warnings);
        try {
            return new SolveInput(
                    file,
                    table,
                    shares,
                    options.relative()
                            ? Problem.relative(table.wholeValues(), Shares.weights(shares), limits, Set.of())
                            : Problem.limited(table.wholeValues(), Shares.weights(shares), limits),
                    table.decimals(),
                    warnings);
        } catch (Reach.TooHard e) {
            throw new Refusal("solve_reach_too_hard");
        } catch (ArithmeticException e) {
            throw new Refusal("solve_shares_overflow");
        }
    }

    private static byte[] bytes(String file) {
        try (InputStream in = file.equals("-") ? System.in : Files.newInputStream(Path.of(file))) {
            // One byte past the limit is enough to be refused.
            return in.readNBytes(Workbook.MAX_BYTES + 1);
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new Refusal("solve_no_such_file");
        } catch (AccessDeniedException e) {
            throw new Refusal("solve_no_permission");
        } catch (IOException e) {
            throw new Refusal("solve_cannot_read", String.valueOf(e.getMessage()));
        }
    }

    boolean equalShares() {
        return shares.stream().distinct().count() == 1;
    }

    /** The heirs from the worst-off up. */
    List<Integer> ranking(Allocation allocation) {
        long[] totals = allocation.totals(problem);
        return IntStream.range(0, totals.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(heir -> problem.level(heir, totals[heir]))
                        .thenComparing(table.heirs()::get))
                .toList();
    }

    /** A whole amount of the problem, back in the table's units. */
    BigDecimal inUnits(long whole) {
        return BigDecimal.valueOf(whole, decimals);
    }

    /** What the heirs are ranked by, as a percentage if that is relative. For display only; the ranking never rounds. */
    BigDecimal measure(int heir, long total, RoundingMode rounding) {
        if (equalShares() && !problem.isRelative()) {
            return inUnits(total);
        }
        Share share = equalShares() ? new Share(1, 1) : shares.get(heir);
        BigDecimal above = problem.isRelative() ? BigDecimal.valueOf(total, -2) : inUnits(total);
        BigDecimal below = BigDecimal.valueOf(problem.isRelative() ? Math.max(1, problem.whole(heir)) : 1);
        return above.multiply(BigDecimal.valueOf(share.denominator()))
                .divide(
                        below.multiply(BigDecimal.valueOf(share.numerator())),
                        (problem.isRelative() ? 0 : decimals) + QUOTIENT_DECIMALS,
                        rounding);
    }
}
