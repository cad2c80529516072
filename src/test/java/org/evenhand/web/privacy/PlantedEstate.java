package org.evenhand.web.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.persistence.EntityManager;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.outcome.Divisions;
import org.evenhand.platform.jobs.Jobs;
import org.evenhand.record.third.AccountFact;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;

/** An estate with one of everything and with distinctive values, which can be taken on stage by stage. */
final class PlantedEstate {
    static final String AUDITOR = "Notary";
    static final String PROXY = "Pia";
    static final String CO_EXECUTOR = "Cora";
    static final String LISTER = "Lou";

    private static final List<String> ITEMS = List.of("Piano", "Clock", "Rug", "Lamp");
    private static final String LEFTOVER = "Kite";
    private static final long TYPED_PER_POINT = 7_919;
    private static final int HALF_THE_APPRAISALS = 1_000;

    final Family family;
    final EstateRows rows;
    final Member first;
    final Member second;

    private final Map<Member, List<Integer>> points;
    private final String usedInvitation;
    private final String leftoverLink;

    /** The first heir gets the piano and the clock, and later swaps the clock for the second heir's lamp. */
    PlantedEstate(String firstName, List<Integer> firstPoints, String secondName, List<Integer> secondPoints) {
        boolean mediatorInherits = firstName.equals(Family.MEDIATOR);
        family = new Family(Family.testSite(), mediatorInherits)
                .withHeirs(mediatorInherits ? new String[] {secondName} : new String[] {firstName, secondName})
                .withAuditor(AUDITOR)
                .withRules(Map.of("settlement", "true"))
                .withItem(Map.of("name", ITEMS.get(0), "appraisal", "2000", "photos", photo()));
        ITEMS.stream().skip(1).forEach(item -> family.withItem(Map.of("name", item)));
        family.withItem(Map.of("name", LEFTOVER));
        Map<String, String> invitations = family.invite();
        invitations.forEach(family::join);
        usedInvitation = invitations.get(secondName);
        first = family.member(firstName);
        second = family.member(secondName);
        points = Map.of(first, firstPoints, second, secondPoints);
        rows = new EstateRows(family.estateId());
        second.post("flags", Map.of("note", "Where is the boat?")).ok();
        family.mediator()
                .post("flags/" + id("flag"), Map.of("answer-" + id("flag"), "Sold."))
                .ok();
        family.mediator().post("import", Map.of("lines", "Vase")).ok();
        family.mediator()
                .post("documents", Map.of("name", "The will", "file", photo()))
                .ok();
        leftoverLink = family.leftoverLink("Tom");
        if (mediatorInherits) {
            family.withOrganiser(secondName, OrganiserFact.Task.CO_EXECUTOR);
        } else {
            family.withProxy(firstName, PROXY, "carer");
            family.withOrganiser(CO_EXECUTOR, OrganiserFact.Task.CO_EXECUTOR);
            family.withOrganiser(LISTER, OrganiserFact.Task.LISTER);
        }
    }

    static PlantedEstate withPlainMediator() {
        return new PlantedEstate("Anna", List.of(437, 281, 163, 119), "Ben", List.of(139, 173, 359, 329));
    }

    static PlantedEstate withMediatingHeir() {
        return new PlantedEstate(Family.MEDIATOR, List.of(443, 272, 161, 124), "Cleo", List.of(141, 172, 353, 334));
    }

    /** From the stage before it. */
    void moveOnTo(Stage stage) {
        switch (stage) {
            case LISTING -> {
                // A reopened list, so that there are values to give away in this phase too.
                openAndSeal();
                family.mediator()
                        .post("reopen", Map.of("reason", "One more look."))
                        .ok();
            }
            case VALUING -> openAndSeal();
            case DIVIDING -> closeAndHoldTheDivision();
            case UNSHARED -> {
                CDI.current().select(Jobs.class).get().schedule("division", id("division_run"), Instant.now());
                family.awaitDivision();
            }
            case SHARED -> {
                family.shared()
                        .mediator()
                        .post(
                                "proposals",
                                Map.of(
                                        "run",
                                        id("division_run"),
                                        "lot",
                                        item("Clock"),
                                        "swap",
                                        item("Lamp"),
                                        "reason",
                                        "It fits better."))
                        .ok();
                first.post("proposals/" + id("proposal") + "/answer", Map.of("answer", "agree"))
                        .ok();
            }
            case FINAL -> {
                second.post("proposals/" + id("proposal") + "/answer", Map.of("answer", "agree"))
                        .ok();
                second.get("allocation").press("I accept").ok();
                family.finalized();
                family.mediator().decide("Put up for sale", LEFTOVER);
                family.mediator()
                        .post(
                                "money/cost",
                                Map.of(
                                        "words",
                                        "A van",
                                        "amount",
                                        "8",
                                        "party",
                                        person(first).id()))
                        .ok();
            }
        }
    }

    List<Secret> secrets() {
        List<Secret> secrets = new ArrayList<>();
        points.forEach((heir, own) -> own.forEach(each -> {
            secrets.add(new Secret(heir, Secret.Sort.TYPED, each * TYPED_PER_POINT));
            secrets.add(new Secret(heir, Secret.Sort.POINTS, each));
        }));
        points.keySet()
                .forEach(heir -> Stream.of(roomFor(heir), mostToPay(heir), mostToPay(heir) + HALF_THE_APPRAISALS)
                        .forEach(limit -> secrets.add(new Secret(heir, Secret.Sort.LIMIT, limit))));
        secrets.add(new Secret(first, Secret.Sort.TOTAL, sum(first, 0, 1)));
        secrets.add(new Secret(second, Secret.Sort.TOTAL, sum(second, 2, 3)));
        secrets.add(new Secret(first, Secret.Sort.ADJUSTED_TOTAL, sum(first, 0, 3)));
        secrets.add(new Secret(second, Secret.Sort.ADJUSTED_TOTAL, sum(second, 1, 2)));
        return secrets;
    }

