package org.evenhand.sheets.encoding;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the code pages of the Latin alphabet apart, by which reading looks most like words of one language. */
final class LatinCodePages {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final List<String> OTHERS = List.of("windows-1250", "x-MacRoman", "ISO-8859-2", "IBM850");
    private static final List<String> ALPHABETS = List.of(
            "àâæçéèêëîïôœùûü",
            "äöüßé",
            "áéíñóúü",
            "áàâãçéêíóôõú",
            "àèéìòù",
            "åæøé",
            "åäöé",
            "áðéíóúýþæö",
            "ąćęłńóśźż",
            "áčďéěíňóřšťúůýž",
            "áäčďéíĺľňóôŕšťúýž",
            "áéíóöőúüű",
            "čćđšž",
            "ăâîşţ");

    /** A lost byte, a capital after a small letter, or a sign that touches a letter. */
    private static final Pattern NO_WORD = Pattern.compile("[\\uFFFD\\x80-\\x9Fƒ]"
            + "|(?<=\\p{Ll})[\\p{Lu}&&\\P{ASCII}]"
            + "|(?<=\\p{L})[^\\p{L}\\p{ASCII}’´–—…\\xA0](?=\\p{L})"
            + "|(?<=\\p{L})[^\\p{L}\\p{ASCII}’´‘“”«»–—…°²®™©€£\\xA0]"
            + "|[^\\p{L}\\p{ASCII}’´‘“”„«»–—…°¿¡•€£\\xA0](?=\\p{L})");

    /** Western is by far the commonest, and a family's names may well mix two languages. */
    private static final int WESTERN_LEAD = 1;

    private LatinCodePages() {}

    static Charset likeliest(byte[] sample) {
        Charset best = WESTERN;
        long fewest = oddities(new String(sample, WESTERN)) - WESTERN_LEAD;
        for (Charset other : OTHERS.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList()) {
            long oddities = oddities(new String(sample, other));
            if (oddities < fewest) {
                best = other;
                fewest = oddities;
            }
        }
        return best;
    }

    private static long oddities(String text) {
        int[] letters = text.toLowerCase(Locale.ROOT)
                .chars()
                .filter(c -> c > 127 && Character.isLetter(c))
                .distinct()
                .toArray();
        long strangers = ALPHABETS.stream()
                .mapToLong(alphabet -> IntStream.of(letters)
                        .filter(letter -> alphabet.indexOf(letter) < 0)
                        .count())
                .min()
                .orElse(0);
        return strangers
                + 2
                        * NO_WORD.matcher(text)
                                .results()
                                .map(MatchResult::group)
                                .distinct()
                                .count();
    }
}
