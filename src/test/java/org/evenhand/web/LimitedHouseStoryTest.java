package org.evenhand.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.record.Canonical;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Four heirs, one of them silent, divide sixty things and twelve chairs, with a limit of each kind and money. */
@QuarkusTest
@Tag("slow")
class LimitedHouseStoryTest {
    private static final List<String> ROOMS = List.of("Parlour", "Kitchen", "Bedroom", "Shed");
    private static final List<String> HEIRS = List.of("Anna", "Ben", "Cleo", "Dan");
    private static final String CHAIRS = "12 × dining chairs";
    private static final int THINGS = 60;
    private static final int CHAIR = 40;
    private static final int MONEY = 3_000;
    private static final int BICYCLE = 200;
    private static final int MOST_TO_PAY = 0;

    private final int[] appraisals =
            new Random(1).ints(THINGS, 1, 60).map(tens -> tens * 10).toArray();
    private Family family;

    @Test
    void everyLimitHoldsAndThePaymentsAddUp() throws IOException {
        list();
        value();
        Reply result =
                family.divided().shared().member("Anna").get("allocation").ok();

        assertThat(result.texts(".verdict h2")).containsExactly("Proved: no fairer division exists");
        assertThat(result.text())
                .contains("Dan did not hand in any answers. These things were set aside for them")
                .containsOnlyOnce("did not hand in any answers");
        assertThat(things(result, "Dan").size() + chairs(result, "Dan")).isBetween(1, (THINGS + 12) / 4);
        assertThat(chairs(result, "Anna")).isEqualTo(4);
        assertThat(HEIRS.stream().mapToInt(heir -> chairs(result, heir)).sum()).isEqualTo(12);
        assertThat(things(result, "Ben"))
                .filteredOn(thing -> thing % ROOMS.size() == 0)
                .hasSize(2);
        assertThat(things(result, "Ben")).filteredOn(List.of(1, 2, 3)::contains).hasSize(1);
        assertThat(family.member("Anna").get("explanation").text())
                .contains("within your limits", "At most 4 of 12 dining chairs", "You (4)");
        requireThatThePaymentsAddUp(result);

        Stream.of("Anna", "Ben", "Cleo")
                .forEach(heir ->
                        family.member(heir).get("allocation").press("I accept").ok());
        family.finalized();
        Member anna = family.member("Anna");
        assertThat(List.of(
                        anna.get("pick-up").text(),
                        anna.get("allocation.csv").body(),
                        Legible.text(anna.get("agreement.pdf").bytes())))
                .allSatisfy(paper -> assertThat(paper).contains("4 of 12 dining chairs"));
        requireThatOnlyTheTrueRecordVerifies();
    }

    private void list() {
        family = Family.start()
                .withHeirs(HEIRS.toArray(String[]::new))
                .withAuditor("Otto")
                .withRules(Map.of("settlement", "true", "money", "3,000", "currency", "GBP"))
                .withAppraised(IntStream.range(0, THINGS)
                        .mapToObj(thing ->
                                "Thing " + thing + "|" + ROOMS.get(thing % ROOMS.size()) + "|" + appraisals[thing])
                        .toArray(String[]::new))
                .withItem(Map.of("name", "dining chairs", "room", "Hall", "quantity", 12, "appraisal", CHAIR));
        String taken = family.mediator().get("new-item").option("destiny", "Already taken by Ben");
        family.withItem(Map.of("name", "Bicycle", "appraisal", BICYCLE, "destiny", taken))
                .allJoined()
                .opened();
    }

