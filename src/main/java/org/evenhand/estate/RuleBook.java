package org.evenhand.estate;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.evenhand.audit.Trail;
import org.evenhand.record.Basis;
import org.evenhand.record.Canonical;
import org.evenhand.record.Disclosure;
import org.evenhand.record.Kind;
import org.evenhand.record.Terms;
import org.evenhand.text.Faults;
import org.evenhand.text.FieldRefusal;

/** Changes an estate's rules and its deadline. */
@ApplicationScoped
@Transactional
public class RuleBook {
    /** Amounts are kept in hundredths, so currencies with three decimals are left out. */
    public static final List<Currency> CURRENCIES = Arrays.stream(Locale.getISOCountries())
            .map(country -> Currency.getInstance(new Locale("", country)))
            .filter(currency -> currency != null && List.of(0, 2).contains(currency.getDefaultFractionDigits()))
            .distinct()
            .sorted(Comparator.comparing(currency -> currency.getDisplayName(Locale.ENGLISH)))
            .toList();

    public static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(zone -> zone.equals("UTC")
                    || (zone.contains("/") && !zone.matches("(Etc|SystemV|US|Canada|Brazil|Mexico|Chile)/.*")))
            .sorted()
            .toList();

    private static final int MOST_YEARS_AHEAD = 5;

    private final Estates estates;
    private final Trail trail;
    private final Post post;

    RuleBook(Estates estates, Trail trail, Post post) {
        this.estates = estates;
        this.trail = trail;
        this.post = post;
    }

    public void change(Person by, Terms.Rules typed, String seen) {
        Estate estate = estates.lockForMediator(by, Phase.LISTING);
        Terms.Rules before = estate.rules();
        Faults faults = new Faults();
        Terms.Rules after = checked(faults, typed);
        if (estate.everOpened()
                && after.disclosure() != before.disclosure()
                && after.disclosure() != Disclosure.NOBODY) {
            faults.add("disclosure", "rules_no_wider");
        }
        faults.refuseIfAny();
        if (!after.equals(before)) {
            Estates.requireSeen(seen, Canonical.hash(before));
            StoredEstate.of(estate.id()).adopt(after);
            trail.append(estate.id(), by.actor(), Kind.RULES_CHANGED, Map.of("before", before, "after", after));
        }
    }

    /** While heirs are valuing, a deadline can be set or put back, but never brought forward or dropped. */
    public void setDeadline(Person by, String typed) {
        Estate estate = estates.lockForMediator(by, Phase.LISTING, Phase.VALUING);
        LocalDate before = estate.deadline();
        LocalDate after = typed.isBlank() ? null : date(typed);
        if (Objects.equals(before, after)) {
            return;
        }
        if (after != null
                && (!after.isAfter(estate.today())
                        || after.isAfter(estate.today().plusYears(MOST_YEARS_AHEAD)))) {
            throw FieldRefusal.at("deadline", "deadline_range", MOST_YEARS_AHEAD);
        }
        boolean valuing = estate.phase() == Phase.VALUING;
        if (valuing && before != null && (after == null || after.isBefore(before))) {
            throw FieldRefusal.at("deadline", "deadline_only_later", estate.longDate(before));
        }
        StoredEstate stored = StoredEstate.of(estate.id());
        stored.deadline = after;
        stored.remindersSent = 0;
        trail.append(
                estate.id(),
                by.actor(),
                Kind.RULES_DEADLINE_SET,
                Map.of(
                        "before",
                        Map.of("deadline", Objects.toString(before, "")),
                        "after",
                        Map.of("deadline", Objects.toString(after, ""))));
        if (valuing && after != null) {
            post.tellEveryone(
                    estate, "deadline", estate.longDate(after), estate.rules().zone());
        }
    }

    private static LocalDate date(String typed) {
        try {
            return LocalDate.parse(typed.strip());
        } catch (DateTimeParseException e) {
            throw FieldRefusal.at("deadline", "deadline_form");
        }
    }

    static Terms.Rules checked(Faults faults, Terms.Rules typed) {
        if (typed.name().isBlank()) {
            faults.add("name", "rules_name_empty");
        }
        String name = faults.name("name", typed.name());
        if (CURRENCIES.stream().noneMatch(currency -> currency.getCurrencyCode().equals(typed.currency()))) {
            faults.add("currency", "fault_choose");
        }
        if (!ZONES.contains(typed.zone())) {
            faults.add("zone", "fault_choose");
        }
        if (typed.silence() == Basis.SEALED) {
            faults.add("silence", "fault_choose");
        }
        return new Terms.Rules(
                name, typed.currency(), typed.zone(), typed.silence(), typed.disclosure(), typed.settlement());
    }
}
