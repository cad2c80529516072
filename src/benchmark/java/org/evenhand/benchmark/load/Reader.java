package org.evenhand.benchmark.load;

import org.evenhand.testing.Member;

/** An heir in review, who scrolls through the result every 3 s on average and loads a page every other time. */
final class Reader extends User {
    Reader(Member heir, long seed, Timings timings) {
        super(heir, seed, timings, 3_000);
    }

    @Override
    void act(long due) {
        switch (random.nextInt(12)) {
            case 0, 1, 2, 3 -> open("result of 300 items", due, "allocation");
            case 4 -> open("history", due, "history");
            case 5 -> open("explanation", due, "explanation");
            default -> scroll(4);
        }
    }
}
