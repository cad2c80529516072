package org.evenhand.web.home;

import jakarta.enterprise.context.RequestScoped;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.access.Company;
import org.evenhand.access.Keyrings;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.People;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.text.Message;
import org.evenhand.valuation.Seals;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.NextSteps;
import org.evenhand.web.page.Readings;
import org.evenhand.web.page.Words;

/** The estates that this browser can open, with where each stands. Those that need the reader come first. */
@RequestScoped
class Entrances {
    /**
     * @param deadline empty without one
     * @param signedIn false for one that only the link for all estates opens
     * @param addable whether it could be put on that link, and is not yet
     */
    record Entrance(
            UUID estateId,
            UUID holder,
            String estate,
            String who,
            String stage,
            String deadline,
            String waitsFor,
            boolean needsReader,
            boolean signedIn,
            boolean addable) {}

    private record Ranked(Entrance entrance, Estate estate) {}

    private final Exchange exchange;
    private final Company company;
    private final Keyrings keyrings;
    private final Estates estates;
    private final People people;
    private final Seals seals;
    private final Readings readings;
    private final NextSteps nextSteps;

    Entrances(
            Exchange exchange,
            Company company,
            Keyrings keyrings,
            Estates estates,
            People people,
            Seals seals,
            Readings readings,
            NextSteps nextSteps) {
        this.exchange = exchange;
        this.company = company;
        this.keyrings = keyrings;
        this.estates = estates;
        this.people = people;
        this.seals = seals;
        this.readings = readings;
        this.nextSteps = nextSteps;
    }

    List<Entrance> all() {
        List<Person> carried = keyrings.holders(exchange.keyring());
        Set<UUID> carriedEstates = carried.stream().map(Person::estateId).collect(Collectors.toSet());
        Map<UUID, Person> signedIn = new HashMap<>();
        exchange.sessionMarkers().stream()
                .flatMap(marker -> company.present(marker).stream())
                .forEach(presence -> signedIn.put(presence.viewer().estateId(), presence.viewer()));
        return Stream.concat(
                        signedIn.values().stream(),
                        carried.stream().filter(holder -> !signedIn.containsKey(holder.estateId())))
                .flatMap(viewer -> estates.find(viewer.estateId()).stream()
                        .map(estate -> new Ranked(
                                entrance(
                                        estate,
                                        viewer,
                                        signedIn.containsKey(estate.id()),
                                        carriedEstates.contains(estate.id())),
                                estate)))
                .sorted(Comparator.comparing((Ranked each) -> !each.entrance().needsReader())
                        .thenComparing(each -> each.estate().phase() == Phase.FINAL)
                        .thenComparing(each -> deadline(each.estate()).orElse(LocalDate.MAX))
                        .thenComparing(each -> each.estate().name()))
                .map(Ranked::entrance)
                .toList();
    }

    private Entrance entrance(Estate estate, Person viewer, boolean signedIn, boolean carried) {
        NextSteps.Step next = nextSteps.of(estate, viewer);
        List<String> awaited = next.needsViewer() ? List.of() : Outcome.names(awaited(estate, viewer));
        return new Entrance(
                estate.id(),
                viewer.id(),
                estate.name(),
                Words.who(viewer),
                Words.stage(estate.phase()),
                deadline(estate)
                        .map(day -> Words.say(estate.deadlineAhead() ? "home_deadline" : "home_deadline_passed", day))
                        .orElse(""),
                awaited.isEmpty() ? next.text() : Words.say("home_waits_for", Message.list(awaited)),
                next.needsViewer()
                        || (viewer.role().mediates() && deadline(estate).isPresent() && !estate.deadlineAhead()),
                signedIn,
                !carried && Keyrings.canCarry(viewer) && !exchange.takesTurns());
    }

    /** It is the last day for sealing, so it matters no longer once valuation has closed. */
    private static Optional<LocalDate> deadline(Estate estate) {
        return Optional.ofNullable(estate.deadline())
                .filter(day -> estate.phase() == Phase.LISTING || estate.phase() == Phase.VALUING);
    }

    /** Empty where the next step says it better. */
    private List<Person> awaited(Estate estate, Person viewer) {
        return switch (estate.phase()) {
            case LISTING -> viewer.role().mediates() ? List.of() : people.mediators(estate.id());
            case VALUING ->
                estate.hosting().awaited().isEmpty() ? orElseMediators(estate, seals.silentHeirs(estate)) : List.of();
            case REVIEW ->
                orElseMediators(
                        estate,
                        readings.outcome(estate, viewer).map(Outcome::silent).orElse(List.of()));
            case DIVIDING, FINAL -> List.of();
        };
    }

    private List<Person> orElseMediators(Estate estate, List<Person> heirs) {
        return heirs.isEmpty() ? people.mediators(estate.id()) : heirs;
    }
}
