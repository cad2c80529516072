package org.evenhand.record.third.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.second.StatedLimits;
import org.junit.jupiter.api.Test;

class KeptAnswersTest {
    private static final UUID HEIR = new UUID(0, 1);
    private static final long COIN = 1;

    @Test
    void whateverTheListBecomesTheNextSealIsAllowedAndAnyOtherAnswerToAnOldThingIsNot() {
        Random random = new Random(24);
        int halved = 0;
        for (int estate = 0; estate < 200; estate++) {
            KeptAnswers kept = new KeptAnswers(HEIR);
            long largest = random.nextBoolean() ? 30 : 30_000;
            for (int round = 0; round < 4; round++) {
                RoundTerms terms = terms(
                        IntStream.range(0, 4 + 2 * round)
                                .filter(thing -> thing == 0 || random.nextInt(5) > 0)
                                .toArray(),
                        false);
                Map<Integer, Long> fresh = new HashMap<>();
                IntStream.range(0, terms.lots().size())
                        .forEach(lot -> fresh.put(
                                lot, random.nextInt(4) == 0 ? KeptAnswers.SPARE : 1 + random.nextLong(largest)));
                SealedWishes next = kept.with(terms, fresh, null, COIN);
                assertThat(kept.allows(terms, next, COIN)).isTrue();
                if (!kept.isEmpty()) {
                    long before = kept.answersFor(terms).get(0).orElseThrow();
                    halved += before > next.values().get(0) ? 1 : 0;
                    assertThat(kept.allows(terms, withValue(next, 0, before + 2), COIN))
                            .isFalse();
                }
                kept.add(terms, next);
            }
        }
        assertThat(halved).isPositive();
    }

    @Test
    void valuesCannotBeFlattenedByHalvingThemWithoutNeed() {
        KeptAnswers kept = new KeptAnswers(HEIR);
        RoundTerms terms = terms(new int[] {0, 1}, false);
        kept.add(terms, seal(List.of(8L, 1L), List.of(), null));
        assertThat(kept.allows(terms, seal(List.of(4L, 1L), List.of(), null), COIN))
                .isFalse();
    }

    @Test
    void limitsFollowTheirThingsAndALimitOnPayingIsAskedForOnce() {
        KeptAnswers kept = new KeptAnswers(HEIR);
        kept.add(
                terms(new int[] {0, 1, 2}, false),
                seal(List.of(1L, 2L, 3L), List.of(new StatedLimits.Group(List.of(1, 2), 1)), null));
        RoundTerms second = terms(new int[] {1, 2, 3}, true);
        SealedWishes next = kept.with(second, Map.of(2, 5L), 700L, COIN);
        assertThat(next).isEqualTo(seal(List.of(2L, 3L, 5L), List.of(new StatedLimits.Group(List.of(0, 1), 1)), 700L));
        assertThat(kept.allows(second, seal(next.values(), List.of(), 700L), COIN))
                .isFalse();
        kept.add(second, next);
        assertThat(kept.with(second, Map.of(), 0L, COIN).mostToPay()).isEqualTo(700);
        assertThat(kept.allows(second, seal(next.values(), next.groups(), 0L), COIN))
                .isFalse();
    }

    private static SealedWishes withValue(SealedWishes seal, int lot, long value) {
        List<Long> values = new ArrayList<>(seal.values());
        values.set(lot, value);
        return new SealedWishes(
                HEIR,
                "",
                "",
                values,
                seal.spare().stream().filter(spare -> spare != lot).toList(),
                seal.groups(),
                null);
    }

    private static SealedWishes seal(List<Long> values, List<StatedLimits.Group> groups, Long mostToPay) {
        return new SealedWishes(HEIR, "", "", values, List.of(), groups, mostToPay);
    }

    private static RoundTerms terms(int[] things, boolean settlement) {
        List<UUID> ids =
                Arrays.stream(things).mapToObj(thing -> new UUID(1, thing)).toList();
        return new RoundTerms(
                1,
                "",
                new RoundTerms.Rules(
                        "", "USD", "UTC", RoundTerms.Silence.EVENLY, RoundTerms.Disclosure.AUDITOR, settlement, 0),
                null,
                List.of(new RoundTerms.Heir(HEIR, "Elena", 1), new RoundTerms.Heir(new UUID(0, 2), "Ben", 1)),
                ids.stream()
                        .map(id -> new RoundTerms.Item(id, "", "", "", null, 1, 1, "", null, null, false, "", ""))
                        .toList(),
                ids.stream()
                        .map(id -> new RoundTerms.Lot(id, "", List.of(id), 1))
                        .toList());
    }
}
