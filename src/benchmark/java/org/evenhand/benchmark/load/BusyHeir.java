package org.evenhand.benchmark.load;

import java.util.List;
import java.util.regex.Pattern;
import org.evenhand.testing.Member;

/**
 * An heir in a hurry: one act every 1.5 s on average, twice the pace of 300 items in a quarter of an hour. Most are
 * taps that save themselves. One in twelve loads a page of 100 items, one in forty checks and seals, and one in sixty
 * each changes a limit, looks for favourites, and opens the overview.
 */
final class BusyHeir extends User {
    private static final Pattern LOT = Pattern.compile("data-lot=\"([^\"]+)\"");
    private static final Pattern SEEN = Pattern.compile("name=\"seen\" value=\"([^\"]+)\"");

    private List<String> lots = List.of();

    BusyHeir(Member heir, long seed, Timings timings) {
        super(heir, seed, timings, 1_500);
    }

    @Override
    void act(long due) {
        int act = random.nextInt(120);
        if (lots.isEmpty() || act < 10) {
            lots = found(
                    LOT, open("page of 100 items", due, "valuation?room=Room+" + random.nextInt(Households.ROOMS)));
        } else if (act < 13) {
            for (String seen : found(SEEN, open("check page", due, "valuation/check"))) {
                timings.time(
                        "seal, letter and receipt",
                        System.nanoTime(),
                        () -> browser.post("valuation/seal", "seen", seen));
            }
        } else if (act < 15) {
            int most = 1_000 + random.nextInt(2_000);
            timings.time("limit and its page", due, () -> browser.post("valuation/limits/pay", "pay", most));
        } else if (act < 17) {
            open("choosing favourites", due, "valuation/favourites");
        } else if (act < 19) {
            open("overview", due, "");
        } else {
            String field = "value-" + lots.get(random.nextInt(lots.size()));
            timings.time("autosave", due, () -> browser.post("valuation/autosave", field, random.nextInt(300)));
            scroll(1);
        }
    }
}
