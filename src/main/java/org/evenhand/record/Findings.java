package org.evenhand.record;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.record.replay.Course;
import org.evenhand.record.replay.Ending;
import org.evenhand.record.replay.HostOrder;
import org.evenhand.record.replay.OpeningsCheck;
import org.evenhand.record.replay.Round;
import org.evenhand.text.Message;

/** What a record was found to back, and what it cannot show. */
public final class Findings {
    private final List<Message> checked = new ArrayList<>();
    private final List<Message> unchecked = new ArrayList<>();

    private Findings() {}

    /** @throws Mismatch naming the first place where the record does not hold, or needs a newer verifier */
    public static Findings of(byte[] json, List<Receipt> receipts) {
        Envelope file = Envelope.parse(json);
        List<Event> events = Chain.check(file.estate(), file.events());
        Mismatch.unless(file.events().get(events.size() - 1).hash().equals(file.head()), "verify_head", events.size());
        file.requireFittingVersion();
        receipts.forEach(receipt -> receipt.checkAgainst(file.events()));
        Replay replay = Replay.of(events);
        Optional<Ending> ending = replay.course().ending();
        Optional<Round.Report> ofRule = file.opened().map(openings -> OpeningsCheck.run(replay.course(), openings));

        Findings findings = new Findings();
        findings.reportChain(file, receipts);
        findings.reportUnknown(replay.unknownNotes());
        findings.reportSteps(replay.course());
        findings.reportHosts(replay.course().hosts(), ofRule.isPresent());
        replay.course()
                .proxies()
                .all()
                .forEach(acting -> findings.checked.add(
                        Message.of("verify_ok_proxy", acting.proxy(), acting.heir(), acting.ground())));
        if (ofRule.isPresent()) {
            findings.reportValues(ending.orElseThrow());
            findings.checked.addAll(ofRule.get().checked());
            findings.unchecked.addAll(ofRule.get().unchecked());
        } else {
            findings.unchecked.add(Message.of("verify_not_values"));
        }
        ending.ifPresent(end -> findings.reportDraw(end, file.opened().isPresent()));
        return findings;
    }

    /** For the family: which results were discarded, and how far the draw went for the one that counts. Empty before any result. */
    public static List<Message> onResults(Replay replay) {
        Course course = replay.course();
        Stream<Message> discarded = course.discarded().stream()
                .map(each -> Message.of(
                        each.byLongerSearch() ? "history_discarded_longer" : "history_discarded_reopened",
                        each.event(),
                        each.by(),
                        each.shared() ? "shown" : "hidden",
                        each.reason()));
        Stream<Message> draw = extentOfDraw(course).stream().map(extent -> switch (extent.key()) {
            case "verify_draw_all" -> Message.of("history_draw_all");
            case "verify_draw_part" ->
                Message.of("history_draw_part", extent.arguments().get(0));
            default -> Message.of("history_draw_unused");
        });
        boolean first = course.result().isPresent() && course.discarded().isEmpty();
        return Stream.concat(draw, first ? Stream.of(Message.of("history_discarded_none")) : discarded)
                .toList();
    }

    public List<Message> checked() {
        return List.copyOf(checked);
    }

    public List<Message> unchecked() {
        return List.copyOf(unchecked);
    }

    static Optional<Message> extentOfDraw(Course course) {
        return course.result().map(result -> {
            Round round = course.round().orElseThrow();
            if (round.draw().isEmpty()) {
                return Message.of("verify_draw_first");
            }
            if (!result.status().equals(Facts.PROVED)) {
                return Message.of("verify_draw_none");
            }
            return Message.of(
                    result.settledLots() == round.portions() ? "verify_draw_all" : "verify_draw_part",
                    result.settledLots(),
                    round.portions());
        });
    }

    private static List<Message> discards(Course course) {
        return Stream.concat(
                        Stream.of(Message.of(
                                "verify_discarded", course.discarded().size())),
                        course.discarded().stream().map(DiscardedResult::told))
                .toList();
    }

    private void reportChain(Envelope file, List<Receipt> receipts) {
        checked.add(Message.of("verify_ok_chain", file.events().size(), file.head()));
        receipts.forEach(receipt -> checked.add(Message.of("verify_ok_receipt", receipt.seq())));
        int vouched = receipts.stream().mapToInt(Receipt::seq).max().orElse(0);
        if (vouched < file.events().size()) {
            unchecked.add(Message.of("verify_not_receipt", vouched + 1));
        }
    }

    private void reportUnknown(List<Event> notes) {
        notes.stream()
                .collect(Collectors.groupingBy(
                        Event::kind,
                        LinkedHashMap::new,
                        Collectors.mapping(event -> String.valueOf(event.seq()), Collectors.toList())))
                .forEach((kind, places) ->
                        unchecked.add(Message.of("verify_not_known", places.size(), Message.list(places), kind)));
    }

    private void reportSteps(Course course) {
        if (course.everClosed()) {
            checked.add(Message.of("verify_ok_seals"));
            checked.addAll(discards(course));
        }
        course.ending().ifPresentOrElse(this::reportEnding, () -> unchecked.add(Message.of("verify_not_final")));
    }

    private void reportHosts(HostOrder hosts, boolean withValues) {
        if (!hosts.sealedFirst().isEmpty()) {
            checked.add(Message.of("verify_ok_hosts", Message.list(hosts.sealedFirst())));
        }
        if (hosts.anyAnsweredAgain()) {
            (withValues ? checked : unchecked).add(Message.of(withValues ? "verify_ok_kept" : "verify_not_kept"));
        }
    }

    private void reportEnding(Ending ending) {
        boolean adjusted = ending.end().status().equals(Facts.ADJUSTED);
        if (!ending.unasked().isEmpty()) {
            checked.add(Message.of("verify_ok_adjusted_unasked", Message.list(ending.unasked())));
        } else if (adjusted) {
            checked.add(Message.of("verify_ok_adjusted"));
        } else {
            checked.add(Message.of(ending.leftoversHandedOut() == 0 ? "verify_ok_final" : "verify_ok_final_leftovers"));
        }
        if (!ending.handedBack().isEmpty()) {
            checked.add(Message.of("verify_ok_handed_back", Message.list(ending.handedBack())));
        }
        if (ending.leftoversHandedOut() > 0) {
            checked.add(Message.of("verify_ok_requests", ending.leftoversHandedOut()));
        }
    }

    private void reportValues(Ending ending) {
        long seals = ending.closing().entries().stream()
                .filter(entry -> entry.commitment() != null)
                .count();
        int ranks = ending.closing().takingPart().size();
        int proved = ending.result().provedRanks();
        checked.add(Message.of("verify_ok_commitments", seals));
        checked.add(Message.of("verify_ok_totals"));
        checked.add(proved == ranks ? Message.of("verify_ok_proved") : Message.of("verify_ok_partly", proved, ranks));
    }

    private void reportDraw(Ending ending, boolean withValues) {
        if (ending.round().draw().isEmpty()) {
            checked.add(Message.of("verify_ok_draw"));
            unchecked.add(Message.of("verify_not_tie"));
            return;
        }
        checked.add(Message.of("verify_ok_secret"));
        int settled = ending.result().settledLots();
        int all = ending.round().portions();
        if (settled > 0) {
            (withValues ? checked : unchecked)
                    .add(Message.of(withValues ? "verify_ok_ties" : "verify_not_ties_values", settled, all));
        }
        if (settled < all) {
            unchecked.add(Message.of("verify_not_ties_rest", all - settled, all));
        }
    }
}
