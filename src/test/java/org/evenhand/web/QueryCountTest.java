package org.evenhand.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.awt.Color;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Pictures;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QueryCountTest {
    private static final int TRIES = 3;

    @Inject
    SessionFactory sessions;

    @Test
    @Tag("slow")
    void noPageAsksMoreOftenWhenThereAreMoreItems() {
        sessions.getStatistics().setStatisticsEnabled(true);
        try {
            Map<String, Long> few = queriesByPage(4);
            assertThat(few.values()).allMatch(queries -> queries > 0);
            assertThat(queriesByPage(240)).isEqualTo(few);
        } finally {
            sessions.getStatistics().setStatisticsEnabled(false);
        }
    }

    private Map<String, Long> queriesByPage(int items) {
        String[] names = Family.numbered(items);
        Family family = Family.start()
                .withHeirs("Anna", "Ben")
                .withRules(Map.of("settlement", "true"))
                .withItems(names)
                .allJoined();
        for (int photo = 0; photo <= items / 60; photo++) {
            family.withItem(Map.of("name", "Picture " + photo, "photos", Pictures.jpeg(60, 40, Color.RED)));
        }
        Member anna = family.member("Anna");
        Map<String, Long> counts = new LinkedHashMap<>();
        count(counts, "listing", family.mediator(), "", "items", "new-item", "people", "open");

        family.opened().member("Ben").seal(Map.of(names[0], 1));
        int[] save = {0};
        counts.put("saving every value", fewest(() -> {
            int value = ++save[0];
            anna.value(Arrays.stream(names).collect(Collectors.toMap(name -> name, name -> value)))
                    .ok();
        }));
        anna.seal(Map.of());
        count(counts, "valuing", anna, "", "valuation?show=all", "valuation/check", "valuation/my-values.csv");

        family.divided().shared();
        count(counts, "review", family.mediator(), "", "allocation", "proposals", "finalize");
        family.finalized();
        count(
                counts,
                "final",
                anna,
                "allocation",
                "explanation",
                "pick-up",
                "settlement",
                "history",
                "receipts",
                "allocation.csv",
                "record.json");
        return counts;
    }

    private void count(Map<String, Long> counts, String phase, Member member, String... pages) {
        List.of(pages)
                .forEach(page -> counts.put(
                        phase + " /" + page, fewest(() -> member.get(page).ok())));
    }

    /** The count is the whole application's, and a background job may add to any one try. */
    private long fewest(Runnable request) {
        Statistics statistics = sessions.getStatistics();
        return IntStream.range(0, TRIES)
                .mapToLong(attempt -> {
                    long before = statistics.getPrepareStatementCount();
                    request.run();
                    return statistics.getPrepareStatementCount() - before;
                })
                .min()
                .orElseThrow();
    }
}
