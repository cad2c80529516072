package org.evenhand.web.valuing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RoomByRoomTest {
    private final Member anna = Family.start()
            .withHeirs("Anna", "Ben")
            .withAppraised(IntStream.range(0, 24)
                    .mapToObj(thing -> "Thing " + thing + "|"
                            + List.of("Hall", "Attic", "Shed").get(thing / 8) + "|")
                    .toArray(String[]::new))
            .allJoined()
            .opened()
            .member("Anna");

    @Test
    void theRestOfARoomIsOneTapAndCanBeUndone() {
        Reply hall = anna.get("valuation");
        Reply attic = hall.press("Not for me", Member.valueFields(hall, Map.of("Thing 1", 300)))
                .ok();
        assertThat(attic.texts("h1, .tour label, .count")).containsExactly("Attic", "Room 2 of 3", "8 of 24 rated");

        Reply undone = attic.press("Undo").ok();
        assertThat(undone.texts("h1, .count")).containsExactly("Hall", "1 of 24 rated");

        Reply end =
                undone.press("Not for me").press("Like it").press("Not for me").ok();
        assertThat(end.press("Check and hand in").texts("#wishes tbody th"))
                .hasSize(9)
                .startsWith("1. Thing 1", "2. Thing 8");
    }

    @Test
    void anHeirComesBackToWhereTheyStopped() {
        Reply attic = anna.get("valuation").press("Next: Attic");
        attic.press("Save", Member.valueFields(attic, Map.of("Thing 9", 10))).ok();
        assertThat(anna.get("valuation").texts("h1")).containsExactly("Attic");

        anna.get("valuation").press("If nobody else wants it").ok();
        assertThat(anna.get("valuation").texts("h1")).containsExactly("Shed");
    }
}
