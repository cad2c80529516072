package org.evenhand.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Unequal shares, a bequest, a set, a silent heir, an agreed swap and a settlement, in one estate. */
@QuarkusTest
@Tag("slow")
class MessyEstateTest {
    private static final String WIDOW = "Zoë";
    private static final String SON = "Νίκος";
    private static final String DAUGHTER = "Ольга";
    private static final String SILENT = "Sam <b>";

    private Family family;
    private Member mediator;

    @Test
    void everyComplicationEndsInARecordThatVerifiesAndAnAgreementThatReads() throws IOException {
        family = Family.start().withHeirs(WIDOW, SON, DAUGHTER, SILENT).withAuditor("Notary");
        mediator = family.mediator();
        list();
        value();
        swap();
        finalizeOverAnObjection();

        byte[] record = family.member("Notary")
                .get("history")
                .press("Download the record with the answers")
                .ok()
                .bytes();
        assertThat(String.join(" ", Verification.of(record, List.of()).checked()))
                .contains(
                        "Each of the 3 valuations",
                        "nothing fairer than the computed",
                        "No proof covers those changes");

        Reply pdf = family.member(SON).get("agreement.pdf").ok();
        try (PDDocument document = Loader.loadPDF(pdf.bytes())) {
            assertThat(new PDFTextStripper().getText(document).replaceAll("\\s+", " "))
                    .contains(
                            "Zoë 1/2 (50%), Νίκος 1/6 (16.7%), Ольга 1/6",
                            "Changed by agreement",
                            "Νίκος receives Price Clock",
                            "Ольга receives Price Bicycle",
                            "Bequeathed to Ольга: Clause 4",
                            "Held back: Disputed",
                            "Zoë pays Νίκος $433.34",
                            "Objecting: Ольга.",
                            "The house must be cleared.",
                            "Signature")
                    .contains(mediator.get("receipts").texts(".receipt .code").get(0))
                    .doesNotContain("Proved");
        }
        handOver();
    }

    private void list() {
        Reply shares = mediator.get("shares");
        Map<String, String> typed = new HashMap<>();
        shares.page()
                .select("label")
                .forEach(label -> typed.put(label.attr("for"), label.text().equals(WIDOW) ? "1/2" : "1/6"));
        shares.press("Save the shares", typed).ok();
        family.withRules(Map.of("silence", "EVENLY", "settlement", "true"))
                .withItem(Map.of("name", "Piano", "appraisal", "2000", "room", "Parlour"))
                .withItem(Map.of("name", "Table", "appraisal", "500", "set", "Dining set", "room", "Kitchen"))
                .withItem(Map.of("name", "Chairs", "appraisal", "300,01", "set", "dining set", "room", "Kitchen"))
                .withItem(Map.of("name", "Bicycle", "appraisal", "$200"))
                .withItem(Map.of("name", "Clock", "appraisal", "100"))
                .withItem(Map.of("name", "=Letters"))
                .withItem(Map.of("name", "Lamp", "appraisal", "100"))
                .withItem(Map.of(
                        "name",
                        "Ring",
                        "appraisal",
                        "900",
                        "destiny",
                        mediator.get("new-item").option("destiny", "Bequeathed to " + DAUGHTER),
                        "reason",
                        "Clause 4"))
                .withItem(Map.of("name", "Car", "destiny", "held-back", "reason", "Disputed"))
                .allJoined();
        family.member(SON)
                .get("items")
                .press("Tell the organiser", Map.of("note", "Where is the boat?"))
                .ok();
        assertThat(mediator.get("open").text()).contains("Reply to the heirs’ notes");
        Reply notes = mediator.get("items");
        notes.press("Reply", Map.of(notes.page().expectFirst("textarea").attr("name"), "Sold in 2019."))
                .ok();
        assertThat(mediator.get("open").text()).contains("small shares tend to do better");
        family.opened();
    }

    private void value() {
        assertThat(family.member(WIDOW).get("valuation").texts("[data-lot] h3"))
                .containsExactlyInAnyOrder("Piano", "Dining set", "Bicycle", "Clock", "=Letters", "Lamp");
        family.member(WIDOW).seal(Map.of("Piano", 1, "Dining set", 1, "=Letters", 1));
        family.member(SON).seal(Map.of("Bicycle", 9, "Clock", 1));
        family.member(DAUGHTER).seal(Map.of("Clock", 7, "Bicycle", 3));
        assertThat(mediator.get("close").press("End the answering").refused().text())
                .contains(SILENT + " has not handed in any answers");
        Reply computed = family.divided().mediator().get("allocation");
        assertThat(computed.texts(".verdict.proved")).hasSize(1);
        assertThat(computed.texts("#totals .total")).containsExactly("100%", "90%", "70%");
        family.shared();
    }

