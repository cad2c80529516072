package org.evenhand.web.result;

import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.RunStatus;
import org.evenhand.record.Facts;
import org.evenhand.web.page.Words;

/** What may be claimed for an allocation, in plain words. */
public record VerdictView(String status, String title, String text) {
    static VerdictView of(RunStatus runStatus) {
        if (runStatus.proved()) {
            return new VerdictView(Facts.PROVED, Words.say("verdict_proved"), Words.say("verdict_proved_text"));
        }
        String extra = Words.percentAtMost(runStatus.headroom());
        String text;
        if (runStatus.provedRanks() == 0) {
            text = Words.say("verdict_bound_first", extra);
        } else {
            text = Words.say("verdict_bound_later", runStatus.provedRanks(), extra);
        }
        return new VerdictView(Facts.BEST_FOUND, Words.say("verdict_best_found"), text);
    }

    public static VerdictView of(Outcome outcome) {
        return outcome.adjusted()
                ? new VerdictView(Facts.ADJUSTED, Words.say("verdict_adjusted"), Words.say("verdict_adjusted_text"))
                : of(outcome.runStatus());
    }
}
