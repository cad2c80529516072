package org.evenhand.web.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import java.util.Map;
import java.util.stream.Stream;
import org.evenhand.testing.Family;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Sql;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** axe on the pages that an estate does not pass on its usual way. */
@QuarkusTest
@Tag("slow")
class RareStatesTest {
    private final Sql sql = Sql.ofTests();

    @AfterEach
    void giveRunsTheirTime() throws SQLException {
        sql.execute("drop function if exists no_time cascade");
    }

    @Test
    void theyAreAccessibleToo() throws SQLException {
        try (Chromium chromium = new Chromium()) {
            Family family = Family.start()
                    .withHeirs("Anna", "Ben")
                    .withAppraised("Piano||9000", "Watch||20", "Lamp||5", "Fan||1");
            Map<String, String> invitations = family.invite();
            invitations.forEach(family::join);
            Screen mediator = chromium.screen(Chromium.PHONE, true)
                    .alsoTranslated()
                    .open(invitations.get("Anna"))
                    .inspect("used-invitation");
            SmallFamily.sealed(family);
            Screen anna = chromium.screen(Chromium.PHONE, true).alsoTranslated().signIn(family.member("Anna"));
            anna.tab("My answers")
                    .press("Ask about it")
                    .type("Ask about it", "Is it in tune?")
                    .press("Ask the organiser")
                    .inspect("item-heir");
            mediator.signIn(family.mediator())
                    .follow("Continue")
                    .type("What is it?", "Old piano")
                    .press("Save the correction")
                    .inspect("item-mending");
            anna.tab("Overview").inspect("overview-mended");

            String swapValues =
                    "update seal set points = array[points[2], points[1], points[3], points[4]] where estate_id = '"
                            + family.estateId() + "'";
            sql.execute(swapValues);
            family.closed();
            mediator.tab("Overview")
                    .tab("Division")
                    .page
                    .getByText("stopped with an error")
                    .waitFor();
            mediator.page.waitForLoadState();
            mediator.inspect("failed");

            sql.execute(swapValues);
            sql.execute("""
                    create function no_time() returns trigger language plpgsql as 'begin new.limit_seconds = 0; return new; end';
                    create trigger no_time before insert on division_run for each row execute function no_time()
                    """);
            mediator.press("Search longer");
            assertThat(family.awaitDivision().texts("[data-status=best-found]")).hasSize(1);
            family.shared();
            mediator.open(Family.testSite())
                    .inspect("home-signed-in")
                    .signIn(family.mediator())
                    .tab("Division")
                    .inspect("best-found-lopsided");

            anna.tab("Overview")
                    .tab("Division")
                    .follow("Swap, give or ask")
                    .inspect("offer")
                    .follow("Swap some");
            anna.tick("Old piano")
                    .tick("Watch")
                    .inspect("offer-swap")
                    .press("Continue")
                    .inspect("offer-check");
            family.finalized();
            mediator.tab("Overview").follow("Things found later").inspect("further");
            assertThat(Stream.of(mediator, anna).flatMap(screen -> screen.faults().stream()))
                    .isEmpty();
        }
    }
}
