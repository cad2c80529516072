package org.evenhand.sheets.markup;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Reads what a cell of an HTML table shows, with the marks of {@link Strikes}. Excel's XML styles text with the same tags. */
public final class WebText {
    private static final Set<String> STRIKING = Set.of("s", "strike", "del");
    private static final Set<String> UNSEEN = Set.of("script", "style", "rt", "rp", "button", "comment");
    private static final Set<String> ON_A_NEW_LINE = Set.of("br", "p", "div", "li", "td");
    private static final Pattern HIDING = Pattern.compile("(?i)display\\s*:\\s*none");
    private static final Pattern CLASS_RULE = Pattern.compile("\\.([\\w-]{1,100}+)\\s*+\\{([^{}]*+)}");

    private final Set<String> strikingClasses;

    /** @param styleSheets Excel keeps the look of each cell there */
    public WebText(String styleSheets) {
        strikingClasses = CLASS_RULE
                .matcher(styleSheets)
                .results()
                .filter(rule -> rule.group(2).contains("line-through"))
                .map(rule -> rule.group(1))
                .collect(Collectors.toSet());
    }

    public static boolean isHidden(Element element) {
        return element.hasAttr("hidden")
                || HIDING.matcher(element.attr("style")).find();
    }

    /** In lower case, and without the prefix of a namespace. */
    public static String nameOf(Element element) {
        return element.normalName().substring(element.normalName().indexOf(':') + 1);
    }

    public boolean strikes(Element element) {
        return STRIKING.contains(nameOf(element))
                || element.attr("style").contains("line-through")
                || element.classNames().stream().anyMatch(strikingClasses::contains);
    }

    /** @param struck whether what surrounds it is struck out */
    public String of(Element element, boolean struck) {
        boolean within = struck || strikes(element);
        StringBuilder text = new StringBuilder(ON_A_NEW_LINE.contains(nameOf(element)) ? "\n" : "");
        for (Node child : element.childNodes()) {
            if (child instanceof TextNode letters) {
                text.append(Strikes.markedIf(within, letters.text()));
            } else if (child instanceof Element inner && !UNSEEN.contains(nameOf(inner)) && !isHidden(inner)) {
                text.append(of(inner, within));
            }
        }
        return nameOf(element).equals("sup") ? RaisedDigits.in(text.toString()) : text.toString();
    }
}
