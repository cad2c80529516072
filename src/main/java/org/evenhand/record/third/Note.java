package org.evenhand.record.third;

import org.evenhand.record.third.frame.Proceedings;

/** A fact that changes nothing in the division. A verifier that does not know its kind lists it, and goes on. */
public non-sealed interface Note extends Fact {

    @Override
    default void applyTo(Proceedings proceedings) {}
}
