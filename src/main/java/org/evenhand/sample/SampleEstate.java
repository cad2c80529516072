package org.evenhand.sample;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.evenhand.access.Invitations;
import org.evenhand.access.PersonalLinks;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Rules;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.belongings.TypedItem;
import org.evenhand.estate.people.Founding;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Register;
import org.evenhand.estate.stages.Lifecycle;
import org.evenhand.estate.stages.RuleBook;
import org.evenhand.photos.Photo;
import org.evenhand.record.Canonical;
import org.evenhand.text.Message;
import org.evenhand.valuation.DraftGroup;
import org.evenhand.valuation.DraftLimits;
import org.evenhand.valuation.DraftQuestion;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.Seals;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.RatingScale;

/** Builds a made-up estate through the same acts as a real one, and leaves it with one heir still to seal. */
@ApplicationScoped
public class SampleEstate {
    /** Like the table in {@code sample/estate.txt}, whose ratings run from 0 to 4, these stand for what a family typed. */
    private static final String NAME = "The house on Linden Lane";

    private static final String MEDIATOR = "Miriam";
    private static final String AUDITOR = "Otto";
    private static final int FIRST_HEIR_COLUMN = 5;
    private static final long MONEY = 2_400_00;
    private static final long MOST_TO_PAY = 200_00;

    private final Estates estates;
    private final Founding founding;
    private final Register register;
    private final People people;
    private final Items items;
    private final Album album;
    private final Lifecycle lifecycle;
    private final Invitations invitations;
    private final PersonalLinks links;
    private final Drafts drafts;
    private final Seals seals;
    private final RuleBook ruleBook;
    private final DraftLimits limits;

    SampleEstate(
            Estates estates,
            Founding founding,
            Register register,
            People people,
            Items items,
            Album album,
            Lifecycle lifecycle,
            Invitations invitations,
            PersonalLinks links,
            Drafts drafts,
            Seals seals,
            RuleBook ruleBook,
            DraftLimits limits) {
        this.estates = estates;
        this.founding = founding;
        this.register = register;
        this.people = people;
        this.items = items;
        this.album = album;
        this.lifecycle = lifecycle;
        this.invitations = invitations;
        this.links = links;
        this.drafts = drafts;
        this.seals = seals;
        this.ruleBook = ruleBook;
        this.limits = limits;
    }

    public record WayIn(String name, Message role, String link) {}

    public List<WayIn> waysIn(UUID id) {
        if (estates.find(id).isEmpty()) {
            build(id, NAME);
        }
        Estate estate = estates.find(id).orElseThrow();
        Set<UUID> sealed = seals.sealedHeirs(estate);
        return people.all(id).stream()
                .filter(Person::joined)
                .sorted(Comparator.comparing((Person person) -> sealed.contains(person.id()))
                        .thenComparing(person -> !person.role().inherits()))
                .map(person -> new WayIn(person.name(), role(estate, person, sealed), links.first(person)))
                .toList();
    }

    private static Message role(Estate estate, Person person, Set<UUID> sealed) {
        if (!person.role().inherits() || estate.phase() == Phase.FINAL) {
            return Message.of("role_" + person.role().name().toLowerCase(Locale.ROOT));
        }
        return Message.of(sealed.contains(person.id()) ? "sample_sealed" : "sample_unsealed");
    }

    void build(UUID id, String name) {
        List<String[]> table = table();
        List<String[]> rows = table.subList(1, table.size());
        Person mediator = founding.createSample(id, new Founding.Request(name, MEDIATOR, "", false, "USD", "UTC"));
        Arrays.stream(table.get(0)).skip(FIRST_HEIR_COLUMN).forEach(heir -> register.addHeir(mediator, heir, ""));
        register.nameAuditor(mediator, AUDITOR, "");
        Map<String, TypedItem> listed = new LinkedHashMap<>();
        rows.forEach(row -> listed.put(
                "-" + row[0],
                new TypedItem(
                        row[0],
                        row[2],
                        row[1],
                        row[3],
                        new TypedItem.Quantity(row[4], row[4].isEmpty() ? "" : "2", true),
                        "",
                        "",
                        "",
                        "")));
        items.addAll(mediator, listed);
        List<Item> stored = items.all(id);
        for (int row = 0; row < stored.size(); row++) {
            byte[] drawing = resource((row + 1) + ".jpg");
            album.add(mediator, stored.get(row).id(), List.of(new Photo(drawing, drawing)));
        }
        invitations
                .inviteAll(mediator, person -> true)
                .forEach(invitation -> invitations.claim(
                        invitation.link().substring(invitation.link().lastIndexOf('/') + 1), ""));
        Rules usual = estates.find(id).orElseThrow().rules();
        ruleBook.change(
                mediator,
                new Rules(name, usual.currency(), usual.zone(), usual.silence(), usual.disclosure(), true, MONEY),
                Canonical.hash(usual));
        lifecycle.openValuation(mediator, Optional.empty());

        Estate estate = estates.find(id).orElseThrow();
        List<ListedLot> lots = items.lots(id);
        List<Person> heirs = people.heirs(id);
        setLimits(heirs, lots);
        for (int heir = 0; heir < heirs.size(); heir++) {
            Map<UUID, String> values = values(
                    rows,
                    lots,
                    FIRST_HEIR_COLUMN + heir,
                    drafts.of(heirs.get(heir)).scale(estate));
            drafts.replace(heirs.get(heir), values);
            if (values.size() == lots.size()) {
                seal(estate, heirs.get(heir));
            }
        }
    }

    /** One of each kind. */
    private void setLimits(List<Person> heirs, List<ListedLot> lots) {
        lots.stream()
                .filter(lot -> lot.copies() > 1)
                .forEach(lot -> drafts.replace(
                        heirs.get(0), Map.of(DraftQuestion.howMany(lot).id(), "4")));
        limits.addGroup(heirs.get(1), DraftGroup.ofRoom(lots.get(0).room(), 2, lots), lots, "room");
        limits.setMostToPay(heirs.get(2), MOST_TO_PAY);
    }

    void seal(Estate estate, Person heir) {
        seals.seal(heir, Seals.stamp(estate, heir, items.lots(estate.id()), seals.ofDraft(estate, heir)));
    }

    private static Map<UUID, String> values(List<String[]> rows, List<ListedLot> lots, int column, RatingScale scale) {
        Map<UUID, String> values = new HashMap<>();
        for (ListedLot lot : lots) {
            rows.stream()
                    .filter(row -> row[0].equals(lot.items().get(0).name()) && !row[column].isEmpty())
                    .forEach(row -> values.put(lot.id(), scale.answer(lot, Rating.at(Integer.parseInt(row[column])))));
        }
        return values;
    }

    private static List<String[]> table() {
        return new String(resource("estate.txt"), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("\\|", -1))
                .toList();
    }

    private static byte[] resource(String name) {
        try (InputStream file = Thread.currentThread().getContextClassLoader().getResourceAsStream("sample/" + name)) {
            return Objects.requireNonNull(file, name).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
