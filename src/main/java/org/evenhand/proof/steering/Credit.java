package org.evenhand.proof.steering;

/**
 * The work that may go into trying a costly bound. It grows with the work on the nodes that the bound could serve, and with
 * each try that pays.
 */
public final class Credit {
    /** As a multiple of a node's work. */
    private static final double SHARE = 2;

    private static final long FIRST_TRY = 10_000_000;

    /** As a multiple of the work that it took. */
    private static final double REWARD = 4;

    private static final long MOST = 1_000_000_000;

    private long balance;
    private long leastTry = FIRST_TRY;

    /** Earns its share, and says whether there is enough for a try. */
    public boolean isDueAfter(long nodeWork) {
        balance += (long) (SHARE * nodeWork);
        return balance >= leastTry;
    }

    public long allowed() {
        return balance;
    }

    /** @param cutShort whether the try ran out of work; the next then waits until it can have more */
    public void settle(long spent, boolean paid, boolean cutShort) {
        balance = Math.min(MOST, balance + (paid ? (long) (REWARD * spent) : -spent));
        leastTry = cutShort && !paid ? Math.min(MOST, 2 * leastTry) : leastTry;
    }
}
