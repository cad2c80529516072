package org.evenhand.web.access;

import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import java.util.Optional;
import org.evenhand.access.Company;
import org.evenhand.estate.Person;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Words;

/** Opening someone else's link in a browser signs out whoever is there, unless both choose to stay. */
@RequestScoped
class TakeOver {
    private static final String STAY = "both";

    /**
     * @param estate its address, for staying as one is
     * @param canStay whether the browser may hold both
     */
    record Warning(Person present, String role, String estate, boolean canStay) {}

    private final Exchange exchange;
    private final Company company;

    TakeOver(Exchange exchange, Company company) {
        this.exchange = exchange;
        this.company = company;
    }

    Optional<Warning> by(Person newcomer) {
        List<Person> others = exchange.sessionMarker(newcomer.estateId()).stream()
                .flatMap(marker -> company.holders(marker).stream())
                .filter(present -> !present.id().equals(newcomer.id()))
                .toList();
        return others.stream()
                .findFirst()
                .map(present -> new Warning(
                        present,
                        Words.role(present),
                        Exchange.base(present.estateId()),
                        !exchange.takesTurns()
                                && others.stream().allMatch(other -> Company.canShare(other, newcomer))));
    }

    /** For a page that was opened before the other person signed in. A program's form does not say, and is let through. */
    void requireWarned(Person newcomer) {
        Optional<String> warnedOf = exchange.form().optional("instead-of");
        if (warnedOf.isPresent()
                && by(newcomer)
                        .filter(warning -> !warning.present().id().toString().equals(warnedOf.get()))
                        .isPresent()) {
            throw new Refusal("link_takes_over_refused");
        }
    }

    /** Whether the newcomer asked to join those who are signed in here. Taking turns keeps people apart, and comes first. */
    boolean bothStay() {
        return exchange.form().has(STAY) && !exchange.form().has("shared") && !exchange.takesTurns();
    }

    Person addToThoseHere(Person newcomer) {
        company.add(exchange.sessionMarker(newcomer.estateId()).orElse(""), newcomer);
        return newcomer;
    }
}
