package org.evenhand.web.reading;

import io.quarkus.qute.TemplateExtension;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.evenhand.web.page.Page;

/** Leads from each page of an estate to the section of a guide that explains it. */
final class HelpLinks {
    /** The first that fits counts. */
    private static final List<Topic> OF_ANSWERING = List.of(
            Topic.of("valuation/(favourites|money)", "favourites"),
            Topic.of("valuation/limits", "limits"),
            Topic.of("valuation/check|receipts", "handing-in"),
            Topic.of("valuation", "rating"),
            Topic.of("explanation", "result"),
            Topic.of("offer", "swapping"),
            Topic.of("account", "lost-link"));

    private static final List<Topic> OF_ORGANISING = List.of(
            Topic.of("people|shares|auditor|host|organisers|acting|invitations", "people"),
            Topic.of("import", "lists"),
            Topic.of("items|camera|naming", "things"),
            Topic.of("rules|deadline", "rules"),
            Topic.of("reopen|further", "changes"));

    private record Topic(Pattern pages, String section) {
        static Topic of(String pages, String section) {
            return new Topic(Pattern.compile("/(?:" + pages + ")"), section);
        }
    }

    private HelpLinks() {}

    /** A page with no section of its own gets that of the estate's present step. Empty if no guide is for the viewer. */
    @TemplateExtension
    static String help(Page page) {
        if (page.inside() == null) {
            return "";
        }
        return sectionOf(page, OF_ANSWERING)
                .filter(any -> page.heir())
                .map(Guide.HEIR::address)
                .or(() -> sectionOf(page, OF_ORGANISING)
                        .filter(any -> page.lists())
                        .map(Guide.ORGANISER::address))
                .orElseGet(() -> ofTheStep(page));
    }

    private static Optional<String> sectionOf(Page page, List<Topic> topics) {
        return topics.stream()
                .filter(topic -> topic.pages().matcher(page.pathInEstate()).lookingAt())
                .map(Topic::section)
                .findFirst();
    }

    private static String ofTheStep(Page page) {
        if (page.mediator()) {
            return Guide.ORGANISER.address(
                    switch (page.estate().phase()) {
                        case LISTING, VALUING -> "steps";
                        case DIVIDING, REVIEW -> "division";
                        case FINAL -> "afterwards";
                    });
        }
        return !page.heir()
                ? ""
                : Guide.HEIR.address(
                        switch (page.estate().phase()) {
                            case LISTING -> "joining";
                            case VALUING -> "rating";
                            case DIVIDING, REVIEW -> "result";
                            case FINAL -> "afterwards";
                        });
    }
}