    /** A real id for every parameter of a path; made up only for what cannot exist yet. */
    Map<String, String> parameters() {
        Map<String, String> ids = new HashMap<>();
        List.of("photo", "flag", "upload", "proposal", "document", "recipient")
                .forEach(table -> ids.put(table, id(table)));
        ids.put("estate", family.estateId().toString());
        ids.put("of", family.estateId().toString());
        ids.put("guide", "heir");
        ids.put("language", "en");
        ids.put("ticket", UUID.randomUUID().toString());
        ids.put("item", item("Piano"));
        ids.put("key", leftoverLink.substring(leftoverLink.lastIndexOf('/') + 1));
        ids.put(
                "entry",
                CDI
                        .current()
                        .select(Trail.class)
                        .get()
                        .<AccountFact>facts(family.estateId(), List.of(AccountFact.class))
                        .stream()
                        .map(logged -> logged.fact().entry())
                        .findFirst()
                        .orElseGet(UUID::randomUUID)
                        .toString());
        ids.put("person", person(second).id().toString());
        ids.put("token", usedInvitation.substring(usedInvitation.lastIndexOf('/') + 1));
        return ids;
    }

    /** One form with the fields of most, so that a POST which is let in does change things. */
    Map<String, String> form() {
        Map<String, String> form = new HashMap<>();
        List.of(
                        "name",
                        "reason",
                        "note",
                        "comment",
                        "lines",
                        "story",
                        "clauses",
                        "words",
                        "why",
                        "answer-" + id("flag"))
                .forEach(field -> form.put(field, "Something new"));
        List.of("pay", "room-most", "amount").forEach(field -> form.put(field, "2"));
        List.of("replace", "handed-" + item("Piano"), "pick-" + item("Rug")).forEach(field -> form.put(field, "yes"));
        form.putAll(Map.of(
                "email",
                family.email("Someone new"),
                "run",
                id("division_run"),
                "answer",
                "accept",
                "minutes",
                "5",
                "deadline",
                LocalDate.now().plusDays(30).toString(),
                "value-" + item("Rug"),
                "5",
                "lot",
                item("Rug"),
                "to",
                person(first).id().toString(),
                "seen",
                person(second).stamp()));
        form.putAll(Map.of(
                "thing",
                item(LEFTOVER),
                "party",
                person(second).id().toString(),
                "heir",
                person(first).id().toString(),
                "signed",
                "true"));
        return form;
    }

    Person person(Member member) {
        return CDI.current().select(People.class).get().all(family.estateId()).stream()
                .filter(person -> person.name().equals(member.name()))
                .findFirst()
                .orElseThrow();
    }

    private void openAndSeal() {
        family.opened();
        points.keySet()
                .forEach(heir -> heir.payingAtMost(mostToPay(heir))
                        .withRoomForOnly(roomFor(heir), "Rug", "Lamp")
                        .ok());
        points.forEach((heir, own) -> heir.seal(ITEMS.stream()
                .collect(Collectors.toMap(item -> item, item -> own.get(ITEMS.indexOf(item)) * TYPED_PER_POINT))));
    }

    /** So small a division ends at once. Its job is taken off the queue before any worker can see it. */
    private void closeAndHoldTheDivision() {
        Person mediator = person(family.mediator());
        QuarkusTransaction.requiringNew().run(() -> {
            CDI.current().select(Divisions.class).get().closeValuation(mediator, heir -> false);
            CDI.current().select(EntityManager.class).get().flush();
            assertThat(EstateRows.query(
                            "delete from heavy_jobs where task_instance = ? returning task_name", id("division_run")))
                    .containsExactly("division");
        });
        EstateRows.query(
                "update division_run set totals = array[?, ?], wholes = array[1000, 1000] where estate_id = ?",
                sum(first, 0, 1),
                sum(second, 2, 3),
                family.estateId());
    }

    /** Both limits are far too wide to bind, so that the totals stay those that were planted. */
    private int roomFor(Member heir) {
        return 1_300 + points.get(heir).get(0);
    }

    private int mostToPay(Member heir) {
        return 86_000 + points.get(heir).get(0);
    }

    String drawSecret() {
        return EstateRows.query("select secret from draw_secret where estate_id = ?", family.estateId())
                .get(0);
    }

    private long sum(Member heir, int item, int otherItem) {
        return points.get(heir).get(item) + points.get(heir).get(otherItem);
    }

    private String item(String name) {
        return EstateRows.query("select id from item where estate_id = ? and name = ?", family.estateId(), name)
                .get(0);
    }

    private String id(String table) {
        String own = table.equals("proposal")
                ? "run_id in (select id from division_run where estate_id = ?)"
                : "estate_id = ?";
        return EstateRows.query("select id from " + table + " where " + own, family.estateId()).stream()
                .findFirst()
                .orElseGet(() -> UUID.randomUUID().toString());
    }

    private static byte[] photo() {
        var jpeg = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB), "jpeg", jpeg);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return jpeg.toByteArray();
    }
}
