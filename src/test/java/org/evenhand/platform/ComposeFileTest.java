package org.evenhand.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ComposeFileTest {
    @Test
    void theProxyIsOnlyOnANetworkThatKeepsTheAddressesOfIpv6Visitors() throws IOException {
        String compose = Files.readString(Path.of("docker/compose.yaml"));

        assertThat(compose)
                .containsPattern("\n  proxy:(\n    .*)*\n    networks: \\[front]\n")
                .containsPattern("\nnetworks:\n  front:(\n    .*)*\n    enable_ipv6: true\n");
    }
}
