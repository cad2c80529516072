package org.evenhand.web.promises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.SmallEstates;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Route;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Sql;
import org.evenhand.testing.Visitor;
import org.evenhand.text.Texts;
import org.evenhand.web.hosting.OwnersBrowser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Takes an estate through every form of the application, twice over: sending each form again once it is answered, and
 * sending each twice at the same moment. A new route needs a step in this story.
 */
@QuarkusTest
@Tag("slow")
class SentTwiceTest {
    private static final String FIRST_SEARCH_GETS_NO_TIME = """
            create function no_time() returns trigger language plpgsql as 'begin new.limit_seconds = 0; return new; end';
            create trigger no_time before insert on division_run for each row when (new.number = 1) execute function no_time()
            """;

    private static final List<String> LEFTOVERS = List.of("Fan", "Kite", "Stool");

    /** They would stop this application or open it to the network. {@code StandaloneIT} and {@code HomeNetworkIT} press them. */
    private static final List<String> OWNERS_SWITCHES = List.of("POST /computer/stop", "POST /computer/network");

    private DoubleSends twice;
    private Member mediator;
    private Member anna;
    private Member ben;
    private Member otto;

    @Test
    void everyFormActsOnceAndShowsNoError() throws SQLException {
        Sql.ofTests().execute(FIRST_SEARCH_GETS_NO_TIME);
        try {
            DoubleSends inTurn = story(DoubleSends.Timing.ONE_AFTER_THE_OTHER);
            DoubleSends atOnce = story(DoubleSends.Timing.AT_ONCE);

            assertThat(atOnce.effects).containsExactlyElementsOf(inTurn.effects);
            assertThat(inTurn.routes)
                    .containsExactlyInAnyOrderElementsOf(Route.all().stream()
                            .filter(route -> !route.reads())
                            .map(Route::toString)
                            .filter(route -> !OWNERS_SWITCHES.contains(route))
                            .toList());
        } finally {
            Sql.ofTests().execute("drop function no_time cascade");
        }
    }

    private DoubleSends story(DoubleSends.Timing timing) {
        twice = new DoubleSends(timing);
        gatherPeople();
        listThings();
        value();
        review();
        clear();
        handOver();
        comeAndGo();
        takeTurns();
        sealFirst();
        shareTheWork();
        return twice;
    }

    private void gatherPeople() {
        Visitor browser = new Visitor(Family.testSite());
        twice.press(browser.get("/"), "Try");
        mediator = Member.welcomed(
                "Mia",
                browser,
                twice.press(
                        browser.get("/new"),
                        "Create the estate",
                        Map.of("name", "The old house", "mediator", "Mia", "hosts", false)));
        List.of("Anna", "Ben", "Nobody")
                .forEach(name -> twice.press(mediator.get("people"), "Add this heir", Map.of("name", name)));
        twice.press(mediator.get("people").follow("Nobody"), "Save", Map.of("name", "No heir"));
        twice.press(mediator.get("people").follow("No heir"), "Yes, remove");
        twice.post(mediator, "mediator-inherits", Map.of("inherits", true));
        twice.post(mediator, "mediator-inherits", Map.of("inherits", false));
        Reply shares = mediator.get("shares");
        twice.press(
                shares,
                "Save",
                shares.page().select("input[name^=share-]").stream()
                        .collect(Collectors.toMap(field -> field.attr("name"), field -> "1/2")));
        twice.press(mediator.get("auditor"), "Name this auditor", Map.of("name", "Otto"));
        List<String> invitations = twice.press(mediator.get("people"), "Make ").texts("[data-link]");
        anna = join("Anna", invitations.get(0));
        ben = join("Ben", invitations.get(1));
        otto = join("Otto", invitations.get(2));
        twice.press(ben.get("account"), "Save", Map.of("email", UUID.randomUUID() + "@example.org"));
    }

    private Member join(String name, String invitation) {
        Visitor browser = new Visitor(invitation);
        return Member.welcomed(name, browser, twice.press(browser.get(invitation), "I am "));
    }

