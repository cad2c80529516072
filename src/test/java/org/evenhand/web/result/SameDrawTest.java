package org.evenhand.web.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Twelve things that two heirs value alike have 924 fairest divisions, so a new draw would show. */
@QuarkusTest
@Tag("slow")
class SameDrawTest {
    private static final String[] THINGS = Family.numbered(12);

    @Test
    void resealingAndReopeningAreNoNewDrawAndTheHistorySaysWhatWasDiscarded() {
        Family family = Family.start()
                .withHeirs("Anna", "Ben")
                .withAuditor("Otto")
                .withItems(THINGS)
                .allJoined();
        List<String> first = divide(family, 0);

        family.mediator().post("reopen", Map.of("reason", "Just to see.")).ok();
        assertThat(divide(family, 1)).isEqualTo(first);
        family.shared()
                .mediator()
                .post("reopen", Map.of("reason", "Once more."))
                .ok();
        assertThat(divide(family, 3)).isEqualTo(first);

        List<String> said =
                family.shared().finalized().member("Ben").get("history").texts("#draw p");
        assertThat(said).hasSize(3).startsWith(Texts.get("history_draw_all"));
        assertThat(said.get(1)).contains("Mediator reopened the list", "the heirs had not seen", "Just to see.");
        assertThat(said.get(2)).contains("the heirs had seen", "Once more.");
        assertThat(VerifiedRecord.withValues(family.member("Otto")).checked())
                .contains("2 results were worked out and then discarded.")
                .anyMatch(finding -> finding.endsWith("Just to see."))
                .anyMatch(finding -> finding.endsWith("Once more."));
    }

    private static List<String> divide(Family family, int reseals) {
        Map<String, Integer> alike = Stream.of(THINGS).collect(Collectors.toMap(thing -> thing, thing -> 3));
        family.opened().member("Anna").seal(alike);
        Member ben = family.member("Ben");
        for (int time = 0; time < reseals; time++) {
            ben.seal(Map.of(THINGS[0], 10 + time));
        }
        ben.seal(alike);
        return family.divided().mediator().get("allocation").texts(".bundle h3");
    }
}
