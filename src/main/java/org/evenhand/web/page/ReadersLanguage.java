package org.evenhand.web.page;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.text.Language;
import org.evenhand.text.Languages;

/**
 * Decides the language of a request. The first of these counts: one that was just chosen, that of the person whose page it
 * is, the last that this browser showed to a person, the one that the browser asks for, and English.
 */
@ApplicationScoped
public class ReadersLanguage {
    private static final String LAST_COOKIE = "evenhand-language";
    /** Lasts until a person's page takes the choice over, and only briefly, since the next person may be someone else. */
    private static final String CHOSEN_COOKIE = "evenhand-language-chosen";

    private static final Duration LAST_LIFE = Duration.ofDays(365);
    private static final Duration CHOSEN_LIFE = Duration.ofMinutes(20);
    private static final int BEFORE_ALL_OTHER_FILTERS = 10_000;

    private final RoutingContext routing;
    private final People people;

    ReadersLanguage(RoutingContext routing, People people) {
        this.routing = routing;
        this.people = people;
    }

    static void register(@Observes Filters filters) {
        filters.register(
                request -> {
                    set(inCookie(request, CHOSEN_COOKIE)
                            .or(() -> inCookie(request, LAST_COOKIE))
                            .or(() -> ofBrowser(request).stream().findFirst())
                            .orElse(Language.ENGLISH));
                    request.next();
                },
                BEFORE_ALL_OTHER_FILTERS);
    }

    /** It is kept in the request's Vert.x context, which follows it from thread to thread. English outside any request. */
    static Language current() {
        Context context = Vertx.currentContext();
        Language language = context == null ? null : context.getLocal(Language.class);
        return language == null ? Language.ENGLISH : language;
    }

    static void set(Language language) {
        Objects.requireNonNull(Vertx.currentContext()).putLocal(Language.class, language);
    }

    /** Numbers and money then follow the country that the browser names for that language, if it names one. */
    public void choose(Language language) {
        Language chosen = inTheBrowsersCountry(language);
        setCookie(CHOSEN_COOKIE, chosen.tag(), CHOSEN_LIFE);
        setCookie(LAST_COOKIE, chosen.tag(), LAST_LIFE);
    }

    /** For the page of a link, whose reader is probably this person but has not said so yet. */
    public void expect(Person person) {
        if (inCookie(routing, CHOSEN_COOKIE).isEmpty()) {
            // An organiser who picks a language for someone cannot say which country's numbers they are used to.
            person.language()
                    .map(stored -> stored.locale().getCountry().isEmpty() ? inTheBrowsersCountry(stored) : stored)
                    .ifPresent(ReadersLanguage::set);
        }
    }

    private Language inTheBrowsersCountry(Language language) {
        return ofBrowser(routing).stream()
                .filter(language::isSameAs)
                .findFirst()
                .orElse(language);
    }

    /** For a request by this person. Their first language, and any that they choose, is stored for their mail. */
    public Person follow(Person reader) {
        expect(reader);
        String tag = current().tag();
        if (inCookie(routing, CHOSEN_COOKIE).isPresent()) {
            setCookie(CHOSEN_COOKIE, "", Duration.ZERO);
        }
        Language outside = inCookie(routing, LAST_COOKIE)
                .or(() -> ofBrowser(routing).stream().findFirst())
                .orElse(Language.ENGLISH);
        if (!outside.tag().equals(tag)) {
            setCookie(LAST_COOKIE, tag, LAST_LIFE);
        }
        return reader.languageTag().equals(tag) ? reader : people.setLanguage(reader, tag);
    }

    private void setCookie(String name, String value, Duration life) {
        routing.response().addCookie(Cookie.cookie(name, value).setPath("/").setMaxAge(life.toSeconds()));
    }

    private static Optional<Language> inCookie(RoutingContext request, String name) {
        return Optional.ofNullable(request.request().getCookie(name))
                .flatMap(cookie -> Languages.find(cookie.getValue()));
    }

    private static List<Language> ofBrowser(RoutingContext request) {
        return Languages.accepted(Objects.requireNonNullElse(request.request().getHeader("Accept-Language"), ""));
    }
}
