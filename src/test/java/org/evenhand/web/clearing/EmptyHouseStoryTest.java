package org.evenhand.web.clearing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.evenhand.record.Canonical;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.FullHouse;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Visitor;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** From the result to an empty house and a closed file, through the pages alone. */
@QuarkusTest
@Tag("slow")
class EmptyHouseStoryTest {
    private static final String OBJECTION = "Mum said that the clock was for me.";
    private static final String PROMISE = "To copy the albums for everyone by June.";
    private static final byte[] WILL = "%PDF-1.4 the will".getBytes(UTF_8);

    private final Family family = FullHouse.shared(8);
    private final Member mediator = family.mediator();
    private final Member anna = family.member("Anna");
    private final Member ben = family.member("Ben");
    private final Member cleo = family.member("Cleo");
    private final String tomsLink = family.leftoverLink("Tom");

    @Test
    void theHouseIsEmptiedAndTheAccountComesToZero() throws IOException {
        objectAndSwap();
        shareOutLeftovers();
        agree();
        sell();
        payAndCollect();
        requireThatThePapersAgree();
        requireAWholeClosedFile();

        assertThat(SmallFamily.audited(family).checked())
                .contains(
                        Texts.get("verify_ok_proved"),
                        Texts.get("verify_ok_adjusted"),
                        Texts.get("verify_ok_requests", 7));
        assertThat(anna.get("history").ok().texts("#chain[data-intact=true]")).hasSize(1);
    }

    private void objectAndSwap() {
        anna.get("allocation").press("I object", Map.of("comment", OBJECTION)).ok();
        ben.get("allocation")
                .follow("Albums")
                .press("Tell the family", Map.of("story", "Dad took every picture."))
                .ok();
        assertThat(anna.get("allocation").texts(".story")).containsExactly("Ben: “Dad took every picture.”");

        Reply swap = anna.get("offer?kind=swap");
        Reply check = swap.press(
                        "Continue",
                        Map.of(
                                "lot",
                                swap.boxes("lot", "Quilt", "Lamp", "Rug"),
                                "swap",
                                swap.boxes("swap", "Albums"),
                                "promise",
                                PROMISE,
                                "promiser",
                                "me"))
                .ok();
        assertThat(check.texts("main .lead"))
                .containsExactly("“Quilt”, “Lamp”, “Rug” go from Anna to Ben; “Albums” goes from Ben to Anna.");
        check.press("Send my offer").ok();
        assertThat(ben.get("allocation").texts(".proposal p")).contains("Anna promises Ben: “" + PROMISE + "”");
        ben.get("allocation").press("Agree to this change").ok();

        assertThat(cleo.get("allocation").texts("#said li"))
                .containsExactly("Anna" + OBJECTION + " Objects", "Ben Has not said", "Cleo Has not said");
        assertThat(anna.get("").text()).contains(Texts.get("next_objection_stands"));
    }

    private void shareOutLeftovers() {
        // Anna has $2,500 of things, Ben $950 and Cleo $220. With the chairs and the $900, a third of it all is
        // $1,583.33.
        Reply chairs = cleo.choosingLeftovers("6 of 6 Chairs");
        assertThat(chairs.texts("#cost"))
                .containsExactly(
                        "If you get all of these, you would get $1,183.33 in all. As things stand, you get $1,303.33.");
        chairs.press("Ask for these").ok();
        Reply guest = new Visitor(tomsLink).get(tomsLink).ok();
        guest.press("Ask for these", Map.of("thing", guest.boxes("thing", "Train set")))
                .ok();
        ben.askFor("Painting");
        Reply requests = anna.get("").follow("Continue");
        requests.press(
                        "Object to these",
                        Map.of("theirs", requests.boxes("theirs", "Painting"), "reason", "It should be sold for all."))
                .ok();

        assertThat(mediator.get("finalize")
                        .press("Make the division final", Map.of("reason", "Now."))
                        .refused()
                        .text())
                .contains(Texts.get("blocker_requests"));
        Stream.of(anna, ben, cleo)
                .forEach(heir ->
                        heir.get("leftovers").press("I have no objection").ok());
        mediator.get("leftovers").press("Give them out now").ok();
        assertThat(new Visitor(tomsLink).get(tomsLink).texts("#own h3")).containsExactly("Train set");
    }

