package org.evenhand.web.people;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Person;
import org.evenhand.text.FieldRefusal;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** The field in which someone is picked from the estate, or left to be named in the field after it. */
final class ChosenPerson {
    private static final String FIELD = "who";

    private ChosenPerson() {}

    static List<Choice> choices(Stream<Person> candidates) {
        return Choice.orBlank(
                "people_someone_else", candidates.map(person -> Choice.of(person.id(), Words.who(person))));
    }

    /** Null for someone who is not in the estate. */
    static @Nullable UUID in(Form form) {
        if (form.get(FIELD).isEmpty()) {
            return null;
        }
        if (!form.get("name").isBlank()) {
            throw FieldRefusal.at("name", "people_picked_and_named");
        }
        try {
            return UUID.fromString(form.get(FIELD));
        } catch (IllegalArgumentException e) {
            throw FieldRefusal.at(FIELD, "fault_choose");
        }
    }
}
