package org.evenhand.benchmark.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** How long each request took, and whether it succeeded. */
final class Timings {
    private record Sample(String kind, double millis, boolean failed) {}

    private final Queue<Sample> samples = new ConcurrentLinkedQueue<>();

    interface Request {
        byte[] send() throws IOException;
    }

    /** The body of the reply, a character for each byte; empty if the request failed. */
    String time(String kind, long dueNanos, Request request) {
        boolean failed = true;
        try {
            byte[] body = request.send();
            failed = false;
            return new String(body, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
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
