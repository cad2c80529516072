package org.evenhand.sheets.grid;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evenhand.sheets.words.OwnWords;
import org.evenhand.sheets.words.Term;
import org.evenhand.sheets.words.Vocabulary;

/** The words that people put above a column. Each kind lists terms for the whole heading, the surest first. */
public enum Heading {
    NAME(Term.NAME_SURE, Term.NAME_LIKELY, Term.NAME_POSSIBLE),
    DESCRIPTION(Term.DESCRIPTION_LIKELY, Term.DESCRIPTION_POSSIBLE),
    ROOM(Term.ROOM_SURE, Term.ROOM_LIKELY, Term.ROOM_POSSIBLE),
    VALUE(Term.VALUE_SURE, Term.VALUE_LIKELY, Term.VALUE_POSSIBLE),
    QUANTITY(Term.QUANTITY),
    /** Tells one thing from another of the same name. */
    DETAIL(Term.DETAIL),
    /** Says which item it is, or what kind, and nothing about its worth. */
    LABEL(Term.LABEL),
    /** Found beside or above a sum. */
    TOTAL(Term.TOTAL);

    /** How far down a row of headings may be. */
    public static final int SEARCH_ROWS = 30;

    private static final int MAX_LENGTH = 200;
    private static final Pattern APP_PREFIX = Pattern.compile("^[A-Z]{2,3}\\.(?=\\p{Ll})");

    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ASIDES =
            Pattern.compile("\\(.*\\)|\\[.*]|\\b(in )?(usd|eur|euro|gbp|chf|cad|aud)\\b|\\bin \\p{Sc}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}#]+");

    private static final int LONGEST_KNOWN = 60;

    private final List<Term> terms;

    Heading(Term... terms) {
        this.terms = List.of(terms);
    }

    public boolean matches(Cell cell) {
        String words = words(cell);
        return terms.stream().anyMatch(term -> term.is(words));
    }

    /** Whether the cell has this kind's surest wording, such as "Item" rather than "Title". */
    public boolean surelyMatches(Cell cell) {
        return terms.get(0).is(words(cell));
    }

    /** The columns with such a heading, the surest first. */
    public List<Integer> columnsIn(SheetRow header) {
        List<String> headings = header.cells().stream().map(Heading::words).toList();
        return terms.stream()
                .flatMap(term -> header.filledColumns().boxed().filter(column -> term.is(headings.get(column))))
                .toList();
    }

    public static boolean isKnown(Cell cell) {
        return Stream.of(values()).anyMatch(heading -> heading.matches(cell));
    }

    /** In lower case, without accents, punctuation, units and what is in brackets. Evenhand's own headings are in English. */
    public static String words(Cell cell) {
        return cell.text().length() > LONGEST_KNOWN ? "" : OwnWords.HEADINGS.inEnglish(phrase(cell));
    }

    /** The same for a heading that may be a whole sentence. */
    public static String phrase(Cell cell) {
        if (cell.text().length() > MAX_LENGTH) {
            return "";
        }
        String unaccented =
                Vocabulary.unaccented(APP_PREFIX.matcher(cell.line()).replaceFirst(""));
        String lower = CAMEL_CASE
                .matcher(unaccented)
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
        return PUNCTUATION
                .matcher(ASIDES.matcher(lower).replaceAll(" "))
                .replaceAll(" ")
                .strip();
    }
}
