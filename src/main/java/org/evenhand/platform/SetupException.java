package org.evenhand.platform;

import org.jspecify.annotations.Nullable;

/** Something that whoever runs the server can put right. Commands print the message, with no stack trace. */
public class SetupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SetupException(String message) {
        this(message, null);
    }

    public SetupException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
