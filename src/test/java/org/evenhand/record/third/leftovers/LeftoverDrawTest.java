package org.evenhand.record.third.leftovers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.record.Canonical;
import org.evenhand.record.Facts;
import org.junit.jupiter.api.Test;

class LeftoverDrawTest {
    private static final UUID ANNA = new UUID(1, 1);
    private static final UUID BEN = new UUID(1, 2);
    private static final UUID TOM = new UUID(1, 3);
    private static final UUID LAMP = new UUID(2, 1);

    @Test
    void whoeverLosesOneDrawWinsTheNext() {
        List<UUID> lots =
                IntStream.range(0, 6).mapToObj(lot -> new UUID(2, lot)).toList();
        Map<UUID, Map<UUID, Integer>> requests =
                lots.stream().collect(Collectors.toMap(lot -> lot, lot -> Map.of(ANNA, 1, BEN, 1)));
        Set<List<UUID>> results = IntStream.range(0, 40)
                .mapToObj(secret -> winners(requests, lots, secret))
                .collect(Collectors.toSet());

        assertThat(results)
                .hasSizeGreaterThan(10)
                .allMatch(winners -> Collections.frequency(winners, ANNA) == 3 && winners.size() == 6);
    }

    @Test
    void eachHeirHasTheSameChanceAndARecipientComesAfterThem() {
        List<UUID> winners = IntStream.range(0, 1_000)
                .mapToObj(secret -> winners(Map.of(LAMP, Map.of(ANNA, 1, BEN, 1, TOM, 1)), List.of(LAMP), secret)
                        .get(0))
                .toList();

        assertThat(winners).doesNotContain(TOM);
        assertThat(Collections.frequency(winners, ANNA)).isBetween(450, 550);
    }

    @Test
    void piecesAreSharedEvenlyAndNobodyGetsMoreThanTheyAskedFor() {
        List<UUID> six = Collections.nCopies(6, LAMP);

        assertThat(winners(Map.of(LAMP, Map.of(ANNA, 6, BEN, 2, TOM, 6)), six, 1))
                .containsExactlyInAnyOrder(ANNA, ANNA, ANNA, ANNA, BEN, BEN);
        assertThat(winners(Map.of(LAMP, Map.of(ANNA, 1, TOM, 2)), six, 1)).containsExactly(ANNA, TOM, TOM);
    }

    private static List<UUID> winners(Map<UUID, Map<UUID, Integer>> requests, List<UUID> lots, int secret) {
        return new LeftoverDraw(requests, Set.of(ANNA, BEN), lots, Collections.nCopies(lots.size(), null))
                .moves(Canonical.hash(List.of(secret))).stream()
                        .map(Facts.Move::to)
                        .toList();
    }
}
