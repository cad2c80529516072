package org.evenhand.web.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateExtension;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.evenhand.estate.Gone;
import org.evenhand.text.Languages;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.ReadersLanguage;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;

/** The links at the foot of every page, each of which shows that page again in another language. */
@Path("/language/{language}")
public class LanguageLinks {
    /** Browsers take an address that starts with two slashes, or with a backslash after the first, for another site. */
    private static final Pattern OF_THIS_SITE = Pattern.compile("/(?![/\\\\])[!-~]*");

    /** These are in the heir's language. Their links change the paper, and not the language of whoever prints it. */
    private static final Set<String> PRINTED_FOR_AN_HEIR = Set.of("/letter", "/valuation/paper/entered");

    private final Exchange exchange;
    private final ReadersLanguage language;

    public record Link(String code, String name, String address, boolean current) {}

    LanguageLinks(Exchange exchange, ReadersLanguage language) {
        this.exchange = exchange;
        this.language = language;
    }

    @TemplateExtension
    static List<Link> languageLinks(Page page) {
        return Languages.all().stream()
                .map(each ->
                        new Link(each.code(), each.name(), address(page, each.code()), each.isSameAs(Words.language())))
                .toList();
    }

    /** The answer to a form cannot be asked for again, so its links lead to the estate's first page. */
    private static String address(Page page, String code) {
        if (page.inside() != null && PRINTED_FOR_AN_HEIR.contains(page.pathInEstate())) {
            String others = page.address().replaceFirst("[?&]language=[^&]*$", "");
            return others + (others.contains("?") ? "&" : "?") + "language=" + code;
        }
        String back = page.address().isEmpty() ? page.base() : page.address();
        return "/language/" + code + "?back=" + URLEncoder.encode(back, UTF_8);
    }

    @GET
    public Response choose(@RestPath("language") String code) {
        language.choose(Languages.find(code).orElseThrow(Gone::new));
        String back = exchange.query("back");
        return Exchange.redirect(OF_THIS_SITE.matcher(back).matches() ? back : "/");
    }
}
