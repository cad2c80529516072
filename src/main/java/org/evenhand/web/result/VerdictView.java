package org.evenhand.web.result;

import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.RunStatus;
import org.evenhand.record.Facts;
import org.evenhand.text.Message;
import org.evenhand.web.page.Words;

/** What may be claimed for an allocation, in plain words. */
public record VerdictView(String status, String title, String text) {
    /** The sentence on caps is there whether or not anyone set a limit, so that it gives none away. */
    static VerdictView of(Estate estate, RunStatus runStatus) {
        if (runStatus.proved()) {
            Message text = Message.of("verdict_proved_text");
            boolean capped =
                    DivisionRules.of(estate).keepsPayLimits() && estate.rules().settlement();
            return new VerdictView(
                    Facts.PROVED,
                    Words.say("verdict_proved"),
                    Words.say(capped ? text.then(Message.of("verdict_caps")) : text));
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

    public static VerdictView of(Estate estate, Outcome outcome) {
        if (outcome.adjusted()) {
            boolean onlyHandedBack = outcome.agreed().stream()
                    .allMatch(proposal -> proposal.moves().isEmpty());
            boolean everyoneAsked = outcome.agreed().stream()
                    .allMatch(proposal -> outcome.unaskedBy(proposal).isEmpty());
            return new VerdictView(
                    Facts.ADJUSTED,
                    Words.say(onlyHandedBack ? "verdict_handed_back" : "verdict_adjusted"),
                    Words.say(
                            onlyHandedBack
                                    ? "verdict_handed_back_text"
                                    : everyoneAsked ? "verdict_adjusted_text" : "verdict_adjusted_unasked"));
        }
        VerdictView computed = of(estate, outcome.runStatus());
        return outcome.owners().equals(outcome.computed())
                ? computed
                : new VerdictView(
                        computed.status(),
                        computed.title(),
                        Words.sentences(Stream.of(computed.text(), Words.say("verdict_leftovers"))));
    }
}
