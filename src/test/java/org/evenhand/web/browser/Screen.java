package org.evenhand.web.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.evenhand.testing.Member;

/** A browser window, worked by the words that a person sees in it. */
final class Screen {
    private static final String AXE = axe();
    private static final String INSPECTION = """
            async () => {
              const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
              // Whichever box a floating bar half covers at this scroll position would count as too small a target.
              const bars = [...document.querySelectorAll('.savebar')];
              bars.forEach((bar) => { bar.style.position = 'static'; });
              const { violations } = await axe.run({ runOnly: tags, resultTypes: ['violations'] });
              bars.forEach((bar) => { bar.style.position = ''; });
              const sideways = document.documentElement.scrollWidth > innerWidth ? ['scrolls sideways'] : [];
              return violations.map((violation) => violation.id + ' at ' + violation.nodes[0].html).concat(sideways);
            }""";

    private static final String OVERFLOWING = """
            () => [...document.querySelectorAll('html, li, p, button, .button, label:not(:has(input)), h1, h2, h3')]
              .filter((part) => !part.querySelector('label') || part === document.documentElement)
              .filter((part) => part.clientWidth > 1 && part.scrollWidth > part.clientWidth + 1)
              .filter((part) => getComputedStyle(part).textOverflow !== 'ellipsis')
              .map((part) => part.tagName + ' overflows: ' + part.innerText.slice(0, 40))""";

    private static final String AUTOSAVE_SWITCH = """
            {
              const send = window.fetch;
              window.fetch = (address, options) => sessionStorage.cutOff && String(address).endsWith('/autosave')
                ? Promise.reject(new TypeError())
                : send(address, options);
            }
            """;

    final Page page;
    private final int ownWidth;
    private final List<String> faults = new ArrayList<>();
    private boolean alsoTranslated;

    Screen(BrowserContext context, int width) {
        this.page = context.newPage();
        this.ownWidth = width;
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")
                    && !message.text().contains("axe")) {
                faults.add(message.text());
            }
        });
    }

    Screen open(String address) {
        page.navigate(address);
        return this;
    }

    Screen signIn(Member member) {
        return open(member.personalLink()).press("Go to the estate");
    }

    Screen press(String button) {
        return leaveBy(page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button)));
    }

    Screen follow(String link) {
        return leaveBy(page.locator("main").getByRole(AriaRole.LINK, new Locator.GetByRoleOptions().setName(link)));
    }

    Screen tab(String name) {
        return leaveBy(page.locator("header").getByRole(AriaRole.LINK, new Locator.GetByRoleOptions().setName(name)));
    }

    Screen type(String label, String text) {
        page.getByLabel(label).first().fill(text);
        return this;
    }

    Screen tick(String label) {
        page.getByLabel(label).first().check();
        return this;
    }

    Screen unfold(String summary) {
        page.locator("summary").getByText(summary).click();
        return this;
    }

    Screen rate(String item, String rating) {
        card(item).getByLabel(rating).check();
        return this;
    }

    Screen number(String item, String typed) {
        numberField(item).fill(typed);
        return this;
    }

    /** Unfolds it first, if need be. */
    Locator numberField(String item) {
        Locator field = card(item).locator(".exact input");
        if (!field.isVisible()) {
            card(item).getByText("Type a number").click();
        }
        return field;
    }

    Locator card(String item) {
        return page.locator("[data-lot]:has(h3:text-is('" + item + "'))");
    }

    /**
     * Until {@link #reconnect}, no page of this browser can send an answer by itself. A route that aborts would not do:
     * it can miss what a page sends while it is being left.
     */
    Screen cutOffAutosave() {
        page.addInitScript(AUTOSAVE_SWITCH);
        page.evaluate(AUTOSAVE_SWITCH + "sessionStorage.cutOff = true");
        return this;
    }

    Screen reconnect() {
        page.evaluate("delete sessionStorage.cutOff");
        return this;
    }

    List<String> texts(String selector) {
        return page.locator(selector).allInnerTexts().stream()
                .map(text -> text.replaceAll("\\s+", " ").strip())
                .toList();
    }

    /**
     * At a phone's width and a desktop's, notes what axe finds and whether the page is wider than the window. With
     * -Dscreenshots=DIR, keeps a picture of each.
     */
    Screen inspect(String name) {
        // Loading axe takes longer than running it, so it is loaded once for both widths.
        page.evaluate(AXE);
        for (int width : new int[] {Chromium.PHONE, Chromium.DESKTOP}) {
            page.setViewportSize(width, Chromium.HEIGHT);
            for (Object fault : (List<?>) page.evaluate(INSPECTION)) {
                faults.add(name + " at " + width + ": " + fault);
            }
            keepPicture(page, width + "-" + name);
        }
        page.setViewportSize(ownWidth, Chromium.HEIGHT);
        if (alsoTranslated && page.locator("#languages a:not([target])").count() > 0) {
            inspectTranslations(name);
        }
        return this;
    }

    /** From now on, each inspected page that can be asked for again must also fit a phone in the other languages. */
    Screen alsoTranslated() {
        alsoTranslated = true;
        return this;
    }

    /** In another tab, so that this one keeps what was typed in it. */
    private void inspectTranslations(String name) {
        try (Page tab = page.context().newPage()) {
            tab.setViewportSize(Chromium.PHONE, Chromium.HEIGHT);
            for (String code : List.of("de", "zh", "es", "fr", "en")) {
                tab.navigate(
                        (String) page.locator("#languages a[lang=" + code + "]").evaluate("link => link.href"));
                ((List<?>) tab.evaluate(OVERFLOWING)).forEach(fault -> faults.add(name + " in " + code + ": " + fault));
                if (!code.equals("en")) {
                    keepPicture(tab, code + "-" + name);
                }
            }
        }
        // A tab that is left in the background draws no frames, and a click waits for those.
        page.bringToFront();
    }

    private static void keepPicture(Page page, String name) {
        String folder = System.getProperty("screenshots");
        if (folder != null) {
            page.screenshot(new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of(folder, name + ".png")));
        }
    }

    private static String axe() {
        try (InputStream script = AxeBuilder.class.getResourceAsStream("/axe.min.js")) {
            return new String(script.readAllBytes(), UTF_8) + ";0";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> faults() {
        return faults;
    }

    /** Does what leads to another page, and waits until that has loaded. */
    Screen leaving(Runnable act) {
        List<Page> loaded = new ArrayList<>();
        Consumer<Page> listener = loaded::add;
        page.onLoad(listener);
        act.run();
        page.waitForCondition(() -> !loaded.isEmpty());
        page.offLoad(listener);
        assertThat(page.title()).doesNotContain("went wrong");
        return this;
    }

    private Screen leaveBy(Locator control) {
        return leaving(() -> control.first().click());
    }
}
