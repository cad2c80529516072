package org.evenhand.benchmark.solver;

import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.jspecify.annotations.Nullable;

/** Runs {@link CpSatPeer} in a process of its own, since CP-SAT aborts its process when it runs out of memory. */
final class CpSatProcess implements AutoCloseable {
    /** The status of a process that SIGABRT ended, and of one that SIGKILL did, as the system does when memory is short. */
    private static final List<Integer> OUT_OF_MEMORY = List.of(134, 137);

    private @Nullable Connection connection;

    private record Connection(Process process, ObjectOutputStream requests, ObjectInputStream answers) {}

    private record SentLimit(int heir, boolean onMoney, int[] items, long[] amounts, long most)
            implements Serializable {

        static SentLimit of(Limit limit, int items) {
            long[] amounts = IntStream.range(0, items).mapToLong(limit::amount).toArray();
            return new SentLimit(limit.heir(), limit.isOnMoney(), limit.items(), amounts, limit.most());
        }

        Limit limit() {
            return onMoney ? Limit.onMoney(heir, amounts, most) : Limit.onCount(heir, items, most);
        }
    }

    /** @param enough by stand-in, the least total that gives them their highest level */
    private record Request(
            long[][] values,
            long[] weights,
            boolean relative,
            List<SentLimit> limits,
            Map<Integer, Long> enough,
            Duration time)
            implements Serializable {
        static Request of(Problem problem, Duration time) {
            long[][] values = new long[problem.heirs()][problem.items()];
            Map<Integer, Long> enough = new HashMap<>();
            for (int heir = 0; heir < values.length; heir++) {
                for (int item = 0; item < problem.items(); item++) {
                    values[heir][item] = problem.value(heir, item);
                }
                if (problem.whole(heir) != problem.reach(heir)) {
                    enough.put(heir, CpSatPeer.enough(problem, heir));
                }
            }
            List<SentLimit> limits = problem.limits().all().stream()
                    .map(limit -> SentLimit.of(limit, problem.items()))
                    .toList();
            long[] weights =
                    IntStream.range(0, values.length).mapToLong(problem::weight).toArray();
            return new Request(values, weights, problem.isRelative(), limits, enough, time);
        }

        Problem problem() {
            List<Limit> stated = limits.stream().map(SentLimit::limit).toList();
            Problem problem = relative
                    ? Problem.relative(values, weights, stated, enough.keySet())
                    : Problem.limited(values, weights, stated);
            for (Map.Entry<Integer, Long> standIn : enough.entrySet()) {
                problem = problem.withEnough(standIn.getKey(), standIn.getValue());
            }
            return problem;
        }
    }

    /** Answers requests until it is sent null. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        ObjectOutputStream answers = new ObjectOutputStream(System.out);
        answers.flush();
        ObjectInputStream requests = new ObjectInputStream(System.in);
        while (requests.readObject() instanceof Request request) {
            answers.writeObject(CpSatPeer.attempt(request.problem(), request.time()));
            answers.flush();
        }
    }

    /** @param problem with relative levels, or with equal shares */
    Attempt attempt(Problem problem, Duration limit) throws IOException, InterruptedException {
        Connection current = connection == null ? start() : connection;
        connection = current;
        long started = System.nanoTime();
        current.requests().writeObject(Request.of(problem, limit));
        current.requests().flush();
        try {
            return (Attempt) current.answers().readObject();
        } catch (EOFException | ClassNotFoundException e) {
            connection = null;
            if (!OUT_OF_MEMORY.contains(current.process().waitFor())) {
                throw new IOException("CP-SAT's process failed.", e);
            }
            return Attempt.since(started, new long[0], false);
        }
    }

    private static Connection start() throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx1g",
                        "-cp",
                        System.getProperty("java.class.path"),
                        CpSatProcess.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new Connection(
                process,
                new ObjectOutputStream(process.getOutputStream()),
                new ObjectInputStream(process.getInputStream()));
    }

    @Override
    public void close() throws IOException {
        if (connection != null) {
            connection.requests().writeObject(null);
            connection.requests().close();
        }
    }
}
