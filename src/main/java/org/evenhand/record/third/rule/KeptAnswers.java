package org.evenhand.record.third.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.evenhand.fairness.GivenValues;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.second.StatedLimits;
import org.jspecify.annotations.Nullable;

/**
 * What an heir who can reach the server has answered in the rounds so far. They may have read the others' answers since, so
 * each later seal repeats these, and adds only what is new. The server builds that seal here, and the verifier checks it here.
 */
public final class KeptAnswers {
    /** In place of a value: "if nobody else wants it". */
    public static final long SPARE = -1;

    /** A lot stays the same for as long as a portion of it holds the same things. */
    private record Key(UUID lot, Set<UUID> items, int groupSize) {}

    private record Group(Set<Key> members, int most) {}

    private final UUID heir;
    private final Map<Key, Long> answers = new HashMap<>();
    private final List<Group> groups = new ArrayList<>();
    private boolean anyRound;
    private boolean askedAboutPaying;
    private @Nullable Long mostToPay;

    public KeptAnswers(UUID heir) {
        this.heir = heir;
    }

    /** Whether the heir has yet to have a turn, and so answers freely. */
    public boolean isEmpty() {
        return !anyRound;
    }

    /** The others answered for these things, so the heir's chance to do so has gone. */
    public void passOver(RoundTerms terms) {
        keys(terms).forEach(key -> answers.putIfAbsent(key, 0L));
        askedAboutPaying |= terms.rules().settlement();
        anyRound = true;
    }

    /** @param seal their first, or one that {@link #allows} accepts */
    public void add(RoundTerms terms, SealedWishes seal) {
        List<Key> keys = keys(terms);
        long divisor = divisorOf(terms, seal).orElse(1);
        answers.replaceAll((key, answer) -> divided(answer, divisor));
        for (int lot = 0; lot < keys.size(); lot++) {
            answers.put(keys.get(lot), answerIn(seal, lot));
        }
        if (!anyRound) {
            seal.groups()
                    .forEach(group -> groups.add(
                            new Group(group.lots().stream().map(keys::get).collect(Collectors.toSet()), group.most())));
        }
        if (asksAboutPaying(terms)) {
            mostToPay = seal.mostToPay();
            askedAboutPaying = true;
        }
        anyRound = true;
    }

    /** By lot, the value or {@link #SPARE} that stands. Empty for a lot that is new. */
    public List<Optional<Long>> answersFor(RoundTerms terms) {
        return keys(terms).stream()
                .map(key -> Optional.ofNullable(answers.get(key)))
                .toList();
    }

    /** A limit on paying is new too, where there was nothing to pay before. */
    public boolean asksAboutPaying(RoundTerms terms) {
        return terms.rules().settlement() && !askedAboutPaying;
    }

    /**
     * The next seal, without its fingerprint and salt. If the values outgrow what a seal may hold, all are halved until they fit.
     *
     * @param fresh by the place of each new lot, its value or {@link #SPARE}
     * @param newLimit counts only if {@link #asksAboutPaying}
     */
    public SealedWishes with(RoundTerms terms, Map<Integer, Long> fresh, @Nullable Long newLimit, long coin) {
        List<Optional<Long>> kept = answersFor(terms);
        List<Long> whole = IntStream.range(0, kept.size())
                .mapToObj(lot -> kept.get(lot).orElseGet(() -> fresh.getOrDefault(lot, 0L)))
                .toList();
        List<Long> values = whole.stream().map(answer -> Math.max(0, answer)).toList();
        while (sum(terms, values) > GivenValues.MAX_SUM) {
            values = values.stream().map(value -> divided(value, 2)).toList();
        }
        return new SealedWishes(
                heir,
                "",
                "",
                values,
                IntStream.range(0, whole.size())
                        .filter(lot -> whole.get(lot) == SPARE)
                        .boxed()
                        .toList(),
                groupsFor(terms),
                asksAboutPaying(terms) ? newLimit : keptLimit(terms, coin));
    }

    public boolean allows(RoundTerms terms, SealedWishes seal, long coin) {
        return seal.heir().equals(heir)
                && seal.areValidFor(terms, coin)
                && (isEmpty()
                        || (divisorOf(terms, seal).isPresent()
                                && seal.groups().equals(groupsFor(terms))
                                && (asksAboutPaying(terms)
                                        || Objects.equals(seal.mostToPay(), keptLimit(terms, coin)))));
    }

    /** Halving is allowed only where it was needed, which leaves more than half of the largest sum. */
    private OptionalLong divisorOf(RoundTerms terms, SealedWishes seal) {
        List<Optional<Long>> kept = answersFor(terms);
        boolean mayBeHalved = 2 * sum(terms, seal.values()) > GivenValues.MAX_SUM;
        return LongStream.iterate(
                        1, divisor -> divisor <= (mayBeHalved ? 2 * GivenValues.MAX_SUM : 1), divisor -> 2 * divisor)
                .filter(divisor -> IntStream.range(0, kept.size())
                        .allMatch(lot -> kept.get(lot)
                                .map(answer -> divided(answer, divisor) == answerIn(seal, lot))
                                .orElse(true)))
                .findFirst();
    }

    /** It rises only as far as things that the heir has taken since make unavoidable. */
    private @Nullable Long keptLimit(RoundTerms terms, long coin) {
        return mostToPay == null || !terms.rules().settlement()
                ? null
                : Long.valueOf(Math.max(mostToPay, new Account(terms, coin).unavoidable(heir)));
    }

    private List<StatedLimits.Group> groupsFor(RoundTerms terms) {
        List<Key> keys = keys(terms);
        return groups.stream()
                .map(group -> new StatedLimits.Group(
                        IntStream.range(0, keys.size())
                                .filter(lot -> group.members().contains(keys.get(lot)))
                                .boxed()
                                .toList(),
                        group.most()))
                .filter(group -> !group.lots().isEmpty())
                .toList();
    }

    private static long answerIn(SealedWishes seal, int lot) {
        return Collections.binarySearch(seal.spare(), lot) >= 0
                ? SPARE
                : seal.values().get(lot);
    }

    /** Rounded up, so that what is wanted stays wanted. */
    private static long divided(long answer, long divisor) {
        return answer == SPARE ? SPARE : (answer + divisor - 1) / divisor;
    }

    private static long sum(RoundTerms terms, List<Long> values) {
        return Arrays.stream(terms.portions()).mapToLong(values::get).sum();
    }

    private static List<Key> keys(RoundTerms terms) {
        Map<UUID, Integer> groupSizes =
                terms.items().stream().collect(Collectors.toMap(RoundTerms.Item::id, RoundTerms.Item::groupSize));
        return terms.lots().stream()
                .map(lot -> new Key(lot.id(), Set.copyOf(lot.items()), groupSizes.getOrDefault(lot.id(), 1)))
                .toList();
    }

    @Override
    public String toString() {
        return "KeptAnswers";
    }
}
