package org.evenhand.web.home;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HomePageTest {
    @Test
    void listsTheEstatesThatThisBrowserIsSignedInTo() {
        Member here = Family.start().mediator();
        Member there = Family.start().withRules(Map.of("name", "Aunt’s flat")).mediator();
        Visitor browser = here.browser();
        browser.get(there.personalLink()).press("Go to the estate").ok();

        assertThat(browser.get("/").texts("#estates a")).containsExactly("Aunt’s flat", "The old house");
        assertThat(browser.get("/").follow("Aunt’s flat").page().title())
                .isEqualTo("Overview · Aunt’s flat · Evenhand");

        there.post("account/link", Map.of()).ok();
        assertThat(browser.get("/").texts("#estates a")).containsExactly("The old house");
        assertThat(here.get("account").press("Sign out").texts("#estates")).isEmpty();
    }
}
