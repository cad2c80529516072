package org.evenhand.web.browser;

import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The Chromium that is installed on this machine. Without one the test is skipped, unless CI requires it. */
final class Chromium implements AutoCloseable {
    static final int PHONE = 360;
    static final int DESKTOP = 1280;

    static final int HEIGHT = 800;
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");

    /** Starting one takes seconds, so all tests share it. It ends with its pipe to this JVM. */
    private static Browser browser;

    private final List<BrowserContext> windows = new ArrayList<>();

    Chromium() {
        if (browser == null) {
            launch();
        }
    }

    private static void launch() {
        Path program = find().orElseGet(Chromium::missing);
        Playwright playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program)
                        .setArgs(List.of("--disable-gpu", "--disable-quic")));
    }

    /** One person's own browser window. */
    Screen screen(int width, boolean javaScript) {
        BrowserContext window = browser.newContext(new Browser.NewContextOptions()
                .setViewportSize(width, HEIGHT)
                .setJavaScriptEnabled(javaScript)
                .setTimezoneId("Europe/Lisbon"));
        windows.add(window);
        return new Screen(window, width);
    }

    /** A browser of its own, which keeps its history in this folder. */
    Screen screenWithProfile(Path folder) {
        BrowserContext window = browser.browserType()
                .launchPersistentContext(
                        folder,
                        new BrowserType.LaunchPersistentContextOptions()
                                .setExecutablePath(find().orElseThrow())
                                .setArgs(List.of("--disable-gpu", "--disable-quic"))
                                .setViewportSize(DESKTOP, HEIGHT));
        windows.add(window);
        return new Screen(window, DESKTOP);
    }

    private static Optional<Path> find() {
        String chosen = System.getenv("EVENHAND_CHROMIUM");
        Stream<Path> candidates = chosen != null
                ? Stream.of(Path.of(chosen))
                : Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)));
        return candidates.filter(Files::isExecutable).findFirst();
    }

    private static Path missing() {
        String why = "Chromium was not found on PATH or at EVENHAND_CHROMIUM";
        if (Boolean.parseBoolean(System.getenv("EVENHAND_REQUIRE_BROWSER"))) {
            throw new IllegalStateException(why);
        }
        System.out.println("Skipping a browser test: " + why + ".");
        return abort(why);
    }

    @Override
    public void close() {
        windows.forEach(BrowserContext::close);
    }
}
