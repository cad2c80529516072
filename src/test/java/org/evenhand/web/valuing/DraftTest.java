package org.evenhand.web.valuing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DraftTest {
    private Family family;
    private Member anna;

    @BeforeEach
    void openValuation() {
        family = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems("Item\tRoom\tValue\nPiano\tParlour\t900\nClock\tHall\t\nÉtagère\tParlour\t30")
                .allJoined()
                .opened();
        anna = family.member("Anna");
    }

    @Test
    void aBadNumberComesBackAtItsFieldAndTheGoodOnesAreSaved() {
        for (String bad : List.of("-5", "lots", "99999999999", "150-300", "1,234", "1e999999999", "NaN")) {
            Reply back = anna.value(Map.of("Piano", bad, "Clock", "12,5")).refused();
            assertThat(back.texts(".card.invalid h3")).as(bad).containsExactly("Piano");
            assertThat(back.texts(".card.invalid .error"))
                    .singleElement()
                    .asString()
                    .startsWith("Piano: ");
            assertThat(numbers(back)).containsExactly(bad, "", "12.5");
        }
        assertThat(draft()).containsExactly("", "", "12.5");
    }

    @Test
    void aRatingSurvivesAFaultElsewhereOnThePage() {
        Reply page = anna.get("valuation");
        Map<String, Object> fields = Member.valueFields(page, Map.of("Clock", "?"));
        fields.put(page.page().expectFirst("[type=radio]").attr("name"), "3000");
        assertThat(numbers(page.press("Check and hand in", fields).refused())).containsExactly("3000", "", "?");
    }

    @Test
    void anAutosaveTakesEveryKindOfAnswerAndNothingElse() {
        Member heir = Family.start()
                .withHeirs("Anna", "Ben")
                .withItem(Map.of("name", "Lamp"))
                .withItem(Map.of("name", "Cup", "set", "Tea set"))
                .withItem(Map.of("name", "Pot", "set", "Tea set"))
                .withItem(Map.of("name", "Chair", "quantity", 4))
                .allJoined()
                .opened()
                .member("Anna");
        List<String> fields =
                heir.get("valuation").page().select("[name^=value-]").eachAttr("name");
        String ofAnotherEstate =
                anna.get("valuation").page().expectFirst("[name^=value-]").attr("name");

        for (String field : fields) {
            assertThat(heir.post("valuation/autosave", Map.of(field, 2, ofAnotherEstate, 5, "value-x", 5))
                            .ok()
                            .body())
                    .contains("\"saved\":{\"" + field.substring("value-".length()) + "\":\"2\"}");
        }

        assertThat(heir.get("valuation")
                        .page()
                        .select("input[name^=value-], [name^=value-] [selected]")
                        .eachAttr("value"))
                .containsExactly("2", "2", "2", "2");
    }

    @Test
    void aStaleTabAsksBeforeItOverwrites() {
        Reply stale = anna.get("valuation");
        anna.value(Map.of("Piano", 7)).ok();

        Reply back = stale.press("Save", Member.valueFields(stale, Map.of("Piano", 3, "Clock", 5)))
                .ok();
        assertThat(back.texts(".conflicts legend")).containsExactly("Piano");
        assertThat(draft()).containsExactly("7", "", "5");
        Element three = back.field("The number 3");
        assertThat(numbers(back.press("Keep what I chose", Map.of(three.attr("name"), three.val()))
                        .ok()))
                .containsExactly("3", "", "5");
    }

    @Test
    void aValueThatIsOnlySentAgainDoesNotMakeAnotherTabStale() {
        anna.value(Map.of("Piano", 7)).ok();
        Reply earlier = anna.get("valuation");
        anna.value(Map.of("Piano", 7, "Clock", 5)).ok();

        earlier.press("Save", Member.valueFields(earlier, Map.of("Piano", 3, "Clock", 5)))
                .ok();
        assertThat(draft()).containsExactly("3", "", "5");
    }

    @Test
    void onlyThePointsThatWereCheckedAreSealed() {
        Reply checked = anna.value(Map.of("Piano", 1));
        anna.value(Map.of("Clock", 1));
        assertThat(checked.press("Hand in my answers").refused().texts("#wishes td"))
                .containsExactly("50%", "50%");
        assertThat(anna.get("receipts").texts(".receipt")).isEmpty();
    }

    @Test
    void aChangeAfterSealingIsPointedOut() {
        anna.seal(Map.of("Piano", 1));
        assertThat(anna.value(Map.of("Clock", 1)).text()).contains("Those earlier answers count");
        assertThat(anna.get("items").text()).contains("Hand them in again, or the changes will not count");
    }

    @Test
    void wantingNothingIsAnAnswerAndAnEmptyDraftIsNot() {
        Reply check = anna.get("valuation/check");
        anna.post("valuation/seal", Map.of("seen", check.value("seen"))).refused();
        check.press("Hand in “I want nothing”").ok();
        family.member("Ben").seal(Map.of("Piano", 1));
        assertThat(family.mediator().get("close").page().select("[type=checkbox]"))
                .isEmpty();
        family.divided().shared();
        assertThat(anna.get("explanation").text()).contains("you want nothing");
        assertThat(anna.get("allocation").texts("#unwanted h3")).containsExactly("Clock", "Étagère");
    }

    @Test
    void reopeningKeepsDraftsAndEndsSeals() {
        anna.seal(Map.of("Piano", 4));
        Reply stillOpen = anna.get("valuation");
        family.mediator()
                .get("reopen")
                .press("Reopen the list", Map.of("reason", "A late heir"))
                .ok();
        assertThat(stillOpen
                        .press("Save", Member.valueFields(stillOpen, Map.of("Clock", 2)))
                        .refused()
                        .text())
                .contains("It is kept until");

        family.withHeirs("Late").withItem(Map.of("name", "Lamp")).opened();
        assertThat(draft()).containsExactly("", "4", "", "2");
        assertThat(family.mediator().get("").texts("#heirs .tag")).doesNotContain("Handed in");
    }

    @Test
    void aLateItemDoesNotChangeWhatARatingMeans() {
        List<String> before = anna.get("valuation")
                .page()
                .select("[type=radio]")
                .eachAttr("value")
                .subList(0, 5);
        family.mediator()
                .get("reopen")
                .press("Reopen the list", Map.of("reason", "Jewels"))
                .ok();
        family.withItem(Map.of("name", "Ring", "appraisal", "$90,000"))
                .withItem(Map.of("name", "Tiara", "appraisal", "80000"))
                .opened();
        assertThat(anna.get("valuation").text()).contains("Price: $90,000", "hand them in again");
        assertThat(anna.get("valuation")
                        .page()
                        .select("[type=radio]")
                        .eachAttr("value")
                        .subList(0, 5))
                .isEqualTo(before)
                .containsExactly("0", "spare", "900", "4500", "22500");
    }

    @Test
    void appraisalsFillOnlyWhatIsEmpty() {
        anna.value(Map.of("Piano", 5));
        assertThat(numbers(anna.get("valuation").press("Start from the prices").ok()))
                .containsExactly("5", "30", "");
    }

    @Test
    void searchRoomAndNotYetValuedNarrowTheList() {
        anna.value(Map.of("Piano", 0));
        assertThat(anna.get("valuation?search=etag").texts("h3")).containsExactly("Étagère");
        assertThat(anna.get("valuation?room=parlour").texts("h3")).containsExactly("Piano", "Étagère");
        assertThat(anna.get("valuation?show=unvalued").texts("h3")).containsExactly("Étagère", "Clock");
    }

    @Test
    void pagingSavesAndSkipsNothing() {
        Member heir = Family.start()
                .withHeirs("Anna", "Ben")
                .withItems(Family.numbered(130))
                .allJoined()
                .opened()
                .member("Anna");
        Reply first = heir.get("valuation?show=unvalued");
        Reply second = first.press("Next things", Member.valueFields(first, Map.of("No. 1", 1, "No. 2", 2)))
                .ok();
        assertThat(second.texts("h3")).hasSize(30).startsWith("No. 101");
        assertThat(second.press("Earlier things").texts("h3")).startsWith("No. 3");
    }

    @Test
    void aSheetGoesOutAndComesBackWholeOrNotAtAll() {
        anna.value(Map.of("Piano", "0.125", "Clock", 8));
        byte[] saved = anna.get("valuation/my-values.xlsx").ok().bytes();
        String csv = anna.get("valuation/my-values.csv").ok().body();

        Reply refused = upload(csv.replace("0.125", "1").replace(",8", ",$5-9").getBytes(UTF_8))
                .refused();
        assertThat(refused.errorAt("file")).contains("3", "$5-9");
        assertThat(draft()).containsExactly("0.125", "", "8");

        upload(csv.replace(",8", ",9").getBytes(UTF_8)).ok();
        assertThat(draft()).containsExactly("0.125", "", "9");
        upload(saved).ok();
        assertThat(draft()).containsExactly("0.125", "", "8");
    }

    private Reply upload(byte[] file) {
        return anna.get("valuation/sheet").press("Upload my answers", Map.of("file", file));
    }

    private List<String> draft() {
        return numbers(anna.get("valuation"));
    }

    private static List<String> numbers(Reply valuing) {
        return valuing.page().select(".exact input").eachAttr("value");
    }
}
