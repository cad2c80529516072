package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evenhand.record.Canonical;
import org.evenhand.record.Kind;
import org.evenhand.record.RecordFile;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.VerifiedRecord;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A backup that the first release made, on today's code. If this fails, the change breaks what families have stored. Do
 * not make a new backup; docs/architecture.md says what this one holds.
 */
@Tag("slow")
class UpgradeIT {
    private static final Map<String, Integer> VALUES = Map.of("Piano", 5, "Watch", 9, "Lamp", 2, "Tea service", 1);

    @TempDir
    static Path data;

    private static RestoredRelease release;

    @BeforeAll
    static void restoreAndStart() throws IOException {
        release = new RestoredRelease("first-release", data);
    }

    @AfterAll
    static void stop() {
        release.close();
    }

    @Test
    void anEstateThatWasListingTakesItsLastHeirByTheOldInvitation() {
        Family family = release.reopen("listing");
        family.join("Clara", release.server.url() + release.givenOut("listing.").get("invitation"));

        family.opened();
        List.of("Anna", "Ben", "Clara").forEach(heir -> family.member(heir).seal(VALUES));

        assertEndsWell("listing", family.divided().shared().finalized());
    }

    @Test
    void anEstateWithOneSealKeepsItAndTheOtherHeirsDraft() {
        Family family = release.reopen("valuing");

        // Someone from outside can act for an heir in a round under an earlier rule too.
        Reply check =
                family.withProxy("Ben", "Pia", "carer").get("valuation/check").ok();
        assertThat(check.texts("#wishes tbody th"))
                .containsExactly("1. Watch", "2. Piano", "3. Lamp", "4. Tea service");
        check.press("Hand in").ok();

        VerifiedRecord record =
                assertEndsWell("valuing", family.divided().shared().finalized());
        assertThat(record.data(Kind.VALUATION_SEALED)).hasSize(2);
    }

    @Test
    void anEstateInWhichAllHadSealedIsDividedOnThoseSealsAndItsNextRoundUsesTheSecondRule() {
        Family family = release.reopen("sealed");
        Member anna = family.member("Anna");
        assertThat(anna.get("valuation").text()).doesNotContain("Set my limits");
        assertThat(family.divided().shared().awaitDivision().texts(".verdict.proved"))
                .hasSize(1);
        assertThat(Verification.of(anna.get("record.json").bytes(), List.of()).checked())
                .contains(Texts.get("verify_ok_seals"));
        assertThat(Canonical.read(anna.get("record.json").bytes(), RecordFile.class)
                        .version())
                .isOne();

        family.mediator().post("reopen", Map.of("reason", "Anna has no room.")).ok();
        family.opened();
        anna.withRoomForOnly(1, "Piano", "Watch").ok();
        List.of("Anna", "Ben", "Clara").forEach(heir -> family.member(heir).seal(VALUES));
        VerifiedRecord record =
                assertEndsWell("sealed", family.divided().shared().finalized());

        assertThat(record.data(Kind.VALUATION_OPENED))
                .map(opened -> opened.has("rule"))
                .containsExactly(false, true);
        assertThat(record.checked()).contains(Texts.get("verify_discarded", 1), Texts.get("verify_ok_secret"));
    }

    @Test
    void anOpenProposalKeepsItsFirstConsentAndGetsItsSecond() {
        Family family = release.reopen("review");

        family.member("Ben").get("allocation").press("Agree to this change").ok();

        assertThat(assertEndsWell("review", family.finalized()).checked()).contains(Texts.get("verify_ok_adjusted"));
    }

    @Test
    void aRoundUnderTheFirstRuleIsToldByNameThoughItsEventsHaveNoIds() {
        assertThat(release.reopen("final").member("Anna").get("history").texts(".sentence"))
                .anyMatch(sentence ->
                        sentence.matches(".* made the division final\\. .*Objecting: (Anna|Ben|Clara)\\..*"))
                .anyMatch(sentence -> sentence.matches("Everyone affected agreed.*“.+” goes from \\w+ to \\w+.*"));
    }

    @Test
    void aFinalEstateHasTheHistoryThatWasExportedFromIt() throws IOException {
        byte[] exported = Files.readAllBytes(release.fixture.resolve("auditor-record.json"));
        assertThat(Verification.of(exported, List.of()).checked()).contains(Texts.get("verify_ok_proved"));

        VerifiedRecord today = assertEndsWell("final", release.reopen("final"));

        JsonNode then = Canonical.read(exported, JsonNode.class);
        JsonNode now = Canonical.read(today.json(), JsonNode.class);
        assertThat(now.get("events").findValuesAsText("hash"))
                .startsWith(then.get("events").findValuesAsText("hash").toArray(String[]::new));
        assertThat(now.get("openings")).isEqualTo(then.get("openings"));
    }

    private static VerifiedRecord assertEndsWell(String estate, Family family) {
        VerifiedRecord record = release.audited(estate, family);
        assertThat(record.proved()).isTrue();
        Member anna = family.member("Anna");
        assertThat(anna.get("items").page().select("main img[src*=/photos/]").eachAttr("src"))
                .map(small -> Canonical.sha256(
                        anna.browser().get(small.replace("/small", "")).ok().bytes()))
                .hasSize(2)
                .isEqualTo(record.data(Kind.ITEM_PHOTO_ADDED).stream()
                        .map(added -> added.get("sha256").asText())
                        .toList());
        anna.get("agreement.pdf").ok();
        return record;
    }
}
