package org.evenhand.sheets.cells;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.sheets.grid.Cell;
import org.evenhand.sheets.grid.CurrencyMarks;
import org.evenhand.sheets.words.Term;
import org.evenhand.sheets.words.Vocabulary;

/** The words by which a list leaves zeros off its figures, such as "thousands" or "lakh". */
public final class Scale {
    /** From three zeros up. */
    private static final List<Term> TERMS =
            List.of(Term.THOUSANDS, Term.TEN_THOUSANDS, Term.HUNDRED_THOUSANDS, Term.MILLIONS, Term.TEN_MILLIONS);

    private static final int FEWEST_ZEROS = 3;
    private static final Pattern UNIT = Pattern.compile(
            Vocabulary.EDGE + Term.BEFORE_UNIT.expression() + Vocabulary.EDGE + " ?(?<unit>\\S+(?: \\S+){0,2})$");

    private Scale() {}

    /** The largest is tried first, since the Japanese for a million ends in the word for ten thousand. */
    static int zerosIn(String words) {
        for (int at = TERMS.size() - 1; at >= 0; at--) {
            if (TERMS.get(at).isIn(words)) {
                return FEWEST_ZEROS + at;
            }
        }
        return 0;
    }

    /** A title counts only where it ends in a unit: "All values in thousands of dollars", but not "House in Thousand Oaks". */
    public static int zerosInTitle(Cell title) {
        Matcher found = UNIT.matcher(NumberColumns.words(title));
        boolean onlyAUnit = found.find()
                && Stream.of(found.group("unit").split(" ", -1))
                        .allMatch(word -> zerosIn(word) > 0 || word.length() <= 2 || CurrencyMarks.isMark(word));
        return onlyAUnit ? zerosIn(found.group("unit")) : 0;
    }

    /** Whether a title speaks of the figures, so that a currency in it is theirs. */
    public static boolean isAboutMoney(Cell title) {
        String words = NumberColumns.words(title);
        return Term.MONEY.isIn(words) || Term.BEFORE_UNIT.isIn(words) || Term.CURRENCY_HEADING.isIn(words);
    }
}
