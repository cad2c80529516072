package org.evenhand.estate.belongings;

import java.util.regex.Pattern;

/** Spots an item that is really money, which nobody should have to rate. */
public final class Cash {
    private static final Pattern WORDS = Pattern.compile(
            "\\b(cash|money|savings|bank ?notes|(bank|current|checking|deposit) (account|balance)s?|premium bonds)\\b"
                    + "(?! ?-?(box|register|book|clip|belt|tin|jar|plant|tree|drawer))|^\\W*\\p{Sc} ?\\d[\\d.,]*\\W*$",
            Pattern.CASE_INSENSITIVE);

    private Cash() {}

    public static boolean isLikely(Item item) {
        return item.divided() && WORDS.matcher(item.name()).find();
    }
}
