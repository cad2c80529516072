package org.evenhand.access;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.evenhand.record.Canonical;

/** Unguessable tokens. */
public final class Tokens {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Tokens() {}

    /** 160 bits in lower-case hex, which mail programs do not mangle and people can read out. */
    public static String random() {
        byte[] bytes = new byte[20];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    static String hash(String token) {
        return Canonical.sha256(token.getBytes(StandardCharsets.UTF_8));
    }
}
