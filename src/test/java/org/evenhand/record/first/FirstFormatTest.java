package org.evenhand.record.first;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.record.Basis;
import org.evenhand.record.Disclosure;
import org.evenhand.record.Terms;
import org.junit.jupiter.api.Test;

/** Version 1 is frozen. These numbers are the format's, and must not follow any constant of the product. */
class FirstFormatTest {
    private static final Terms.Rules RULES =
            new Terms.Rules("House", "USD", "UTC", Basis.EVENLY, Disclosure.AUDITOR, false);

    @Test
    void itsLimitsStayWhereTheyWere() {
        assertThat(FirstLimits.areKeptBy(terms(20, 2_000, 10_000, 1_000_000, 100_000_000_000L)))
                .isTrue();
        assertThat(FirstLimits.areKeptBy(terms(2, 100, 1_000, 1, 0))).isTrue();
        assertThat(List.of(
                        terms(21, 1, 1_000, 1, 0),
                        terms(2, 2_001, 10_000, 1, 0),
                        terms(2, 101, 1_000, 1, 0),
                        terms(2, 1, 1_000, 1_000_001, 0),
                        terms(2, 1, 1_000, 1, 100_000_000_001L)))
                .noneMatch(FirstLimits::areKeptBy);
    }

    @Test
    void itsStandInPointsStayWhatTheyWere() {
        assertThat(terms(2, 3, 1_000, 1, 7).standInPoints(Basis.EVENLY)).containsExactly(334L, 333L, 333L);
    }

    private static Terms terms(int heirs, int items, int budget, long weight, long appraisal) {
        List<Terms.Item> listed = IntStream.range(0, items)
                .mapToObj(item -> new Terms.Item(new UUID(1, item), "Item", "", "", appraisal, "", null, false, ""))
                .toList();
        return new Terms(
                1,
                budget,
                RULES,
                null,
                IntStream.range(0, heirs)
                        .mapToObj(heir -> new Terms.Heir(new UUID(2, heir), "Heir", weight))
                        .toList(),
                listed,
                listed.stream()
                        .map(item -> new Terms.Lot(item.id(), item.name(), List.of(item.id())))
                        .toList());
    }
}
