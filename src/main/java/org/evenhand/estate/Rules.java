package org.evenhand.estate;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.text.Faults;

/**
 * What the mediator has chosen for an estate.
 *
 * @param money in the estate, as {@link Amounts} keeps it
 */
public record Rules(
        String name,
        String currency,
        String zone,
        Silence silence,
        Confidentiality disclosure,
        boolean settlement,
        long money) {
    public static final List<Currency> CURRENCIES = Arrays.stream(Locale.getISOCountries())
            .map(country -> Currency.getInstance(new Locale("", country)))
            .filter(currency -> currency != null && currency.getDefaultFractionDigits() >= 0)
            .distinct()
            .sorted(Comparator.comparing(currency -> currency.getDisplayName(Locale.ENGLISH)))
            .toList();

    public static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(zone -> zone.equals("UTC")
                    || (zone.contains("/") && !zone.matches("(Etc|SystemV|US|Canada|Brazil|Mexico|Chile)/.*")))
            .sorted()
            .toList();

    /** These rules as typed, tidied. What is wrong with them goes to {@code faults}. */
    public Rules checked(Faults faults) {
        if (name.isBlank()) {
            faults.add("name", "rules_name_empty");
        }
        String cleanName = faults.name("name", name);
        if (CURRENCIES.stream().noneMatch(known -> known.getCurrencyCode().equals(currency))) {
            faults.add("currency", "fault_choose");
        }
        if (!ZONES.contains(zone)) {
            faults.add("zone", "fault_choose");
        }
        return new Rules(cleanName, currency, zone, silence, disclosure, settlement, money);
    }

    public Rules withMoney(long hundredths) {
        return new Rules(name, currency, zone, silence, disclosure, settlement, hundredths);
    }

    /** As the record writes them. */
    public RoundTerms.Rules forRecord() {
        return new RoundTerms.Rules(
                name,
                currency,
                zone,
                RoundTerms.Silence.valueOf(silence.name()),
                RoundTerms.Disclosure.valueOf(disclosure.name()),
                settlement,
                money);
    }
}
