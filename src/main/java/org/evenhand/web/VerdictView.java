package org.evenhand.web;

import org.evenhand.outcome.Outcome;
import org.evenhand.outcome.Standing;
import org.evenhand.record.Facts;
import org.evenhand.text.Texts;

/** What may be claimed for an allocation, in plain words. */
record VerdictView(String status, String title, String text) {
    static VerdictView of(Standing standing) {
        if (standing.proved()) {
            return new VerdictView(Facts.PROVED, Texts.get("verdict_proved"), Texts.get("verdict_proved_text"));
        }
        String extra = Words.percent(standing.headroom(), standing.budget());
        String text;
        if (standing.provedRanks() == 0) {
            text = Texts.get("verdict_bound_first", extra);
        } else {
            text = Texts.get("verdict_bound_later", standing.provedRanks(), extra);
        }
        return new VerdictView(Facts.BEST_FOUND, Texts.get("verdict_best_found"), text);
    }

    static VerdictView of(Outcome outcome) {
        return outcome.adjusted()
                ? new VerdictView(Facts.ADJUSTED, Texts.get("verdict_adjusted"), Texts.get("verdict_adjusted_text"))
                : of(outcome.standing());
    }
}
