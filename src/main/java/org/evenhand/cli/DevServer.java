package org.evenhand.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.nio.file.Path;
import java.util.Map;
import org.evenhand.platform.database.EmbeddedDatabase;

/** What {@code mvn quarkus:dev} runs, and runs again after a change: the sample estate, on a database of its own. */
@QuarkusMain(name = "dev")
public final class DevServer {
    DevServer() {}

    public static void main(String... args) {
        // In the build folder, so that "mvn clean" starts the sample afresh.
        Path data = Path.of("target", "dev-data").toAbsolutePath();
        Boot.run(
                () -> EmbeddedDatabase.start(data),
                Map.of("evenhand.demo", "true"),
                ServeCommand.Server.class,
                data.toString());
    }
}
