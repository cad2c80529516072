package org.evenhand.record.third.frame;

import org.evenhand.record.third.Decision;

/**
 * A change to what a round freezes. A verifier only has to see that it is made outside a round, since the opening of
 * each round states its terms in full.
 */
public interface ListChange extends Decision {

    @Override
    default Permission permission() {
        return Who.MEDIATOR.may(When.WHILE_LISTING);
    }

    @Override
    default void applyTo(Proceedings proceedings) {}
}
