package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import org.evenhand.testing.Member;
import org.junit.jupiter.api.AfterEach;

/** For tests that each use one phone with scripts, and fail on any fault that its pages show. */
abstract class OnAPhone {
    static final LocatorAssertions.ContainsTextOptions PATIENTLY =
            new LocatorAssertions.ContainsTextOptions().setTimeout(15_000);

    Chromium chromium;
    Screen phone;
    Page page;

    Screen signIn(Member member) {
        chromium = new Chromium();
        phone = chromium.screen(Chromium.PHONE, true).signIn(member);
        page = phone.page;
        return phone;
    }

    @AfterEach
    void close() {
        if (phone != null) {
            chromium.close();
            assertThat(phone.faults()).isEmpty();
        }
    }
}
