package org.evenhand.benchmark.load;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.evenhand.testing.Member;

/** Someone who acts at random moments, and whose browser fetches the photos that come into view. */
abstract class User {
    private static final Pattern THUMBNAIL = Pattern.compile("/(photos/.{36}/small)");
    private static final int PHOTOS_ON_A_SCREEN = 4;

    final LightBrowser browser;
    final Random random;
    final Timings timings;
    private final int meanPauseMillis;
    private final Deque<String> photosBelow = new ArrayDeque<>();

    User(Member member, long seed, Timings timings, int meanPauseMillis) {
        browser = new LightBrowser(member);
        this.timings = timings;
        this.meanPauseMillis = meanPauseMillis;
        random = new Random(seed);
    }

    /** @param due times count from then, so that a slow server cannot hide by slowing its people down */
    abstract void act(long due);

    void actFor(Duration length) throws InterruptedException {
        long due = System.nanoTime();
        long end = due + length.toNanos();
        while ((due += TimeUnit.MILLISECONDS.toNanos(random.nextInt(2 * meanPauseMillis))) < end) {
            TimeUnit.NANOSECONDS.sleep(due - System.nanoTime());
            act(due);
        }
    }

    String open(String kind, long due, String address) {
        String page = timings.time(kind, due, () -> browser.get(address));
        photosBelow.clear();
        photosBelow.addAll(found(THUMBNAIL, page));
        scroll(PHOTOS_ON_A_SCREEN);
        return page;
    }

    void scroll(int photos) {
        for (int shown = 0; shown < photos && !photosBelow.isEmpty(); shown++) {
            timings.time("thumbnail", System.nanoTime(), () -> browser.get(photosBelow.remove()));
        }
    }

    static List<String> found(Pattern pattern, String page) {
        return pattern.matcher(page).results().map(match -> match.group(1)).toList();
    }
}
