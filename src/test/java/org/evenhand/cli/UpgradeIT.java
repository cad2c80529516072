package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.record.Canonical;
import org.evenhand.record.Kind;
import org.evenhand.record.RecordFile;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.SmallFamily;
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
class UpgradeIT {
    private static final Path FIXTURE = Path.of("src/test/resources/first-release");
    private static final Properties GIVEN_OUT = new Properties();
    private static final Map<String, Integer> VALUES = Map.of("Piano", 5, "Watch", 9, "Lamp", 2, "Tea service", 1);

    @TempDir
    static Path data;

    private static ServerProcess server;

    @BeforeAll
    static void restoreAndStart() throws IOException {
        try (var links = Files.newBufferedReader(FIXTURE.resolve("links.properties"))) {
            GIVEN_OUT.load(links);
        }
        Launcher.Result restored = Launcher.PACKAGED.run("restore", FIXTURE + "/backup.zip", "--data", data.toString());
        assertThat(restored.exitCode()).as(restored.err()).isZero();
        server = ServerProcess.start(data);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void anEstateThatWasListingTakesItsLastHeirByTheOldInvitation() {
        Family family = reopen("listing");
        family.join("Clara", server.url() + GIVEN_OUT.getProperty("listing.invitation"));

        family.opened();
        List.of("Anna", "Ben", "Clara").forEach(heir -> family.member(heir).seal(VALUES));

        assertEndsWell("listing", family.divided().shared().finalized());
    }

    @Test
    void anEstateWithOneSealKeepsItAndTheOtherHeirsDraft() {
        Family family = reopen("valuing");

        Reply check = family.member("Ben").get("valuation/check").ok();
        assertThat(check.texts("#wishes tbody th"))
                .containsExactly("1. Watch", "2. Piano", "3. Lamp", "4. Tea service");
        check.press("Seal").ok();

        VerifiedRecord record =
                assertEndsWell("valuing", family.divided().shared().finalized());
        assertThat(record.data(Kind.VALUATION_SEALED)).hasSize(2);
    }

    @Test
    @Tag("slow")
    void anEstateInWhichAllHadSealedIsDividedOnThoseSealsAndItsNextRoundUsesTheSecondRule() {
        Family family = reopen("sealed");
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
        Family family = reopen("review");

        family.member("Ben").get("allocation").press("Agree to this change").ok();

        assertThat(assertEndsWell("review", family.finalized()).checked()).contains(Texts.get("verify_ok_adjusted"));
    }

    @Test
    void aFinalEstateHasTheHistoryThatWasExportedFromIt() throws IOException {
        byte[] exported = Files.readAllBytes(FIXTURE.resolve("auditor-record.json"));
        assertThat(Verification.of(exported, List.of()).checked()).contains(Texts.get("verify_ok_proved"));

        VerifiedRecord today = assertEndsWell("final", reopen("final"));

        JsonNode then = Canonical.read(exported, JsonNode.class);
        JsonNode now = Canonical.read(today.json(), JsonNode.class);
        assertThat(now.get("events").findValuesAsText("hash"))
                .startsWith(then.get("events").findValuesAsText("hash").toArray(String[]::new));
        assertThat(now.get("openings")).isEqualTo(then.get("openings"));
    }

    private static Family reopen(String estate) {
        Map<String, String> links = new HashMap<>();
        givenOut(estate + ".link.").forEach((name, path) -> links.put(name, server.url() + path));
        Family family = new Family(links);
        for (Member member : family.members()) {
            Stream.of("items", "people", "rules", "history", "receipts", "allocation")
                    .forEach(page -> assertThat(member.get(page).ok().text()).contains("Estate at " + estate));
        }
        return family;
    }

    private static VerifiedRecord assertEndsWell(String estate, Family family) {
        VerifiedRecord record = SmallFamily.audited(
                family, givenOut(estate + ".receipt.").values().toArray(String[]::new));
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

    private static Map<String, String> givenOut(String prefix) {
        return GIVEN_OUT.stringPropertyNames().stream()
                .filter(key -> key.startsWith(prefix))
                .collect(Collectors.toMap(key -> key.substring(prefix.length()), GIVEN_OUT::getProperty));
    }
}