    private void agree() {
        Reply beforeTheClauses = ben.get("allocation");
        mediator.get("wording")
                .press(
                        "Save",
                        Map.of(
                                "reference",
                                "PR-2291",
                                "pay-by",
                                "2099-03-01",
                                "collect-by",
                                "2099-02-01",
                                "clauses",
                                "Cleo keeps the key."))
                .ok();
        beforeTheClauses.press("I accept").refused();
        assertThat(ben.get("allocation").texts("#answer #terms li"))
                .containsExactly(
                        "The payments are to be made by 1 March 2099.",
                        "The things are to be collected by 1 February 2099.",
                        "Anna promises Ben: “" + PROMISE + "”",
                        "The family’s own clauses: Cleo keeps the key.",
                        Texts.get("terms_sale_short"));
        Stream.of(ben, cleo)
                .forEach(heir -> heir.get("allocation").press("I accept").ok());
        mediator.get("documents")
                .press("Attach it", Map.of("name", "The will", "file", WILL))
                .ok();
        family.finalized();
    }

    private void sell() {
        mediator.decide("Put up for sale", "Painting", FullHouse.small(30), FullHouse.small(31));
        mediator.decide("Throw out", FullHouse.small(32));
        Reply undecided = mediator.get("clearing").press("Tick all").ok();
        assertThat(undecided.page().select("[name=thing][checked]")).hasSize(75);
        undecided.press("Save", Map.of("fate", "GIVE_AWAY")).ok();
        Reply prices = mediator.get("prices");
        prices.press(
                        "Save the prices",
                        Map.of(
                                prices.page()
                                        .expectFirst("label:containsOwn(Painting)")
                                        .attr("for"),
                                "7500"))
                .ok();
        assertThat(anna.get("sale-list.csv").body())
                .contains("Painting,Parlour,,,7500")
                .hasLineCount(4);
        assertThat(text(anna, "sale-list.pdf")).contains("Painting $7,500");
        assertThat(anna.get("charity-list").texts(".lines li")).hasSize(75);

        mediator.decide("Sold", "Painting")
                .press("Enter this sale", Map.of("amount", "5600", "words", "At auction"))
                .ok();
        Reply jobLot = mediator.decide("Sold", FullHouse.small(30), FullHouse.small(31));
        jobLot.press(
                        "Enter this sale",
                        Map.of("amount", "15.01", "party", jobLot.field("Cleo").val()))
                .ok();
        Reply cost = mediator.get("money/cost");
        cost.press(
                        "Enter this cost",
                        Map.of(
                                "words",
                                "The skip",
                                "amount",
                                "320",
                                "party",
                                cost.field("Ben").val()))
                .ok();
        mediator.get("money")
                .follow("Correct entry 1")
                .press("Enter the correction", Map.of("amount", "6500", "words", "Two digits were swapped."))
                .ok();

        // $6,515.01 less $320 is $2,065.01 for Anna, and $2,065 each for the others.
        Reply account = cleo.get("money");
        assertThat(account.texts("#totals dd")).containsExactly("$6,515.01", "$320", "$6,195.01");
        assertThat(account.texts("#owed strong"))
                .containsExactly(
                        "Anna gets $2,065.01 from the money of the sales",
                        "Ben gets $2,385 from the money of the sales",
                        "Cleo gets $2,049.99 from the money of the sales");
        assertThat(account.text())
                .contains("Price on the list: $8,000.", "from $5,600 to $6,500: Two digits were swapped.");
    }

    private void payAndCollect() {
        assertThat(mediator.get("money").texts("a")).doesNotContain("This money has arrived");
        assertThat(anna.get("").texts("#to-do li").get(0))
                .contains("Not signed yet", "Still pays $916.66", "Still gets $2,065.01", "Has collected 0 of 12");
        for (Member heir : List.of(anna, ben, cleo)) {
            while (heir.get("money").texts("a").contains("This money has arrived")) {
                heir.get("money")
                        .follow("This money has arrived")
                        .press("Yes, it has arrived")
                        .ok();
            }
            heir.get("").press("Note that " + heir.name()).ok();
            tickEverything(heir.get("pick-up"));
        }
        tickEverything(mediator.get("pick-up").follow("Tom"));
        assertThat(mediator.get("").text()).doesNotContain(Texts.get("progress_finished"));
        tickEverything(mediator.get("pick-up?heir=nobody"));

        assertThat(ben.get("").text()).contains(Texts.get("progress_finished"), Texts.get("next_close_file"));
        assertThat(ben.get("money").texts(".standing dd:last-of-type"))
                .hasSize(4)
                .containsOnly("$0");
    }

