package org.evenhand.web.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.evenhand.estate.Confidentiality;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Rules;
import org.evenhand.text.Message;
import org.evenhand.web.page.Words;
import org.evenhand.web.people.HostView;
import org.evenhand.web.people.PersonRow;

/** An estate's rules in the sentences that heirs read before they enter a value. */
public record RulesView(
        String shares,
        String silence,
        String disclosure,
        String mediator,
        boolean mediatorSeesTotals,
        String settlement,
        HostView host,
        List<String> helpers) {
    public static RulesView of(Estate estate, List<Person> everyone) {
        Rules rules = estate.rules();
        List<PersonRow> heirs = PersonRow.of(everyone, Set.of(), Map.of()).stream()
                .filter(row -> row.person().role().inherits())
                .toList();
        Person mediator =
                everyone.stream().filter(Person::beganTheEstate).findFirst().orElseThrow();
        return new RulesView(
                shares(heirs),
                Words.say(Words.key("rules_silence", rules.silence())),
                disclosure(
                        rules.disclosure(),
                        everyone.stream().filter(Person::isAuditorByRule).findFirst()),
                Words.say(mediator.role().inherits() ? "rules_mediator_heir" : "rules_mediator", mediator.name()),
                !mediator.role().inherits(),
                settlement(estate),
                HostView.of(estate, everyone),
                everyone.stream()
                        .map(person -> person.appointed()
                                ? Words.say("rules_co_executor", person.name())
                                : person.lists()
                                        ? Words.say("rules_lister", person.name())
                                        : PersonRow.proxyOf(person, everyone))
                        .filter(sentence -> !sentence.isEmpty())
                        .toList());
    }

    private static String shares(List<PersonRow> heirs) {
        if (heirs.stream().anyMatch(row -> row.share().isEmpty())) {
            return Words.say("rules_shares_incomplete");
        }
        return heirs.stream().map(PersonRow::share).distinct().count() <= 1
                ? Words.say("rules_equal")
                : Words.say(
                        "rules_unequal",
                        Message.list(heirs.stream()
                                .map(row -> Message.of(
                                        "rules_share_of", row.person().name(), row.share()))
                                .toList()));
    }

    private static String settlement(Estate estate) {
        Rules rules = estate.rules();
        String key = rules.settlement() ? "rules_settlement_on" : "rules_settlement_off";
        return rules.money() == 0 ? Words.say(key) : Words.say(key + "_money", estate.money(rules.money()));
    }

    private static String disclosure(Confidentiality rule, Optional<Person> auditor) {
        String heirs = rule == Confidentiality.HEIRS ? Words.say("rules_open_heirs") : "";
        String auditors = auditor.map(person -> Words.say(
                        rule == Confidentiality.NOBODY ? "rules_open_totals" : "rules_open_auditor", person.name()))
                .orElse(heirs.isEmpty() ? Words.say("rules_open_nobody") : "");
        return Words.sentences(Stream.of(heirs, auditors));
    }
}
