package org.evenhand.text;

/**
 * Bad input, or an act that is not possible now. The message is for the person who tried, and may quote what they
 * typed, so it is shown to them and never logged.
 */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String textKey, Object... arguments) {
        super(Texts.get(textKey, arguments), null, false, false);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
