package org.evenhand.certificate;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;

/** Replays a certificate in integers. docs/certificate.md gives the format and the reason why each step is sound. */
public final class CertificateChecker {
    private static final int VERSION = 1;

    private CertificateChecker() {}

    /**
     * Both the problem and the allocation are in drawn order.
     *
     * @throws InvalidCertificate if the allocation breaks a rule, or any part of the certificate does not hold
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Finding check(Problem drawn, Allocation drawnAllocation, byte[] certificate) {
        checkRules(drawn, drawnAllocation.owners());
        Numbers numbers = new Numbers(certificate);
        for (char letter : "EHC".toCharArray()) {
            numbers.require(numbers.next() == letter, "it is not an Evenhand certificate");
        }
        numbers.require(numbers.next() == VERSION, "its version is unknown");
        try {
            return checkClaims(drawn, drawnAllocation.sortedLevels(drawn), numbers);
        } catch (ArithmeticException e) {
            throw numbers.fault("its numbers are too large");
        }
    }

    private static void checkRules(Problem problem, int[] owners) {
        if (problem.heirs() > Case.MOST_HEIRS || owners.length != problem.items()) {
            throw new InvalidCertificate("There are too many heirs, or the allocation is for other items.");
        }
        for (int item = 0; item < owners.length; item++) {
            int wanters = Case.wanters(problem, item);
            int owner = owners[item];
            boolean allowed = owner == Allocation.NOBODY
                    ? wanters == 0
                    : owner >= 0 && owner < problem.heirs() && Case.has(wanters, owner);
            if (!allowed) {
                throw new InvalidCertificate("The allocation breaks a rule at drawn item " + (item + 1) + ".");
            }
        }
    }

    private static Finding checkClaims(Problem problem, long[] levels, Numbers numbers) {
        int proved = 0;
        long bound = Long.MAX_VALUE;
        for (int claims = numbers.below(levels.length + 1); claims > 0; claims--) {
            int rank = numbers.below(levels.length);
            long level = numbers.next();
            long end = Math.addExact(numbers.next(), numbers.position());
            numbers.require(level > levels[rank], "the allocation itself contradicts a claim");
            // One claim may settle several ranks, but only a run of equal levels.
            numbers.require(
                    rank == proved || (rank > proved && levels[proved] == level - 1), "a claim is out of order");
            long[] targets = levels.clone();
            Arrays.fill(targets, rank, targets.length, level);
            new Refutation(problem, targets, numbers).check();
            numbers.require(numbers.position() == end, "a claim has the wrong length");
            if (level - 1 == levels[rank]) {
                proved = rank + 1;
                bound = Long.MAX_VALUE;
            } else {
                bound = Math.min(bound, level - 1);
            }
        }
        numbers.require(!numbers.hasMore(), "something follows the last claim");
        return new Finding(
                proved,
                proved == levels.length
                        ? OptionalLong.empty()
                        : OptionalLong.of(Math.min(bound, levelsWithEverything(problem)[proved])));
    }

    private static long[] levelsWithEverything(Problem problem) {
        return IntStream.range(0, problem.heirs())
                .mapToLong(heir -> problem.level(heir, problem.sum(heir)))
                .sorted()
                .toArray();
    }
}
