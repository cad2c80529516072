package org.evenhand.text;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tidies typed text and collects what is wrong with it, so that a form hears of every fault at once. */
public final class Faults {
    public static final int NAME_LENGTH = 200;
    public static final int NOTE_LENGTH = 2_000;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    /** Control characters, broken surrogates, and the overrides that make text read as something else. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[[\\p{Cc}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}\\x{FFFE}\\x{FFFF}]&&[^\\n\\t]]");

    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

    private final Map<String, Message> byField = new LinkedHashMap<>();

    /** Two names with the same key look the same to a reader. */
    public static String nameKey(String name) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("");
        return visible.strip().toLowerCase(Locale.ROOT);
    }

    public String name(String field, String typed) {
        String name = optionalName(field, typed);
        if (nameKey(name).isEmpty()) {
            add(field, "fault_name_empty");
        }
        return name;
    }

    public String optionalName(String field, String typed) {
        return checked(field, SPACES.matcher(typed).replaceAll(" "), NAME_LENGTH);
    }

    public String note(String field, String typed) {
        String note = optionalNote(field, typed);
        if (note.isEmpty()) {
            add(field, Texts.has("fault_empty_" + field) ? "fault_empty_" + field : "fault_note_empty");
        }
        return note;
    }

    public String optionalNote(String field, String typed) {
        return optionalText(field, typed, NOTE_LENGTH);
    }

    /** @param longest in characters */
    public String optionalText(String field, String typed, int longest) {
        return checked(field, typed.replace("\r\n", "\n").replace('\r', '\n'), longest);
    }

    /** As a date field sends it. Null if it is empty, or once its fault has been noted. */
    public @Nullable LocalDate optionalDay(String field, String typed) {
        try {
            return typed.isBlank() ? null : LocalDate.parse(typed.strip());
        } catch (DateTimeParseException e) {
            add(field, "deadline_form");
            return null;
        }
    }

    public String optionalEmail(String field, String typed) {
        String email = typed.strip();
        if (!email.isEmpty() && !EmailAddresses.isComplete(email)) {
            add(field, "fault_email");
        } else if (EmailAddresses.wouldGoAstray(email)) {
            add(field, "fault_email_letters");
        }
        return email;
    }

    /** The reader's result, or null once its refusal has been put at the field. */
    public <T> @Nullable T read(String field, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (Refusal refusal) {
            byField.putIfAbsent(field, refusal.reason());
            return null;
        }
    }

    public void add(String field, String textKey, Object... arguments) {
        byField.putIfAbsent(field, Message.of(textKey, arguments));
    }

    public void add(String field, Message reason) {
        byField.putIfAbsent(field, reason);
    }

    /** By field. */
    public Map<String, Message> reasons() {
        return Collections.unmodifiableMap(byField);
    }

    @InEnglish
    public Map<String, String> byField() {
        return new FieldRefusal(byField).byField();
    }

    public void refuseIfAny() {
        if (!byField.isEmpty()) {
            throw new FieldRefusal(byField);
        }
    }

    private String checked(String field, String typed, int longest) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFC).strip();
        int length = text.codePointCount(0, text.length());
        if (length > longest) {
            add(field, "fault_too_long", length, longest);
        } else if (UNPRINTABLE.matcher(text).find()) {
            add(field, "fault_unprintable");
        }
        return text;
    }
}
