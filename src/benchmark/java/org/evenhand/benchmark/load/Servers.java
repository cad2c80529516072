package org.evenhand.benchmark.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.evenhand.testing.Launcher;

/** The checkout's own launcher, with a heap of 512 MB. */
final class Servers {
    static final Launcher LAUNCHER =
            new Launcher(List.of(Path.of("evenhand").toAbsolutePath().toString()));

    private Servers() {}

    /** @param javaOptions go after the heap's size and any in {@code JAVA_OPTS} */
    static Map<String, String> environment(String javaOptions) {
        return Map.of(
                "JAVA_OPTS",
                "-Xmx512m " + Objects.requireNonNullElse(System.getenv("JAVA_OPTS"), "") + " " + javaOptions,
                "EVENHAND_ESTATES_PER_HOUR",
                "1000000");
    }
}
