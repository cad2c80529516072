package org.evenhand.web.result;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.outcome.Explanation;
import org.evenhand.outcome.Outcome;
import org.evenhand.outcome.Proposal;
import org.evenhand.text.Texts;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** The heirs' answers and the proposed changes. A change is put in points only for the viewer's own part in it. */
public record ReviewView(
        List<Answer> answers,
        List<Change> proposals,
        String ending,
        String reason,
        String stamp,
        List<String> ownPayments) {
    public record Answer(String heir, String status, boolean accepts, String comment) {}

    record Change(
            UUID id,
            String summary,
            String reason,
            String status,
            boolean open,
            boolean awaitsViewer,
            String ownChange) {}

    public static ReviewView of(Estate estate, Outcome outcome, Person viewer, Optional<List<Long>> ownPoints) {
        Outcome.Ending ending = outcome.ending();
        return new ReviewView(
                answersIn(outcome),
                outcome.proposals().stream()
                        .map(proposal -> change(outcome, proposal, viewer, ownPoints))
                        .toList(),
                ending == null
                        ? ""
                        : Texts.get("review_ending", estate.longTime(ending.at()))
                                + dissent(outcome.objecting(), outcome.silent()),
                ending == null ? "" : ending.reason(),
                outcome.ownersStamp(),
                estate.rules().settlement() ? SettlementView.paymentsOf(viewer, estate, outcome) : List.of());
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

    private static Change change(Outcome outcome, Proposal proposal, Person viewer, Optional<List<Long>> ownPoints) {
        String awaited = outcome.heirs().stream()
                .filter(proposal::awaits)
                .map(Person::name)
                .collect(Collectors.joining(", "));
        String ownChange = ownPoints
                .filter(points ->
                        proposal.open() && proposal.content().affected().contains(viewer.id()))
                .map(points -> Explanation.change(proposal, viewer, points))
                .map(change -> Texts.get(
                        "review_own_change",
                        Long.signum(change),
                        Words.percent(Math.abs(change), outcome.runStatus().budget())))
                .orElse("");
        return new Change(
                proposal.content().proposal(),
                proposal.content().name(),
                proposal.content().reason(),
                Texts.get(Words.key("proposal", proposal.state()), awaited),
                proposal.open(),
                proposal.awaits(viewer),
                ownChange);
    }
}
