package org.evenhand.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evenhand.text.Texts;
import org.jspecify.annotations.Nullable;

/** What a record was found to back, and what it cannot show, in sentences. */
public record Verification(List<String> checked, List<String> unchecked) {
    /** @throws Mismatch naming the first place where the record does not hold */
    public static Verification of(byte[] json, List<Receipt> receipts) {
        RecordFile file = RecordFile.parse(json);

        List<Event> events = Chain.check(file.estate(), file.events());
        Mismatch.unless(file.events().get(events.size() - 1).hash().equals(file.head()), "verify_head", events.size());
        Verification result = new Verification(new ArrayList<>(), new ArrayList<>());
        result.checked.add(Texts.get("verify_ok_chain", events.size(), file.head()));

        for (Receipt receipt : receipts) {
            receipt.checkAgainst(file.events());
            result.checked.add(Texts.get("verify_ok_receipt", receipt.seq()));
        }
        int vouched = receipts.stream().mapToInt(Receipt::seq).max().orElse(0);
        if (vouched < events.size()) {
            result.unchecked.add(Texts.get("verify_not_receipt", vouched + 1));
        }

        Optional<Replay.Ending> ending = Replay.of(events).ending();
        if (events.stream().anyMatch(event -> event.kind().equals(Kind.VALUATION_CLOSED.code()))) {
            result.checked.add(Texts.get("verify_ok_draw"));
        }
        ending.ifPresentOrElse(
                end -> result.checked.add(Texts.get(
                        end.finalized().status().equals(Facts.ADJUSTED) ? "verify_ok_adjusted" : "verify_ok_final")),
                () -> result.unchecked.add(Texts.get("verify_not_final")));
        result.checkValues(ending, file.openings());
        return result;
    }

    private void checkValues(Optional<Replay.Ending> ending, RecordFile.@Nullable Openings openings) {
        if (openings == null) {
            unchecked.add(Texts.get("verify_not_values"));
            return;
        }
        checked.addAll(OpeningsCheck.run(ending.orElseThrow(() -> new Mismatch("verify_openings_early")), openings));
        unchecked.add(Texts.get("verify_not_tie"));
    }
}
