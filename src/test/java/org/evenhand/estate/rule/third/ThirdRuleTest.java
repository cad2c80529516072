package org.evenhand.estate.rule.third;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.division.Verdict;
import org.evenhand.estate.Person;
import org.evenhand.estate.Rules;
import org.evenhand.estate.Silence;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.People;
import org.evenhand.estate.rule.Division;
import org.evenhand.estate.rule.Search;
import org.evenhand.fairness.Allocation;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Pricing;
import org.evenhand.outcome.result.SettlementSheet;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.second.StatedLimits;
import org.evenhand.record.third.AgreementFact;
import org.evenhand.record.third.leftovers.Requests;
import org.evenhand.record.third.rule.Capping;
import org.evenhand.record.third.rule.ThirdRound;
import org.evenhand.record.third.rule.ThirdRule;
import org.evenhand.testing.Household;
import org.evenhand.valuation.Wishes;
import org.junit.jupiter.api.Test;

/** Leftovers and limits on paying, on small random estates with all that makes a payment awkward. */
class ThirdRuleTest {
    private static final int ESTATES = 120;

    private record Case(Household house, List<Wishes> wishes) {
        Case withoutOffers() {
            return new Case(
                    house,
                    wishes.stream()
                            .map(each -> new Wishes(each.values(), List.of(), each.limits()))
                            .toList());
        }

        Division divided() {
            return house.divide(wishes);
        }
    }

    @Test
    void offeringToTakeLeftoversNeverChangesTheProvedDivisionAndNoPaymentPassesALimit() {
        int lowered = 0;
        int withLeftovers = 0;
        for (int seed = 0; seed < ESTATES; seed++) {
            Case estate = randomCase(seed);
            Division offered = estate.divided();
            Division plain = estate.withoutOffers().divided();

            assertThat(offered.drawn().verdict().proved()).as("seed %d", seed).isTrue();
            assertThat(offered.drawn()).as("seed %d", seed).isEqualTo(plain.drawn());
            assertThat(offered.caps()).as("seed %d", seed).isEqualTo(plain.caps());
            requireEveryLimitKept(estate, offered.given(), seed);
            requireEveryLimitKept(estate, plain.given(), seed);
            requireLeftoversOnlyWhereOffered(estate, offered, seed);
            lowered += attempts(offered) > 0 ? 1 : 0;
            withLeftovers += offered.given().equals(plain.given()) ? 0 : 1;
        }
        assertThat(List.of(lowered, withLeftovers)).allMatch(count -> count > ESTATES / 5);
    }

    @Test
    void thingsThatNobodyWantsDoNotMakeAnHeirPay() {
        Household house = house(2, 3000_00, 3000_00, 3000_00, 3000_00, 100_00);
        Division division = house.divide(List.of(wishes(0L, 5, 0, 0, 0, 1), wishes(null, 0, 0, 0, 0, 1)));

        assertThat(division.given().owners()).containsExactly(-1, -1, -1, -1, 1);
    }

    @Test
    void aCapIsLoweredWhenWhatWasWantedFitsNobody() {
        Household house = house(2, 600_00, 1000_00, 100_00, 100_00);
        Wishes noRoom = new Wishes(
                List.of(0L, 5L, 0L, 1L),
                List.of(),
                new StatedLimits(List.of(new StatedLimits.Group(List.of(1), 0)), null, null));
        Division division = house.divide(List.of(wishes(0L, 9, 0, 1, 0), noRoom));

        assertThat(division.given().owners()).containsExactly(-1, -1, 0, 1);
        assertThat(attempts(division)).isEqualTo(1);
        assertThat(division.caps()).isEqualTo(Map.of(Household.heir(0), 400_00L));
    }

    @Test
    void leftoversAreSharedEvenlyAmongThoseWhoOffered() {
        Household house = Household.plain(ThirdRound.RULE, 3, 9, 1);
        List<Integer> all = IntStream.range(0, 9).boxed().toList();
        Wishes generous = new Wishes(Collections.nCopies(9, 0L), all, StatedLimits.NONE);
        Wishes shortOfRoom = new Wishes(
                generous.values(), all, new StatedLimits(List.of(new StatedLimits.Group(all, 1)), null, null));

        int[] owners =
                house.divide(List.of(generous, shortOfRoom, generous)).given().owners();

        assertThat(owners).containsExactlyInAnyOrder(0, 0, 0, 0, 1, 2, 2, 2, 2);
    }

    @Test
    void aLongerSearchCarriesOnWithTheCapsThatWereReached() {
        Case estate = IntStream.range(0, ESTATES)
                .mapToObj(ThirdRuleTest::randomCase)
                .filter(each -> {
                    Division division = each.divided();
                    return attempts(division) > 0
                            && !division.given()
                                    .equals(division.drawn().verdict().allocation());
                })
                .findFirst()
                .orElseThrow();
        Division first = estate.divided();
        Verdict verdict = first.drawn().verdict();
        Verdict asStored = new Verdict(
                first.given(), verdict.totals(), verdict.provedRanks(), verdict.nextRankBound(), verdict.certificate());

        Division again = estate.house.divide(
                estate.wishes, Duration.ofMinutes(1), Optional.of(new Search.Earlier(asStored, first.workings())));

        assertThat(again.given()).isEqualTo(first.given());
        assertThat(again.workings()).isEqualTo(first.workings());
    }

    @Test
    void aLimitIsKeptEvenWithNoTimeAtAll() {
        for (int seed = 0; seed < 10; seed++) {
            Case estate = randomCase(seed);
            requireEveryLimitKept(
                    estate,
                    estate.house
                            .divide(estate.wishes, Duration.ZERO, Optional.empty())
                            .given(),
                    seed);
        }
    }

