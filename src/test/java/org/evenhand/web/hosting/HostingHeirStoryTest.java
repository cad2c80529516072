package org.evenhand.web.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.evenhand.cli.Forgery;
import org.evenhand.record.Canonical;
import org.evenhand.record.Kind;
import org.evenhand.record.Verification;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Family;
import org.evenhand.testing.Letters;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Sql;
import org.evenhand.testing.TestMail;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.testing.Visitor;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The mediator is an heir, and Evenhand runs on her laptop. */
@QuarkusTest
@Tag("slow")
class HostingHeirStoryTest {
    private static final Map<String, Integer> HERS = Map.of("Piano", 60, "Watch", 30, "Lamp", 10);

    private final Family family =
            Family.hostedByAnHeir(Family.testSite()).withHeirs("Ben", "Cleo").withItems("Piano", "Watch", "Lamp");
    private final Member host = family.mediator();

    @Test
    void sheSealsFirstAndOnceAndARecordInWhichSheDidNotIsRefused() {
        Map<String, String> invitations = family.invite();
        assertThat(new Visitor(Family.testSite()).get(invitations.get("Ben")).texts("#host"))
                .singleElement()
                .asString()
                .contains("Mediator runs the computer", "Mediator answers first");
        invitations.forEach(family::join);
        Member ben = family.opened().member("Ben");
        String piano = "value-"
                + host.get("valuation").page().expectFirst("[data-lot]").attr("data-lot");

        for (String page : List.of("", "/check", "/favourites", "/limits", "/sheet", "/money")) {
            assertThat(ben.get("valuation" + page).texts("h1")).containsExactly(Texts.get("host_wait_title"));
        }
        for (String route : List.of("", "/autosave", "/nothing", "/spare", "/favourites", "/limits/pay")) {
            assertThat(ben.post("valuation" + route, Map.of(piano, 5)).text())
                    .as(route)
                    .contains(Texts.get("host_wait_refused", "Mediator"));
        }
        assertThat(rowsOf("draft_entry")).isEmpty();
        assertThat(subjectsTo("Ben")).noneMatch(subject -> subject.contains("you can now say"));

        Reply stale = host.get("valuation").ok();
        Reply check = host.value(HERS);
        assertThat(check.texts("#only-once")).hasSize(1);
        Reply sealed = check.press("Hand in my answers");
        assertThat(sealed.texts("[data-notice]")).containsExactly(Texts.get("done_sealed_once"));
        String hers = SmallFamily.receipt(sealed);
        assertThat(ben.get("valuation").texts("#host"))
                .singleElement()
                .asString()
                .contains("Mediator runs the computer");
        assertThat(ben.get("valuation").text()).contains(hers);
        assertThat(Letters.to(family.email("Ben"))).anyMatch(mail -> mail.body().contains(hers));
        String bens = SmallFamily.receipt(ben.seal(Map.of("Piano", 1, "Watch", 9)));

        stale.press("Check and hand in", Map.of(piano, 1)).expect(409);
        host.post("valuation/nothing", Map.of()).expect(409);
        host.post("valuation/new", Map.of()).refused();
        assertThat(host.post("valuation/autosave", Map.of(piano, 1)).ok().body())
                .contains("\"open\":false");
        assertThat(host.get("valuation").texts("#wishes td")).containsExactly("60%", "30%", "10%");
        assertThat(host.get("valuation").texts("main button")).isEmpty();
        host.post("host", Map.of("was-host", host.id())).refused();

        VerifiedRecord record = VerifiedRecord.of(ben, bens);
        assertThat(record.checked()).contains(Texts.get("verify_ok_hosts", "Mediator"));
        assertThat(record.data(Kind.VALUATION_SEALED)).hasSize(2);
        Forgery late = new Forgery(record.json());
        int first = late.firstPlace(Kind.VALUATION_SEALED);
        late.links().add(late.links().remove(first - 1));
        assertRefused(late, "verify_host_late", late.firstPlace(Kind.VALUATION_SEALED));
        Forgery again = new Forgery(record.json());
        again.links().add(again.links().get(first - 1).<ObjectNode>deepCopy());
        assertRefused(again, "verify_host_again", again.links().size());
        Forgery unnamed = new Forgery(record.json());
        unnamed.links().add(unnamed.links().get(1).<ObjectNode>deepCopy());
        unnamed.event(unnamed.links().size()).withObjectProperty("data").putArray("people");
        assertRefused(unnamed, "verify_host_changed", unnamed.links().size());

        Forgery replaced = new Forgery(record.json());
        replaced.event(first).withObjectProperty("data").put("commitment", "0".repeat(64));
        assertThat(replaced.rehashed().verify().exitCode()).isZero();
        assertThat(replaced.verify(bens).exitCode()).as("with Ben's receipt").isEqualTo(1);
    }

