package org.evenhand.web.people;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.estate.Person;
import org.evenhand.estate.Proxy;
import org.evenhand.estate.Role;
import org.evenhand.estate.people.People;
import org.evenhand.platform.mail.MailTrouble;
import org.evenhand.text.Faults;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** A participant with their share and how far they have come. */
public record PersonRow(Person person, String role, String share, String status, boolean sealed, String proxy) {
    public static List<PersonRow> of(List<Person> everyone, Set<UUID> sealed, Map<UUID, MailTrouble> undelivered) {
        Map<UUID, String> shares = shares(
                everyone.stream().filter(person -> person.role().inherits()).toList());
        return everyone.stream()
                .filter(person -> person.role() != Role.PROXY)
                .map(person -> new PersonRow(
                        person,
                        Words.role(person),
                        shares.getOrDefault(person.id(), ""),
                        Words.say(statusKey(person, sealed, undelivered.get(person.id()))),
                        sealed.contains(person.id()),
                        proxyOf(person, everyone)))
                .toList();
    }

    /** A sentence on who acts for this heir. Empty if nobody is named. */
    public static String proxyOf(Person heir, List<Person> everyone) {
        Proxy proxy = heir.proxy();
        return proxy == null
                ? ""
                : everyone.stream()
                        .filter(heir::hasNamed)
                        .map(named -> Words.say(
                                proxy.accepted() ? "proxy_acts" : "proxy_is_asked",
                                named.name(),
                                heir.name(),
                                proxy.ground()))
                        .findFirst()
                        .orElse("");
    }

    private static String statusKey(Person person, Set<UUID> sealed, @Nullable MailTrouble trouble) {
        if (trouble != null) {
            return Words.key("status_mail", trouble);
        }
        if (sealed.contains(person.id())) {
            return "status_sealed";
        }
        if (person.proxy() != null && !person.everJoinedInPerson()) {
            return person.joined() ? "status_by_proxy" : "status_awaits_proxy";
        }
        return person.joined() ? "status_joined" : person.invited() ? "status_invited" : "status_uninvited";
    }

    /** Empty while the shares do not add up. The mediator's next step tells them so. */
    private static Map<UUID, String> shares(List<Person> heirs) {
        long[] weights = heirs.isEmpty() ? null : new Faults().read("shares", () -> People.weights(heirs));
        if (weights == null) {
            return Map.of();
        }
        long whole = Arrays.stream(weights).sum();
        return IntStream.range(0, weights.length)
                .boxed()
                .collect(Collectors.toMap(at -> heirs.get(at).id(), at -> Words.share(weights[at], whole)));
    }
}