    private void listThings() {
        String lines = IntStream.range(0, 12)
                .mapToObj(at -> "Thing " + at + "\tHall\t" + (at == 0 ? 9000 : 10))
                .collect(Collectors.joining("\n"));
        twice.press(
                twice.press(
                        mediator.get("import"), "Preview this list", Map.of("lines", "Item\tRoom\tValue\n" + lines)),
                "Add these things");
        LEFTOVERS.forEach(name ->
                mediator.post("new-item", Map.of("name", name, "room", "Hall")).ok());
        twice.press(anna.get("items").follow("Fan"), "Tell the family", Map.of("story", "It was Gran’s."));
        twice.press(
                mediator.get("documents"), "Attach it", Map.of("name", "The will", "file", "%PDF-".getBytes(UTF_8)));
        twice.press(mediator.get("documents"), "Remove this document");
        for (String name : List.of("Cash", "Savings")) {
            twice.press(
                    mediator.get("new-item"),
                    "Save and add",
                    Map.of("name", name, "appraisal", 50, "photos", Pictures.jpeg(name.length(), 9, Color.RED)));
        }
        twice.press(mediator.get("items").press("Move $50"), "Move $50");
        twice.press(mediator.get("items"), "It is not money");
        twice.press(mediator.get("items").follow("Savings"), "Save", Map.of("room", "Desk"));
        twice.press(mediator.get("items").follow("Savings"), "Yes, remove");
        twice.press(mediator.get("camera"), "Add these photos", Map.of("photos", Pictures.jpeg(30, 20, Color.BLUE)));
        twice.post(mediator, "camera/photo", Map.of("photos", Pictures.jpeg(30, 20, Color.GREEN)));
        Reply naming = mediator.get("naming");
        List<String> names = naming.page().select("input[name^=name-]").eachAttr("name");
        twice.press(naming, "Save the names", Map.of(names.get(0), "Vase", names.get(1), "Jug"));
        Reply choosing = mediator.get("change-items");
        twice.press(
                twice.pressChangingNothing(
                        choosing,
                        "Remove",
                        Map.of(
                                choosing.field("Vase").attr("name"),
                                "yes",
                                choosing.field("Jug").attr("name"),
                                "yes")),
                "Yes, remove");
        twice.press(anna.get("items"), "Tell the organiser", Map.of("note", "Where is the boat?"));
        answerOn(mediator.get("items"));
        twice.press(mediator.get("rules"), "Save the rules", Map.of("settlement", "true"));
        twice.press(
                mediator.get("deadline"),
                "Save the deadline",
                Map.of("deadline", LocalDate.now().plusDays(30)));
    }

    private void answerOn(Reply page) {
        twice.press(
                page,
                Texts.get("flags_answer_button"),
                Map.of(page.page().expectFirst("textarea[name^=answer-]").attr("name"), "Sold."));
    }

