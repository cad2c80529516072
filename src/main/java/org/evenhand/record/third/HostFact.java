package org.evenhand.record.third;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** Who could read the database, and so must seal before there is anything to read. */
public sealed interface HostFact extends Fact {
    /**
     * @param people those in the estate who run the server or can reach it
     * @param other whoever else runs it; may be empty
     */
    record Named(List<UUID> people, String other) implements HostFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.BEFORE_FINAL);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.roles().nameHosts(this);
        }

        @Override
        public Message told(Narration narration) {
            List<String> names = Stream.concat(
                            people.stream().map(narration::person),
                            Stream.of(other).filter(name -> !name.isEmpty()))
                    .toList();
            return Message.of("event_host_named", narration.actor(), Message.list(names), names.size());
        }
    }

    /** The others go on without this heir, who can then no longer seal in this round. */
    record PassedOver(UUID person, String name) implements HostFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.passOver(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_host_passed_over", narration.actor(), name);
        }
    }
}
