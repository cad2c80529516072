package org.evenhand.outcome.result;

/** A total, and what it is out of. */
public record Part(long total, long whole) {
    public Part {
        whole = Math.max(1, whole);
    }

    @Override
    public String toString() {
        return "Part";
    }
}
