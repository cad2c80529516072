package org.evenhand.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.jspecify.annotations.Nullable;

/** What the search knows: the best allocation, and the fewest claims that back its proved ranks and the next bound. */
final class Ledger {
    /** A certificate is stored, and goes into the auditor's record. */
    private static final long MOST_BYTES = 16 << 20;

    final Problem problem;
    private final Predicate<Claim> checkableInTime;
    private final long[] levelsWithEverything;
    /** One for each distinct proved level, and perhaps a last one that only bounds the next rank. */
    private final List<Claim> claims = new ArrayList<>();

    private Allocation best;
    private long[] levels;
    private double @Nullable [] suggestedPrices;

    Ledger(Problem problem, Allocation start, Predicate<Claim> checkableInTime) {
        this.checkableInTime = checkableInTime;
        this.problem = problem;
        best = start;
        levels = start.sortedLevels(problem);
        levelsWithEverything = IntStream.range(0, problem.heirs())
                .mapToLong(heir -> problem.level(heir, problem.sum(heir)))
                .sorted()
                .toArray();
    }

    Allocation best() {
        return best;
    }

    long level(int rank) {
        return levels[rank];
    }

    /** Keeps the allocation if it is fairer than the best, and says whether it was. */
    boolean offer(Allocation allocation) {
        long[] offered = allocation.sortedLevels(problem);
        if (Arrays.compare(offered, levels) <= 0) {
            return false;
        }
        best = allocation;
        levels = offered;
        return true;
    }

    /** Keeps the claim, unless checking it would overrun the time limit. */
    void add(Claim claim) {
        if (!checkableInTime.test(claim)) {
            // Carrying on without it would let the clock steer the search.
            throw new Effort.Stopped();
        }
        keep(claim);
    }

    void keep(Claim claim) {
        if (claims.stream().noneMatch(known -> covers(known, claim))) {
            claims.removeIf(known -> covers(claim, known));
            claims.add(claim);
        }
    }

    /** If the rest cannot reach a level from some rank on, they cannot reach a higher one, or from an earlier rank. */
    private static boolean covers(Claim strong, Claim weak) {
        return strong.rank() >= weak.rank() && strong.level() <= weak.level();
    }

    int provedRanks() {
        int proved = 0;
        for (Claim claim : claims) {
            proved = claim.level() - 1 == levels[claim.rank()] ? claim.rank() + 1 : proved;
        }
        return proved;
    }

    boolean isProved() {
        return provedRanks() == levels.length;
    }

    /** The highest level that the first unproved rank may still reach. */
    long bound() {
        int rank = provedRanks();
        return claims.stream()
                .filter(claim -> claim.rank() == rank)
                .mapToLong(claim -> claim.level() - 1)
                .reduce(levelsWithEverything[rank], Math::min);
    }

    boolean isOpen(Question question) {
        return question.rank >= provedRanks()
                && levels[question.rank] < question.level
                && question.keeps(levels)
                && claims.stream().noneMatch(claim -> claim.rank() >= question.rank && claim.level() <= question.level);
    }

    /** Whether the first unproved rank can reach a level above its own, put as low as it can be and mean the same. */
    Question reach(long level) {
        return ask(provedRanks(), Question.levelBelow(problem, level) + 1);
    }

    /** The least that improves the first unproved level. To refute it proves every rank that has that level. */
    Question leastImprovement() {
        int rank = provedRanks();
        while (rank + 1 < levels.length && levels[rank + 1] == levels[rank]) {
            rank++;
        }
        return ask(rank, levels[rank] + 1);
    }

    Question ask(int rank, long level) {
        return new Question(problem, levels, rank, level);
    }

    /** One question differs little from the next, and so do the prices that answer them. */
    void suggest(double[] prices) {
        suggestedPrices = prices;
    }

    double @Nullable [] suggestedPrices() {
        return suggestedPrices;
    }

    List<Claim> claims() {
        return List.copyOf(claims);
    }

    boolean hasRoomFor(long bytes) {
        return claims.stream().mapToLong(claim -> claim.refutation().length).sum() + bytes < MOST_BYTES;
    }
}
