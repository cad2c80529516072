package org.evenhand.record.third;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;
import org.jspecify.annotations.Nullable;

/** The beginning and the end of an estate. */
public sealed interface EstateFact extends Fact {

    record Created(String name, RoundTerms.Rules after) implements EstateFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.FIRST);
        }

        @Override
        public void applyTo(Proceedings proceedings) {}

        @Override
        public Message told(Narration narration) {
            return Message.of("event_estate_created", narration.actor(), name);
        }
    }

    /** The person who died, for the agreement. */
    record DeceasedNamed(String name) implements EstateFact, Note {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.BEFORE_FINAL);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_estate_deceased_named", narration.actor(), name);
        }
    }

    /** @param secret of the draw, which no earlier event holds; null under the first rule, which has none */
    record Finalized(
            UUID run,
            String status,
            List<@Nullable UUID> owners,
            boolean settlement,
            List<UUID> objecting,
            List<UUID> silent,
            String reason,
            @Nullable String secret)
            implements EstateFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.end(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.sentences(Stream.concat(
                            Stream.of(
                                    Message.of("event_estate_finalized", narration.actor()), narration.verdict(status)),
                            narration.dissent(objecting, silent).stream())
                    .toList());
        }
    }
}
