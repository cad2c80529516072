package org.evenhand.web.reading;

import java.util.List;
import java.util.Locale;

/** A guide, and its sections in order. Their words are the texts {@code guide_*}, which are their only source. */
public enum Guide {
    TOGETHER("fair", "first", "cannot"),
    HEIR("joining", "rating", "favourites", "limits", "handing-in", "result", "swapping", "afterwards", "lost-link"),
    ORGANISER("steps", "people", "things", "lists", "rules", "changes", "division", "afterwards");

    private final List<String> sections;

    Guide(String... sections) {
        this.sections = List.of(sections);
    }

    public List<String> sections() {
        return sections;
    }

    /** Of its title. The keys of its other texts start with this. */
    public String key() {
        return String.join("_", "guide", inAddress());
    }

    /** Of a section's heading. */
    public String key(String section) {
        return key() + "_" + section.replace('-', '_');
    }

    String inAddress() {
        return name().toLowerCase(Locale.ROOT);
    }

    String address(String section) {
        return "/guide/" + inAddress() + "#" + section;
    }
}
