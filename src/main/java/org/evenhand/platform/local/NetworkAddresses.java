package org.evenhand.platform.local;

import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds this computer's address on the network of the house. */
final class NetworkAddresses {
    /** Set aside for documentation, so that it is nobody's. Nothing is sent to it. */
    private static final InetSocketAddress ELSEWHERE = new InetSocketAddress("192.0.2.1", 9);

    private static final Pattern VIRTUAL = Pattern.compile(
            "(?i)^(docker|br-|virbr|vmnet|vbox|bridge|tun|tap|utun|wg|ppp).*|.*(virtual|hyper-v|vmware|vpn).*");

    private NetworkAddresses() {}

    /** @param adapter its name, as the system shows it */
    record Candidate(String address, String adapter) {}

    static Optional<String> current() {
        try {
            List<Candidate> candidates = new ArrayList<>();
            for (NetworkInterface adapter : NetworkInterface.networkInterfaces().toList()) {
                if (adapter.isUp() && !adapter.isPointToPoint()) {
                    adapter.inetAddresses()
                            .filter(address -> address instanceof Inet4Address && address.isSiteLocalAddress())
                            .forEach(address ->
                                    candidates.add(new Candidate(address.getHostAddress(), adapter.getDisplayName())));
                }
            }
            return choose(candidates, usualWayOut());
        } catch (SocketException noNetwork) {
            return Optional.empty();
        }
    }

    /** A phone cannot reach the network of a virtual machine or a VPN, even where the computer's own traffic goes that way. */
    static Optional<String> choose(List<Candidate> candidates, String usualWayOut) {
        return candidates.stream()
                .filter(candidate -> !VIRTUAL.matcher(candidate.adapter()).matches())
                .map(Candidate::address)
                .min(Comparator.comparing((String address) -> !address.equals(usualWayOut))
                        .thenComparing(address -> !address.startsWith("192.168.")));
    }

    /** Connecting a datagram socket only looks up the route. */
    private static String usualWayOut() {
        try (var socket = new DatagramSocket()) {
            socket.connect(ELSEWHERE);
            return socket.getLocalAddress().getHostAddress();
        } catch (SocketException | UncheckedIOException noRoute) {
            return "";
        }
    }
}
