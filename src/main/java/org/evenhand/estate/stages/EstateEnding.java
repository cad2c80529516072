package org.evenhand.estate.stages;

import java.util.UUID;

/** Fired under the estate's lock, in the transaction that then deletes it. */
public record EstateEnding(UUID estateId) {}
