package org.evenhand.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.evenhand.text.Language;
import org.evenhand.text.Message;

/** Puts other people's text on a terminal, without letting it give the terminal orders. */
final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Pattern NO_WIDTH = Pattern.compile("[\\p{Mn}\\p{Me}\\p{Cf}]");
    private static final Pattern DOUBLE_WIDTH =
            Pattern.compile("[\\p{IsHan}\\p{IsHangul}\\u3000-\\u30FF\\uFF01-\\uFF60\\x{1F300}-\\x{1FAFF}]");
    /** A longer name pushes its own row out, and does not widen all the others. */
    private static final int WIDEST_COLUMN = 48;

    private Terminal() {}

    /** Java's own test asks about input and output, which says nothing when those are redirected. */
    static boolean showsErrorStream() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }

    /** Commands speak English, as their options and their help do. */
    static String say(String key, Object... arguments) {
        return Language.ENGLISH.say(key, arguments);
    }

    static String say(Message message) {
        return Language.ENGLISH.say(message);
    }

    static String safe(String text) {
        return CONTROL.matcher(text).replaceAll("\uFFFD");
    }

    /** Rows of equal length as aligned lines: the first {@code textColumns} to the left, the rest to the right. */
    static String columns(List<List<String>> rows, int textColumns) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.min(WIDEST_COLUMN, Math.max(widths[column], width(row.get(column))));
            }
        }
        StringJoiner lines = new StringJoiner("\n");
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String cell = safe(row.get(column));
                String padding = " ".repeat(Math.max(0, widths[column] - width(cell)));
                line.add(column < textColumns ? cell + padding : padding + cell);
            }
            lines.add(line.toString());
        }
        return lines.toString();
    }

    private static int width(String text) {
        long zero = NO_WIDTH.matcher(text).results().count();
        long twice = DOUBLE_WIDTH.matcher(text).results().count();
        return (int) (text.codePointCount(0, text.length()) - zero + twice);
    }
}
