package org.evenhand.record.third;

import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.third.frame.ListChange;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** What the mediator chooses for the estate. */
public sealed interface RulesFact extends Fact {

    /** @param deadline a day such as 2026-03-01, or empty */
    record Deadline(String deadline) {}

    record Changed(RoundTerms.Rules before, RoundTerms.Rules after) implements RulesFact, ListChange {
        @Override
        public Message told(Narration narration) {
            return Message.of("event_rules_changed", narration.actor());
        }
    }

    record DeadlineSet(Deadline before, Deadline after) implements RulesFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.BEFORE_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_rules_deadline_set", narration.actor());
        }
    }
}