    private void value() {
        twice.press(mediator.get("open"), "Ask for the answers");
        twice.press(mediator.get(""), "Remind those");
        twice.press(
                anna.get("items").follow("Thing 1"), Texts.get("question_button"), Map.of("question", "Is it whole?"));
        answerOn(mediator.get("items").follow("Thing 1"));
        twice.press(mediator.get("items").follow("Thing 1"), "Save the correction", Map.of("description", "Chipped"));

        Reply stale = anna.get("valuation");
        twice.press(stale, "Save", Member.taps(stale, Map.of("Thing 1", "Love it")));
        String lot = stale.page().expectFirst("[data-lot]:contains(Thing 1)").attr("data-lot");
        String other = stale.page().expectFirst("[data-lot]:contains(Thing 2)").attr("data-lot");
        twice.post(anna, "valuation/autosave", Map.of("value-" + other, 7, "from-" + other, "phone 0 1"));
        anna.post("valuation/autosave", Map.of("value-" + lot, 7, "from-" + lot, "phone 0 2"))
                .ok();
        twice.press(anna.get("valuation/choose"), "Keep what I chose", Map.of("choice-" + lot, 7));
        twice.press(twice.press(anna.get("valuation"), "If nobody else wants it"), "Undo");
        twice.press(
                anna.get("valuation/sheet"),
                "Upload my answers",
                Map.of("file", "Item,Your value\nThing 3,4\n".getBytes(UTF_8)));

        takeASecondLook(lot);
        twice.press(anna.get("valuation/limits"), "Limit this room", Map.of("room-most", 3));
        twice.post(anna, "valuation/limits/room", Map.of("room", "Hall", "room-most", 4));
        twice.post(
                anna,
                "valuation/limits/remove",
                Map.of("group", anna.get("valuation/limits").value("group")));
        twice.post(anna, "valuation/limits/picked", Map.of("pick-" + lot, "yes", "picked-most", 1));
        twice.post(anna, "valuation/limits/pay", Map.of("pay", 9000));

        twice.press(ben.get("valuation/check"), "Hand in “I want nothing”");
        twice.press(mediator.get("reopen"), "Reopen the list", Map.of("reason", "One more look."));
        twice.press(mediator.get("rules"), "Save the rules", Map.of("settlement", "false"));
        twice.press(mediator.get("open"), "Ask for the answers");
        anna.value(LEFTOVERS.stream().collect(Collectors.toMap(name -> name, name -> 0)))
                .ok();
        Problem values = SmallEstates.alike(new Random(1), 2, 12, 1000);
        List.of(anna, ben)
                .forEach(heir -> twice.press(
                        heir.value(IntStream.range(0, 12)
                                .boxed()
                                .collect(Collectors.toMap(
                                        at -> "Thing " + at, at -> values.value(heir == anna ? 0 : 1, at)))),
                        "Hand in my answers"));
        otto = join(
                "Otto",
                twice.press(mediator.get("people").follow("Otto"), "Make an invitation", Map.of("replace", "yes"))
                        .texts("[data-link]")
                        .get(0));
        List.of(anna, ben).forEach(heir -> twice.press(heir.get(""), Texts.get("overview_trust_button", "Otto")));
    }

    private void takeASecondLook(String liked) {
        Reply pick = anna.get("valuation/favourites");
        Reply weigh = twice.press(pick, "Next", Member.picks(pick, "Thing 2", "Thing 4"));
        Reply typical = twice.press(weigh, "Next", Member.amounts(weigh, Map.of("2. Thing 4", "Half as much")));
        Reply check = twice.press(typical, "Next", Map.of("means-" + liked, 10));
        twice.press(check, "They mean less");
        twice.press(anna.get("valuation/check"), "I would take them if");
        twice.press(anna.get("valuation/check"), "I would rather have money");
        twice.press(anna.get("valuation/check"), "I want things after all");
        anna.post("valuation/favourites", Map.of()).ok();
    }

    private void review() {
        twice.press(mediator.get("close"), "End the answering");
        twice.press(mediator.get("allocation"), Texts.get("longer_button"));
        twice.press(mediator.get("allocation"), "Show it");
        twice.press(anna.get("allocation"), Texts.get("lopsided_button"));
        twice.press(ben.get("allocation"), "Agree to this change");
        Reply gift = anna.get("offer?kind=gift");
        Map<String, String> toBen =
                Map.of("lot", gift.field("Thing").val(), "to", gift.field("Ben").val());
        twice.press(twice.pressChangingNothing(gift, "Continue", toBen), "Send my offer");
        twice.press(ben.get("allocation"), "Decline");
        twice.press(
                mediator.get("proposals"),
                Texts.get("propose_button"),
                Map.of("lot", toBen.get("lot"), "to", toBen.get("to"), "reason", "It fits there."));
        twice.press(mediator.get("allocation"), "Withdraw");
        askForLeftovers();
        twice.press(mediator.get("wording"), "Save", Map.of("clauses", "Ben keeps the key."));
        twice.press(anna.get("allocation"), "I accept");
        twice.press(ben.get("allocation"), "I object", Map.of("comment", "Too little."));
        twice.press(
                mediator.get("finalize"),
                "Make the division final",
                Map.of("reason", "It is time.", "deceased", "Rose"));
    }

