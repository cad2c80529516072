package org.evenhand.record.third;

import java.util.UUID;
import org.evenhand.record.third.frame.Narration;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.frame.Who;
import org.evenhand.text.Message;

/** The runs of the search. */
public sealed interface DivisionFact extends Fact {

    /** @param count the most minutes that it may take */
    record Requested(int count) implements DivisionFact, Decision {
        @Override
        public Permission permission() {
            return Who.MEDIATOR.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.requestRun();
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_division_requested", narration.actor(), count);
        }
    }

    /** @param count the most seconds that it may take */
    record Started(UUID run, int count) implements DivisionFact, Decision {
        @Override
        public Permission permission() {
            return Who.SYSTEM.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.start(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_division_started");
        }
    }

    /** @param settledLots how many portions the draw settled */
    record Finished(
            UUID run,
            String status,
            int provedRanks,
            int settledLots,
            String allocationCommitment,
            String evidenceCommitment)
            implements DivisionFact, Decision {
        @Override
        public Permission permission() {
            return Who.SYSTEM.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.finish(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_division_finished").then(narration.verdict(status));
        }
    }

    record Failed(UUID run) implements DivisionFact, Decision {
        @Override
        public Permission permission() {
            return Who.SYSTEM.may(When.IN_A_ROUND);
        }

        @Override
        public void applyTo(Proceedings proceedings) {
            proceedings.fail(this);
        }

        @Override
        public Message told(Narration narration) {
            return Message.of("event_division_failed");
        }
    }
}
