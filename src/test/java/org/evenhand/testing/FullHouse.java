package org.evenhand.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A house of 120 things, three heirs, a grandchild and $900, with a money settlement. No two heirs want the same thing, so the
 * division is known: Anna gets the piano, the quilt, the lamp and the rug, Ben the albums and the clock, and Cleo the tea service.
 * Each also gets ten small things. The ring is bequeathed to Tom, and 81 lots are left over.
 */
public final class FullHouse {
    private static final List<String> ROOMS = List.of("Kitchen", "Parlour", "Bedroom", "Study", "Garage", "Attic");
    private static final List<String> KINDS = List.of(
            "Vase",
            "Mirror",
            "Stool",
            "Basket",
            "Blanket",
            "Radio",
            "Toolbox",
            "Bookends",
            "Tray",
            "Suitcase",
            "Candlestick",
            "Jug");
    private static final List<String> LOOKS =
            List.of("blue", "oak", "small", "brass", "painted", "old", "green", "tall", "wicker");
    private static final int SMALL_THINGS = 108;
    private static final int SAMPLE_DRAWINGS = 15;

    private FullHouse() {}

    /** Each is appraised at $10. The first ten go to Anna, the next ten to Ben, and the next to Cleo. */
    public static String small(int number) {
        return KINDS.get(number % KINDS.size()) + ", " + LOOKS.get(number / KINDS.size());
    }

    /** @param photos how many things get one, from the first on */
    public static Family shared(int photos) {
        Family family = listed(Family.start().withHeirs("Anna", "Ben", "Cleo").withAuditor("Otto"), photos);
        family.allJoined().opened();
        family.member("Anna").seal(wanting(0, "Piano", "Quilt", "Lamp", "Rug"));
        family.member("Ben").seal(wanting(10, "Albums", "Clock"));
        family.member("Cleo").seal(wanting(20, "Tea service"));
        return family.divided().shared();
    }

    /** Gives a family the house and its rules, and goes no further. */
    public static Family listed(Family family, int photos) {
        family.withRules(Map.of("settlement", "true", "money", "900"))
                .withAppraised(
                        "Piano|Parlour|2400",
                        "Quilt|Bedroom|90",
                        "Lamp|Parlour|40",
                        "Rug|Parlour|120",
                        "Clock|Parlour|600",
                        "Painting|Parlour|8000",
                        "Train set|Attic|150")
                .withItem(Map.of("name", "Albums", "room", "Study", "condition", "Keep them together."))
                .withItem(Map.of("name", "Chairs", "room", "Kitchen", "appraisal", "30", "quantity", "6"))
                .withItem(Map.of("name", "Teapot", "room", "Kitchen", "appraisal", "50", "set", "Tea service"))
                .withItem(Map.of("name", "Teacups", "room", "Parlour", "appraisal", "70", "set", "Tea service"));
        Member mediator = family.mediator();
        mediator.get("people")
                .follow("Grandchildren")
                .press("Add them", Map.of("name", "Tom"))
                .ok();
        family.withItem(Map.of(
                        "name",
                        "Ring",
                        "room",
                        "Bedroom",
                        "appraisal",
                        "300",
                        "reason",
                        "Clause 4 of the will",
                        "destiny",
                        mediator.get("new-item").option("destiny", "Bequeathed to Tom")))
                .withAppraised(IntStream.range(0, SMALL_THINGS)
                        .mapToObj(at -> small(at) + "|" + ROOMS.get(at / 2 % ROOMS.size()) + "|10")
                        .toArray(String[]::new));
        List<String> items = EstateRows.query(
                "select id from item where estate_id = ? order by position limit ?", family.estateId(), photos);
        IntStream.range(0, items.size())
                .forEach(at -> mediator.post("items/" + items.get(at), Map.of("photos", drawing(at)))
                        .ok());
        return family;
    }

    private static Map<String, Integer> wanting(int firstSmall, String... favourites) {
        Map<String, Integer> values = new HashMap<>();
        IntStream.range(firstSmall, firstSmall + 10).forEach(at -> values.put(small(at), 1));
        Stream.of(favourites).forEach(favourite -> values.put(favourite, 50));
        return values;
    }

    private static byte[] drawing(int number) {
        try (InputStream file = Thread.currentThread()
                .getContextClassLoader()
                .getResourceAsStream("sample/" + (number % SAMPLE_DRAWINGS + 1) + ".jpg")) {
            return file.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
