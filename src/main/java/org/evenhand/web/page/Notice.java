package org.evenhand.web.page;

import org.evenhand.text.Texts;

/** What the page that an act leads to says about it: the text {@code done_…} for a success, {@code caution_…} if not quite. */
record Notice(String text, boolean caution) {
    static final Notice NONE = new Notice("", false);

    static Notice of(String name, int count) {
        if (Texts.has("caution_" + name)) {
            return new Notice(Words.say("caution_" + name, count), true);
        }
        return Texts.has("done_" + name) ? new Notice(Words.say("done_" + name, count), false) : NONE;
    }
}
