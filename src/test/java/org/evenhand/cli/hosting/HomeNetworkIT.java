package org.evenhand.cli.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.platform.local.OwnFolder;
import org.evenhand.testing.Launcher;
import org.evenhand.testing.ServerProcess;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A laptop and a phone on a network of their own: two network namespaces and a cable. That takes root and iproute2. */
@Tag("slow")
class HomeNetworkIT {
    static final String FIRST_ADDRESS = "192.168.77.1";
    static final String LATER_ADDRESS = "192.168.77.9";

    private final String laptop = "evenhand-laptop-" + ProcessHandle.current().pid();
    private final String phone = "evenhand-phone-" + ProcessHandle.current().pid();

    @TempDir
    Path data;

    @BeforeEach
    void layTheCable() {
        assumeTrue(
                shell("ip netns add " + laptop + " && ip netns add " + phone).exitCode() == 0,
                "network namespaces cannot be made here");
        succeed(
                "ip -n %1$s link add wlan0 type veth peer name wlan0 netns %2$s && ip -n %1$s addr add %3$s/24 dev wlan0 && ip -n %2$s addr add 192.168.77.2/24 dev wlan0"
                        .formatted(laptop, phone, FIRST_ADDRESS));
        Stream.of(laptop, phone)
                .forEach(host -> succeed("ip -n %1$s link set lo up && ip -n %1$s link set wlan0 up".formatted(host)));
    }

    @AfterEach
    void removeTheNetwork() {
        shell("ip netns delete " + laptop + "; ip netns delete " + phone);
    }

    @Test
    void aPhoneJoinsAndSealsIsRefusedTheOwnersPagesAndComesBackAfterTheAddressChanges() {
        try (var server = ServerProcess.start(within(laptop, Launcher.PACKAGED.command()), data, Map.of(), "--lan")) {
            String port = String.valueOf(URI.create(server.url()).getPort());
            assertThat(server.output())
                    .containsOnlyOnce(Texts.get("computer_could_listen"))
                    .contains("running at http://" + FIRST_ADDRESS + ":" + port);
            var folder = new OwnFolder(data);

            List<String> begun = act(laptop, "begin", port, folder.issueTicket());
            String invitation = begun.get(0);
            assertThat(invitation).startsWith("http://" + FIRST_ADDRESS + ":" + port + "/invitation/");
            String annasLink = act(phone, "seal", port, invitation, begun.get(2), folder.issueTicket())
                    .get(0);

            succeed("ip -n %1$s addr flush dev wlan0 && ip -n %1$s addr add %2$s/24 dev wlan0"
                    .formatted(laptop, LATER_ADDRESS));
            act(laptop, "notice", port, begun.get(1), folder.issueTicket());
            assertThat(act(phone, "return", port, annasLink)).containsExactly(Texts.get("next_sealed"));
        }
    }

    /** Returns the lines that the step printed. */
    private static List<String> act(String host, String... step) {
        Launcher.Result result = within(
                        host,
                        List.of(
                                Launcher.PACKAGED.command().get(0),
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                System.getProperty("java.class.path"),
                                HomeNetworkSteps.class.getName()))
                .run(step);
        assertThat(result.exitCode()).as(result.err()).isZero();
        return result.out().lines().toList();
    }

    private static Launcher within(String host, List<String> command) {
        return new Launcher(Stream.concat(Stream.of("ip", "netns", "exec", host), command.stream())
                .toList());
    }

    private static void succeed(String command) {
        Launcher.Result result = shell(command);
        assertThat(result.exitCode()).as(result.err()).isZero();
    }

    private static Launcher.Result shell(String command) {
        return new Launcher(List.of("sh", "-c")).run(command);
    }
}
