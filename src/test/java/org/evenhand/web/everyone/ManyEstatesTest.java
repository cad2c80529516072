package org.evenhand.web.everyone;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Visitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The home page of someone who organises several estates, and the link that carries them. */
@QuarkusTest
@Tag("slow")
class ManyEstatesTest {
    private final Visitor laptop = new Visitor(Family.testSite());

    private Member create(String name) {
        return Member.welcomed(
                "Mia",
                laptop,
                laptop.get("/new").press("Create the estate", Map.of("name", name, "mediator", "Mia", "hosts", false)));
    }

    @Test
    void estatesThatNeedTheReaderComeFirst() {
        LocalDate deadline = LocalDate.now().plusYears(2);
        Family waiting = SmallFamily.listing(Family.testSite()).opened();
        waiting.member("Anna").seal(SmallFamily.ANNAS);
        waiting.mediator().post("deadline", Map.of("deadline", deadline)).ok();
        laptop.get(waiting.mediator().personalLink()).press("Go to the estate").ok();
        create("Zimmer");

        List<String> rows = laptop.get("/").texts(".entrances li");
        assertThat(rows).hasSize(2);
        assertThat(rows.get(0)).startsWith("Zimmer").contains("making the list").endsWith("Needs you");
        assertThat(rows.get(1))
                .startsWith("The old house")
                .contains("giving answers", String.valueOf(deadline.getYear()))
                .endsWith("Waiting for Ben.");
    }

    @Test
    void oneLinkCarriesThemAndCanBeReplaced() {
        Member adler = create("Adler");
        String link =
                laptop.get("/").press("Put “Adler”").ok().texts("[data-link]").get(0);
        create("Berg");
        Visitor phone = new Visitor(link);
        Reply home = phone.get(link).press("Show my estates").ok();
        assertThat(home.texts(".entrances button")).containsExactly("Adler", "Berg");
        assertThat(home.press("Adler").ok().texts(".who")).containsExactly("Mia (organiser)");

        String successor = laptop.get("/")
                .press("Replace the link")
                .ok()
                .texts("[data-link]")
                .get(0);
        phone.get(link).expect(404);
        phone.get(adler.base()).expect(403);
        home.press("Berg").refused();
        adler.get("").ok();

        adler.get("account").press("Make a new").ok();
        Reply again = phone.get(successor).press("Show my estates");
        assertThat(again.texts(".entrances button")).containsExactly("Berg");
        assertThat(again.press("Berg").follow("Mia").press("Sign out").texts(".entrances li"))
                .isEmpty();
    }
}
