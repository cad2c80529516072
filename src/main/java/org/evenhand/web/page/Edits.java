package org.evenhand.web.page;

import java.util.List;
import java.util.function.Supplier;
import org.evenhand.text.Faults;

/**
 * Lays a form over what is stored now. Each field travels with the value that its page showed, so a field that the
 * person left alone keeps whatever has been stored since, and only one that both sides changed is a conflict.
 */
public final class Edits {
    private final Form form;
    private final boolean ofSomethingStored;
    private final Faults conflicts = new Faults();
    private boolean everyFieldSaidWhatItShowed = true;

    Edits(Form form, boolean ofSomethingStored) {
        this.form = form;
        this.ofSomethingStored = ofSomethingStored;
    }

    /** The value that the field is to have. */
    public String of(String field, String stored) {
        return of(field, stored, List::of);
    }

    /** @param choices give the words for the field's values, should there be a conflict */
    public String of(String field, String stored, Supplier<List<Choice>> choices) {
        String typed = form.value(field, stored);
        if (!ofSomethingStored || !form.has(field)) {
            return typed;
        }
        if (!form.has(Form.SHOWN + field)) {
            everyFieldSaidWhatItShowed = false;
            return typed;
        }
        if (form.isUntouched(field)) {
            return stored;
        }
        if (!Form.same(stored, form.get(Form.SHOWN + field)) && !Form.same(stored, typed)) {
            noteConflict(field, inWords(stored, choices.get()), inWords(typed, choices.get()));
        }
        return typed;
    }

    /** @throws Refusal with both values at each field that is in conflict. Sending the form again then chooses. */
    public void requireNoConflict() {
        conflicts.reasons().keySet().forEach(form::noteConflict);
        conflicts.refuseIfAny();
    }

    /**
     * The stamp that a service is to find under its lock. A program that sends no shown values names its own.
     *
     * @param stampAsRead of the stored values that were given to {@link #of}
     * @throws Refusal as {@link #requireNoConflict} does
     */
    public String basedOn(String stampAsRead) {
        requireNoConflict();
        return everyFieldSaidWhatItShowed ? stampAsRead : form.get("seen");
    }

    private void noteConflict(String field, String stored, String typed) {
        if (stored.isBlank()) {
            conflicts.add(field, "edit_conflict_emptied", typed);
        } else if (typed.isBlank()) {
            conflicts.add(field, "edit_conflict_emptying", stored);
        } else {
            conflicts.add(field, "edit_conflict", stored, typed);
        }
    }

    private static String inWords(String value, List<Choice> choices) {
        return choices.stream()
                .filter(choice -> choice.value().equals(value))
                .map(Choice::label)
                .findFirst()
                .orElse(value);
    }
}
