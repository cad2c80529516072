package org.evenhand.text;

import com.ibm.icu.text.MessagePattern;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** English with other letters, for as long as it is open. Any Latin word on its pages has not come from the texts. */
public final class MadeUpLanguage implements AutoCloseable {
    /** One of the codes that are kept for private use. */
    public static final String CODE = "qaa";

    private static final int SHIFT = 'А' - 'A';

    private final Language language;

    public MadeUpLanguage() {
        Map<String, String> texts = new HashMap<>();
        Texts.OF_PAGES.forEach((key, pattern) -> texts.put(key, disguised(pattern)));
        texts.putAll(Map.of("format_day", "d.M.yyyy", "format_time", "d.M.yyyy, HH:mm"));
        language = Language.ENGLISH.translated(new Locale(CODE), texts);
        Languages.ALL.add(language);
    }

    /** The English again. */
    public static String read(String text) {
        return text.chars()
                .map(letter -> isLatin(letter - SHIFT) ? letter - SHIFT : letter)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    /** Only what a pattern prints is changed, and none of its syntax. */
    private static String disguised(String pattern) {
        MessagePattern parts = new MessagePattern(pattern);
        char[] letters = pattern.toCharArray();
        for (int at = 0; at < parts.countParts() - 1; at++) {
            MessagePattern.Part.Type type = parts.getPartType(at);
            boolean printed = type == MessagePattern.Part.Type.MSG_START
                    || type == MessagePattern.Part.Type.ARG_LIMIT
                    || type == MessagePattern.Part.Type.REPLACE_NUMBER;
            for (int place = parts.getPart(at).getLimit(); printed && place < parts.getPatternIndex(at + 1); place++) {
                letters[place] += isLatin(letters[place]) ? SHIFT : 0;
            }
        }
        return new String(letters);
    }

    private static boolean isLatin(int letter) {
        return letter >= 'A' && letter <= 'Z' || letter >= 'a' && letter <= 'z';
    }

    @Override
    public void close() {
        Languages.ALL.remove(language);
    }
}
