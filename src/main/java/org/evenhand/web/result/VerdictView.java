package org.evenhand.web.result;

import org.evenhand.outcome.Outcome;
import org.evenhand.outcome.RunStatus;
import org.evenhand.record.Facts;
import org.evenhand.text.Texts;
import org.evenhand.web.page.Words;

/** What may be claimed for an allocation, in plain words. */
public record VerdictView(String status, String title, String text) {
    static VerdictView of(RunStatus runStatus) {
        if (runStatus.proved()) {
            return new VerdictView(Facts.PROVED, Texts.get("verdict_proved"), Texts.get("verdict_proved_text"));
        }
        String extra = Words.percentAtMost(runStatus.headroom());
        String text;
        if (runStatus.provedRanks() == 0) {
            text = Texts.get("verdict_bound_first", extra);
        } else {
            text = Texts.get("verdict_bound_later", runStatus.provedRanks(), extra);
        }
        return new VerdictView(Facts.BEST_FOUND, Texts.get("verdict_best_found"), text);
    }

    public static VerdictView of(Outcome outcome) {
        return outcome.adjusted()
                ? new VerdictView(Facts.ADJUSTED, Texts.get("verdict_adjusted"), Texts.get("verdict_adjusted_text"))
                : of(outcome.runStatus());
    }
}
