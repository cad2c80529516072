package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.record.Canonical;
import org.evenhand.record.Envelope;
import org.evenhand.record.Kind;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Sql;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** As {@link UpgradeIT}, for a backup that the second release made. Do not make a new one. */
@Tag("slow")
class SecondUpgradeIT {
    @TempDir
    static Path data;

    private static RestoredRelease release;

    @BeforeAll
    static void restoreAndStart() throws IOException {
        release = new RestoredRelease("second-release", data);
    }

    @AfterAll
    static void stop() {
        release.close();
    }

    @Test
    void aFinalAgreementKeepsItsFiguresAndItsFurtherDivisionLearnsWhoDied() throws Exception {
        Family family = release.reopen("final");
        Member anna = family.member("Anna");

        assertThat(Legible.text(anna.get("agreement.pdf").ok().bytes()))
                .isEqualTo(Legible.text(Files.readAllBytes(release.fixture.resolve("agreement.pdf"))))
                .contains("¥1,666.66");
        assertThat(release.audited("final", family).proved()).isTrue();
        assertThat(Verification.of(Files.readAllBytes(release.fixture.resolve("auditor-record.json")), List.of())
                        .checked())
                .contains(Texts.get("verify_ok_proved"));
        assertThat(new Sql(release.server.database()).texts("select deceased from estate where follows is not null"))
                .containsExactly("Rose");
        assertThat(family.member("Ben")
                        .get("money")
                        .follow("This money has arrived")
                        .press("Yes, it has arrived")
                        .ok()
                        .texts("#agreed li"))
                .containsExactly("Anna pays Ben ¥3,516.17 Received");
    }

    @Test
    void aLimitOnARoomOutlastsAMendingAndTheSealsStillCount() {
        Family family = release.reopen("valuing");
        family.mediator()
                .get("items")
                .follow("Piano")
                .press("Save the correction", Map.of("room", "Music room"))
                .ok();

        assertThat(family.member("Anna").get("valuation/check").text())
                .contains("This is what you have handed in", "At most 1 of these: Piano; Lamp");
        family.withProxy("Ben", "Pia", "carer")
                .get("valuation/check")
                .press("Hand in my answers")
                .ok();
        assertThat(release.audited("valuing", family.divided().shared().finalized())
                        .proved())
                .isTrue();
    }

    @Test
    void estatesThatWereListingOrSealedGoOnToFinal() {
        Family listing = release.reopen("listing").opened();
        listing.member("Anna").seal(Map.of("Piano", 1));
        assertThat(release.audited("listing", listing.divided().shared().finalized())
                        .proved())
                .isTrue();

        Family sealed = release.reopen("sealed").divided().shared().finalized();
        assertThat(release.audited("sealed", sealed).proved()).isTrue();
        assertThat(sealed.member("Anna").get("settlement").texts("#payments li"))
                .containsExactly("Anna pays Ben ¥3,516");
    }

    @Test
    void anOpenRoundKeepsItsFiveWordsAndItsDraftsAreConvertedForTheNext(@TempDir Path otherData) throws IOException {
        try (RestoredRelease own = new RestoredRelease("second-release", otherData)) {
            Family family = own.reopen("valuing");
            Member ben = family.member("Ben");
            Map<String, String> before = Map.of("Piano", "Treasured", "3 × Bowls", "Love it", "Lamp", "Would take");
            Reply check = ben.rate(before);
            assertThat(check.text()).doesNotContain("favourite", "If nobody else");
            assertThat(ben.get("valuation/favourites").address().getPath()).endsWith("valuation/check");
            assertThat(ben.ratings()).containsAllEntriesOf(before);
            // Among her typed numbers, one equals that of "Would take" by chance.
            String byChance = ben.get("valuation").field("Would take").val();
            family.member("Anna").value(Map.of("Lamp", byChance)).ok();

            family.mediator().post("reopen", Map.of("reason", "One more look.")).ok();
            family.opened();

            assertThat(ben.ratings())
                    .containsAllEntriesOf(
                            Map.of("Piano", "Treasured", "3 × Bowls", "Love it", "Lamp", "If nobody else wants it"));
            assertThat(ben.get("valuation/check").text()).contains(Texts.get("news_ratings"));
            assertThat(family.member("Anna").get("valuation/check").texts("#spare"))
                    .isEmpty();
            ben.get("valuation/check").press("Hand in my answers").ok();
            VerifiedRecord record =
                    own.audited("valuing", family.divided().shared().finalized());
            assertThat(record.checked()).contains(Texts.get("verify_ok_leftovers"));
            assertThat(Canonical.read(record.json(), Envelope.class).version()).isEqualTo(3);
        }
    }

    /** The second rule's record forgets it, and stays as that release's verifier expects. */
    @Test
    void anObjectionOutlastsAChangeOnThePagesAndPapers(@TempDir Path otherData) throws IOException {
        try (RestoredRelease own = new RestoredRelease("second-release", otherData)) {
            Family family = own.reopen("review");
            Member ben = family.member("Ben");
            ben.get("allocation")
                    .press("I object", Map.of("comment", "The piano was mine."))
                    .press("Agree to this change")
                    .ok();
            family.member("Anna").get("allocation").press("I accept").ok();

            VerifiedRecord record = own.audited("review", family.finalized());
            assertThat(record.data(Kind.ESTATE_FINALIZED).get(0).get("silent")).hasSize(1);
            assertThat(Canonical.read(record.json(), Envelope.class).version()).isEqualTo(2);
            assertThat(Legible.text(ben.get("agreement.pdf").bytes()).replaceAll("\\s+", " "))
                    .contains("The piano was mine.");
            Stream.of("allocation", "history")
                    .forEach(page -> assertThat(ben.get(page).text())
                            .contains("Objecting: Ben.")
                            .doesNotContain("Has not said", "Neither accepted"));
            assertThat(ben.get("closed-file.zip").ok().bytes()).isNotEmpty();
        }
    }

    @Test
    void anOpenOfferGoesOnAndOneThatWasTakenBackSaysSo() {
        Family family = release.reopen("review");
        Reply division = family.member("Ben").get("allocation");
        assertThat(division.texts(".proposal .tag")).containsExactly("Waiting for Ben", "Declined", "Taken back");

        // That release did not ask the search why, so nothing is claimed.
        assertThat(family.member("Anna").get("allocation").texts(".why")).containsOnly(Texts.get("why_undecided"));
        division.press("Agree to this change").ok();
        assertThat(family.member("Ben").get("settlement").text()).doesNotContainPattern("\\d\\.\\d");
        VerifiedRecord record = release.audited("review", family.finalized());
        assertThat(record.checked()).contains(Texts.get("verify_ok_adjusted"));
        // So the release that began the estate can still check it.
        assertThat(Canonical.read(record.json(), Envelope.class).version()).isEqualTo(2);
    }

    @Test
    void theHeirsOfAnEstateThatWasFinalCanAgreeToHaveItsProofChecked(@TempDir Path otherData) throws IOException {
        try (RestoredRelease own = new RestoredRelease("second-release", otherData)) {
            Family family = own.reopen("final");
            Member nora = family.join(
                    "Nora",
                    family.member("Ben")
                            .get("opening")
                            .press("Ask the heirs", Map.of("name", "Nora"))
                            .ok()
                            .texts("[data-link]")
                            .get(0));
            nora.post("values", Map.of()).expect(403);
            List.of("Anna", "Ben")
                    .forEach(heir ->
                            family.member(heir).get("opening").press("Let ").ok());
            assertThat(VerifiedRecord.withValues(nora).proved()).isTrue();
        }
    }
}
