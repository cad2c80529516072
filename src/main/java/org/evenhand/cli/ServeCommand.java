package org.evenhand.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.enterprise.context.Dependent;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.evenhand.platform.SettingReader;
import org.evenhand.platform.SetupException;
import org.evenhand.platform.local.HomeNetwork;
import org.evenhand.platform.local.Owner;
import org.evenhand.platform.local.PublicAddress;
import org.evenhand.platform.mail.Outbox;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the web application. This is the default command.")
final class ServeCommand implements Callable<Integer> {
    static final int LAST_PORT = 65_535;
    static final int USUAL_PORT = 8080;
    static final String LOOPBACK = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port to listen on, or 0 for any free one. Default: EVENHAND_PORT, or 8080.")
    private @Nullable Integer givenPort;

    @Option(
            names = "--host",
            paramLabel = "H",
            description = "The address to listen on. Default: EVENHAND_HOST, or 127.0.0.1.")
    private String givenHost = "";

    @Option(names = "--demo", description = "Adds a sample estate and prints a way in for each role.")
    private boolean demo;

    @Option(
            names = "--lan",
            description =
                    "Also serves the home network, and puts that address into links. With it, --host chooses among this"
                            + " computer's addresses. Default: EVENHAND_LAN.")
    private boolean lan;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() {
        SettingReader settings = SettingReader.ofEnvironment();
        String host = (givenHost.isBlank() ? settings.text("host").orElse(LOOPBACK) : givenHost).strip();
        int port = freePort(host, givenPort == null ? settings.number("port", USUAL_PORT, 0, LAST_PORT) : givenPort);
        boolean homeNetwork = lan || settings.flag("lan", false);
        Map<String, String> configuration = configuration(settings, data, homeNetwork ? LOOPBACK : host, port);
        if (homeNetwork) {
            if (settings.text("public-url").isPresent() || settings.flag("behind-proxy", false)) {
                throw new SetupException(
                        "--lan chooses the address of links itself. Leave out EVENHAND_PUBLIC_URL and EVENHAND_BEHIND_PROXY.");
            }
            configuration.put("evenhand.lan", "true");
            if (!PublicAddress.isThisComputer(host)) {
                configuration.put("evenhand.lan-address", host);
            }
        }
        if (demo) {
            configuration.put("evenhand.demo", "true");
        }
        return Boot.run(data::own, configuration, Server.class, data.describe());
    }

    static Map<String, String> configuration(SettingReader settings, DataOption data, String host, int port) {
        var configuration = new HashMap<String, String>();
        configuration.put("quarkus.http.host", host);
        configuration.put("quarkus.http.port", String.valueOf(port));
        data.ownFolder()
                .ifPresent(folder ->
                        configuration.put("evenhand.own-folder", folder.data().toString()));
        String publicUrl = settings.text("public-url").orElse("");
        if (publicUrl.strip().toLowerCase(Locale.ROOT).startsWith("https:")) {
            configuration.put("quarkus.rest-csrf.cookie-force-secure", "true");
        }
        return configuration;
    }

    /** Tries the port before anything starts, so that the refusal comes at once. */
    static int freePort(String host, int port) {
        if (port < 0 || port > LAST_PORT) {
            throw new SetupException("The port must be a number from 0 to 65535.");
        }
        try (var socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw String.valueOf(e.getMessage()).contains("in use")
                    ? portInUse(port)
                    : new SetupException(
                            "Evenhand cannot listen on " + host + ", port " + port + ": " + e.getMessage());
        }
    }

    static SetupException portInUse(int port) {
        return new SetupException("Port " + port + " is in use. Stop what is using it, or choose another with --port.");
    }

    @Dependent
    static class Server implements QuarkusApplication {
        private final PublicAddress address;
        private final HomeNetwork homeNetwork;
        private final Owner owner;
        private final Outbox outbox;

        Server(PublicAddress address, HomeNetwork homeNetwork, Owner owner, Outbox outbox) {
            this.address = address;
            this.homeNetwork = homeNetwork;
            this.owner = owner;
            this.outbox = outbox;
        }

        @Override
        public int run(String... args) {
            owner.announceServer();
            System.out.println("Data is kept in " + args[0] + ".");
            if (!outbox.configured()) {
                System.out.println("E-mail is not set up, so links are passed on by hand.");
            }
            if (homeNetwork.isWanted()) {
                System.out.println(
                        Terminal.say(homeNetwork.url().isPresent() ? "computer_could_listen" : "computer_no_network"));
            }
            System.out.println("Evenhand is running at " + address.url() + " (Ctrl-C stops it)");
            Quarkus.waitForExit();
            return 0;
        }
    }
}
