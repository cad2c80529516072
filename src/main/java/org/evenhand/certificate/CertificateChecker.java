package org.evenhand.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.TieOrder;

/** Replays a certificate in integers. docs/certificate.md gives the format and the reason why each step is sound. */
public final class CertificateChecker {
    private CertificateChecker() {}

    /**
     * A certificate that says nothing about ties: of version 1, or of version 2 if the problem has limits or relative
     * levels. Both the problem and the allocation are in drawn order.
     *
     * @throws InvalidCertificate if the allocation breaks a rule, or any part of the certificate does not hold
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Finding check(Problem drawn, Allocation drawnAllocation, byte[] certificate) {
        return check(drawn, drawnAllocation, certificate, Optional.empty(), CertificateVersion.oldestFor(drawn))
                .ranks();
    }

    /** A certificate of version 2, with the tie rule in this order. */
    public static DrawFinding check(Problem drawn, Allocation drawnAllocation, byte[] certificate, TieOrder order) {
        return check(drawn, drawnAllocation, certificate, order, CertificateVersion.SECOND);
    }

    /** A certificate of any version from the second to this one, with the tie rule in this order. */
    public static DrawFinding check(
            Problem drawn, Allocation drawnAllocation, byte[] certificate, TieOrder order, CertificateVersion newest) {
        return check(drawn, drawnAllocation, certificate, Optional.of(order), newest);
    }

    private static DrawFinding check(
            Problem drawn,
            Allocation allocation,
            byte[] certificate,
            Optional<TieOrder> ties,
            CertificateVersion newest) {
        checkRules(drawn, allocation.owners());
        Numbers numbers = new Numbers(certificate);
        for (char letter : "EHC".toCharArray()) {
            numbers.require(numbers.next() == letter, "it is not an Evenhand certificate");
        }
        CertificateVersion oldest = ties.isPresent() ? CertificateVersion.SECOND : newest;
        long stated = numbers.next();
        CertificateVersion version = Stream.of(CertificateVersion.values())
                .filter(known -> known.number() == stated && stated >= oldest.number() && stated <= newest.number())
                .findFirst()
                .orElseThrow(() -> numbers.fault("its version is unknown, or is not that of this rule"));
        try {
            long[] levels = allocation.sortedLevels(drawn);
            Finding ranks = checkClaims(drawn, levels, numbers, version);
            int settled = ties.isPresent() && ranks.provedRanks() == levels.length
                    ? new TieCheck(drawn, levels, numbers, version).check(allocation, ties.get())
                    : 0;
            numbers.require(!numbers.hasMore(), "something follows the last claim");
            return new DrawFinding(ranks, settled);
        } catch (ArithmeticException e) {
            throw numbers.fault("its numbers are too large");
        }
    }

    private static void checkRules(Problem problem, int[] owners) {
        if (problem.heirs() > Case.MOST_HEIRS || owners.length != problem.items()) {
            throw new InvalidCertificate("There are too many heirs, or the allocation is for other items.");
        }
        int[] takers = new int[owners.length];
        for (int item = 0; item < owners.length; item++) {
            int owner = owners[item];
            requireRule(
                    owner == Allocation.NOBODY
                            || (owner >= 0 && owner < problem.heirs() && problem.value(owner, item) > 0),
                    item);
            takers[item] = owner == Allocation.NOBODY ? Case.NOBODY : 1 << owner;
        }
        SpareCapacity spare = new SpareCapacity(problem, new Case(takers, new int[problem.heirs()], List.of()));
        if (!spare.areKept()) {
            throw new InvalidCertificate("The allocation breaks a limit.");
        }
        for (int item = 0; item < owners.length; item++) {
            for (int heir = 0; owners[item] == Allocation.NOBODY && heir < problem.heirs(); heir++) {
                requireRule(problem.value(heir, item) == 0 || !spare.fits(heir, item), item);
            }
        }
    }

    private static void requireRule(boolean kept, int item) {
        if (!kept) {
            throw new InvalidCertificate("The allocation breaks a rule at drawn item " + (item + 1) + ".");
        }
    }

    private static Finding checkClaims(Problem problem, long[] levels, Numbers numbers, CertificateVersion version) {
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
            Refutation refutation = new Refutation(problem, targets, numbers, version);
            // The ranks from the first unproved one on have targets of level - 1 or more.
            refutation.check(refutation.everything(level - 1));
            numbers.require(numbers.position() == end, "a claim has the wrong length");
            if (level - 1 == levels[rank]) {
                proved = rank + 1;
                bound = Long.MAX_VALUE;
            } else {
                bound = Math.min(bound, level - 1);
            }
        }
        return new Finding(
                proved,
                proved == levels.length
                        ? OptionalLong.empty()
                        : OptionalLong.of(Math.min(bound, levelsWithEverything(problem)[proved])));
    }

    private static long[] levelsWithEverything(Problem problem) {
        return IntStream.range(0, problem.heirs())
                .mapToLong(heir -> problem.level(heir, problem.reach(heir)))
                .sorted()
                .toArray();
    }
}
