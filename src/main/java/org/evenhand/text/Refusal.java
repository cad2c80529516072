package org.evenhand.text;

/**
 * Bad input, or an act that is not possible now. The message is for the person who tried, and may quote what they
 * typed, so it is shown to them and never logged.
 */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Message reason;

    public Refusal(String textKey, Object... arguments) {
        this(Message.of(textKey, arguments));
    }

    public Refusal(Message reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }

    @InEnglish
    @Override
    public String getMessage() {
        return Language.ENGLISH.say(reason);
    }
}
