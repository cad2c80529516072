package org.evenhand.platform.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkAddressesTest {
    private static final NetworkAddresses.Candidate WIFI =
            new NetworkAddresses.Candidate("192.168.1.20", "Intel(R) Wi-Fi 6 AX201");
    private static final NetworkAddresses.Candidate CABLE = new NetworkAddresses.Candidate("10.0.0.7", "eth0");

    @Test
    void theUsualWayOutComesFirstAndThenTheRangeOfHomeRouters() {
        assertThat(NetworkAddresses.choose(List.of(WIFI, CABLE), "10.0.0.7")).contains("10.0.0.7");
        assertThat(NetworkAddresses.choose(List.of(CABLE, WIFI), "")).contains("192.168.1.20");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"docker0", "Hyper-V Virtual Ethernet Adapter", "utun3", "VirtualBox Host-Only Network", "wg0"})
    void aNetworkThatNoPhoneIsOnIsNeverChosen(String adapter) {
        var virtual = new NetworkAddresses.Candidate("192.168.56.1", adapter);
        assertThat(NetworkAddresses.choose(List.of(virtual, CABLE), "192.168.56.1"))
                .contains("10.0.0.7");
        assertThat(NetworkAddresses.choose(List.of(virtual), "")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "http://localhost:8080/return/a,true",
        "http://127.0.1.1,true",
        "http://[::1]:80,true",
        "http://192.168.1.2:8080,false",
        "https://localhost.example.org,false",
        "127.0.0.1.example.org,false"
    })
    void someAddressesMeanWhicheverComputerOpensThem(String address, boolean expected) {
        assertThat(PublicAddress.isThisComputer(address)).isEqualTo(expected);
    }
}
