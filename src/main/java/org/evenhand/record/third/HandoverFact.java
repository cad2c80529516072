package org.evenhand.record.third;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.UUID;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** What has been collected. */
public sealed interface HandoverFact extends Fact {

    /** @param id null for the sell-or-donate list */
    record Receiver(@JsonValue @Nullable UUID id) {
        private Message told(Narration narration) {
            return id == null
                    ? Message.of("history_part_of_nobody")
                    : Message.of("history_part_of", narration.person(id));
        }
    }

    /** @param heir whose part it is; left out unless the item has a quantity */
    record Ticked(
            UUID item,
            String name,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Receiver heir) implements HandoverFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            Message tick = Message.of("event_handover_ticked", narration.actor(), name);
            return heir == null ? tick : tick.then(heir.told(narration));
        }
    }

    /** @param heir whose part it is; left out unless the item has a quantity */
    record Unticked(
            UUID item,
            String name,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Receiver heir) implements HandoverFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR_OR_HEIR.may(When.AFTER_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            Message tick = Message.of("event_handover_unticked", narration.actor(), name);
            return heir == null ? tick : tick.then(heir.told(narration));
        }
    }
}
