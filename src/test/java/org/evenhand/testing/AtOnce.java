package org.evenhand.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Requests that overlap, as those of a double click do. */
public final class AtOnce {
    private AtOnce() {}

    public static <T> List<T> times(int count, Supplier<T> request) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            return Stream.generate(() -> CompletableFuture.supplyAsync(request, threads)).limit(count).toList().stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            threads.shutdown();
        }
    }
}
