package org.evenhand.web.privacy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.evenhand.estate.Person;
import org.evenhand.estate.Role;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Route;

/** A number planted as one heir's, which occurs nowhere by chance. */
record Secret(Member owner, Sort sort, long number) {
    enum Sort {
        TYPED,
        POINTS,
        LIMIT,
        TOTAL,
        ADJUSTED_TOTAL
    }

    static List<Secret> foundIn(String text, List<Secret> planted) {
        Set<String> numbers = Legible.numbers(text);
        return planted.stream().filter(secret -> secret.isIn(text, numbers)).toList();
    }

    /** Whether someone else in the owner's estate may find it on this route. */
    boolean opensTo(Person reader, Stage stage, Route route) {
        boolean audit = reader.role() == Role.AUDITOR && stage == Stage.FINAL;
        return switch (sort) {
            case TYPED, ADJUSTED_TOTAL -> false;
            case POINTS, LIMIT -> audit && Audience.of(route) == Audience.AUDITOR_AFTER_FINAL;
            case TOTAL -> audit || Audience.isTheNeutralMediator(reader);
        };
    }

    private boolean isIn(String text, Set<String> numbers) {
        boolean grouped = text.contains(String.format(Locale.ROOT, "%,d", number));
        boolean writtenOtherwise =
                switch (sort) {
                    case TYPED -> grouped;
                    case LIMIT -> grouped || numbers.contains(number + "00") || numbers.contains(number + ".00");
                    default -> numbers.contains(BigDecimal.valueOf(number, 1).toPlainString());
                };
        return writtenOtherwise || numbers.contains(String.valueOf(number));
    }

    @Override
    public String toString() {
        return owner.name() + " " + sort + " " + number;
    }
}
