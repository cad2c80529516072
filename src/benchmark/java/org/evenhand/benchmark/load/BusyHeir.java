package org.evenhand.benchmark.load;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.evenhand.testing.Member;

/**
 * An heir in a hurry: one act every 1.5 s on average, twice the pace of 300 items in a quarter of an hour. Most are
 * taps that save themselves; one in twelve loads a page of 100 items, and one in forty checks and seals.
 */
record BusyHeir(Member heir, long seed, Duration length, Timings timings) implements Callable<Void> {
    private static final Pattern LOT = Pattern.compile("data-lot=\"([^\"]+)\"");
    private static final Pattern SEEN = Pattern.compile("name=\"seen\" value=\"([^\"]+)\"");
    private static final int LONGEST_PAUSE_MILLIS = 3_000;

    @Override
    public Void call() throws InterruptedException {
        Random random = new Random(seed);
        long due = System.nanoTime();
        long end = due + length.toNanos();
        List<String> lots = List.of();
        // Times count from when an act was due, so that a slow server cannot hide by slowing the heirs down.
        while ((due += TimeUnit.MILLISECONDS.toNanos(random.nextInt(LONGEST_PAUSE_MILLIS))) < end) {
            TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
            int act = random.nextInt(120);
            if (lots.isEmpty() || act < 10) {
                lots = found(
                        LOT,
                        timings.time(
                                "page of 100 items", due, () -> heir.get("valuation?from=" + 100 * random.nextInt(3))));
            } else if (act < 13) {
                for (String seen : found(SEEN, timings.time("check page", due, () -> heir.get("valuation/check")))) {
                    timings.time(
                            "seal and receipt",
                            System.nanoTime(),
                            () -> heir.post("valuation/seal", Map.of("seen", seen)));
                }
            } else {
                Map<String, Integer> tap =
                        Map.of("value-" + lots.get(random.nextInt(lots.size())), random.nextInt(300));
                timings.time("autosave", due, () -> heir.post("valuation/autosave", tap));
            }
        }
        return null;
    }

    private static List<String> found(Pattern pattern, String page) {
        return pattern.matcher(page).results().map(match -> match.group(1)).toList();
    }
}
