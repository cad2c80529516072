package org.evenhand.platform.local;

import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.evenhand.platform.Settings;

/** What every link starts with. Links never come from a request's Host header. */
@Singleton
public class PublicAddress {
    private static final Pattern THIS_COMPUTER = Pattern.compile(
            "(?i)(https?://)?(([^/:]+\\.)?localhost|127(\\.\\d+){3}|0\\.0\\.0\\.0|\\[::1?])(:\\d+)?(/.*)?");

    private final Settings settings;
    private final HomeNetwork homeNetwork;

    PublicAddress(Settings settings, HomeNetwork homeNetwork) {
        this.settings = settings;
        this.homeNetwork = homeNetwork;
    }

    /** With no trailing slash. */
    public String url() {
        return homeNetwork.url().orElse(settings.publicUrl());
    }

    /** Whether Evenhand is on someone's own computer, as far as its address tells. */
    public boolean isAtHome() {
        return isThisComputer(settings.publicUrl());
    }

    /** Whether a link, or a host with its port, means whichever computer opens it. */
    public static boolean isThisComputer(String address) {
        return THIS_COMPUTER.matcher(address).matches();
    }
}
