package org.evenhand.web.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import io.quarkus.test.junit.QuarkusTest;
import io.vertx.ext.web.Router;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.print.Pdf;
import org.evenhand.record.Canonical;
import org.evenhand.record.second.StatedLimits;
import org.evenhand.testing.CapturedLog;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Letters;
import org.evenhand.testing.Route;
import org.evenhand.testing.TestMail;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every route, against every role, at every stage. {@link Audience} is the table of what is expected. */
@QuarkusTest
class WhoSeesWhatTest {
    private static final Pattern TOKEN = Pattern.compile("(?<![0-9a-f])[0-9a-f]{40}(?![0-9a-f])");
    /** The time, and the random secret of each form. */
    private static final Pattern EVER_NEW =
            Pattern.compile("\\d\\d:\\d\\d(:[\\d.]+)?|name=\"attempt\" value=\"\\w{40}\"");

    @Inject
    Router router;

    private final List<String> faults = new ArrayList<>();
    private final Set<String> sightings = new HashSet<>();
    private final Set<String> effective = new HashSet<>();
    private List<Route> routes;
    private PlantedEstate plain;
    private PlantedEstate mixed;

    @Test
    void theTableListsExactlyTheApplicationsRoutes() {
        assertThat(Route.all()).map(Route::toString).containsExactlyInAnyOrderElementsOf(Audience.listedRoutes());
        assertThat(router.getRoutes())
                .map(route -> String.valueOf(route.getPath()))
                .as("routes that bypass the resource classes")
                .allMatch(path -> path.matches("null|/|/q/(health.*)?"));
    }

    @Test
    @Tag("slow")
    void eachRoleReachesAndSeesOnlyWhatItMay() {
        CapturedLog log = new CapturedLog();
        try {
            routes = Route.all();
            plain = PlantedEstate.withPlainMediator();
            mixed = PlantedEstate.withMediatingHeir();
            List<Caller> callers = callers();
            for (Stage stage : Stage.values()) {
                plain.moveOnTo(stage);
                mixed.moveOnTo(stage);
                callers.forEach(caller -> sweep(caller, stage));
                callers.stream()
                        .filter(caller -> caller.role() != null)
                        .forEach(caller -> compareWithAnotherOutcome(caller, stage));
            }
            assertAll(
                    () -> assertThat(faults).isEmpty(),
                    this::requireThatTheSearchFindsWhatIsThere,
                    this::requireNothingInMail,
                    () -> requireNothingIn(log));
        } finally {
            log.close();
        }
    }

    private List<Caller> callers() {
        Probe stranger = Probe.stranger(Family.testSite());
        return List.of(
                new Caller("a stranger", plain, null, null, stranger),
                Caller.within(mixed, mixed.second, stranger).intruding(plain),
                Caller.within(plain, plain.first, stranger),
                Caller.within(plain, plain.family.mediator(), stranger),
                Caller.within(mixed, mixed.family.mediator(), stranger),
                Caller.within(mixed, mixed.second, stranger),
                Caller.within(plain, plain.family.member(PlantedEstate.PROXY), stranger),
                Caller.within(plain, plain.family.member(PlantedEstate.CO_EXECUTOR), stranger),
                Caller.within(plain, plain.family.member(PlantedEstate.LISTER), stranger),
                Caller.within(plain, plain.family.member(PlantedEstate.AUDITOR), stranger));
    }

    private void sweep(Caller caller, Stage stage) {
        Sweep sweep = new Sweep(caller, stage, caller.estate() == plain ? mixed : plain);
        sweep.over(routes);
        faults.addAll(sweep.faults);
        sightings.addAll(sweep.sightings);
        effective.addAll(sweep.effective);
    }

    /** A search finds only what it knows to look for. What a caller may not know must make no difference at all. */
    private void compareWithAnotherOutcome(Caller caller, Stage stage) {
        PlantedEstate estate = caller.estate();
        if (stage == Stage.UNSHARED) {
            assertThat(routesChangedBy(
                            caller,
                            "update division_run set owners = '{1,0,1,0,0}' where estate_id = ?",
                            estate.family.estateId()))
                    .as("what shows %s the allocation before it is shared", caller.label())
                    .matches(changed -> Audience.isTheNeutralMediator(caller.person())
                            ? changed.contains("GET ~/allocation")
                            : changed.isEmpty());
        } else if (stage == Stage.SHARED && !caller.member().equals(estate.second)) {
            assertThat(routesChangedBy(
                            caller,
                            "with draft as (update draft_entry set typed = '1' where heir_id = ?), limits as (delete from draft_limits where heir_id = ?) update seal set points = '{997,1,1,0,0}', spare = '{3}', limits = ? where heir_id = ?",
                            estate.person(estate.second).id(),
                            estate.person(estate.second).id(),
                            Canonical.bytes(
                                    new StatedLimits(List.of(new StatedLimits.Group(List.of(0, 1, 2, 3), 1)), 0L, 0L)),
                            estate.person(estate.second).id()))
                    .as("what tells %s something of another heir's values or limits", caller.label())
                    .isEmpty();
        }
    }

