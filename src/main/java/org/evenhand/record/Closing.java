package org.evenhand.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.LongStream;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.jspecify.annotations.Nullable;

/** Whose points count once valuation has closed: one entry for each heir, in the order of the terms. */
public record Closing(String fingerprint, List<Entry> entries) {
    public record Entry(
            UUID heir, String name, Basis basis, @Nullable String commitment) {}

    /** The tie draw's seed. It depends on every heir's salt, so no heir or mediator can steer it. */
    public String seed() {
        return Canonical.hash(this);
    }

    /** The heirs in the division, in the order of the problem's rows. */
    public List<UUID> takingPart() {
        return entries.stream()
                .filter(entry -> entry.basis() != Basis.LEFT_OUT)
                .map(Entry::heir)
                .toList();
    }

    /** @param owners by portion; each is null or takes part */
    public Allocation allocationOf(List<@Nullable UUID> owners) {
        List<UUID> heirs = takingPart();
        return new Allocation(owners.stream()
                .mapToInt(owner -> owner == null ? Allocation.NOBODY : heirs.indexOf(owner))
                .toArray());
    }

    /** By portion; null for nobody. */
    public List<@Nullable UUID> ownersIn(Allocation allocation) {
        List<UUID> heirs = takingPart();
        return Arrays.stream(allocation.owners())
                .mapToObj(owner -> owner == Allocation.NOBODY ? null : heirs.get(owner))
                .toList();
    }

    /** The problem to solve. {@code sealed} must open every commitment. */
    public Problem problem(Terms terms, List<SealedPoints> sealed) {
        Map<String, SealedPoints> byCommitment = new HashMap<>();
        sealed.forEach(points -> byCommitment.put(points.commitment(), points));
        List<long[]> values = new ArrayList<>();
        LongStream.Builder weights = LongStream.builder();
        for (int heir = 0; heir < entries.size(); heir++) {
            Entry entry = entries.get(heir);
            if (entry.basis() != Basis.LEFT_OUT) {
                List<Long> points = entry.basis() == Basis.SEALED
                        ? opened(entry, byCommitment.get(entry.commitment()), terms)
                        : terms.standInPoints(entry.basis());
                values.add(points.stream().mapToLong(Long::longValue).toArray());
                weights.add(terms.heirs().get(heir).weight());
            }
        }
        return new Problem(values.toArray(long[][]::new), weights.build().toArray());
    }

    private List<Long> opened(Entry entry, @Nullable SealedPoints sealed, Terms terms) {
        if (sealed == null
                || !sealed.heir().equals(entry.heir())
                || !sealed.fingerprint().equals(fingerprint)) {
            throw new Mismatch("verify_commitment", entry.name());
        }
        List<Long> points = sealed.points();
        long sum = points.stream().mapToLong(Long::longValue).sum();
        Mismatch.unless(
                points.size() == terms.lots().size()
                        && points.stream().allMatch(each -> each >= 0 && each <= terms.budget())
                        && (sum == 0 || sum == terms.budget()),
                "verify_budget",
                entry.name());
        return points;
    }
}
