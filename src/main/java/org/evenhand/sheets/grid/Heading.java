package org.evenhand.sheets.grid;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words that people put above a column. Each kind lists patterns for the whole heading, the surest first. */
public enum Heading {
    NAME(
            "items?|item name|name of (the )?item",
            "(object|article|asset|product|lot|entry|thing) (name|title)|item title|possessions?|property"
                    + "|(what|which) (is )?(the |this )?(item|object|thing)( is (it|this)| called)?|what is (it|this)( called)?|objects?|articles?|assets?|products?|things?|belongings?|goods?"
                    + "|gegenstand|gegenstande|artikel|objekt|objets?|objetos?|articulos?|oggett[oi]|voorwerp"
                    + "|przedmiot|предмет|вещь|αντικειμενο",
            "name|(book )?title|titel|titre|what|bezeichnung|designation|nom|nombre|nome|naam|nazwa|название|наименование"),
    DESCRIPTION(
            "(item |short |full )?description|desc|beschreibung|descripcion|descrizione|descricao|omschrijving"
                    + "|beschrijving|opis|описание|περιγραφη",
            "describe .*|details?|notes?|comments?|remarks?|bemerkung(en)?|notiz(en)?|remarques?|notas?|примечание"),
    ROOM(
            "rooms?|room name|raum|zimmer|piece|habitacion|stanza|kamer|pokoj|комната|δωματιο",
            "(room |current |storage )?location|place|where|area|standort|ort|emplacement|lieu|ubicacion|locatie",
            "(which|what|in which) room.*|where (is|are|was) .*|(primary |parent )?folder|(item |asset )?location( \\p{L}+)?|room (or )?(area|location)"
                    + "|container|box|stored in|shelf|kept in|found in"),
    VALUE(
            "(your |my )(value|points)|points",
            "((appraised|estimated|est|approx|current|fair|market|resale|probate) )*(value|worth|valuation)"
                    + "|appraisal|estimate|fmv|(schatz|zeit|verkehrs)?wert|valeur( estimee)?|estimation"
                    + "|valor( estimado)?|valore|waarde|wartosc|стоимость|оценка|αξια",
            "(\\p{L}+ )?(price|cost)|(total|replacement|insured|item|unit|(actual )?cash) value|amount|"
                    + "(value|price|cost) (each|per \\p{L}+|today|now|(at|on) .*)|(what|how much) is (it|this) worth.*|(einzel|stuck|kauf)?preis|prix|precio|prezzo|prijs"
                    + "|cena|цена"),
    QUANTITY("qty|qnty|quantity|count|pieces|pcs|units|how many( are there)?|(number|no|#) of (items|pieces|units)"
            + "|(item )?(qty|quantity|count)( owned| on hand)?|anzahl|menge|stuck(zahl)?|stk|quantite|qte|cantidad"
            + "|quantita|quantidade|aantal|antal|ilosc|liczba|pocet|количество|кол во|ποσοτητα"),
    /** Tells one thing from another of the same name. */
    DETAIL(
            "authors?|artist|maker|made by|creator|composer|designer|manufacturer|make|brand|model|make (and )?model|edition"
                    + "|publisher|year|material|colou?r|size|dimensions|condition|autor|auteur|autore|kunstler|hersteller|marke|marque"),
    /** Says which item it is, or what kind, and nothing about its worth. */
    LABEL(
            "#|no|nr|id|(item|lot) (#|no|nr|id|number)|number|category|type|condition|status|brand|qty|quantity"
                    + "|(entry|item|record|row) (type|kind)|kind|timestamp|date|photos?|pictures?|images?|foto|e ?mail( address)?|sku|url|link"),
    /** Found beside or above a sum. */
    TOTAL("(grand |sub ?)?totals?( (value|points|price|cost|amount|items))?|sum|summe|gesamt(summe|wert)?"
            + "|zwischensumme|totaal|totale|somme|suma|razem|итого|всего|συνολο");

    /** How far down a row of headings may be. */
    public static final int SEARCH_ROWS = 30;

    private static final int MAX_LENGTH = 60;
    private static final Pattern APP_PREFIX = Pattern.compile("^[A-Z]{2,3}\\.(?=\\p{Ll})");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ASIDES =
            Pattern.compile("\\(.*\\)|\\[.*]|\\b(in )?(usd|eur|euro|gbp|chf|cad|aud)\\b|\\bin \\p{Sc}");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}#]+");

    private final List<Pattern> patterns;

    Heading(String... patterns) {
        this.patterns = Arrays.stream(patterns).map(Pattern::compile).toList();
    }

    public boolean matches(Cell cell) {
        String words = words(cell);
        return patterns.stream().anyMatch(pattern -> pattern.matcher(words).matches());
    }

    /** Whether the cell has this kind's surest wording, such as "Item" rather than "Title". */
    public boolean surelyMatches(Cell cell) {
        return patterns.get(0).matcher(words(cell)).matches();
    }

    /** The columns with such a heading, the surest first. */
    public List<Integer> columnsIn(SheetRow header) {
        List<String> headings = header.cells().stream().map(Heading::words).toList();
        return patterns.stream()
                .flatMap(pattern -> header.filledColumns()
                        .boxed()
                        .filter(column -> pattern.matcher(headings.get(column)).matches()))
                .toList();
    }

    public static boolean isKnown(Cell cell) {
        return Stream.of(values()).anyMatch(heading -> heading.matches(cell));
    }

    /** In lower case, without accents, punctuation, units and what is in brackets. */
    public static String words(Cell cell) {
        if (cell.text().length() > MAX_LENGTH) {
            return "";
        }
        String unaccented = ACCENTS.matcher(
                        Normalizer.normalize(APP_PREFIX.matcher(cell.line()).replaceFirst(""), Normalizer.Form.NFD))
                .replaceAll("");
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
