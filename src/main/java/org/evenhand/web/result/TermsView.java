package org.evenhand.web.result;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.record.third.AgreementFact;
import org.evenhand.text.Message;
import org.evenhand.text.ReadingOrder;
import org.evenhand.web.page.Words;

/**
 * What heirs accept and sign besides the things and the payments.
 *
 * @param days sentences on when to pay and to collect
 * @param sale who gets the money from a sale, and who bears the costs; empty in an agreement of an earlier release
 * @param notToGive a sentence for each objection to giving a leftover away
 */
public record TermsView(
        String reference,
        List<String> days,
        List<String> promises,
        String clauses,
        String sale,
        List<String> notToGive) {
    public static TermsView of(Outcome outcome) {
        AgreementFact.Wording wording = outcome.wording();
        Outcome.Ending ending = outcome.ending();
        return new TermsView(
                wording.reference(),
                Stream.of(payBy(outcome), collectBy(outcome))
                        .filter(sentence -> !sentence.isEmpty())
                        .toList(),
                promises(outcome, any -> true),
                ReadingOrder.ofTyped(wording.clauses()),
                ending != null && ending.earlierPaper()
                        ? ""
                        : Words.say(outcome.leftovers().isEmpty() ? "terms_costs" : "terms_sale"),
                outcome.leftovers().stream()
                        .map(Outcome.Placing::lot)
                        .distinct()
                        .flatMap(lot -> outcome.heirs().stream()
                                .filter(heir -> outcome.requests()
                                        .objectionsTo(lot.id())
                                        .containsKey(heir.id()))
                                .map(heir -> Words.say("terms_not_to_give", heir.name(), lot.name())))
                        .toList());
    }

    /** Empty if no day is set. */
    public static String payBy(Outcome outcome) {
        return onDay("terms_pay_by", outcome.wording().payBy());
    }

    /** Empty if no day is set. */
    public static String collectBy(Outcome outcome) {
        return onDay("terms_collect_by", outcome.wording().collectBy());
    }

    private static String onDay(String textKey, String day) {
        return day.isEmpty() ? "" : Words.say(textKey, LocalDate.parse(day));
    }

    /** Those that this heir made, or that were made to them. */
    public static List<String> promisesConcerning(Outcome outcome, UUID heir) {
        return promises(outcome, proposal -> partiesTo(proposal).contains(heir));
    }

    /** A promise that comes with a thing from the leftovers, or with none, is made to everyone who was asked. */
    private static Set<UUID> partiesTo(Proposal proposal) {
        return proposal.affected().size() > 1 ? proposal.affected() : proposal.mustAgree();
    }

    private static List<String> promises(Outcome outcome, Predicate<Proposal> chosen) {
        return outcome.agreed().stream()
                .filter(chosen)
                .map(proposal -> promise(outcome, proposal))
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    /** Empty if the proposal holds none. */
    static String promise(Outcome outcome, Proposal proposal) {
        Proposal.Promise promise = proposal.promise();
        if (promise == null) {
            return "";
        }
        Set<UUID> parties = partiesTo(proposal);
        List<String> others = Outcome.names(outcome.heirs().stream()
                .filter(heir -> parties.contains(heir.id()) && !heir.id().equals(promise.heir()))
                .toList());
        return Words.say(
                "terms_promise",
                outcome.receiverName(promise.heir()),
                others.isEmpty() ? Message.of("terms_the_family") : Message.list(others),
                promise.text());
    }
}
