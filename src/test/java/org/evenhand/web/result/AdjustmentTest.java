package org.evenhand.web.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AdjustmentTest {
    private static final List<String> HEIRS = List.of("Anna", "Ben", "Clara", "David");

    private Family family;

    @BeforeEach
    void shareADivision() {
        family = Family.start()
                .withHeirs(HEIRS.toArray(String[]::new))
                .withItems("Anna’s", "Ben’s", "Clara’s", "David’s", "Watch")
                .allJoined()
                .opened();
        HEIRS.forEach(heir -> family.member(heir).seal(Map.of(heir + "’s", 1)));
        family.divided().shared();
    }

    @Test
    void whatWasToBeSoldGoesToAnHeirOnlyIfAllAgree() {
        give("Watch", "Anna");
        for (String heir : HEIRS) {
            assertThat(page("Anna").texts("#unwanted h3")).containsExactly("Watch");
            page(heir).press("Agree to this change").ok();
        }
        assertThat(page("Anna").texts("#unwanted h3")).isEmpty();
    }

    @Test
    void aChangeEndsAcceptancesButNoObjection() {
        page("Anna").press("I object", Map.of("comment", "I would like more.")).ok();
        page("Clara").press("I object", Map.of("comment", "So would I.")).ok();
        Reply beforeTheChange = page("David").press("I accept").ok();
        give("Ben’s", "Anna");
        List.of("Anna", "Ben")
                .forEach(heir -> page(heir).press("Agree to this change").ok());

        beforeTheChange.press("I accept").refused();
        assertThat(family.mediator().get("").texts("#said .tag"))
                .containsExactly("Objects", "Has not said", "Objects", "Accepted before it changed");
        assertThat(Verification.of(
                                family.finalized().mediator().get("record.json").bytes(), List.of())
                        .checked())
                .anyMatch(line -> line.contains("agreed to"));
    }

    private void give(String item, String heir) {
        Reply form = family.mediator().get("proposals");
        form.press(
                        "Ask the heirs",
                        Map.of("lot", form.option("lot", item), "to", form.option("to", heir), "reason", "Asked for"))
                .ok();
    }

    private Reply page(String heir) {
        return family.member(heir).get("allocation");
    }
}
