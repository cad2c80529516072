package org.evenhand.benchmark.load;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Sql;

/** The estates of the load benchmark, each made through the pages. */
record Households(String site, Sql database) {
    static final int ROOMS = 3;
    private static final int ITEMS = 300;
    private static final int[] RATINGS = {0, 0, 10, 10, 30, 100, 300};

    /** 3 heirs and 100 items, with one valuation sealed. */
    void stored(int seed) {
        Random random = new Random(seed);
        opened(3, 100).member("Heir 1").seal(values(100, item -> 1 + random.nextInt(100)));
    }

    /**
     * 5 heirs and 300 appraised items with a photo each, and a settlement. Each heir has limits and a draft of
     * everything already, which is the costly case.
     */
    Family valuing(int seed) {
        Random random = new Random(seed);
        Family family = new Family(site, false)
                .withHeirs(names("Heir", 5))
                .withRules(Map.of("settlement", "true"))
                .withAppraised(IntStream.range(1, ITEMS)
                        .mapToObj(item -> "Thing %d|Room %d|%d".formatted(item, item % ROOMS, 5 + random.nextInt(400)))
                        .toArray(String[]::new))
                .withItem(Map.of("name", "Thing " + ITEMS, "room", "Room 0", "photos", Snapshots.jpeg(seed)));
        copyThePhoto(family);
        for (Member heir : heirs(family.allJoined().opened())) {
            heir.value(values(ITEMS, item -> RATINGS[random.nextInt(RATINGS.length)]))
                    .ok();
            heir.withRoomFor(10 + random.nextInt(10), "Room " + random.nextInt(ROOMS))
                    .payingAtMost(2_000);
        }
        return family;
    }

    /** Thousands of uploads would take longer than all the rest. Only thumbnails are asked for. */
    private void copyThePhoto(Family family) {
        execute("""
                insert into photo (id, estate_id, item_id, sha256, picture, thumbnail, created_at)
                select gen_random_uuid(), item.estate_id, item.id, sha256, '', thumbnail, created_at
                from item join photo using (estate_id) where estate_id = '%s' and item.id <> item_id
                """.formatted(family.estateId()));
    }

    /** A thousand estates in minutes leave more letters than any server would see in a week. */
    void discardWaitingMail() {
        execute("delete from jobs where task_name = 'deliver-mail' and not picked; delete from outbox");
    }

    private void execute(String sql) {
        try {
            database.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The same, once everyone has sealed. */
    Family sealed(int seed) {
        Family family = valuing(seed);
        heirs(family).forEach(heir -> heir.seal(Map.of()));
        return family;
    }

    static List<Member> heirs(Family family) {
        return family.members().stream()
                .filter(member -> member != family.mediator())
                .toList();
    }

    /** 20 heirs with much the same taste and few items each, which takes the search longest. */
    Family hardToDivide() {
        Random random = new Random(1);
        int[] worth = random.ints(110, 200, 2_000).toArray();
        Family family = opened(20, worth.length);
        for (String heir : names("Heir", 20)) {
            family.member(heir).seal(values(worth.length, item -> worth[item] * (97 + random.nextInt(7))));
        }
        return family;
    }

    private Family opened(int heirs, int items) {
        return new Family(site, false)
                .withHeirs(names("Heir", heirs))
                .withItems(names("Thing", items))
                .allJoined()
                .opened();
    }

    static Map<String, Integer> values(int items, IntUnaryOperator value) {
        String[] names = names("Thing", items);
        return IntStream.range(0, items).boxed().collect(Collectors.toMap(item -> names[item], value::applyAsInt));
    }

    static String[] names(String kind, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> kind + " " + number)
                .toArray(String[]::new);
    }
}
