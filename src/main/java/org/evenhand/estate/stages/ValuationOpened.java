package org.evenhand.estate.stages;

import java.util.UUID;

/** Fired in the transaction that opens a round, under the estate's lock. */
public record ValuationOpened(UUID estateId) {}
