package org.evenhand.sample;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.evenhand.access.Invitations;
import org.evenhand.access.PersonalLinks;
import org.evenhand.access.Tokens;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.belongings.TypedItem;
import org.evenhand.estate.people.Founding;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Register;
import org.evenhand.estate.stages.Lifecycle;
import org.evenhand.photos.Photo;
import org.evenhand.platform.Settings;
import org.evenhand.text.Texts;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.Seals;

/** Builds a made-up estate through the same acts as a real one, and leaves it with one heir still to seal. */
@ApplicationScoped
public class SampleEstate {
    /** Fixed, so that restarting with {@code --demo} finds the estate again. */
    private static final UUID DEMO = UUID.nameUUIDFromBytes("demo".getBytes(StandardCharsets.UTF_8));

    private static final int FIRST_HEIR_COLUMN = 5;

    private final Settings settings;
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

    SampleEstate(
            Settings settings,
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
            Seals seals) {
        this.settings = settings;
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
    }

    public record WayIn(String name, String role, String link) {}

    void printDemo(@Observes StartupEvent start) {
        if (settings.demo()) {
            List<WayIn> ways = waysIn(DEMO);
            System.out.println(Texts.get("sample_console"));
            ways.forEach(way -> System.out.printf("  %-8s %-30s %s%n", way.name(), way.role(), way.link()));
        }
    }

    public List<WayIn> waysIn(UUID id) {
        if (estates.find(id).isEmpty()) {
            build(id);
        }
        Estate estate = estates.find(id).orElseThrow();
        Set<UUID> sealed = seals.sealedHeirs(estate);
        return people.all(id).stream()
                .filter(Person::joined)
                .sorted(Comparator.comparing((Person person) -> sealed.contains(person.id()))
                        .thenComparing(person -> !person.role().inherits()))
                .map(person -> new WayIn(person.name(), role(person, sealed), links.first(person)))
                .toList();
    }

    private static String role(Person person, Set<UUID> sealed) {
        if (!person.role().inherits()) {
            return Texts.get("role_" + person.role().name().toLowerCase(Locale.ROOT));
        }
        return Texts.get(sealed.contains(person.id()) ? "sample_sealed" : "sample_unsealed");
    }

    private void build(UUID id) {
        List<String[]> table = table();
        List<String[]> rows = table.subList(1, table.size());
        Person mediator = founding.createSample(
                id,
                new Founding.Request(Texts.get("sample_name"), Texts.get("sample_mediator"), "", false, "USD", "UTC"));
        Arrays.stream(table.get(0)).skip(FIRST_HEIR_COLUMN).forEach(name -> register.addHeir(mediator, name, ""));
        register.nameAuditor(mediator, Texts.get("sample_auditor"), "");
        Map<String, TypedItem> listed = new LinkedHashMap<>();
        rows.forEach(row -> listed.put(
                "-" + row[0],
                new TypedItem(row[0], row[2], row[1], row[3], TypedItem.Quantity.ONE, row[4], "", "", "")));
        items.addAll(mediator, listed);
        List<Item> stored = items.all(id);
        for (int row = 0; row < stored.size(); row++) {
            byte[] drawing = resource((row + 1) + ".jpg");
            album.add(mediator, stored.get(row).id(), List.of(new Photo(drawing, drawing)));
        }
        invitations
                .inviteAll(mediator, person -> true)
                .forEach(invitation -> invitations.claim(
                        invitation.link().substring(invitation.link().lastIndexOf('/') + 1), Tokens.random(), ""));
        lifecycle.openValuation(mediator);

        Estate estate = estates.find(id).orElseThrow();
        List<ListedLot> lots = items.lots(id);
        List<Person> heirs = people.heirs(id);
        for (int heir = 0; heir < heirs.size(); heir++) {
            Map<UUID, BigDecimal> values = values(rows, lots, FIRST_HEIR_COLUMN + heir);
            drafts.replace(heirs.get(heir), values);
            if (values.size() == lots.size()) {
                seals.seal(
                        heirs.get(heir),
                        Seals.stamp(
                                estate,
                                heirs.get(heir),
                                seals.ofDraft(estate, heirs.get(heir), drafts.of(heirs.get(heir)), lots)));
            }
        }
    }

    /** A set's value is in the row of its first piece. */
    private static Map<UUID, BigDecimal> values(List<String[]> rows, List<ListedLot> lots, int column) {
        Map<UUID, BigDecimal> values = new HashMap<>();
        for (ListedLot lot : lots) {
            rows.stream()
                    .filter(row -> row[0].equals(lot.items().get(0).name()) && !row[column].isEmpty())
                    .forEach(row -> values.put(lot.id(), new BigDecimal(row[column])));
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
