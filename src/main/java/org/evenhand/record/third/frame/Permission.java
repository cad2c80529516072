package org.evenhand.record.third.frame;

/** Who may do an act, and at what stage. */
public record Permission(Who who, When when) {}