    private void swap() {
        Reply form = mediator.get("proposals");
        form.press(
                        "Ask the heirs",
                        Map.of(
                                "lot",
                                form.option("lot", "Bicycle"),
                                "swap",
                                form.option("swap", "Clock"),
                                "reason",
                                "He has moved to a flat."))
                .ok();
        Reply sons = family.member(SON).get("allocation");
        assertThat(sons.text()).contains("you would lose 80% of what you want").doesNotContain("40%");
        assertThat(mediator.get("allocation").text()).doesNotContain("you would");
        sons.press("Agree to this change").ok();
        assertThat(mediator.get("finalize")
                        .press("Make the division final", Map.of("reason", "Hurry"))
                        .refused()
                        .text())
                .contains("still waiting for answers");
        family.member(DAUGHTER).get("allocation").press("Agree to this change").ok();

        Reply adjusted = mediator.get("allocation");
        assertThat(adjusted.texts(".verdict h2")).containsExactly("Changed by agreement");
        assertThat(adjusted.texts("#adjusted tbody tr")).containsExactly("Bicycle Νίκος Ольга", "Clock Ольга Νίκος");
        assertThat(adjusted.texts("#totals .total"))
                .as("no totals for the adjusted allocation")
                .containsExactly("100%", "90%", "70%");
        assertThat(family.member(SON).get("explanation").text())
                .contains(
                        "you receive 10%",
                        "less than your share of 1/6",
                        "Before the agreed changes it was 90%",
                        "You would rather have their things than yours, but only because of “Bicycle”");
    }

    private void finalizeOverAnObjection() {
        family.member(WIDOW).get("allocation").press("I accept").ok();
        assertThat(family.member(DAUGHTER)
                        .get("allocation")
                        .press("I object")
                        .refused()
                        .errorAt("comment"))
                .isNotEmpty();
        family.member(DAUGHTER)
                .get("allocation")
                .press("I object", Map.of("comment", "I miss the clock."))
                .ok();
        assertThat(mediator.get("finalize")
                        .press("Make the division final")
                        .refused()
                        .errorAt("reason"))
                .isNotEmpty();
        assertThat(family.finalized().member(SILENT).get("allocation").text())
                .contains("Objecting: Ольга. Neither accepted nor objected: Νίκος, Sam <b>.", "I miss the clock.");

        Reply settlement = family.member(SILENT).get("settlement").ok();
        assertThat(settlement.texts("#settlement tbody tr"))
                .containsExactly(
                        "Zoë $2,800.01 $1,600.01", "Νίκος $100 $533.34", "Ольга $200 $533.33", "Sam <b> $100 $533.33");
        assertThat(settlement.texts("#payments li")).hasSize(3).allMatch(payment -> payment.startsWith("Zoë pays"));
        assertThat(settlement.texts("#unappraised").get(0)).contains("=Letters");
    }

    private void handOver() {
        Reply list = family.member(WIDOW).get("pick-up").ok();
        assertThat(list.texts("fieldset"))
                .contains(
                        "Parlour Piano",
                        "Kitchen Table Part of the set “Dining set” Chairs Part of the set “Dining set”");
        String piano = list.page().expectFirst("[type=checkbox]").attr("name");
        assertThat(list.press("Save what", Map.of(piano, "yes"))
                        .ok()
                        .page()
                        .select("[checked]")
                        .eachAttr("name"))
                .containsExactly(piano);
        family.member(SON)
                .post(
                        "pick-up",
                        Map.of("heir", list.value("heir"), "was-" + piano.substring("handed-".length()), "yes"))
                .expect(403);
        assertThat(mediator.get("history?topic=handover").texts(".sentence"))
                .containsExactly("Zoë marked “Piano” as handed over.");
        assertThat(mediator.get("allocation.csv").body()).contains("'=Letters,", "Bicycle,,,,200.00,Ольга,Νίκος,");
    }
}
