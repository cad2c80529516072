package org.evenhand.text;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A refusal that names the form fields at fault. */
public final class FieldRefusal extends Refusal {
    private static final long serialVersionUID = 1L;

    private final transient Map<String, Message> reasons;

    FieldRefusal(Map<String, Message> reasons) {
        super("fault_some_fields");
        this.reasons = Collections.unmodifiableMap(new LinkedHashMap<>(reasons));
    }

    public static FieldRefusal at(String field, String textKey, Object... arguments) {
        return at(field, Message.of(textKey, arguments));
    }

    public static FieldRefusal at(String field, Message reason) {
        return new FieldRefusal(Map.of(field, reason));
    }

    /** By field. */
    public Map<String, Message> reasons() {
        return reasons;
    }

    @InEnglish
    public Map<String, String> byField() {
        Map<String, String> said = new LinkedHashMap<>();
        reasons.forEach((field, reason) -> said.put(field, Language.ENGLISH.say(reason)));
        return Collections.unmodifiableMap(said);
    }
}
