package org.evenhand.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.evenhand.platform.OperatingSystem;
import org.evenhand.platform.SettingReader;

/** Opens an address in the user's own browser. */
final class Browser {
    /** A program that hands the address on has ended by then, and one that is the browser itself is running. */
    private static final int SECONDS_TO_FAIL = 3;

    private Browser() {}

    static boolean open(String address) {
        List<String> command = SettingReader.ofEnvironment()
                .browser()
                .map(program -> List.of(program, address))
                .orElseGet(() -> switch (OperatingSystem.current()) {
                    case WINDOWS -> List.of("rundll32", "url.dll,FileProtocolHandler", address);
                    case MAC -> List.of("open", address);
                    case OTHER -> List.of("xdg-open", address);
                });
        try {
            return new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .thenApply(ended -> ended.exitValue() == 0)
                    .completeOnTimeout(true, SECONDS_TO_FAIL, TimeUnit.SECONDS)
                    .join();
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
