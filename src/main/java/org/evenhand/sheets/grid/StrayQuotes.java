package org.evenhand.sheets.grid;

/** Protects quotation marks that belong to a name, as in {@code "Harbour" oil painting}, from the CSV parser. */
final class StrayQuotes {
    private StrayQuotes() {}

    static String escaped(String text, char separator) {
        StringBuilder escaped = new StringBuilder(text.length());
        int start = 0;
        while (start < text.length()) {
            int first = start;
            while (first < text.length() && text.charAt(first) == ' ') {
                first++;
            }
            int closing = text.startsWith("\"", first) ? closingQuote(text, first) : start;
            if (closing < 0) {
                return escaped.append(text, start, text.length()).toString();
            }
            int end = closing;
            while (end < text.length() && text.charAt(end) != separator && "\r\n".indexOf(text.charAt(end)) < 0) {
                end++;
            }
            String field = text.substring(start, end);
            boolean stray = closing > start && !text.substring(closing + 1, end).isBlank();
            escaped.append(stray ? '"' + field.replace("\"", "\"\"") + '"' : field);
            escaped.append(text, end, Math.min(end + 1, text.length()));
            start = end + 1;
        }
        return escaped.toString();
    }

    private static int closingQuote(String text, int opening) {
        int quote = text.indexOf('"', opening + 1);
        while (quote >= 0 && text.startsWith("\"", quote + 1)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote;
    }
}
