package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.evenhand.record.Canonical;
import org.evenhand.record.Event;
import org.evenhand.record.Kind;
import org.evenhand.record.Mismatch;
import org.evenhand.record.Verification;
import org.junit.jupiter.api.Test;

/** A record that can grow: what a verifier of today says about one that a later release wrote. */
class VerifyThirdVersionTest {
    private static final Path EXAMPLE = Path.of("docs/example-record-3.json");

    private final Forgery record = new Forgery(EXAMPLE);

    @Test
    void theExampleStatesItsVersionAndHolds() {
        assertThat(record.file.findValues("version"))
                .hasSize(record.links().size() + 1)
                .allMatch(version -> version.asInt() == 3);
        record.verify().holds().says("verify_ok_proved").says("verify_ok_adjusted");
    }

    @Test
    void anUnknownNoteIsListedAndChangesNothingEvenAfterFinal() {
        int duringValuation = record.place(Kind.VALUATION_SEALED);
        int last = record.links().size() + 2;

        record.withUnknownKind(duringValuation, false)
                .withUnknownKind(last, false)
                .verify()
                .holds()
                .says("verify_ok_proved")
                .says("verify_not_known", 2, duringValuation + ", " + last, "item.told-of");
    }

    @Test
    void anUnknownNoteIsStillPartOfTheChain() {
        record.withUnknownKind(5, false).event(5).withObjectProperty("data").put("story", "It was mine.");

        record.verify().failsWith("verify_event_altered", 5);
    }

    @Test
    void anUnknownDecisionNeedsANewerVerifierWhereverItStands() {
        for (int place = 2; place <= record.links().size() + 1; place++) {
            new Forgery(EXAMPLE)
                    .withUnknownKind(place, true)
                    .verify()
                    .needsNewerVerifier("verify_newer_kind", place, "item.told-of");
        }
    }

    @Test
    void aProgramThatKnowsNoThirdAnswerIsNeverToldThatSuchARecordHolds() {
        byte[] json = Canonical.bytes(record.withUnknownKind(5, true).file);

        assertThatThrownBy(() -> Verification.of(json, List.of()))
                .isInstanceOfSatisfying(
                        Mismatch.class,
                        mismatch -> assertThat(mismatch.needsNewerVerifier()).isTrue());
    }

    @Test
    void whatIsWrongBeforeAnUnknownDecisionOrAnywhereInTheChainStillFails() {
        int sealed = record.place(Kind.VALUATION_SEALED);
        String receipt = record.receipt(record.links().size());
        record.withUnknownKind(sealed + 1, true)
                .verify(receipt)
                .failsWith("verify_receipt_differs", record.links().size() - 1);

        record.data(Kind.VALUATION_SEALED).put("fingerprint", Canonical.newSalt());
        record.rehashed().verify().failsWith("verify_fingerprint", sealed);
    }

    @Test
    void aLaterRuleOrVersionNeedsANewerVerifier() {
        record.data(Kind.VALUATION_OPENED).put("rule", 99).put("host", "Anna").putNull("terms");
        record.rehashed().verify().needsNewerVerifier("verify_newer_rule", record.place(Kind.VALUATION_OPENED), 99);

        record.file.put("version", 4);
        record.verify().needsNewerVerifier("verify_newer_version", 4, 3);
    }

    @Test
    void noKnownEventCanSayOtherwiseWhetherItMustBeUnderstood() {
        for (int place = 1; place <= record.links().size(); place++) {
            Forgery forged = new Forgery(EXAMPLE);
            forged.event(place)
                    .put(
                            "mustUnderstand",
                            !forged.event(place).get("mustUnderstand").asBoolean());

            forged.rehashed().verify().failsWith("verify_must_understand", place);
        }
    }

    @Test
    void aDecisionMustHaveExactlyItsShapeAndANoteNeedNot() {
        record.data(Kind.ACCESS_CLAIMED).put("device", "a phone");
        record.rehashed().verify().holds();

        record.data(Kind.REVIEW_OBJECTED).put("withdrawn", true);
        record.rehashed().verify().failsWith("verify_event_unreadable", record.place(Kind.REVIEW_OBJECTED));
    }

    @Test
    void nobodyHasStandingToActForSomeoneElse() {
        int sealed = record.place(Kind.VALUATION_SEALED);
        record.event(sealed).set("through", record.event(1).get("actor"));

        record.rehashed().verify().failsWith("verify_standing", sealed);
    }

    @Test
    void aChainMayPassFromAnEarlierVersionToTheThirdButNeverBack() {
        Forgery first = new Forgery();
        int last = first.links().size() + 1;
        first.withUnknownKind(last, false).event(last).put("version", 3).putNull("through");
        first.rehashed().verify().failsWith("verify_version_unfit", 1, 3);
        first.file.put("version", 3);
        first.verify().holds().says("verify_ok_proved");

        record.event(4).remove(List.of("version", "through", "mustUnderstand"));
        record.rehashed().verify().failsWith("verify_event_version", 4);
    }

    @Test
    void programsReadAndWriteEventsOfEveryVersionByteForByte() {
        for (Forgery example : List.of(record, new Forgery())) {
            assertThat(example.links())
                    .allSatisfy(link -> assertThat(
                                    Canonical.hash(Canonical.read(Canonical.bytes(link.get("event")), Event.class)))
                            .isEqualTo(link.get("hash").asText()));
        }
    }
}
