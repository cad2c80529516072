package org.evenhand.print;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FSFontUseCase;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The fonts of the PDFs, and which characters they have. A PDF embeds only the characters that it uses. */
final class Fonts {
    private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/";

    /** Latin, Greek, Cyrillic, Hebrew and Arabic, among others. */
    static final String MAIN = DEJAVU + "DejaVuSans.ttf";

    /** Chinese and Japanese, and Korean. The build unpacks them. */
    private static final List<String> OF_OTHER_SCRIPTS =
            List.of("/fonts/DroidSansFallback.ttf", "/fonts/NanumGothic.ttf");

    /** With the library's names for the generic families, whose built-in fonts have only Western letters. */
    private static final Map<String, String> FAMILIES = Map.of(
            "DejaVu Sans",
            "DejaVuSans",
            "Serif",
            "DejaVuSans",
            "SansSerif",
            "DejaVuSans",
            "Monospaced",
            "DejaVuSansMono");

    private static final int END_OF_THIRD_PLANE = 0x30000;
    private static final Map<String, BitSet> CHARACTERS = new ConcurrentHashMap<>();

    private Fonts() {}

    /** The large fonts are read only for a page that needs them. */
    static void addTo(PdfRendererBuilder builder, String page) {
        FAMILIES.forEach((family, file) -> {
            builder.useFont(() -> open(DEJAVU + file + ".ttf"), family, 400, FontStyle.NORMAL, true);
            builder.useFont(() -> open(DEJAVU + file + "-Bold.ttf"), family, 700, FontStyle.NORMAL, true);
        });
        int[] others = outsideMain(page).distinct().toArray();
        OF_OTHER_SCRIPTS.stream()
                .filter(font -> IntStream.of(others).anyMatch(character -> has(font, character)))
                .forEach(font -> builder.useFont(
                        () -> open(font), font, 400, FontStyle.NORMAL, true, EnumSet.of(FSFontUseCase.FALLBACK_FINAL)));
    }

    static boolean haveAllOf(String text) {
        return outsideMain(text)
                .allMatch(character -> OF_OTHER_SCRIPTS.stream().anyMatch(font -> has(font, character)));
    }

    private static IntStream outsideMain(String text) {
        BitSet main = CHARACTERS.computeIfAbsent(MAIN, Fonts::charactersOf);
        return text.codePoints().filter(character -> character > '~' && !main.get(character));
    }

    private static boolean has(String font, int character) {
        return CHARACTERS.computeIfAbsent(font, Fonts::charactersOf).get(character);
    }

    private static BitSet charactersOf(String resource) {
        try (InputStream in = open(resource);
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            BitSet characters = new BitSet();
            IntStream.range(0, END_OF_THIRD_PLANE)
                    .filter(character -> glyphs.getGlyphId(character) > 0)
                    .forEach(characters::set);
            return characters;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputStream open(String resource) {
        return Objects.requireNonNull(Fonts.class.getResourceAsStream(resource), resource);
    }
}
