package org.evenhand.proof;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Improves an allocation until it is the leximin one, and writes the certificate that says so. It works in rounds: two
 * threads each do a fixed amount of work, and only then share what they found, so the outcome does not depend on timing.
 */
public final class ExactSearch {
    private static final long FIRST_ROUND = 500_000;
    private static final long LONGEST_ROUND = 50_000_000;

    private final Ledger ledger;
    private final Descent descent;
    private final SplittableRandom random = new SplittableRandom(0);
    private final Workbench first = new Workbench(new Effort(this::timeIsUp));
    private final Workbench second = new Workbench(new Effort(this::timeIsUp));
    private @Nullable Inquiry bold;
    private @Nullable Inquiry modest;
    private long quota = FIRST_ROUND;
    private int round;
    private volatile long stopAt;
    private volatile boolean stopped;
    private volatile Thread caller = Thread.currentThread();
    private final long t0 = System.nanoTime();

    /** @param start must keep the rules */
    public ExactSearch(Problem problem, Allocation start) {
        ledger = new Ledger(problem, start);
        descent = new Descent(ledger);
    }

    /** Carries on from a certificate that the checker has accepted for the starting allocation. */
    public void resume(byte[] certificate) {
        ledger.addAll(certificate);
    }

    public Allocation best() {
        return ledger.best();
    }

    public int provedRanks() {
        return ledger.provedRanks();
    }

    public byte[] certificate() {
        return ledger.certificate();
    }

    /**
     * Searches until the allocation or the proved ranks improve, and returns true; or until all is proved or there is
     * only just time left to check the certificate, and returns false.
     *
     * @param deadline as {@link System#nanoTime}
     */
    public boolean advance(long deadline) throws InterruptedException {
        caller = Thread.currentThread();
        Allocation known = best();
        int proved = provedRanks();
        while (!stopped && !ledger.isProved() && known == best() && proved == provedRanks()) {
            stopAt = deadline - ledger.checkerCells() / 2;
            try {
                playRound();
            } catch (Effort.TimeIsUp e) {
                stopped = true;
            }
        }
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        return known != best() || proved != provedRanks();
    }

    private boolean timeIsUp() {
        return stopped || caller.isInterrupted() || System.nanoTime() - stopAt > 0;
    }

    private void log(String what) {
        if (Tune.LOG) {
            System.out.printf(
                    "%6.2f w%6.2f %s | proved %d bound %d %s%n",
                    (System.nanoTime() - t0) / 1e9,
                    Math.max(first.effort().spent(), second.effort().spent()) / 1e9,
                    what,
                    provedRanks(),
                    ledger.isProved() ? 0 : ledger.bound(),
                    java.util.Arrays.toString(best().sortedLevels(ledger.problem)));
        }
    }

    private void playRound() throws InterruptedException {
        descent.prepare(first.effort());
        if (ledger.isProved()) {
            return;
        }
        if (bold == null || !ledger.isOpen(bold.question)) {
            Question next = descent.next();
            bold = modest != null && modest.question.asksTheSameAs(next) ? modest : new Inquiry(next);
        }
        Question least = ledger.leastImprovement();
        if (modest == null || !modest.question.asksTheSameAs(least)) {
            modest = bold.question.asksTheSameAs(least) ? bold : new Inquiry(least);
        }
        Allocation[] found = {best()};
        boolean anneal = round++ % 2 == 0;
        List<Tree> trees = bold.unfinished(!anneal && modest == bold ? 2 : 1);
        Consumer<Workbench> help;
        if (anneal || (modest == bold && trees.size() == 1)) {
            Question aim = random.nextBoolean() ? least : bold.question;
            help = bench -> found[0] = new Annealing(aim, found[0], random, bench.effort()).run(quota, bench.effort());
        } else {
            help = grow(modest == bold ? trees.get(1) : modest.unfinished(1).get(0));
        }
        together(grow(trees.get(0)), help);
        if (bold.isRefuted()) {
            descent.refutedIn(bold.steps());
        }
        for (Inquiry inquiry : bold == modest ? List.of(bold) : List.of(bold, modest)) {
            inquiry.solution().ifPresent(ledger::offer);
            if (inquiry.isRefuted()) {
                ledger.add(inquiry.claim());
            }
            if (inquiry.isRefuted() || inquiry.solution().isPresent()) {
                log((inquiry == bold ? "bold" : "modest") + (inquiry.isRefuted() ? " no " : " yes ")
                        + inquiry.question.rank + ":" + inquiry.question.level + " steps " + inquiry.steps());
            }
        }
        if (ledger.offer(found[0])) {
            log("anneal");
        }
        quota = Math.min(LONGEST_ROUND, quota + quota / 8);
    }

    private Consumer<Workbench> grow(Tree tree) {
        return bench -> tree.grow(bench, bench.effort().spent() + quota);
    }

    private void together(Consumer<Workbench> here, Consumer<Workbench> there) throws InterruptedException {
        FutureTask<Boolean> helper = new FutureTask<>(() -> work(there, second), true);
        Thread thread = new Thread(helper, "evenhand-search");
        thread.setDaemon(true);
        thread.start();
        try {
            work(here, first);
            helper.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("The exact search failed.", e.getCause());
        } finally {
            stopped |= !helper.isDone();
        }
    }

    private void work(Consumer<Workbench> task, Workbench bench) {
        try {
            task.accept(bench);
        } catch (Effort.TimeIsUp e) {
            stopped = true;
        }
    }
}
