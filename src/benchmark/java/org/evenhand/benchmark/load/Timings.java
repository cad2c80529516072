package org.evenhand.benchmark.load;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.evenhand.testing.Reply;

/** How long each request took, and whether it succeeded. */
final class Timings {
    private record Sample(String kind, double millis, boolean failed) {}

    private final Queue<Sample> samples = new ConcurrentLinkedQueue<>();

    /** The body of the reply; empty if there was none. */
    String time(String kind, long dueNanos, Supplier<Reply> request) {
        boolean failed = true;
        try {
            Reply reply = request.get();
            failed = reply.status() != 200;
            return reply.body();
        } catch (UncheckedIOException e) {
            return "";
        } finally {
            samples.add(new Sample(kind, (System.nanoTime() - dueNanos) / 1e6, failed));
        }
    }

    long errors() {
        return samples.stream().filter(Sample::failed).count();
    }

    void print() {
        System.out.println("| request | count | errors | median ms | 95th ms | 99th ms |");
        System.out.println("|---|--:|--:|--:|--:|--:|");
        samples.stream()
                .map(Sample::kind)
                .distinct()
                .sorted()
                .forEach(kind -> print(
                        kind,
                        samples.stream()
                                .filter(sample -> sample.kind().equals(kind))
                                .toList()));
        print("all", List.copyOf(samples));
    }

    private static void print(String kind, List<Sample> some) {
        double[] millis = some.stream().mapToDouble(Sample::millis).sorted().toArray();
        System.out.printf(
                "| %s | %d | %d | %.0f | %.0f | %.0f |%n",
                kind,
                millis.length,
                some.stream().filter(Sample::failed).count(),
                percentile(millis, 50),
                percentile(millis, 95),
                percentile(millis, 99));
    }

    private static double percentile(double[] sorted, int percent) {
        return sorted[(sorted.length * percent + 99) / 100 - 1];
    }
}
