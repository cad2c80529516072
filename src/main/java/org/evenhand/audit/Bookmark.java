package org.evenhand.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** How far someone has read an estate's events, with a hash of every byte that they read. Not thread-safe. */
public final class Bookmark {
    /** The database's way to {@link #digest}, for the events up to a number. */
    static final String SAME_DIGEST = """
            select sha256(coalesce(string_agg(sha256(convert_to(hash, 'UTF8') || body), '' order by seq), ''))
            from audit_event where estate_id = ?1 and seq <= ?2""";

    final UUID estate;

    /** By place. In an intact history they are 1, 2, 3 and so on. */
    private final List<Integer> numbers = new ArrayList<>();

    private final MessageDigest all = sha256();

    /** Before the first event. */
    public Bookmark(UUID estate) {
        this.estate = estate;
    }

    void passOver(int number, String hash, byte[] body) {
        numbers.add(number);
        MessageDigest one = sha256();
        one.update(hash.getBytes(UTF_8));
        all.update(one.digest(body));
    }

    boolean isAtTheStart() {
        return numbers.isEmpty();
    }

    /** At the start, one that comes before any that could be stored. */
    long lastNumber() {
        return isAtTheStart() ? Long.MIN_VALUE : numbers.get(numbers.size() - 1);
    }

    int numberAt(int place) {
        return numbers.get(place);
    }

    byte[] digest() {
        try {
            return ((MessageDigest) all.clone()).digest();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException("Java's SHA-256 cannot be copied.", e);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Java has no SHA-256.", e);
        }
    }
}