    private void value() {
        family.member("Anna").takingAtMost(CHAIRS, 4).seal(ratings(2, 30, thing -> false));
        family.member("Ben")
                .withRoomFor(2, "Parlour")
                .withRoomForOnly(1, "Thing 1", "Thing 2", "Thing 3")
                .ok();
        family.member("Ben").seal(ratings(3, 1, thing -> thing % ROOMS.size() == 0 || thing < 4));

        Reply check = family.member("Cleo").value(ratings(4, 1, thing -> appraisals[thing] > 400));
        assertThat(check.text()).contains("you could have to pay the others up to £");
        Reply lowered =
                check.press("Hand in my answers", Map.of("pay", MOST_TO_PAY)).ok();
        assertThat(lowered.text())
                .as("a new limit is shown before anything is sealed")
                .contains("To pay at most £0")
                .doesNotContain("This is what you have handed in");
        lowered.press("Hand in my answers").ok();
    }

    private static Map<String, Integer> ratings(int seed, int chairs, IntPredicate treasured) {
        Random random = new Random(seed);
        Map<String, Integer> ratings = new HashMap<>(Map.of(CHAIRS, chairs));
        IntStream.range(0, THINGS)
                .forEach(thing -> ratings.put(
                        "Thing " + thing,
                        treasured.test(thing) ? 30 : List.of(1, 1, 3, 10).get(random.nextInt(4))));
        return ratings;
    }

    private void requireThatThePaymentsAddUp(Reply result) {
        Map<String, BigDecimal> worth =
                new HashMap<>(Map.of("Ben", BigDecimal.valueOf(BICYCLE), "estate", BigDecimal.valueOf(MONEY)));
        HEIRS.forEach(heir -> worth.merge(
                heir,
                BigDecimal.valueOf(things(result, heir).stream()
                                .mapToInt(thing -> appraisals[thing])
                                .sum()
                        + CHAIR * chairs(result, heir)),
                BigDecimal::add));
        BigDecimal quarter = BigDecimal.valueOf(IntStream.of(appraisals).sum() + 12 * CHAIR + BICYCLE + MONEY)
                .divide(BigDecimal.valueOf(4));
        assertThat(worth.get("Cleo")).as("Cleo pays nothing").isLessThanOrEqualTo(quarter);

        for (String payment : family.member("Dan").get("settlement").texts("#payments li")) {
            String[] words = payment.split(" ");
            boolean fromEstate = payment.endsWith("from the money in the estate");
            BigDecimal amount = new BigDecimal(words[fromEstate ? 2 : 3].replaceAll("[£,]", ""));
            worth.merge(fromEstate ? "estate" : words[0], amount.negate(), BigDecimal::add);
            worth.merge(fromEstate ? words[0] : words[2], amount, BigDecimal::add);
        }
        assertThat(worth.remove("estate")).isZero();
        assertThat(worth.values())
                .hasSize(4)
                .allSatisfy(each -> assertThat(each).isEqualByComparingTo(quarter));
    }

    private void requireThatOnlyTheTrueRecordVerifies() throws IOException {
        VerifiedRecord record = VerifiedRecord.withValues(family.member("Otto"));
        assertThat(record.proved()).isTrue();
        assertThat(record.checked()).contains(Texts.get("verify_ok_ties", THINGS + 12, THINGS + 12));

        ObjectNode altered = (ObjectNode) new ObjectMapper().readTree(record.json());
        assertThat(altered.withObject("/openings/valuations/0/groups/0")
                        .replace("most", IntNode.valueOf(5))
                        .asInt())
                .isEqualTo(4);
        assertThatThrownBy(() -> Verification.of(Canonical.bytes(altered), List.of()))
                .hasMessage(Texts.get("verify_commitment", "Anna"));
    }

    private static List<String> names(Reply result, String heir) {
        return result.texts(".bundle:has(h2:matches(^" + heir + ")) h3");
    }

    private static List<Integer> things(Reply result, String heir) {
        return names(result, heir).stream()
                .filter(name -> name.startsWith("Thing "))
                .map(name -> Integer.valueOf(name.split(" ")[1]))
                .toList();
    }

    private static int chairs(Reply result, String heir) {
        return names(result, heir).stream()
                .filter(name -> name.endsWith("of 12 dining chairs"))
                .mapToInt(name -> Integer.parseInt(name.split(" ")[0]))
                .sum();
    }
}
