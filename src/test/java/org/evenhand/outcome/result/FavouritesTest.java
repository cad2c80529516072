package org.evenhand.outcome.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FavouritesTest {

    @Test
    void theyAreTheFirstFiveAndAnyThatEqualTheFifth() {
        assertThat(Favourites.among(List.of(1L, 7L, 0L, 9L, 8L, 6L, 5L, 2L))).containsExactly(3, 4, 1, 5, 6);
        assertThat(Favourites.among(List.of(5L, 7L, 0L, 9L, 8L, 6L, 5L, 2L))).containsExactly(3, 4, 1, 5, 0, 6);
    }

    @Test
    void thirtyThingsThatAreMerelyLikedDoNotFillThemUp() {
        List<Long> values = new ArrayList<>(Collections.nCopies(30, 3L));
        values.addAll(List.of(30L, 10L));

        assertThat(Favourites.among(values)).containsExactly(30, 31);
    }

    @Test
    void whoeverWantsEverythingAlikeFavoursItAllAndWhoeverWantsNothingHasNone() {
        assertThat(Favourites.among(Collections.nCopies(30, 3L))).hasSize(30);
        assertThat(Favourites.among(List.of(0L, 0L))).isEmpty();
    }
}
