package org.evenhand.web.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.outcome.Consent;
import org.evenhand.outcome.Explanation;
import org.evenhand.outcome.Outcome;
import org.evenhand.outcome.Part;
import org.evenhand.outcome.Proposal;
import org.evenhand.outcome.SettlementSheet;
import org.evenhand.text.Texts;
import org.evenhand.valuation.Wishes;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** The heirs' answers and the proposed changes. A change is weighed only for the viewer's own part in it. */
public record ReviewView(
        List<Answer> answers,
        List<Change> proposals,
        String ending,
        String reason,
        String stamp,
        List<String> ownPayments,
        String overLimit) {
    public record Answer(String heir, String status, boolean accepts, String comment) {}

    record Change(
            UUID id,
            String summary,
            String reason,
            String status,
            boolean open,
            boolean awaitsViewer,
            boolean agreedByViewer,
            List<String> forViewer,
            String stamp) {}

    public static ReviewView of(Estate estate, Outcome outcome, Person viewer, Optional<Wishes> own) {
        Outcome.Ending ending = outcome.ending();
        return new ReviewView(
                answersIn(outcome),
                outcome.proposals().stream()
                        .map(proposal -> change(estate, outcome, proposal, viewer, own))
                        .toList(),
                ending == null ? "" : Texts.get("review_ending", estate.longTime(ending.at())) + dissent(outcome),
                ending == null ? "" : ending.reason(),
                outcome.ownersStamp(),
                SettlementView.paymentsOf(viewer, estate, outcome),
                own.flatMap(wishes -> overLimit(estate, outcome, viewer, wishes))
                        .orElse(""));
    }

    private static Optional<String> overLimit(Estate estate, Outcome outcome, Person viewer, Wishes own) {
        return Optional.ofNullable(own.limits().mostToPay())
                .filter(most -> outcome.settlement()
                        && SettlementSheet.of(estate, outcome).paidBy(viewer.id()) > most)
                .map(most -> Texts.get("review_over_limit", estate.money(most)));
    }

    static String dissent(Outcome outcome) {
        return dissent(Outcome.names(outcome.objecting()), Outcome.names(outcome.silent()));
    }

    public boolean awaitsViewer() {
        return proposals.stream().anyMatch(Change::awaitsViewer);
    }

    public static List<Answer> answersIn(Outcome outcome) {
        return outcome.heirs().stream()
                .map(heir -> answer(heir, outcome.answers().get(heir.id())))
                .toList();
    }

    /** Sentences to append, each with a space before it. */
    public static String dissent(List<String> objecting, List<String> silent) {
        return (objecting.isEmpty() ? "" : " " + Texts.get("review_objecting", String.join(", ", objecting)))
                + (silent.isEmpty() ? "" : " " + Texts.get("review_silent", String.join(", ", silent)));
    }

    private static Answer answer(Person heir, Outcome.@Nullable Answer answer) {
        if (answer == null) {
            return new Answer(heir.name(), Texts.get("review_no_answer"), false, "");
        }
        return new Answer(
                heir.name(),
                Texts.get(answer.accepts() ? "review_accepts" : "review_objects"),
                answer.accepts(),
                answer.comment());
    }

    private static Change change(
            Estate estate, Outcome outcome, Proposal proposal, Person viewer, Optional<Wishes> own) {
        String awaited = String.join(
                ", ",
                Outcome.names(outcome.heirs().stream().filter(proposal::awaits).toList()));
        return new Change(
                proposal.id(),
                outcome.inWords(proposal.moves()),
                proposal.reason(),
                Texts.get(Words.key("proposal", proposal.state()), awaited),
                proposal.open(),
                proposal.awaits(viewer),
                proposal.open() && proposal.agreed().contains(viewer.id()),
                proposal.open() && viewer.role().inherits()
                        ? forViewer(estate, outcome, proposal, viewer, own)
                        : List.of(),
                proposal.awaits(viewer) ? Consent.stamp(estate, outcome, proposal, viewer) : "");
    }

    /** What an heir should know before agreeing. */
    static List<String> forViewer(
            Estate estate, Outcome outcome, Proposal proposal, Person viewer, Optional<Wishes> own) {
        List<String> sentences = new ArrayList<>();
        if (proposal.awaits(viewer) && proposal.lapsed().contains(viewer.id())) {
            sentences.add(Texts.get("review_lapsed"));
        }
        if (own.isPresent() && proposal.affected().contains(viewer.id())) {
            Explanation explanation = new Explanation(outcome, viewer, own.get());
            Part change = explanation.change(proposal);
            sentences.add(Texts.get(
                    "review_own_change",
                    Long.signum(change.total()),
                    Words.percent(Math.abs(change.total()), change.whole())));
            if (explanation.wouldBreakALimit(proposal)) {
                sentences.add(Texts.get("review_past_limit"));
            }
        }
        String now = SettlementView.balanceOf(viewer, estate, outcome);
        String after = SettlementView.balanceOf(viewer, estate, outcome.after(proposal));
        if (!after.equals(now)) {
            sentences.add(Texts.get("review_own_payment", after, now));
        } else if (proposal.lapsed().contains(viewer.id())) {
            sentences.add(Texts.get("own_money", now));
        }
        long payment = Consent.paymentAfter(estate, outcome, proposal, viewer);
        own.map(wishes -> wishes.limits().mostToPay())
                .filter(most -> payment > most && !after.equals(now))
                .ifPresent(most -> sentences.add(Texts.get("review_past_pay_limit", estate.money(most))));
        return sentences;
    }
}
