package org.evenhand.web.reading;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.evenhand.estate.Gone;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;

/** The guides, which anyone can read. */
@Path("/guide/{guide}")
class GuidePages {
    private static final String POINT = "- ";

    @CheckedTemplate(basePath = "reading")
    static class Templates {
        static native TemplateInstance guide(Page page, String heading, String lead, List<Section> sections);
    }

    record Section(String id, String heading, List<Block> blocks) {}

    /** @param points empty for a paragraph */
    record Block(String paragraph, List<String> points) {}

    private final Exchange exchange;

    GuidePages(Exchange exchange) {
        this.exchange = exchange;
    }

    @GET
    public Response guide(@RestPath("guide") String name) {
        Guide guide = Stream.of(Guide.values())
                .filter(each -> each.inAddress().equals(name))
                .findFirst()
                .orElseThrow(Gone::new);
        return exchange.html(Templates.guide(
                exchange.page(),
                Words.say(guide.key()),
                Words.say(guide.key() + "_lead"),
                guide.sections().stream()
                        .map(id ->
                                new Section(id, Words.say(guide.key(id)), blocks(Words.say(guide.key(id) + "_text"))))
                        .toList()));
    }

    private static List<Block> blocks(String text) {
        return Stream.of(text.split("\n\n", -1))
                .map(block -> block.startsWith(POINT)
                        ? new Block(
                                "",
                                block.lines()
                                        .map(line -> line.replaceFirst("^" + POINT, ""))
                                        .toList())
                        : new Block(block, List.of()))
                .toList();
    }
}
