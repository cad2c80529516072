package org.evenhand.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evenhand.text.Texts;

/** What a record was found to back, and what it cannot show, in sentences. */
public record Verification(List<String> checked, List<String> unchecked) {
    /** @throws Mismatch naming the first place where the record does not hold */
    public static Verification of(byte[] json, List<Receipt> receipts) {
        Envelope file = Envelope.parse(json);

        List<Event> events = Chain.check(file.estate(), file.events());
        Mismatch.unless(file.events().get(events.size() - 1).hash().equals(file.head()), "verify_head", events.size());
        file.requireFittingVersion();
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

        Replay replay = Replay.of(events);
        Optional<Replay.Ending> ending = replay.ending();
        if (events.stream().anyMatch(event -> event.kind().equals(Kind.VALUATION_CLOSED.code()))) {
            result.checked.add(Texts.get("verify_ok_seals"));
            result.checked.add(Texts.get("verify_discarded", replay.discarded().size()));
            replay.discarded().forEach(discarded -> result.checked.add(discarded.sentence()));
        }
        ending.ifPresentOrElse(
                end -> result.checked.add(Texts.get(
                        end.end().status().equals(Facts.ADJUSTED) ? "verify_ok_adjusted" : "verify_ok_final")),
                () -> result.unchecked.add(Texts.get("verify_not_final")));
        file.opened()
                .ifPresentOrElse(
                        openings -> result.checked.addAll(OpeningsCheck.run(
                                ending.orElseThrow(() -> new Mismatch("verify_openings_early")), openings)),
                        () -> result.unchecked.add(Texts.get("verify_not_values")));
        ending.ifPresent(end -> result.reportDraw(end, file.opened().isPresent()));
        return result;
    }

    private void reportDraw(Replay.Ending ending, boolean withValues) {
        if (ending.result().settledLots().isEmpty()) {
            checked.add(Texts.get("verify_ok_draw"));
            unchecked.add(Texts.get("verify_not_tie"));
            return;
        }
        checked.add(Texts.get("verify_ok_secret"));
        int settled = ending.result().settledLots().getAsInt();
        int all = ending.round().portions();
        if (settled > 0) {
            (withValues ? checked : unchecked)
                    .add(Texts.get(withValues ? "verify_ok_ties" : "verify_not_ties_values", settled, all));
        }
        if (settled < all) {
            unchecked.add(Texts.get("verify_not_ties_rest", all - settled, all));
        }
    }
}