    private void askForLeftovers() {
        List.of("Tom", "Nobody")
                .forEach(name -> twice.press(mediator.get("recipients"), "Add them", Map.of("name", name)));
        twice.press(mediator.get("recipients").follow("Nobody"), "Yes, remove");
        String link = twice.press(mediator.get("recipients").follow("Tom"), "Make the link")
                .texts("[data-link]")
                .get(0);
        twice.press(
                mediator.get("leftovers"),
                "Set this day",
                Map.of("day", LocalDate.now().plusDays(9)));
        Reply guest = new Visitor(link).get(link);
        List<String> kite = guest.boxes("thing", "Kite");
        twice.press(guest, "Ask for these", Map.of("thing", kite));
        twice.press(mediator.get("recipients").follow("Tom"), "End their link");
        twice.press(
                twice.pressChangingNothing(anna.get("leftovers/ask"), "Continue", Map.of("thing", kite)),
                "Ask for these");
        twice.press(anna.get("leftovers"), "I no longer want", Map.of("mine", kite));
        twice.press(ben.get("leftovers"), "Object to these", Map.of("theirs", kite, "reason", "Sell it."));
        twice.press(ben.get("leftovers"), "I no longer object", Map.of("opposed", kite));
        List.of(anna, ben).forEach(heir -> twice.press(heir.get("leftovers"), "I have no objection"));
        twice.press(mediator.get("leftovers"), "Give them out now");
    }

    private void clear() {
        twice.press(anna.get(""), "Note that Anna");
        Reply leftovers = mediator.get("clearing");
        twice.press(leftovers, "Save", Map.of("thing", leftovers.boxes("thing", "Fan", "Stool"), "fate", "SELL"));
        Reply prices = mediator.get("prices");
        twice.press(
                prices,
                "Save the prices",
                Map.of(prices.page().expectFirst("[name^=price-]").attr("name"), 5));
        twice.press(mediator.get("sale-list").follow("Enter its sale"), "Enter this sale", Map.of("amount", 40));
        Reply cost = mediator.get("money/cost");
        twice.press(
                cost,
                "Enter this cost",
                Map.of("words", "A van", "amount", 8, "party", cost.field("Ben").val()));
        twice.press(
                mediator.get("money").follow("Correct entry 1"),
                "Enter the correction",
                Map.of("amount", 50, "words", "More."));
        twice.press(
                mediator.get("money").follow("Correct entry 2"),
                "Strike out this entry",
                Map.of("why", "It was free."));
        twice.press(ben.get("money").follow("This money has arrived"), "Yes, it has arrived");
    }

    private void handOver() {
        Reply list = anna.get("pick-up");
        twice.press(list, "Save what", Map.of(list.field("Thing").attr("name"), "yes"));
        Reply receipts = anna.get("receipts");
        twice.pressChangingNothing(
                receipts, Texts.get("receipts_check_button"), Map.of("code", SmallFamily.receipt(receipts)));
        twice.press(otto.get("history"), Texts.get("record_values_view"));
        byte[] record = twice.press(otto.get("history"), Texts.get("record_values_download"))
                .bytes();
        assertThat(Verification.of(record, List.of()).checked()).contains(Texts.get("verify_ok_proved"));
        twice.press(ben.get("opening"), "Ask the heirs", Map.of("name", "Nora"));
        join(
                "Nora",
                twice.press(ben.get("opening"), "Make another invitation")
                        .texts("[data-link]")
                        .get(0));
        twice.press(ben.get("opening"), "Let ");
        twice.press(mediator.get("further"), "Start a further");
        twice.press(anna.get(""), "Go to “");
        twice.press(mediator.get("deletion"), "Delete it");
        twice.press(mediator.get("deletion"), "Keep the estate");
    }

