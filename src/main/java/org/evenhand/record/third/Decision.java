package org.evenhand.record.third;

/** A fact that a verifier must understand, because the division rests on it. */
public non-sealed interface Decision extends Fact {}
