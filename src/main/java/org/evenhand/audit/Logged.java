package org.evenhand.audit;

import java.time.Instant;
import org.evenhand.record.Event;
import org.evenhand.record.third.Fact;

/** A fact as the history holds it, with when it happened and who did it. */
public record Logged<F extends Fact>(Instant at, Event.Actor actor, F fact) {}
