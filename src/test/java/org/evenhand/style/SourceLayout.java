package org.evenhand.style;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The layout of templates and style sheets: 120 columns, two spaces for each level of nesting, and four more where a
 * tag or a declaration runs on from the line above.
 *
 * <p>Each language is a pattern for its tokens. The groups say whether a token opens a level, closes one, divides one
 * or is free of the rule on indentation; any other token leaves the level alone.
 */
enum SourceLayout {
    /** HTML elements and Qute sections. The lone braces are those of CSS in an unparsed block. */
    TEMPLATE("""
            (?<free> <textarea\\b.*?</textarea> | <pre\\b.*?</pre> | \\{!.*?!} | <!--.*?--> )
            | (?<close> </\\w+> | \\{/\\w*} | \\|?} )
            | (?<divide> \\{\\#else\\b [^}]* } )
            | (?<open> <(?!(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)\\b) \\w %1$s (?<!/)>
                | \\{\\# [^}]* (?<!/)} | \\{\\| | \\{(?=\\s) )
            | <\\w %1$s > | \\{ [^}]* }
            """.formatted("(?: \"[^\"]*\" | \\{[^}]*} | [^>] )*+")),
    STYLE_SHEET("""
            (?<free> /\\*.*?\\*/ )
            | (?<close> } )
            | (?<divide> (?!) )
            | (?<open> \\{ )
            | "[^"]*" | '[^']*' | (?<![\\w-]) [\\w-]+ : (?: "[^"]*" | '[^']*' | [^;{}] )*+ ;
            """);

    private static final int COLUMNS = 120;
    private static final int STEP = 2;
    private static final int RUN_ON = 4;
    private static final int ANY = -1;

    private final Pattern tokens;

    SourceLayout(String tokens) {
        this.tokens = Pattern.compile(tokens, Pattern.COMMENTS | Pattern.DOTALL);
    }

    /** Each fault as {@code line: what is wrong}. */
    List<String> faults(String source) {
        int[] indents = indents(source);
        List<String> faults = new ArrayList<>();
        int number = 1;
        int start = 0;
        for (String line : source.split("\n")) {
            int indent = line.length() - line.stripLeading().length();
            if (line.codePointCount(0, line.length()) > COLUMNS) {
                faults.add(number + ": over " + COLUMNS + " columns");
            }
            if (line.contains("\t")) {
                faults.add(number + ": tab");
            }
            if (line.endsWith(" ")) {
                faults.add(number + ": trailing space");
            }
            int wanted = line.isBlank() ? ANY : indents[start + indent];
            if (wanted != ANY && wanted != indent) {
                faults.add(number + ": indented by " + indent + ", not " + wanted);
            }
            number++;
            start += line.length() + 1;
        }
        return faults;
    }

    /** For each character, the indentation of a line that begins with it. */
    private int[] indents(String source) {
        int[] indents = new int[source.length()];
        int level = 0;
        int done = 0;
        for (Matcher token = tokens.matcher(source); token.find(); done = token.end()) {
            Arrays.fill(indents, done, token.start(), level);
            if (token.group("close") != null || token.group("divide") != null) {
                level -= STEP;
            }
            Arrays.fill(indents, token.start(), token.end(), token.group("free") != null ? ANY : level + RUN_ON);
            indents[token.start()] = level;
            if (token.group("open") != null || token.group("divide") != null) {
                level += STEP;
            }
        }
        Arrays.fill(indents, done, indents.length, level);
        return indents;
    }
}
