package org.evenhand.web.page;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Hosting;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Role;
import org.evenhand.estate.belongings.Questions;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.stages.Lifecycle;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.clearing.Ledger;
import org.evenhand.outcome.result.Asking;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.platform.mail.MailTrouble;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Seals;
import org.evenhand.valuation.Wishes;

/** The one thing that this person should do next, or what they are waiting for. */
@ApplicationScoped
@Transactional
public class NextSteps {
    private final Seals seals;
    private final Readings readings;
    private final People people;
    private final Lifecycle lifecycle;
    private final Questions questions;

    private final Post post;

    NextSteps(Seals seals, Readings readings, People people, Lifecycle lifecycle, Questions questions, Post post) {
        this.post = post;
        this.seals = seals;
        this.readings = readings;
        this.people = people;
        this.lifecycle = lifecycle;
        this.questions = questions;
    }

    /**
     * @param page within the estate; empty when there is nothing to look at
     * @param needsViewer false where the page only shows what they are waiting for
     */
    public record Step(String text, String page, boolean needsViewer) {
        static Step at(String page, String textKey, Object... arguments) {
            return new Step(Words.say(textKey, arguments), page, !page.isEmpty());
        }

        Step asWaiting() {
            return new Step(text, page, false);
        }
    }

    public Step of(Estate estate, Person viewer) {
        Step own = ownStep(estate, viewer);
        return own.needsViewer() ? own : forAnother(estate, viewer).orElse(own);
    }

    /** Someone with nothing to do for themselves may still have to answer for an heir. */
    private Optional<Step> forAnother(Estate estate, Person viewer) {
        boolean mayAnswer =
                estate.phase() == Phase.VALUING && estate.hosting().awaited().isEmpty();
        if (!mayAnswer && estate.phase() != Phase.REVIEW) {
            return Optional.empty();
        }
        return people.heirs(estate.id()).stream()
                .filter(heir -> heir.hasNamed(viewer.holder()) && !heir.id().equals(viewer.id()))
                .filter(heir -> mayAnswer
                        ? !seals.sealedHeirs(estate).contains(heir.id())
                        : readings.outcome(estate, viewer)
                                .filter(outcome ->
                                        outcome.standingAnswerOf(heir).isEmpty())
                                .isPresent())
                .findFirst()
                .map(heir -> Step.at("acting", "next_act_for", heir.name()));
    }

    private Step ownStep(Estate estate, Person viewer) {
        if (viewer.role() == Role.PROXY) {
            return Step.at("acting", "next_proxy_asked");
        }
        if (viewer.lists() && estate.phase() == Phase.LISTING) {
            return Step.at("items", "next_list");
        }
        if (viewer.role() == Role.LISTER) {
            return Step.at("", "next_list_done");
        }
        if (viewer.namedLater()) {
            return Step.at("opening", "next_later_auditor");
        }
        if (viewer.role().mediates() && estate.phase() != Phase.FINAL) {
            for (Questions.Question question : questions.all(estate.id())) {
                if (question.open()) {
                    return Step.at("items/" + question.item() + "#questions", "next_question", question.author());
                }
            }
        }
        return switch (estate.phase()) {
            case LISTING -> listing(estate, viewer);
            case VALUING -> valuing(estate, viewer);
            case DIVIDING -> Step.at("allocation", "next_dividing").asWaiting();
            case REVIEW -> review(estate, viewer);
            case FINAL ->
                viewer.role() == Role.AUDITOR ? Step.at("history#record", "next_audit") : afterFinal(estate, viewer);
        };
    }

    private Step listing(Estate estate, Person viewer) {
        if (!viewer.role().mediates() && estate.everOpened()) {
            return Step.at("history?topic=valuation", "next_reopened").asWaiting();
        }
        if (!viewer.role().mediates()) {
            return viewer.role().inherits() ? Step.at("items", "next_check_list") : Step.at("", "next_auditor");
        }
        List<Lifecycle.Blocker> blockers = lifecycle.blockersToOpening(estate);
        if (!blockers.isEmpty()) {
            return new Step(Words.say(blockers.get(0).text()), blockers.get(0).page(), true);
        }
        return uninvited(estate).orElseGet(() -> Step.at("open", "next_open"));
    }

    private Step valuing(Estate estate, Person viewer) {
        Hosting hosting = estate.hosting();
        if (hosting.awaited().contains(viewer.id())) {
            return Step.at("valuation", "next_seal_first");
        }
        if (!hosting.awaited().isEmpty() && viewer.role() != Role.AUDITOR) {
            List<String> names = people.heirs(estate.id()).stream()
                    .filter(heir -> hosting.awaited().contains(heir.id()))
                    .map(Person::name)
                    .toList();
            return Step.at(viewer.role().mediates() ? "host" : "", "next_wait_first", Message.list(names))
                    .asWaiting();
        }
        if (hosting.isAwaited(viewer)) {
            return Step.at("valuation", "next_seal_before_acting");
        }
        if (viewer.role().inherits() && !hosting.sealsOnce(viewer)) {
            Draft draft = readings.draft(viewer);
            if (!draft.rivals().isEmpty()
                    && !draft.conflicts(readings.lots(estate)).isEmpty()) {
                return Step.at("valuation/choose", "next_choose");
            }
            Optional<Wishes> sealed = readings.sealed(estate, viewer);
            if (sealed.isEmpty() && seals.sealedByEarlierHolder(estate, viewer)) {
                return Step.at("valuation", "next_earlier_seal");
            }
            if (sealed.isEmpty()) {
                return estate.round() > 1 ? again(estate, viewer) : Step.at("valuation", "next_value");
            }
            if (readings.changedSinceSealing(estate, viewer)) {
                return Step.at(
                        "valuation/check", sealed.get().takesSomething() ? "next_reseal" : "next_reseal_nothing");
            }
        }
        if (viewer.role().mediates()) {
            long silent = seals.silentHeirs(estate).stream()
                    .filter(heir -> !hosting.includes(heir))
                    .count();
            return uninvited(estate)
                    .orElseGet(() ->
                            silent == 0 ? Step.at("close", "next_close") : Step.at("", "next_wait_seals", silent));
        }
        boolean sealed = viewer.role().inherits()
                && (!hosting.includes(viewer) || seals.sealedHeirs(estate).contains(viewer.id()));
        return Step.at("", sealed ? "next_sealed" : "next_auditor");
    }

