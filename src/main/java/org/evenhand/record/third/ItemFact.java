package org.evenhand.record.third;

import java.util.List;
import java.util.UUID;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.third.frame.ListChange;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** The list of belongings, and what is said about it. */
public sealed interface ItemFact extends Fact {

    record Added(String name, RoundTerms.Item after) implements ItemFact, ListChange {
        @Override
        public Permission permission() {
            return Who.CONTRIBUTOR.may(When.WHILE_LISTING);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_item_added", narration.actor(), name);
        }
    }

    record Imported(int count, List<RoundTerms.Item> items) implements ItemFact, ListChange {
        @Override
        public Permission permission() {
            return Who.LISTER.may(When.WHILE_LISTING);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_item_imported", narration.actor(), count);
        }
    }

    record Changed(String name, RoundTerms.Item before, RoundTerms.Item after) implements ItemFact, ListChange {
        @Override
        public Permission permission() {
            return Who.LISTER.may(When.WHILE_LISTING);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_item_changed", narration.actor(), name);
        }
    }

    record Removed(String name, RoundTerms.Item before) implements ItemFact, ListChange {
        @Override
        public Permission permission() {
            return Who.LISTER.may(When.WHILE_LISTING);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_item_removed", narration.actor(), name);
        }
    }

    record PhotoAdded(UUID item, String name, String sha256) implements ItemFact, Decision {
        @Override
        public Permission permission() {
            return Who.CONTRIBUTOR.may(When.BEFORE_FINAL);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.addPhoto(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_item_photo_added", narration.actor(), name);
        }
    }

    record PhotoRemoved(UUID item, String name, String sha256) implements ItemFact, ListChange {
        @Override
        public Permission permission() {
            return Who.LISTER.may(When.WHILE_LISTING);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_item_photo_removed", narration.actor(), name);
        }
    }

    /**
     * A correction that keeps the seals.
     *
     * @param photos how many are added in the events that follow
     */
    record Mended(UUID item, SecondFacts.Wording before, SecondFacts.Wording after, int photos)
            implements ItemFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.BEFORE_FINAL);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.mend(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_item_mended", narration.actor(), after.name());
        }
    }

    record Flagged(UUID flag, String reason) implements ItemFact, Note {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.BEFORE_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_item_flagged", narration.actor());
        }
    }

    /** @param name of the heir who wrote the note */
    record FlagAnswered(UUID flag, String name, String reason) implements ItemFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.BEFORE_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_item_flag_answered", narration.actor(), name);
        }
    }

    /** @param reason the question */
    record Asked(UUID question, UUID item, String name, String reason) implements ItemFact, Note {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.BEFORE_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_item_asked", narration.actor(), name);
        }
    }

    /** @param reason the answer */
    record Answered(UUID question, UUID item, String name, String reason) implements ItemFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.BEFORE_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_item_answered", narration.actor(), name);
        }
    }

    /** @param reason the story, in place of the actor's earlier one about this item; empty to take that away */
    record StoryTold(UUID item, String name, String reason) implements ItemFact, Note {
        @Override
        public Permission permission() {
            return Who.HEIR.may(When.ANY_TIME);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of(
                    reason.isEmpty() ? "event_item_story_removed" : "event_item_story_told", narration.actor(), name);
        }
    }
}