    private void comeAndGo() {
        String link = twice.press(anna.get("account"), "Make a new link")
                .texts("[data-link]")
                .get(0);
        twice.press(anna.get("account"), "Sign out");
        twice.press(anna.browser().get(link), "Go to the estate");
        anna.get("").ok();
        twice.press(
                anna.browser().get("/lost-link"),
                "Send me my link",
                Map.of("email", ben.get("account").value("email")));
    }

    private void takeTurns() {
        String code = twice.press(ben.get("turn"), "Start taking turns")
                .texts("#turn-code")
                .get(0);
        Reply enter = twice.press(ben.get(""), "End my turn");
        twice.press(enter, "Continue", Map.of("code", code));
        twice.pressChangingNothing(ben.get("account"), "Stop taking turns", Map.of());
        Reply owners = mediator.browser().get(OwnersBrowser.ticketLink());
        twice.pressChangingNothing(owners, "Download a backup", Map.of());
        twice.postTo(mediator, "/computer/mediator-link/" + mediator.base().substring("/estates/".length()), Map.of());
    }

    private void sealFirst() {
        Family family =
                Family.hostedByAnHeir(Family.testSite()).withHeirs("Ben").withItems("Piano");
        Member host = family.mediator();
        Reply who = host.get("host");
        List<String> both = who.boxes("host", Family.MEDIATOR, "Ben");
        twice.press(who, "Save", Map.of("host", both));
        twice.post(host, "address-told", Map.of("seen", Family.testSite()));
        family.opened();
        twice.press(host.get("host"), "Go on without Ben", Map.of("sure-" + both.get(1), "yes"));
        host.seal(Map.of("Piano", 1));
        host.get("reopen")
                .press("Reopen the list", Map.of("reason", "Once more."))
                .ok();
        twice.press(family.opened().mediator().get("valuation"), "Hand in my answers");
    }

    private void shareTheWork() {
        Family family = Family.start().withHeirs("Anna", "Rosa").withItems("Piano", "Mower");
        Member first = family.mediator();
        twice.press(
                first.get("acting").follow("Name someone to act for Rosa"),
                "Name this person",
                Map.of("name", "Pia", "ground", "carer"));
        twice.press(first.get("acting"), "End the acting");
        Member heir = family.naming("Anna", "Rosa", "niece").allJoined().member("Anna");
        twice.press(
                first.get("acting").follow("Name someone to act for Anna"),
                "Suggest this",
                Map.of("name", "Pia", "ground", "friend"));
        twice.press(heir.get("acting"), "No, I will answer");
        twice.press(first.get("organisers"), "Add them", Map.of("task", "LISTER", "name", "Lou"));
        twice.press(first.get("organisers"), "Remove Lou");
        twice.press(first.get("organisers"), "Let heirs add");
        twice.press(heir.get("add-thing"), "Add it to the list", Map.of("name", "Bed"));
        twice.press(
                heir.get("items").follow("Bed").follow("Add photos"),
                "Add photos",
                Map.of("photos", Pictures.jpeg(9, 9, Color.RED)));
        family.opened();
        twice.press(heir.typing(heir.formCode()), "Save and check", Map.of("box-1", 5))
                .press("Hand in my answers")
                .ok();
        twice.press(heir.get("acting"), "I will act for Rosa");
        twice.press(heir.get("acting"), "Act for Rosa");
        family.divided().shared();
        Reply drawn = heir.get("hand-back");
        twice.press(
                drawn,
                "Give these back",
                Map.of("lot", drawn.page().expectFirst("[name=lot]").val()));

        twice.press(first.browser().get("/"), "Put “");
        String link = twice.press(first.browser().get("/"), "Replace the link")
                .texts("[data-link]")
                .get(0);
        Visitor phone = new Visitor(link);
        twice.press(twice.pressChangingNothing(phone.get(link), "Show my estates", Map.of()), "The old house");
    }
}
