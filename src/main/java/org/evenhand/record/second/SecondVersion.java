package org.evenhand.record.second;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.evenhand.record.Kind;
import org.evenhand.record.replay.Step;
import org.evenhand.record.third.Fact;

/** How a record of version 1 or 2 is read. Its events state neither their version nor whether their data is checked. */
public final class SecondVersion {
    private static final Set<Kind> NEW_KINDS = Set.of(
            Kind.ITEM_MENDED, Kind.ITEM_ASKED, Kind.ITEM_ANSWERED, Kind.FURTHER_STARTED, Kind.ESTATE_DECEASED_NAMED);
    private static final List<JsonPointer> NEW_MEMBERS = Stream.of(
                    "/rule", "/after/quantity", "/before/quantity", "/items/0/quantity", "/after/money")
            .map(member -> JsonPointer.compile("/data" + member))
            .toList();
    /** A round checks the kinds whose shape depends on its rule. */
    private static final Set<Kind> SHAPE_CHECKED = Set.of(Kind.ITEM_MENDED, Kind.VALUATION_SEALED, Kind.REVIEW_SHARED);

    private static final Set<Kind> RUN_CHECKED =
            Set.of(Kind.DIVISION_STARTED, Kind.DIVISION_FAILED, Kind.REVIEW_ACCEPTED, Kind.REVIEW_OBJECTED);

    private SecondVersion() {}

    /** Whether version 1 cannot hold this event. The members of a change of shares are names that people typed. */
    public static boolean isNeededFor(JsonNode event) {
        String code = event.path("kind").asText();
        return !code.equals(Kind.PERSON_SHARES_SET.code()) && mayBeClaimedFor(event);
    }

    /** The second release also took an heir called "money" or "quantity" for a sign of version 2, and its records say so. */
    public static boolean mayBeClaimedFor(JsonNode event) {
        return Kind.ofCode(event.path("kind").asText())
                        .filter(NEW_KINDS::contains)
                        .isPresent()
                || NEW_MEMBERS.stream().anyMatch(member -> !event.at(member).isMissingNode());
    }

    /** The event as today's fact, checked as far as these versions check it. */
    public static Fact read(Step step, Class<? extends Fact> type) {
        Kind kind = Kind.ofCode(step.event().kind()).orElseThrow();
        if (RUN_CHECKED.contains(kind)) {
            step.requireId("run");
        }
        return SHAPE_CHECKED.contains(kind) ? step.data(type) : step.dataAsItIs(type);
    }
}
