package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.record.Canonical;
import org.evenhand.record.Envelope;
import org.evenhand.record.Facts;
import org.evenhand.record.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Versions 1 and 2 take every record that a release wrote, and refuse some that none could have. */
class VerifyEarlierVersionsTest {
    private final Forgery first = new Forgery();
    private final Forgery second = new Forgery(Path.of("docs/example-record-2.json"));

    @ParameterizedTest
    @ValueSource(strings = {"money", "quantity"})
    void anHeirsNameSaysNothingAboutTheVersion(String name) {
        first.insertBefore(
                Kind.VALUATION_OPENED,
                Kind.PERSON_SHARES_SET,
                Map.of("before", Map.of(name, ""), "after", Map.of(name, "1/2")));
        first.rehashed().verify().holds();
        Envelope exported = Canonical.read(Canonical.bytes(first.file), Envelope.class);
        assertThat(Envelope.of(exported.estate(), exported.events(), null).version())
                .isOne();

        // The second release exported such a record as one of version 2.
        first.file.put("version", 2);
        first.verify().holds();
    }

    @Test
    void aMendingCannotAddFewerThanNoPhotos() {
        second.data(Kind.ITEM_MENDED).put("photos", -1);

        second.rehashed().verify().failsWith("verify_event_unreadable", second.place(Kind.ITEM_MENDED));
    }

    @Test
    void aProposalUnderTheFirstRuleMustMoveSomething() {
        int place = first.insertBefore(
                Kind.ESTATE_FINALIZED,
                Kind.REVIEW_PROPOSED,
                new Facts.Proposed(UUID.randomUUID(), List.of(), "", "Why not?"));

        first.rehashed().verify().failsWith("verify_event_unreadable", place);
    }

    @Test
    void valuesThatTheRulesOpenToNobodyAreRefused() {
        ObjectNode opening = second.data(Kind.VALUATION_OPENED);
        opening.withObject("/terms/rules").put("disclosure", "NOBODY");
        String fingerprint = Canonical.hash(opening.get("terms"));
        second.links().findParents("fingerprint").forEach(data -> ((ObjectNode) data).put("fingerprint", fingerprint));
        second.links().remove(second.place(Kind.VALUES_OPENED) - 1);

        second.rehashed().verify().failsWith("verify_openings_shut");
        second.withoutValues().verify().holds();
    }
}
