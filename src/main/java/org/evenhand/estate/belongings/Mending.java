package org.evenhand.estate.belongings;

import java.time.Instant;
import java.util.UUID;
import org.evenhand.record.SecondFacts;

/**
 * A change to an item's wording or photos after valuation opened.
 *
 * @param afterSeal whether anyone had sealed by then
 */
public record Mending(UUID item, Instant madeAt, boolean afterSeal, SecondFacts.Wording before, int photosAdded) {}
