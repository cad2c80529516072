package org.evenhand.record.third;

import java.util.UUID;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** Who gets to see the sealed values. */
public sealed interface ValuesFact extends Fact {

    /** An heir confirmed an auditor who was invited anew. */
    record AuditorTrusted(UUID person, String name) implements ValuesFact, Note {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_values_auditor_trusted", narration.actor(), name);
        }
    }

    /** Someone asks the heirs to open their values to this person, who is new to the estate unless they are already in it. */
    record Asked(UUID person, String name) implements ValuesFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.ANY_TIME);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.askToOpen(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_values_asked", narration.actor(), name);
        }
    }

    /** It stands until the heir answers again. */
    record Answered(UUID person, String name, boolean agrees) implements ValuesFact, Decision {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.ANY_TIME);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.answerOnOpening(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of(agrees ? "event_values_agreed" : "event_values_refused", narration.actor(), name);
        }
    }

    record Opened() implements ValuesFact, Decision {
        @Override
        public Permission permission() {
            return Who.AUDITOR_OR_HEIR.may(When.AFTER_FINAL);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.openValues();
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_values_opened", narration.actor());
        }
    }
}
