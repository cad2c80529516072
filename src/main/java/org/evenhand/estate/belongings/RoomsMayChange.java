package org.evenhand.estate.belongings;

import java.util.UUID;

/** Fired under the estate's lock while valuation's list is still as the heirs know it, before things can change rooms. */
public record RoomsMayChange(UUID estateId) {}
