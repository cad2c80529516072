package org.evenhand.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.TableWidth;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.steering.RestartSchedule;
import org.evenhand.proof.steering.WarmStart;
import org.jspecify.annotations.Nullable;

/**
 * What the threads share: the incumbent, and the fewest claims that back its proved ranks and the upper bound on the
 * next.
 */
final class SearchState {
    /** A certificate is stored, and goes into the auditor's record. */
    private static final long MAX_BYTES = 16 << 20;

    final Problem problem;
    private final Predicate<Claim> checkableInTime;
    /** The sorted levels that the heirs would each have with every item. */
    private final long[] trivialBounds;
    /** One for each distinct proved level, and perhaps a last one that only bounds the next rank. */
    private final List<Claim> claims = new ArrayList<>();

    private Allocation incumbent;
    private long[] levels;
    private @Nullable Allocation incumbentAtLastProof;
    private long hardestRefutation;
    private TableWidth tableWidth = TableWidth.USUAL;
    private CertificateVersion version = CertificateVersion.FIRST;
    private @Nullable WarmStart warmStart;

    SearchState(Problem problem, Allocation start, Predicate<Claim> checkableInTime) {
        this.checkableInTime = checkableInTime;
        this.problem = problem;
        incumbent = start;
        levels = start.sortedLevels(problem);
        trivialBounds = IntStream.range(0, problem.heirs())
                .mapToLong(heir -> problem.level(heir, problem.reach(heir)))
                .sorted()
                .toArray();
    }

    Allocation incumbent() {
        return incumbent;
    }

    long level(int rank) {
        return levels[rank];
    }

    /** Makes the allocation the incumbent if it is fairer, and says whether it was. */
    boolean offer(Allocation allocation) {
        long[] offered = allocation.sortedLevels(problem);
        if (Arrays.compare(offered, levels) <= 0) {
            return false;
        }
        incumbent = allocation;
        levels = offered;
        return true;
    }

    /**
     * Keeps the claim, unless checking it would overrun the time limit.
     *
     * @param work that it took to find
     * @param width of the tables that it took
     */
    void add(Claim claim, long work, TableWidth width) {
        if (!checkableInTime.test(claim)) {
            // The search stops here, because going on without this step would make its result depend on the clock.
            throw new WorkCounter.Stopped();
        }
        int proved = provedRanks();
        addUnlessDominated(claim);
        incumbentAtLastProof = provedRanks() > proved ? incumbent : incumbentAtLastProof;
        hardestRefutation = Math.max(hardestRefutation, work);
        tableWidth = width.compareTo(tableWidth) > 0 ? width : tableWidth;
    }

    /** An incumbent that has not changed since the last proof is most likely the fairest at the next rank too. */
    boolean isUnchangedSinceLastProof() {
        return incumbent == incumbentAtLastProof;
    }

    /** The most work that a claim has taken. */
    long hardestRefutation() {
        return hardestRefutation;
    }

    /** Lets the proofs use the steps of this version. Until then they use only those of the first. */
    void allowStepsOf(CertificateVersion allowed) {
        version = allowed;
    }

    CertificateVersion version() {
        return version;
    }

    /** For a new tree. It starts on the finest tables that a claim has taken. */
    RestartSchedule restartSchedule() {
        return new RestartSchedule(
                tableWidth, version == CertificateVersion.FIRST ? TableWidth.USUAL : TableWidth.FINEST);
    }

    void addUnlessDominated(Claim claim) {
        if (claims.stream().noneMatch(known -> dominates(known, claim))) {
            claims.removeIf(known -> dominates(claim, known));
            claims.add(claim);
        }
    }

    /** If the rest cannot reach a level from some rank on, they cannot reach a higher one, or from an earlier rank. */
    private static boolean dominates(Claim strong, Claim weak) {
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
    long upperBound() {
        int rank = provedRanks();
        return claims.stream()
                .filter(claim -> claim.rank() == rank)
                .mapToLong(claim -> claim.level() - 1)
                .reduce(trivialBounds[rank], Math::min);
    }

    boolean isOpen(FeasibilityQuery query) {
        return query.rank >= provedRanks()
                && levels[query.rank] < query.level
                && query.hasSamePrefix(levels)
                && claims.stream().noneMatch(claim -> claim.rank() >= query.rank && claim.level() <= query.level);
    }

    /**
     * Asks whether the first unproved rank can reach this level. Of the levels that ask for the same totals, it names
     * the lowest.
     */
    FeasibilityQuery queryForLevel(long level) {
        return query(provedRanks(), FeasibilityQuery.levelBelow(problem, level) + 1);
    }

    /** The least that improves the first unproved level. To refute it proves every rank that has that level. */
    FeasibilityQuery smallestImprovementQuery() {
        int rank = provedRanks();
        while (rank + 1 < levels.length && levels[rank + 1] == levels[rank]) {
            rank++;
        }
        return query(rank, levels[rank] + 1);
    }

    FeasibilityQuery query(int rank, long level) {
        // A query that passes over unproved ranks does so only for a run of levels that are one below its own.
        return new FeasibilityQuery(problem, levels, rank, level, exactBelow(level - 1));
    }

    /** Asks for an allocation as fair as the incumbent, which must be proved. */
    FeasibilityQuery queryForEqual() {
        int last = levels.length - 1;
        return new FeasibilityQuery(problem, levels, last, levels[last], exactBelow(Long.MAX_VALUE));
    }

    private long exactBelow(long level) {
        return version == CertificateVersion.THIRD ? level : 0;
    }

    /** One query differs little from the next, and so do their best Lagrange multipliers. */
    void setWarmStart(WarmStart start) {
        warmStart = start;
    }

    @Nullable
    WarmStart warmStart() {
        return warmStart;
    }

    List<Claim> claims() {
        return List.copyOf(claims);
    }

    boolean hasRoomFor(long bytes) {
        return claims.stream().mapToLong(claim -> claim.steps().length).sum() + bytes < MAX_BYTES;
    }
}
