package org.evenhand.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComposeFileTest {
    @Test
    void theProxyIsOnlyOnANetworkThatKeepsTheAddressesOfIpv6Visitors() throws IOException {
        String compose = Files.readString(Path.of("docker/compose.yaml"));

        assertThat(compose)
                .containsPattern("\n  proxy:(\n    .*)*\n    networks: \\[front]\n")
                .containsPattern("\nnetworks:\n  front:(\n    .*)*\n    enable_ipv6: true\n");
    }

    /** An installation whose .env lacks the name keeps the volumes that are named after its folder. */
    @Test
    void onlyANewInstallationGetsTheProjectsNameAndItsValuesAreQuoted() throws IOException {
        assertThat(Path.of("docker/compose.yaml"))
                .content()
                .doesNotContainPattern("(?m)^ *name:")
                .contains("pull_policy: build");
        List<String> lines = Files.readAllLines(Path.of("docker/env.example"));
        assertThat(lines)
                .contains("COMPOSE_PROJECT_NAME=evenhand")
                .filteredOn(line -> line.matches("#?EVENHAND_.*"))
                .isNotEmpty()
                .allMatch(line -> line.endsWith("=''"));
    }
}
