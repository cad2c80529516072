package org.evenhand.record.third;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;
import org.evenhand.record.Closing;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** A round, from its opening to its closing or its abandonment. */
public sealed interface ValuationFact extends Fact {

    /** @param terms in the shape that the rule gives them */
    record Opened(int rule, String fingerprint, JsonNode terms) implements ValuationFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.BEFORE_FINAL);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.open(this);
        }

        @Override
        public boolean needsThirdVersion() {
            return rule > SecondFacts.RULE;
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_valuation_opened", narration.actor());
        }
    }

    record Sealed(String fingerprint, String commitment) implements ValuationFact, Decision {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.seal(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_valuation_sealed", narration.actor());
        }
    }

    record Reminded(List<UUID> heirs) implements ValuationFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_SYSTEM.may(When.BEFORE_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of(
                    "event_valuation_reminded",
                    narration.actor(),
                    Message.list(heirs.stream().map(narration::person).toList()));
        }
    }

    record Closed(Closing closing) implements ValuationFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.close(this);
        }

        @Override
        public Message told(Narration narration) {
            List<String> silent = closing.entries().stream()
                    .filter(entry -> entry.commitment() == null)
                    .map(Closing.Entry::name)
                    .toList();
            Message closed = Message.of("event_valuation_closed", narration.actor());
            return silent.isEmpty() ? closed : closed.then(Message.of("review_silent", Message.list(silent)));
        }
    }

    record Reopened(String reason) implements ValuationFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.reopen(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_valuation_reopened", narration.actor());
        }
    }
}
