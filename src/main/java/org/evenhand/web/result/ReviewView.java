package org.evenhand.web.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.outcome.result.Consent;
import org.evenhand.outcome.result.Explanation;
import org.evenhand.outcome.result.HandingBack;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Part;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.outcome.result.SettlementSheet;
import org.evenhand.text.Message;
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
        String overLimit,
        List<String> objections,
        String ownAnswer,
        String ownComment,
        boolean requestsWaiting,
        boolean mayHandBack,
        String paysMore,
        String slipCode) {

    public record Answer(String heir, String status, boolean accepts, String comment) {}

    record Change(
            UUID id,
            String summary,
            String reason,
            String promise,
            String absent,
            String status,
            boolean open,
            boolean awaitsViewer,
            boolean agreedByViewer,
            List<String> forViewer,
            String stamp) {}

    public static ReviewView of(Estate estate, Outcome outcome, Person viewer, Optional<Wishes> own) {
        Outcome.Ending ending = outcome.ending();
        Outcome.Answer said = outcome.answers().get(viewer.id());
        return new ReviewView(
                answersIn(outcome),
                outcome.proposals().stream()
                        .map(proposal -> change(estate, outcome, proposal, viewer, own))
                        .toList(),
                ending == null
                        ? ""
                        : Words.sentences(Stream.concat(
                                Stream.of(Words.say("review_ending", estate.local(ending.at()))),
                                dissent(outcome).stream().map(Words::say))),
                ending == null ? "" : ending.reason(),
                outcome.ownersStamp(),
                SettlementView.paymentsOf(viewer, estate, outcome),
                own.flatMap(wishes -> overLimit(estate, outcome, viewer, wishes))
                        .orElse(""),
                objections(outcome),
                said == null
                        ? ""
                        : Words.say(
                                said.accepts()
                                        ? said.stands() ? "review_you_accept" : "review_you_accepted_before"
                                        : said.beforeLastChange() ? "review_you_objected_before" : "review_you_object"),
                said == null || said.accepts() ? "" : said.comment(),
                !outcome.requests().standing().isEmpty(),
                !HandingBack.possibleFor(estate, outcome, viewer).isEmpty(),
                paysMore(estate, outcome, viewer),
                outcome.slipCode());
    }

    private static String paysMore(Estate estate, Outcome outcome, Person viewer) {
        return HandingBack.payingMoreUnasked(estate, outcome).stream()
                        .noneMatch(heir -> heir.id().equals(viewer.id()))
                ? ""
                : Words.sentences(Stream.of(
                        Words.say("hand_back_pays_more"),
                        SettlementView.balance(
                                "hand_back_without",
                                estate,
                                HandingBack.withoutIt(estate, outcome)
                                        .orElseThrow()
                                        .paidBy(viewer.id()))));
    }

    /** Each in its author's own words. */
    private static List<String> objections(Outcome outcome) {
        return outcome.objecting().stream()
                .map(heir -> {
                    Outcome.Answer answer =
                            Objects.requireNonNull(outcome.answers().get(heir.id()));
                    return Words.say(
                            answer.beforeLastChange() ? "review_objection_earlier" : "review_objection",
                            heir.name(),
                            answer.comment());
                })
                .toList();
    }

    /** Whom a proposal waits for in vain, or does without. Empty if nobody. */
    static String absent(Outcome outcome, Proposal proposal) {
        List<String> absent = Outcome.names(outcome.absentFrom(proposal));
        List<String> unasked = Outcome.names(outcome.unaskedBy(proposal));
        if (!absent.isEmpty()) {
            return Words.say("review_absent", Message.list(absent));
        }
        return proposal.open() && !unasked.isEmpty() ? Words.say("review_unasked", Message.list(unasked)) : "";
    }

    private static Optional<String> overLimit(Estate estate, Outcome outcome, Person viewer, Wishes own) {
        return Optional.ofNullable(own.limits().mostToPay())
                .filter(most -> outcome.settlement()
                        && SettlementSheet.of(estate, outcome).paidBy(viewer.id()) > most)
                .map(most -> Words.say("review_over_limit", estate.money(most)));
    }

    static List<Message> dissent(Outcome outcome) {
        Map<Boolean, List<Person>> byEarlierAnswer = outcome.silent().stream()
                .collect(Collectors.partitioningBy(heir -> outcome.answers().containsKey(heir.id())));
        List<Message> sentences = dissent(
                Outcome.names(outcome.objecting()), Outcome.names(byEarlierAnswer.getOrDefault(false, List.of())));
        List<String> earlier = Outcome.names(byEarlierAnswer.getOrDefault(true, List.of()));
        if (!earlier.isEmpty()) {
            sentences.add(Message.of("review_silent_since", Message.list(earlier)));
        }
        return sentences;
    }

    public List<Change> openProposals() {
        return proposals.stream().filter(Change::open).toList();
    }

    public List<Change> endedProposals() {
        return proposals.stream().filter(change -> !change.open()).toList();
    }

    public static List<Answer> answersIn(Outcome outcome) {
        return outcome.heirs().stream()
                .map(heir -> answer(heir, outcome.answers().get(heir.id())))
                .toList();
    }

    /** A sentence on those who object and one on those who gave no answer, where there are any. */
    public static List<Message> dissent(List<String> objecting, List<String> silent) {
        List<Message> sentences = new ArrayList<>();
        if (!objecting.isEmpty()) {
            sentences.add(Message.of("review_objecting", Message.list(objecting)));
        }
        if (!silent.isEmpty()) {
            sentences.add(Message.of("review_silent", Message.list(silent)));
        }
        return sentences;
    }

    private static Answer answer(Person heir, Outcome.@Nullable Answer answer) {
        if (answer == null || !answer.stands()) {
            return new Answer(
                    heir.name(), Words.say(answer == null ? "review_no_answer" : "review_accepted_before"), false, "");
        }
        return new Answer(
                heir.name(),
                Words.say(answer.accepts() ? "review_accepts" : "review_objects"),
                answer.accepts(),
                answer.comment());
    }

    private static Change change(
            Estate estate, Outcome outcome, Proposal proposal, Person viewer, Optional<Wishes> own) {
        Message awaited = Message.list(
                Outcome.names(outcome.heirs().stream().filter(proposal::awaits).toList()));
        return new Change(
                proposal.id(),
                Words.say(outcome.inWords(proposal)),
                proposal.reason(),
                TermsView.promise(outcome, proposal),
                absent(outcome, proposal),
                Words.say(Words.key("proposal", proposal.state()), awaited),
                proposal.open(),
                proposal.awaits(viewer),
                proposal.open() && proposal.agreed().contains(viewer.id()),
                proposal.open() && viewer.role().inherits()
                        ? forViewer(estate, outcome, proposal, viewer, own)
                        : List.of(),
                proposal.awaits(viewer) ? Consent.stamp(estate, outcome, proposal, viewer) : "");
    }

    /** What an heir should know before agreeing. */
    public static List<String> forViewer(
            Estate estate, Outcome outcome, Proposal proposal, Person viewer, Optional<Wishes> own) {
        List<String> sentences = new ArrayList<>();
        if (proposal.awaits(viewer) && proposal.lapsed().contains(viewer.id())) {
            sentences.add(Words.say("review_lapsed"));
        }
        if (own.isPresent() && proposal.affected().contains(viewer.id())) {
            Explanation explanation = new Explanation(outcome, viewer, own.get());
            Part change = explanation.change(proposal);
            sentences.add(Words.say(
                    "review_own_change",
                    Words.side(change.total()),
                    Words.percent(Math.abs(change.total()), change.whole())));
            if (explanation.wouldBreakALimit(proposal.moves())) {
                sentences.add(Words.say("review_past_limit"));
            }
        }
        long now = SettlementSheet.balanceOf(viewer, estate, outcome);
        long after = Consent.paymentAfter(estate, outcome, proposal, viewer);
        if (after != now) {
            sentences.add(Words.sentences(Stream.of(
                    SettlementView.balance("review_payment_then", estate, after),
                    SettlementView.balance("review_payment_now", estate, now))));
        } else if (proposal.lapsed().contains(viewer.id())) {
            sentences.add(SettlementView.balance("own_money", estate, now));
        }
        own.map(wishes -> wishes.limits().mostToPay())
                .filter(most -> after > most && after != now)
                .ifPresent(most -> sentences.add(Words.say("review_past_pay_limit", estate.money(most))));
        return sentences;
    }
}
