package org.evenhand.sheets.typed;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Takes the bullets, check boxes and numbering off the lines of one list. */
public final class ListMarks {
    /** Word puts a tab after a bullet or a number, and that tab starts no column. */
    private static final Pattern BULLETS = Pattern.compile(
            "\\s*+(?:[•◦▪●○■□‣➢✓✔✅☐☑☒⬜·・\\uF0B7\\uF0A7]\\uFE0F?\\h*|[-*+–—] +|[-*](?=[\\p{L}\\[])|[-*–o§]\\t(?=[^\\t]*$)|\\[[ xX✓]?]\\h*|\\([ xX]\\)\\h*){1,3}");

    private static final Pattern NUMBERING =
            Pattern.compile("\\s*+(?:\\(?(\\d{1,4})(?:[.)]\\h+|[.)．）、](?=\\p{L}))|\\(?[a-z]\\)\\h+)");
    private static final Pattern BARE_NUMBER = Pattern.compile(" *+#?(\\d{1,4})(?: ?[-–:])? +(?![x×] )(?=\\p{L})");
    private static final int SHORTEST_COUNTING = 3;
    private static final int LINES_FOR_A_GAP = 5;

    private final boolean numbered;
    private final boolean counting;

    /** @param lines those that are not blank */
    public ListMarks(List<String> lines) {
        List<String> bare = lines.stream().map(line -> after(BULLETS, line)).toList();
        List<Matcher> numbers = starts(NUMBERING, bare);
        // One line that starts with "2. " may be a name.
        numbered = numbers.size() > 1
                || numbers.size() == lines.size()
                || numbers.stream().anyMatch(number -> "1".equals(number.group(1)));
        int[] leading = starts(BARE_NUMBER, bare).stream()
                .mapToInt(number -> Integer.parseInt(number.group(1)))
                .toArray();
        counting = !numbered
                && IntStream.of(leading).anyMatch(number -> number >= SHORTEST_COUNTING)
                && leading[0] == 1
                && runsOn(leading);
    }

    /** It may start again in each room, and have a few gaps where lines were deleted. */
    private static boolean runsOn(int[] numbers) {
        int[] gaps = IntStream.range(1, numbers.length)
                .filter(at -> numbers[at] != 1)
                .map(at -> numbers[at] - numbers[at - 1] - 1)
                .filter(gap -> gap != 0)
                .toArray();
        return gaps.length * LINES_FOR_A_GAP <= numbers.length
                && IntStream.of(gaps).allMatch(gap -> gap > 0);
    }

    /** Whether the lines start with a bare 1, 2, 3 and so on, which could also say how many there are. */
    public boolean isCounting() {
        return counting;
    }

    public String without(String line) {
        String bare = after(BULLETS, line);
        return after(BULLETS, numbered ? after(NUMBERING, bare) : counting ? after(BARE_NUMBER, bare) : bare)
                .stripTrailing();
    }

    private static List<Matcher> starts(Pattern mark, List<String> lines) {
        return lines.stream().map(mark::matcher).filter(Matcher::lookingAt).toList();
    }

    private static String after(Pattern mark, String line) {
        Matcher found = mark.matcher(line);
        return found.lookingAt() ? line.substring(found.end()) : line;
    }
}