    @Test
    void afterAReopeningSheAnswersOnlyForWhatIsNew() {
        sealAllAndReopen();
        Member ben = family.member("Ben");
        assertThat(ben.get("valuation").texts("h1")).containsExactly(Texts.get("host_wait_title"));
        host.post("valuation/nothing", Map.of()).expect(409);

        Reply page = host.get("valuation").ok();
        assertThat(page.texts("#new-things label")).containsExactly("Letters");
        String letters = page.page().expectFirst("#new-things select").attr("name");
        assertThat(page.press("Hand in my answers").refused().errorAt(letters)).contains("Letters");
        page.press("Hand in my answers", Map.of(letters, page.option(letters, "Twice as much as “Piano”")))
                .ok();
        assertThat(host.get("valuation").texts("#wishes th[scope=row]"))
                .containsExactly("1. Letters", "2. Piano", "3. Watch", "4. Lamp");

        assertThat(ben.get("valuation").texts(".news")).contains(Texts.get("host_kept", "Mediator"));
        assertThat(ben.get("history").texts(".sentence"))
                .filteredOn(sentence -> sentence.contains("only for what was new"))
                .hasSize(1);

        VerifiedRecord record = finishAndOpen();
        assertThat(record.checked()).contains(Texts.get("verify_ok_kept"), Texts.get("verify_ok_proved"));
        assertThat(rowsOf("seal")).as("her two, and Ben's last").hasSize(3);
        Forgery hidden = new Forgery(record.json());
        assertThat(hidden.file.at("/openings/valuations/0/values")).hasToString("[6,3,1,12]");
        hidden.file.withObjectProperty("openings").remove("earlierSeals");
        assertRefused(hidden, "verify_host_answers", 1);
    }

    @Test
    void changingHerStoredAnswersBetweenRoundsIsFoundOut() throws SQLException {
        sealAllAndReopen();
        String change = "update seal set points = '%s' where round = 1 and heir_id = '" + host.id() + "'";
        Sql.ofTests().execute(change.formatted("{1,3,6}"));
        sealWhatIsNew(host, "Not for me");
        Sql.ofTests().execute(change.formatted("{6,3,1}"));
        assertThatThrownBy(this::finishAndOpen).hasMessage(Texts.get("verify_host_answers", 2));
    }

    @Test
    void aNewHolderOfAHostsLinkLearnsNothingAndTheOthersNeedNotWaitForEver() {
        family.allJoined();
        Reply who = host.get("host");
        who.press("Save", Map.of("host", who.boxes("host", "Mediator", "Ben", "Cleo"), "other-host", "Uncle Tom"))
                .ok();
        family.withHeirs("Dora").allJoined().opened().member("Ben").seal(HERS);
        host.post("host/" + host.id() + "/pass-over", Map.of("sure-" + host.id(), "yes"))
                .refused();
        host.seal(HERS);
        assertThat(family.member("Dora").get("").text()).contains("Waiting for Cleo");
        host.get("host").press("Go on without Cleo").refused();
        host.get("host")
                .press(
                        "Go on without Cleo",
                        Map.of("sure-" + family.member("Cleo").id(), "yes"))
                .ok();
        family.member("Dora").seal(HERS);
        family.member("Cleo").post("valuation/nothing", Map.of()).expect(409);

        reopenWithLetters();
        Member newBen = family.join("Ben", family.reinvite("Ben"));
        assertThat(newBen.get("valuation").texts("#new-things option")).noneMatch(option -> option.contains("Piano"));
        sealWhatIsNew(newBen, "I like it");
        assertThat(newBen.get("valuation").texts("#wishes")).isEmpty();
        assertThat(family.member("Cleo").get("valuation").texts("#new-things label"))
                .containsExactly("Letters");
        VerifiedRecord.of(host);
    }

    private void sealAllAndReopen() {
        family.allJoined().opened();
        host.seal(HERS);
        family.member("Ben").seal(Map.of("Piano", 1, "Watch", 9));
        reopenWithLetters();
    }

    private void reopenWithLetters() {
        host.get("reopen")
                .press("Reopen the list", Map.of("reason", "We found the letters."))
                .ok();
        family.withItems("Letters").opened();
    }

    private static void sealWhatIsNew(Member heir, String choice) {
        Reply page = heir.get("valuation").ok();
        String field = page.page().expectFirst("#new-things select").attr("name");
        page.press("Hand in my answers", Map.of(field, page.option(field, choice)))
                .ok();
    }

    private VerifiedRecord finishAndOpen() {
        Member ben = family.member("Ben");
        ben.seal(Map.of("Letters", 2));
        family.divided().shared().finalized();
        Reply asking = ben.get("opening");
        asking.press("Ask the heirs", Map.of("person", asking.option("person", "Ben")))
                .ok();
        List.of(ben, host).forEach(heir -> heir.get("opening").press("Let Ben").ok());
        return VerifiedRecord.withValues(ben);
    }

    private static void assertRefused(Forgery forgery, String textKey, int place) {
        assertThatThrownBy(() -> Verification.of(Canonical.bytes(forgery.rehashed().file), List.of()))
                .hasMessage(Texts.get(textKey, place));
    }

    private List<String> subjectsTo(String name) {
        return Letters.to(family.email(name)).stream().map(TestMail::subject).toList();
    }

    private List<String> rowsOf(String table) {
        return EstateRows.query(
                "select 1 from " + table + " join person on person.id = heir_id where person.estate_id = ?",
                family.estateId());
    }
}
