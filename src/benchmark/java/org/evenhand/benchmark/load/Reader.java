package org.evenhand.benchmark.load;

import org.evenhand.testing.Member;

/** An heir in review, who scrolls through the result every 3 s on average and loads it again one time in three. */
final class Reader extends User {
    Reader(Member heir, long seed, Timings timings) {
        super(heir, seed, timings, 3_000);
    }

    @Override
    void act(long due) {
        if (random.nextInt(3) == 0) {
            open("result of 300 items", due, "allocation");
        } else {
            scroll(4);
        }
    }
}