    private List<String> routesChangedBy(Caller caller, String sql, Object... arguments) {
        String copy = caller.estate().rows.copy();
        Map<Route, String> before = readEverything(caller);
        EstateRows.query(sql, arguments);
        assertThat(caller.estate().rows.copy()).isNotEqualTo(copy);
        Map<Route, String> after = readEverything(caller);
        caller.estate().rows.restore(copy);
        return before.keySet().stream()
                .filter(route -> !before.get(route).equals(after.get(route)))
                .map(Route::toString)
                .toList();
    }

    private Map<Route, String> readEverything(Caller caller) {
        Map<String, String> ids = caller.estate().parameters();
        return routes.stream()
                .filter(route -> route.reads() && route.path().startsWith(Route.ESTATE))
                .collect(Collectors.toMap(
                        route -> route,
                        route -> EVER_NEW.matcher(Legible.text(
                                        caller.probe().get(route.address(ids)).body()))
                                .replaceAll("")));
    }

    private void requireThatTheSearchFindsWhatIsThere() {
        assertThat(sightings)
                .contains(
                        "Anna, GET ~/valuation, Anna TYPED 3460603",
                        "Anna, GET ~/valuation/my-values.csv, Anna TYPED 3460603",
                        "Anna, GET ~/valuation/my-values.xlsx, Anna TYPED 3460603",
                        "Anna, GET ~/valuation/check, Anna POINTS 437",
                        "Pia, GET ~/valuation/paper/entered, Anna LIMIT 86437",
                        "Cleo, GET ~/allocation, Cleo TOTAL 687",
                        "Anna, GET ~/valuation/limits, Anna LIMIT 1737",
                        "Anna, GET ~/valuation/check, Anna LIMIT 86437",
                        "Notary, POST ~/values/record.json, Anna LIMIT 87437",
                        "Anna, GET ~/valuation/my-values.xlsx, Anna LIMIT 86437",
                        "Notary, POST ~/values, Ben LIMIT 1439",
                        "Notary, POST ~/values/record.json, Ben LIMIT 86139",
                        "Anna, GET ~/record.json, the secret of the draw",
                        "Anna, GET ~/allocation, Anna TOTAL 718",
                        "Anna, GET ~/explanation, Anna ADJUSTED_TOTAL 556",
                        "Mediator, GET ~/allocation, Ben TOTAL 688",
                        "Mediator, GET ~/allocation, Mediator TOTAL 715",
                        "Notary, POST ~/values, Ben POINTS 359",
                        "Notary, POST ~/values/record.json, Ben POINTS 359",
                        "Notary, POST ~/values/record.json, Anna TOTAL 718");
        byte[] leakyPaper =
                Pdf.fromHtml("<html lang='en'><head><title>Paper</title></head><body><p>Anna: 71.8%</p></body></html>");
        assertThat(Secret.foundIn(Legible.text(leakyPaper), plain.secrets()))
                .map(Secret::toString)
                .containsExactly("Anna TOTAL 718");
        assertThat(effective)
                .contains(
                        "POST ~/people/{person}/remove",
                        "POST ~/valuation/autosave",
                        "POST ~/valuation/limits/pay",
                        "POST ~/valuation/favourites",
                        "POST ~/valuation/money",
                        "POST ~/share",
                        "POST ~/pick-up",
                        "POST /leftovers/{key}",
                        "POST ~/items/{item}/story",
                        "POST ~/wording",
                        "POST ~/signed",
                        "POST ~/money/cost",
                        "POST ~/money/entries/{entry}/correct",
                        "POST ~/documents/{document}/remove",
                        "POST ~/values",
                        "POST ~/sign-out");
    }

    private void requireNothingInMail() {
        List<TestMail> all = Letters.to("");
        for (PlantedEstate estate : List.of(plain, mixed)) {
            String domain = estate.family.email("").split("@")[1];
            List<TestMail> mails =
                    all.stream().filter(mail -> mail.to().endsWith(domain)).toList();
            assertThat(mails)
                    .hasSizeGreaterThan(20)
                    .noneMatch(mail -> mail.body().contains(estate.drawSecret()))
                    .allSatisfy(mail -> assertThat(Secret.foundIn(mail.subject() + " " + mail.body(), estate.secrets()))
                            .isEmpty());
            estate.family
                    .members()
                    .forEach(member -> assertThat(all)
                            .filteredOn(mail -> mail.body().contains(member.personalLink()))
                            .map(TestMail::to)
                            .containsOnly(estate.family.email(member.name())));
        }
    }

    private void requireNothingIn(CapturedLog log) {
        List<Secret> secrets = Stream.concat(plain.secrets().stream(), mixed.secrets().stream())
                .toList();
        assertThat(Secret.foundIn(log.text(), secrets)).isEmpty();
        assertThat(log.text()).doesNotContainPattern(TOKEN).doesNotContain(plain.drawSecret(), mixed.drawSecret());

        Logger.getLogger("org.evenhand.test").info("A deliberate leak: 437 at " + plain.first.personalLink());
        assertThat(Secret.foundIn(log.text(), secrets)).hasSize(1);
        assertThat(log.text()).containsPattern(TOKEN);
    }
}