    private static void tickEverything(Reply list) {
        list.press(
                        "Save what",
                        list.page().select("[name^=handed-]").stream()
                                .collect(Collectors.toMap(box -> box.attr("name"), box -> "yes")))
                .ok();
    }

    private void requireThatThePapersAgree() throws IOException {
        String agreement = text(ben, "agreement.pdf");
        List<String> payments = ben.get("settlement").texts("#payments li");
        assertThat(payments).hasSize(3).isEqualTo(ben.get("money").texts("#agreed strong"));
        assertThat(agreement)
                .contains(payments)
                .contains("PR-2291", "Cleo keeps the key.", Texts.get("terms_sale"), "Kitchen, Parlour")
                .containsSubsequence(
                        Texts.get("review_objection_earlier", "Anna", OBJECTION),
                        "The house must be cleared.",
                        payments.get(0),
                        "Anna receives",
                        "Albums",
                        "Tom, who is not an heir, receives",
                        "Train set",
                        "Ring",
                        PROMISE,
                        "Signatures",
                        "Annex: leftovers",
                        "Painting")
                .doesNotContain("Neither accepted");
        assertThat(text(ben, "money.pdf")).contains(payments).contains(Texts.get("money_paper_settled"), "$6,195.01");

        List<List<String>> table = CSVParser.parse(ben.get("allocation.csv").body(), CSVFormat.DEFAULT).stream()
                .map(CSVRecord::toList)
                .toList();
        for (String name : List.of("Anna", "Ben", "Cleo", "Tom")) {
            List<String> things = table.stream()
                    .filter(row -> row.get(5).equals(name))
                    .map(row -> row.get(0))
                    .toList();
            Reply page = mediator.get("pick-up").follow(name);
            assertThat(page.page().select(".option .about").stream().map(about -> about.ownText()))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(things);
            assertThat(flat(page.follow("Download the pick-up list").bytes()))
                    .contains(things)
                    .contains("I, " + name + ", have received", "by 1 February 2099");
        }
        assertThat(text(anna, "pick-up.pdf")).contains(PROMISE, "Condition: Keep them together.");
        assertThat(text(cleo, "pick-up.pdf"))
                .contains("which is in these rooms: Kitchen, Parlour")
                .doesNotContain(PROMISE);
    }

    private void requireAWholeClosedFile() throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (ZipFile zip = ZipFile.builder()
                .setByteArray(cleo.get("closed-file.zip").ok().bytes())
                .get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        assertThat(files.keySet())
                .contains(
                        "read-me.txt",
                        "stories.txt",
                        "lists/who-gets-what.xlsx",
                        "lists/leftovers.xlsx",
                        "lists/charity-list.pdf",
                        "lists/pick-up 004 Tom.pdf");
        assertThat(flat(files.get("agreement.pdf"))).isEqualTo(text(anna, "agreement.pdf"));
        assertThat(flat(files.get("account.pdf"))).isEqualTo(text(anna, "money.pdf"));
        assertThat(files.get("documents/001 The will.pdf")).isEqualTo(WILL);
        byte[] record = files.get("family-record.json");
        assertThat(Verification.of(record, List.of()).checked()).contains(Texts.get("verify_ok_adjusted"));
        assertThat(new String(record, UTF_8))
                .contains(files.keySet().stream()
                        .filter(name -> name.matches("(photos|documents)/.*"))
                        .map(name -> Canonical.sha256(files.get(name)))
                        .toList());
        assertThat(files.keySet())
                .filteredOn(name -> name.startsWith("photos/"))
                .hasSize(8);
        await().until(() -> {
            try (Stream<Path> temporary = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
                return temporary.noneMatch(file -> file.getFileName().toString().startsWith("evenhand-closed-file-"));
            }
        });
    }

    private static String text(Member reader, String paper) {
        return flat(reader.get(paper).ok().bytes());
    }

    private static String flat(byte[] pdf) {
        return Legible.text(pdf).replaceAll("\\s+", " ");
    }
}
