package org.evenhand.web.valuing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.PayLimit;
import org.evenhand.valuation.Wishes;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/**
 * What an heir's answers could cost them in the settlement.
 *
 * @param sentences the most that they could have to pay, and then when it could be more
 * @param typed the most that they have said they could pay
 */
record PayView(String most, List<String> sentences, String typed) {
    private static final String FIELD = "pay";

    static PayView of(Estate estate, PayLimit limit, Draft draft, Wishes wishes, List<ListedLot> lots) {
        Long firm = DivisionRules.of(estate).keepsPayLimits() ? wishes.limits().mostToPay() : null;
        if (firm != null) {
            return withFirmLimit(estate, limit, firm, wishes, lots);
        }
        long most = limit.most(wishes, lots);
        long atWorst = limit.mostIfTheRestIsSold(wishes, lots);
        Long said = wishes.limits().mostToPay();
        List<String> sentences = new ArrayList<>();
        if (said != null && most > said) {
            sentences.add(Words.say(most - said > limit.fromRounding(wishes, lots) ? "pay_taken" : "pay_rounding"));
        }
        boolean leadsWithTheWorst = atWorst > most && DivisionRules.of(estate).keepsPayLimits();
        if (leadsWithTheWorst) {
            sentences.add(most == 0 ? Words.say("pay_lower_nothing") : Words.say("pay_lower", estate.money(most)));
            most = atWorst;
        } else if (atWorst > most) {
            sentences.add(Words.say("pay_higher", estate.money(atWorst)));
        }
        beyond(Objects.requireNonNullElse(wishes.limits().mostAppraised(), Long.MAX_VALUE), wishes, lots)
                .ifPresent(sentences::add);
        return new PayView(
                most == 0
                        ? Words.say(atWorst == 0 ? "pay_never" : "pay_nothing")
                        : Words.say("pay_most", estate.money(most)),
                sentences,
                estate.amounts().typed(draft.mostToPay()));
    }

    private static PayView withFirmLimit(
            Estate estate, PayLimit limit, long said, Wishes wishes, List<ListedLot> lots) {
        String typed = estate.amounts().typed(said);
        if (said < limit.least()) {
            return new PayView(Words.say("pay_too_low", estate.money(limit.least())), List.of(), typed);
        }
        long atWorst = limit.mostIfTheRestIsSold(wishes, lots);
        long most = Math.min(said, atWorst);
        List<String> sentences = new ArrayList<>();
        if (said < atWorst) {
            sentences.add(Words.say("pay_firm_cost"));
            if (limit.isTight(said)) {
                sentences.add(Words.say("pay_firm_tight"));
            }
        }
        beyond(limit.mostAppraised(said), wishes, lots).ifPresent(sentences::add);
        return new PayView(
                most == 0 ? Words.say("pay_firm_nothing") : Words.say("pay_firm", estate.money(most)),
                sentences,
                typed);
    }

    private static Optional<String> beyond(long cap, Wishes wishes, List<ListedLot> lots) {
        List<ListedLot> beyond = IntStream.range(0, lots.size())
                .filter(lot -> wishes.values().get(lot) > 0
                        && lots.get(lot).appraisal().orElse(0) > cap)
                .mapToObj(lots::get)
                .toList();
        return beyond.isEmpty() ? Optional.empty() : Optional.of(Words.say("pay_beyond", LimitWords.names(beyond)));
    }

    /** Null for no limit. It is the draft's own unless the heir changed the field. */
    static @Nullable Long sent(Estate estate, Form form, Draft draft) {
        Amounts amounts = estate.amounts();
        String stored = amounts.typed(draft.mostToPay());
        String typed = form.has(FIELD) ? form.edited(FIELD, stored) : stored;
        if (!typed.isBlank()
                && !typed.equals(stored)
                && !DivisionRules.of(estate).takesPayLimits(estate)) {
            throw new Refusal("pay_no_settlement");
        }
        Faults faults = new Faults();
        Long amount = typed.isBlank() ? null : faults.read(FIELD, () -> amounts.parse(typed));
        faults.refuseIfAny();
        return amount;
    }
}