    private static int attempts(Division division) {
        return Canonical.read(division.workings(), Capping.class).attempts().size();
    }

    /** By the sheet that the family sees, which shares no account with the rule. */
    private static void requireEveryLimitKept(Case estate, Allocation given, int seed) {
        Household house = estate.house;
        List<Person> heirs = house.frozen.heirs();
        long[] weights = People.weights(heirs);
        Closing closing = house.closing(estate.wishes);
        List<UUID> owners = closing.ownersIn(given);
        Outcome outcome = new Outcome(
                null,
                heirs,
                List.of(),
                List.of(),
                IntStream.range(0, weights.length)
                        .boxed()
                        .collect(Collectors.toMap(Household::heir, at -> weights[at])),
                closing,
                house.frozen.items(),
                Map.of(),
                house.lots,
                ListedLot.portions(house.lots),
                owners,
                owners,
                Map.of(),
                Map.of(),
                null,
                true,
                true,
                Pricing.of(house.estate),
                List.of(),
                new Requests(),
                AgreementFact.Wording.NONE,
                Map.of(),
                null);
        int[] lots = ListedLot.places(house.lots);
        for (int place = 0; place < estate.wishes.size(); place++) {
            int heir = place;
            StatedLimits limits = estate.wishes.get(heir).limits();
            assertThat(SettlementSheet.balanceOf(heirs.get(heir), house.estate, outcome))
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(Objects.requireNonNullElse(limits.mostToPay(), Long.MAX_VALUE));
            limits.groups()
                    .forEach(group -> assertThat(IntStream.range(0, lots.length)
                                    .filter(at -> given.owner(at) == heir
                                            && group.lots().contains(lots[at]))
                                    .count())
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(group.most()));
        }
    }

    private static void requireLeftoversOnlyWhereOffered(Case estate, Division division, int seed) {
        int[] lots = ListedLot.places(estate.house.lots);
        for (int at = 0; at < lots.length; at++) {
            int proved = division.drawn().verdict().allocation().owner(at);
            int given = division.given().owner(at);
            if (given != proved) {
                assertThat(proved).as("seed %d", seed).isEqualTo(Allocation.NOBODY);
                assertThat(estate.wishes.get(given).spare()).as("seed %d", seed).contains(lots[at]);
            }
        }
    }

    private static Case randomCase(int seed) {
        Random random = new Random(seed * 7919L + 1);
        int heirs = 2 + random.nextInt(3);
        List<Item> items = IntStream.range(0, 4 + random.nextInt(6))
                .mapToObj(at -> Household.item(
                        at,
                        random.nextInt(5) == 0 ? 0 : 1 + random.nextInt(random.nextBoolean() ? 100_000 : 1_000),
                        random.nextInt(4) == 0 ? 3 : 1,
                        at > 2 && random.nextInt(8) == 0 ? OptionalInt.of(random.nextInt(heirs)) : OptionalInt.empty()))
                .toList();
        Rules rules = Household.rules(
                List.of("USD", "JPY", "KWD").get(random.nextInt(3)),
                Silence.values()[random.nextInt(Silence.values().length)],
                true,
                random.nextInt(4) == 0 ? 100L * random.nextInt(200) : 0);
        List<String> shares = IntStream.range(0, heirs)
                .mapToObj(heir -> String.valueOf(1 + random.nextInt(3)))
                .toList();
        Household house = new Household(ThirdRound.RULE, rules, shares, items, seed);
        int sealing = random.nextInt(5) == 0 ? heirs - 1 : heirs;
        return new Case(
                house,
                IntStream.range(0, sealing)
                        .mapToObj(heir -> randomWishes(house, heir, random))
                        .toList());
    }

    private static Wishes randomWishes(Household house, int heir, Random random) {
        List<Long> values = house.lots.stream()
                .map(lot -> random.nextInt(3) == 0 ? 1L + random.nextInt(25) : 0L)
                .toList();
        long[] weights = People.weights(house.frozen.heirs());
        ToLongFunction<Predicate<UUID>> takenBy = who -> house.frozen.items().stream()
                .filter(item -> item.takenBy() != null && who.test(item.takenBy()) && item.appraisal() != null)
                .mapToLong(Item::appraisal)
                .sum();
        long least = ThirdRule.leastLimit(
                takenBy.applyAsLong(Household.heir(heir)::equals),
                takenBy.applyAsLong(anyone -> true),
                house.estate.rules().money(),
                weights[heir],
                Arrays.stream(weights).sum(),
                house.estate.amounts().smallestCoin());
        return new Wishes(
                values,
                IntStream.range(0, values.size())
                        .filter(lot -> values.get(lot) == 0 && random.nextBoolean())
                        .boxed()
                        .toList(),
                new StatedLimits(
                        random.nextInt(3) == 0
                                ? List.of(new StatedLimits.Group(List.of(0, 1, 2), random.nextInt(3)))
                                : List.of(),
                        random.nextInt(4) == 0
                                ? null
                                : Long.valueOf(least + (random.nextBoolean() ? 0 : random.nextInt(10_000))),
                        null));
    }

    private static Household house(int heirs, long... appraisals) {
        return new Household(
                ThirdRound.RULE,
                Household.rules("USD", Silence.LEFT_OUT, true, 0),
                Collections.nCopies(heirs, ""),
                IntStream.range(0, appraisals.length)
                        .mapToObj(at -> Household.item(at, appraisals[at], 1, OptionalInt.empty()))
                        .toList(),
                1);
    }

    private static Wishes wishes(Long mostToPay, long... values) {
        return new Wishes(
                Arrays.stream(values).boxed().toList(), List.of(), new StatedLimits(List.of(), mostToPay, null));
    }
}
