package org.evenhand.web.papers;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * Makes each paper once, and few at a time. Laying out the agreement of a large estate takes some 300 MB, and a whole
 * family asks for it when the mail arrives.
 */
@Singleton
class PrintShop {
    private static final long HEAP_FOR_A_PAPER = 768L << 20;
    private static final int PART_OF_HEAP_FOR_KEEPING = 16;
    private static final Duration KEPT = Duration.ofHours(1);

    private final Semaphore presses;
    private final AsyncCache<String, byte[]> made;

    PrintShop() {
        Runtime runtime = Runtime.getRuntime();
        presses = new Semaphore(
                (int) Math.max(1, Math.min(runtime.availableProcessors() / 2, runtime.maxMemory() / HEAP_FOR_A_PAPER)),
                true);
        made = Caffeine.newBuilder()
                .maximumWeight(runtime.maxMemory() / PART_OF_HEAP_FOR_KEEPING)
                .weigher((String content, byte[] paper) -> paper.length)
                .expireAfterWrite(KEPT)
                .scheduler(Scheduler.systemScheduler())
                .buildAsync();
    }

    /** @param content a hash of all that the paper says, so that a kept one is never out of date */
    byte[] paper(String content, Supplier<byte[]> layOut) {
        CompletableFuture<byte[]> own = new CompletableFuture<>();
        CompletableFuture<byte[]> underWay = made.asMap().putIfAbsent(content, own);
        if (underWay != null) {
            return underWay.join();
        }
        presses.acquireUninterruptibly();
        try {
            byte[] paper = layOut.get();
            own.complete(paper);
            return paper;
        } finally {
            presses.release();
            // If it failed, those who waited fail too, and the next request tries anew. The cache logs other failures
            // with their messages.
            own.cancel(false);
        }
    }
}
