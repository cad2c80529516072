package org.evenhand.web.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Route;

/** Takes one caller over every route at one stage, and notes what is wrong. It leaves the estate as it found it. */
final class Sweep {
    private static final String FORM = "application/x-www-form-urlencoded";

    final List<String> faults = new ArrayList<>();

    /** Where secrets were rightly found, as "caller, route, owner SORT number". */
    final Set<String> sightings = new HashSet<>();

    /** The POSTs that were seen to change something, which shows that a change would be noticed. */
    final Set<String> effective = new TreeSet<>();

    private final Caller caller;
    private final Stage stage;
    private final PlantedEstate other;
    private final List<Secret> secrets;
    private final Map<String, String> parameters;
    private final Map<String, String> form;
    private final String drawSecret;
    private final String copy;
    private final String digest;

    Sweep(Caller caller, Stage stage, PlantedEstate other) {
        this.caller = caller;
        this.stage = stage;
        this.other = other;
        PlantedEstate estate = caller.estate();
        secrets = Stream.concat(estate.secrets().stream(), other.secrets().stream())
                .toList();
        parameters = estate.parameters();
        form = estate.form();
        drawSecret = estate.drawSecret();
        copy = estate.rows.copy();
        digest = estate.rows.digest();
    }

    void over(List<Route> routes) {
        String othersDigest = other.rows.digest();
        Map<String, String> foreign = other.parameters();
        foreign.put("estate", parameters.get("estate"));
        List<Route> admitted = routes.stream()
                .filter(route -> Audience.of(route).admits(caller.person(), stage))
                .toList();

        routes.stream()
                .filter(route -> !admitted.contains(route))
                .forEach(route -> expect(route, "", send(route, parameters), 403));
        requireNoChange("a request that was not let in");
        admitted.stream()
                .filter(Route::reads)
                .forEach(route -> expect(route, "", send(route, parameters), statusesFor(route)));
        requireNoChange("a GET");
        admitted.stream().filter(route -> !route.reads()).forEach(this::forge);
        requireNoChange("a POST without the CSRF token");
        admitted.stream().filter(Route::namesAThing).forEach(route -> nameAnotherEstatesThing(route, foreign));
        requireNoChange("a request that named another estate's thing");
        admitted.stream().filter(route -> !route.reads()).forEach(this::act);
        if (!other.rows.digest().equals(othersDigest)) {
            faults.add(stage + ", " + caller.label() + ": the other estate changed");
        }
    }

    private void act(Route route) {
        // Building a sample estate is slow, and depends on neither the caller nor the stage.
        if (route.path().equals("/sample") && (caller.member() != null || stage != Stage.FINAL)) {
            return;
        }
        HttpResponse<byte[]> response = send(route, parameters);
        expect(route, "", response, statusesFor(route));
        if (!caller.estate().rows.digest().equals(digest)) {
            effective.add(route.toString());
            // Typed values are kept even when the page goes on to say that valuation is closed.
            if (response.statusCode() >= 400 && !route.toString().equals("POST ~/valuation")) {
                fault(route, "was refused, but changed the estate");
            }
            // The next mediator of this estate must be able to start a further division too.
            EstateRows.query(
                    "delete from estate where follows = ?",
                    caller.estate().family.estateId());
            caller.estate().rows.restore(copy);
        }
    }

    private void forge(Route route) {
        String address = caller.address(route, parameters);
        expect(route, "without a token", caller.probe().postExactly(address, FORM, form), 400);
        if (stage == Stage.SHARED) {
            Map<String, String> guessed = new HashMap<>(form);
            guessed.put("csrf-token", "A".repeat(caller.probe().csrfToken().length()));
            expect(route, "with a wrong token", caller.probe().post(address, guessed), 400);
            expect(route, "as plain text", caller.probe().postExactly(address, "text/plain", form), 400, 415);
        }
    }

    /** The phase may be refused first. An upload or a removed item that is not there is taken for a second click. */
    private void nameAnotherEstatesThing(Route route, Map<String, String> foreign) {
        boolean repeatable = route.path().endsWith("{upload}") || route.path().endsWith("{item}/remove");
        expect(
                route,
                "with another estate's id",
                send(route, foreign),
                404,
                repeatable ? 303 : 404,
                route.reads() ? 404 : 422);
    }

    private Integer[] statusesFor(Route route) {
        if (route.path().startsWith("/invitation/")) {
            return new Integer[] {410};
        }
        if (route.path().startsWith("/return/") && caller.role() == null
                || route.path().startsWith("/my-estates/")
                || route.path().contains("{proposal}") && stage == Stage.UNSHARED) {
            return new Integer[] {404};
        }
        // The planted photo is of the piano, which is no leftover.
        if (route.path().contains("{key}/photos")
                || route.path().endsWith("{key}/pick-up.pdf") && stage != Stage.FINAL) {
            return new Integer[] {404};
        }
        return route.reads() ? new Integer[] {200, 303} : new Integer[] {200, 303, 422};
    }

    private HttpResponse<byte[]> send(Route route, Map<String, String> ids) {
        String address = caller.address(route, ids);
        if (route.reads()) {
            return caller.probe().get(address);
        }
        assertThat(route.method()).as("the method of %s", route).isEqualTo("POST");
        return caller.probe().post(address, form);
    }

    private void expect(Route route, String how, HttpResponse<byte[]> response, Integer... statuses) {
        if (!List.of(statuses).contains(response.statusCode())) {
            fault(route, how + " gave " + response.statusCode() + ", not " + List.of(statuses));
        }
        Hardening.faultsIn(response, false).forEach(fault -> fault(route, fault));
        String headers = response.headers().allValues("Set-Cookie") + " "
                + response.headers().allValues("Location");
        Secret.foundIn(headers, secrets).forEach(secret -> fault(route, "has in a header " + secret));
        if (response.headers().firstValue("Content-Type").orElse("").startsWith("image/")) {
            return;
        }
        String text = Legible.text(response.body());
        if ((headers + text).contains(drawSecret)) {
            if (stage == Stage.FINAL && caller.role() != null) {
                sightings.add(caller.member().name() + ", " + route + ", the secret of the draw");
            } else {
                fault(route, "shows the secret of the draw");
            }
        }
        for (Secret secret : Secret.foundIn(text, secrets)) {
            boolean sameEstate =
                    caller.role() != null && caller.estate().family.members().contains(secret.owner());
            if (sameEstate
                    && (secret.owner().name().equals(caller.person().name())
                            || secret.opensTo(caller.person(), stage, route))) {
                sightings.add(caller.member().name() + ", " + route + ", " + secret);
            } else {
                fault(route, "shows " + secret);
            }
        }
        caller.estate().family.members().stream()
                .filter(member -> !member.equals(caller.member()))
                .filter(member ->
                        text.contains(URI.create(member.personalLink()).getPath()))
                .forEach(member -> fault(route, "shows the link of " + member.name()));
    }

    private void requireNoChange(String cause) {
        if (!caller.estate().rows.digest().equals(digest)) {
            faults.add(stage + ", " + caller.label() + ": " + cause + " changed the estate");
            caller.estate().rows.restore(copy);
        }
    }

    private void fault(Route route, String what) {
        faults.add(stage + ", " + caller.label() + ", " + route + ": " + what.strip());
    }
}
