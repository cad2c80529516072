package org.evenhand.web.access;

import jakarta.enterprise.context.RequestScoped;
import java.util.Optional;
import org.evenhand.access.Sessions;
import org.evenhand.estate.Person;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Words;

/** A browser is one person in an estate, so opening someone else's link there signs the present one out. */
@RequestScoped
class TakeOver {
    /** @param estate its address, for staying as one is */
    record Warning(Person present, String role, String estate) {}

    private final Exchange exchange;
    private final Sessions sessions;

    TakeOver(Exchange exchange, Sessions sessions) {
        this.exchange = exchange;
        this.sessions = sessions;
    }

    Optional<Warning> by(Person newcomer) {
        return exchange.sessionMarker(newcomer.estateId())
                .flatMap(sessions::marked)
                .filter(present -> !present.id().equals(newcomer.id()))
                .map(present ->
                        new Warning(present, Words.of("role", present.role()), Exchange.base(present.estateId())));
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
}
