package org.evenhand.record.third;

import java.util.Locale;
import java.util.UUID;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** What the family adds to the agreement, and its signing. */
public sealed interface AgreementFact extends Fact {

    /** Each part may be empty. The days are written as 2026-03-01. */
    record Wording(String reference, String payBy, String collectBy, String clauses) {
        public static final Wording NONE = new Wording("", "", "", "");

        /** A reference only names the paper, so it binds nobody. */
        public boolean bindsAlike(Wording other) {
            return payBy.equals(other.payBy) && collectBy.equals(other.collectBy) && clauses.equals(other.clauses);
        }
    }

    record Worded(Wording before, Wording after) implements AgreementFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.BEFORE_FINAL);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.word(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_agreement_worded", narration.actor());
        }
    }

    /** Without this event, the agreement counts in English. */
    record LanguageChosen(String language) implements AgreementFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.BEFORE_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_agreement_language_chosen", narration.actor(), Locale.forLanguageTag(language));
        }
    }

    record Signed(UUID person, String name) implements AgreementFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_agreement_signed", name, narration.actor());
        }
    }

    record Unsigned(UUID person, String name) implements AgreementFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_agreement_unsigned", name, narration.actor());
        }
    }
}
