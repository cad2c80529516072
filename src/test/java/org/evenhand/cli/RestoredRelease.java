package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.Member;
import org.evenhand.testing.ServerProcess;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.VerifiedRecord;

/** A backup that an earlier release made, served by today's code, with the links that were given out for it. */
final class RestoredRelease implements AutoCloseable {
    final Path fixture;
    final ServerProcess server;
    private final Properties givenOut = new Properties();

    RestoredRelease(String name, Path data) throws IOException {
        this(name, "backup.zip", data);
    }

    RestoredRelease(String name, String backup, Path data) throws IOException {
        fixture = Path.of("src/test/resources", name);
        try (var links = Files.newBufferedReader(fixture.resolve("links.properties"))) {
            givenOut.load(links);
        }
        Launcher.Result restored =
                Launcher.PACKAGED.run("restore", fixture.resolve(backup).toString(), "--data", data.toString());
        assertThat(restored.exitCode()).as(restored.err()).isZero();
        server = ServerProcess.start(data);
    }

    Family reopen(String estate) {
        Map<String, String> links = new HashMap<>();
        givenOut(estate + ".link.").forEach((name, path) -> links.put(name, server.url() + path));
        Family family = new Family(links);
        for (Member member : family.members()) {
            Stream.of("items", "people", "rules", "history", "receipts", "allocation")
                    .forEach(page -> assertThat(member.get(page).ok().text()).contains("Estate at " + estate));
        }
        return family;
    }

    /** By what follows the prefix in each key. */
    Map<String, String> givenOut(String prefix) {
        return givenOut.stringPropertyNames().stream()
                .filter(key -> key.startsWith(prefix))
                .collect(Collectors.toMap(key -> key.substring(prefix.length()), givenOut::getProperty));
    }

    VerifiedRecord audited(String estate, Family family) {
        return SmallFamily.audited(
                family, givenOut(estate + ".receipt.").values().toArray(String[]::new));
    }

    @Override
    public void close() {
        server.close();
    }
}
