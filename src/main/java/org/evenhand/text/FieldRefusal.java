package org.evenhand.text;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A refusal that names the form fields at fault. */
public final class FieldRefusal extends Refusal {
    private static final long serialVersionUID = 1L;

    private final transient Map<String, String> byField;

    FieldRefusal(Map<String, String> byField) {
        super("fault_some_fields");
        this.byField = Collections.unmodifiableMap(new LinkedHashMap<>(byField));
    }

    public static FieldRefusal at(String field, String textKey, Object... arguments) {
        return new FieldRefusal(Map.of(field, Texts.get(textKey, arguments)));
    }

    public Map<String, String> byField() {
        return byField;
    }
}
