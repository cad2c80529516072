package org.evenhand.estate;

/** What the lock needs to know from the register of people, which itself stands on the lock. */
public interface SeatHolders {
    /** @throws Gone if the person has been removed */
    Person current(Person asLastRead);
}