    private Step again(Estate estate, Person heir) {
        Draft draft = readings.draft(heir);
        return readings.lots(estate).stream().allMatch(draft::isAnswered)
                ? Step.at("valuation/check", "next_seal_again")
                : Step.at("valuation", "next_value_again");
    }

    private Optional<Step> uninvited(Estate estate) {
        List<Person> everyone = people.all(estate.id());
        Map<UUID, MailTrouble> undelivered = post.undeliveredInvitations(everyone);
        for (Person person : everyone) {
            if (undelivered.get(person.id()) == MailTrouble.REFUSED) {
                return Optional.of(Step.at("people/" + person.id(), "next_mail_refused", person.name()));
            }
        }
        return everyone.stream()
                .filter(person -> person.awaitsInvitation())
                .findFirst()
                .map(person -> Step.at("people", "next_invite"));
    }

    private Step review(Estate estate, Person viewer) {
        Optional<Outcome> shared = readings.outcome(estate, viewer)
                .filter(outcome -> outcome.runStatus().shared());
        if (shared.isEmpty()) {
            return viewer.role().mediates() ? Step.at("allocation", "next_share") : Step.at("", "next_wait_share");
        }
        Outcome outcome = shared.get();
        if (outcome.proposals().stream().anyMatch(proposal -> proposal.awaits(viewer))) {
            return Step.at("allocation#changes", "next_proposal");
        }
        if (viewer.role() != Role.AUDITOR && !outcome.requests().standing().isEmpty()) {
            List<Person> awaited = Asking.awaited(estate, outcome);
            if (awaited.stream().anyMatch(heir -> heir.id().equals(viewer.id()))) {
                return Step.at("leftovers", "next_requests");
            }
            return awaited.isEmpty() && viewer.role().mediates()
                    ? Step.at("leftovers", "next_hand_out")
                    : Step.at(
                                    "leftovers",
                                    "next_wait_requests",
                                    LocalDate.parse(outcome.requests().day()))
                            .asWaiting();
        }
        Outcome.Answer answer = outcome.standingAnswerOf(viewer).orElse(null);
        if (viewer.role().inherits() && answer == null) {
            return Step.at("allocation", "next_answer");
        }
        if (answer != null && answer.beforeLastChange() && !viewer.role().mediates()) {
            return Step.at("allocation", "next_objection_stands");
        }
        if (!viewer.role().mediates()) {
            return Step.at("", "next_wait_final");
        }
        Step finalizing = Step.at("finalize", "next_finalize");
        return outcome.silent().stream().anyMatch(Person::joined) ? finalizing.asWaiting() : finalizing;
    }

    private Step afterFinal(Estate estate, Person viewer) {
        Clearance clearance;
        try {
            clearance = readings.clearance(estate, viewer);
        } catch (Refusal tampered) {
            // The history must still open, since it shows where the chain is broken.
            return Step.at("history", "history_broken");
        }
        boolean heir = viewer.role().inherits();
        boolean objects = clearance.outcome().objecting().stream()
                .anyMatch(objector -> objector.id().equals(viewer.id()));
        boolean begun = !clearance.signed().isEmpty()
                || !clearance.ledger().entries().isEmpty()
                || clearance.undecided() < clearance.heaps().size();
        if (heir && !viewer.role().mediates()
                ? !objects && !clearance.signed().contains(viewer.id()) && !clearance.isEmptyAndPaid()
                : !begun) {
            return Step.at("papers", "next_papers");
        }
        if (heir && clearance.uncollectedBy(viewer.id()) > 0) {
            return Step.at("pick-up", "next_collect");
        }
        if (viewer.role().mediates()
                && clearance.outcome().recipients().stream()
                        .anyMatch(each -> !clearance.wishedBy(each.id()).isEmpty())) {
            return Step.at("clearing", "next_wishes");
        }
        if (viewer.role().mediates() && clearance.leftToClear() > 0) {
            return Step.at("clearing", clearance.undecided() > 0 ? "next_decide" : "next_clear");
        }
        List<Ledger.Transfer> outstanding = clearance.ledger().outstanding();
        if (outstanding.stream().anyMatch(due -> clearance.receives(viewer, due.from()))) {
            return Step.at("money", "next_pay");
        }
        if (outstanding.stream().anyMatch(due -> clearance.receives(viewer, due.to()))) {
            return Step.at("money", "next_confirm");
        }
        return clearance.isEmptyAndPaid()
                ? Step.at("papers#closed-file", "next_close_file")
                : Step.at("", "next_wait_others");
    }
}
