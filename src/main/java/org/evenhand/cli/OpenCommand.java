package org.evenhand.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.enterprise.context.Dependent;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.evenhand.platform.SettingReader;
import org.evenhand.platform.SetupException;
import org.evenhand.platform.database.FolderInUse;
import org.evenhand.platform.local.OwnFolder;
import org.evenhand.platform.local.Owner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What a double click runs. It asks nothing, since whoever clicked may never have used a terminal. */
@Command(
        name = "open",
        description =
                "Starts Evenhand on this computer unless it is running, and opens its owner's page in the browser.")
final class OpenCommand implements Callable<Integer> {
    private static final int PORTS_TO_TRY = 20;
    private static final Duration LONGEST_START = Duration.ofMinutes(3);

    @Mixin
    private DataOption data;

    @Override
    public Integer call() {
        SettingReader settings = SettingReader.ofEnvironment();
        OwnFolder folder = data.ownFolder()
                .filter(any -> settings.text("public-url").isEmpty() && !settings.flag("behind-proxy", false))
                .orElseThrow(() -> new SetupException(
                        "The settings are those of a server, so start Evenhand with: evenhand serve"));
        int port = firstFree(
                settings.number("port", folder.lastPort().orElse(ServeCommand.USUAL_PORT), 0, ServeCommand.LAST_PORT));
        Map<String, String> configuration = ServeCommand.configuration(settings, data, ServeCommand.LOOPBACK, port);
        if (folder.servesHomeNetwork()) {
            configuration.put("evenhand.lan", "true");
        }
        System.err.println(Terminal.say("computer_starting"));
        try {
            return Boot.run(
                    data::own, configuration, Server.class, folder.data().toString(), String.valueOf(port));
        } catch (FolderInUse running) {
            int runningPort = awaitPort(folder).orElseThrow(() -> running);
            System.out.println(Terminal.say("computer_running_already", address(runningPort)));
            showOwnersPage(folder, runningPort);
            return 0;
        }
    }

    private static int firstFree(int wished) {
        for (int port = wished; port < wished + PORTS_TO_TRY; port++) {
            try {
                return ServeCommand.freePort(ServeCommand.LOOPBACK, port);
            } catch (SetupException taken) {
                // The next one may be free.
            }
        }
        return ServeCommand.freePort(ServeCommand.LOOPBACK, 0);
    }

    /** An impatient second click comes while the first is still starting. */
    private static Optional<Integer> awaitPort(OwnFolder folder) {
        long deadline = System.nanoTime() + LONGEST_START.toNanos();
        while (System.nanoTime() - deadline < 0) {
            Optional<Integer> port = folder.announcedPort().filter(OpenCommand::answers);
            if (port.isPresent()) {
                return port;
            }
            LockSupport.parkNanos(Duration.ofMillis(250).toNanos());
        }
        return Optional.empty();
    }

    private static boolean answers(int port) {
        try (var socket = new Socket(ServeCommand.LOOPBACK, port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    private static void showOwnersPage(OwnFolder folder, int port) {
        String link = address(port) + "/computer/" + folder.issueTicket();
        if (!Browser.open(link)) {
            System.out.println(Terminal.say("computer_no_browser", link));
        }
    }

    private static String address(int port) {
        return "http://localhost:" + port;
    }

    @Dependent
    static class Server implements QuarkusApplication {
        private final Owner owner;

        Server(Owner owner) {
            this.owner = owner;
        }

        @Override
        public int run(String... args) {
            var folder = new OwnFolder(Path.of(args[0]));
            int port = Integer.parseInt(args[1]);
            folder.rememberPort(port);
            owner.announceServer();
            System.out.println(Terminal.say("computer_running", address(port)));
            System.out.println(Terminal.say("computer_how_to_stop"));
            showOwnersPage(folder, port);
            Quarkus.waitForExit();
            return 0;
        }
    }
}
