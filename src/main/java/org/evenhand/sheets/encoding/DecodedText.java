package org.evenhand.sheets.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** A file's bytes as text, with a note whenever the encoding had to be guessed. */
public record DecodedText(
        String text, List<Message> notes, @Nullable Charset codePage) {
    private static final int SAMPLE = 65_536;
    private static final int MAX_WORDS = 500;
    private static final int MAX_WORD_BYTES = 200;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern OTHER_DOCUMENT = Pattern.compile("(?i)\\s*(\\{\\\\rtf|MIME-Version:)");
    private static final Pattern DECLARED =
            Pattern.compile("(?i)<(?:meta|\\?xml)[^<>]{0,200}?(?:charset|encoding)=[\"']?([a-z][\\w-]{1,30})");
    /** Four characters running that are not ASCII. In Japanese, the second byte of each may be. */
    private static final Pattern FOREIGN_WORD = Pattern.compile("(?:[^\\x00-\\x7F\\xA0][@-~]?){4,40}+[^\\x00-\\x3F]*+");

    public static DecodedText of(byte[] file, @Nullable Charset chosen) {
        DecodedText decoded = wideUnicode(file)
                .map(charset -> new DecodedText(new String(file, charset), List.of(), null))
                .orElseGet(() -> utf8OrCodePage(file, chosen));
        String text = decoded.text().replace("\uFEFF", "");
        if (isBinary(text) || OTHER_DOCUMENT.matcher(text).lookingAt()) {
            throw new Refusal("sheet_unknown_format");
        }
        return new DecodedText(text, decoded.notes(), decoded.codePage());
    }

    private static Optional<Charset> wideUnicode(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 4), StandardCharsets.ISO_8859_1);
        return Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
                .map(Charset::forName)
                .filter(charset ->
                        start.startsWith(new String("\uFEFF".getBytes(charset), StandardCharsets.ISO_8859_1)))
                .findFirst()
                .or(() -> unmarkedUtf16(file));
    }

    /** Digits and separators leave a zero in every other byte. */
    private static Optional<Charset> unmarkedUtf16(byte[] file) {
        int pairs = Math.min(file.length, SAMPLE) / 2;
        long first =
                IntStream.range(0, pairs).filter(pair -> file[2 * pair] == 0).count();
        long second = IntStream.range(0, pairs)
                .filter(pair -> file[2 * pair + 1] == 0)
                .count();
        if (Math.abs(first - second) * 4 <= pairs) {
            return Optional.empty();
        }
        return Optional.of(first > second ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static DecodedText utf8OrCodePage(byte[] file, @Nullable Charset chosen) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(file);
        CharBuffer out = CharBuffer.allocate(file.length);
        String western = new String(file, WESTERN);
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(western.charAt(in.position()));
            in.get();
            strays++;
        }
        String text = out.flip().toString();
        if (strays == 0) {
            return new DecodedText(text, List.of(), null);
        }
        // A UTF-8 file that was edited elsewhere keeps most of its accents valid; a code page hardly ever does.
        long valid = text.chars().filter(c -> c > 127).count() - strays;
        // East Asian code pages are the exception: about every other character of theirs is valid by chance.
        long needed = FOREIGN_WORD.matcher(western).find() ? 4L * strays : strays;
        if (valid >= needed || text.startsWith("\uFEFF")) {
            return new DecodedText(text, List.of(Message.of("note_encoding_mixed")), null);
        }
        Charset guess = chosen != null ? chosen : declaredIn(western).orElseGet(() -> guessCodePage(file, western));
        return new DecodedText(
                new String(file, guess), List.of(Message.of("note_encoding_guessed", guess.name())), guess);
    }

    /** HTML and XML name their code page. It is only a good guess, since many name UTF-8 whatever they are. */
    private static Optional<Charset> declaredIn(String western) {
        return DECLARED.matcher(western)
                .region(0, Math.min(western.length(), SAMPLE))
                .results()
                .map(found -> found.group(1))
                .filter(name -> Charset.isSupported(name)
                        && !name.toLowerCase(Locale.ROOT).startsWith("utf"))
                .map(Charset::forName)
                // As browsers do, since pages that say so use the signs that Windows has added, such as the euro's.
                .map(named -> named.equals(StandardCharsets.ISO_8859_1) ? WESTERN : named)
                .findFirst();
    }

    /** The detector takes a few accents in a short file for Cyrillic or Hebrew, so it is asked only about other scripts. */
    private static Charset guessCodePage(byte[] file, String western) {
        UniversalDetector detector = new UniversalDetector();
        List<MatchResult> words =
                FOREIGN_WORD.matcher(western).results().limit(MAX_WORDS).toList();
        // It also stays undecided on little evidence, and a list may have a single such name.
        for (int fed = 0; fed < MAX_WORDS && !words.isEmpty(); fed++) {
            MatchResult word = words.get(fed % words.size());
            detector.handleData(file, word.start(), Math.min(word.end() - word.start(), MAX_WORD_BYTES));
            detector.handleData(new byte[] {' '});
        }
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        // Lower-case Cyrillic is nearly the same in both, and only one of them is still in use.
        name = "MACCYRILLIC".equals(name) ? "windows-1251" : name;
        if (!words.isEmpty() && name != null && Charset.isSupported(name)) {
            return Charset.forName(name);
        }
        return LatinCodePages.likeliest(Arrays.copyOf(file, Math.min(file.length, SAMPLE)));
    }

    /** Zeros and escapes do not count: fixed-width exports and terminals leave them in real text. */
    private static boolean isBinary(String text) {
        long controls = text.chars()
                .limit(SAMPLE)
                .filter(c -> c > 0 && c < ' ' && c != '\033' && !Character.isWhitespace(c))
                .count();
        return controls > 2 && controls * 50 > Math.min(text.length(), SAMPLE);
    }
}
