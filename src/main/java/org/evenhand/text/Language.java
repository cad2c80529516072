package org.evenhand.text;

import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.TimeZone;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Puts messages into the words of one language. The result is plain text, never HTML. Thread-safe. */
public final class Language {
    public static final Language ENGLISH = new Language(Locale.ENGLISH, Texts.PATTERNS);

    private static final Language ENGLISH_OF_SPREADSHEETS =
            ENGLISH.translated(Locale.ENGLISH, TextFiles.englishOnly("spreadsheets"));
    private static final Language ENGLISH_OF_EARLIER_AGREEMENTS =
            ENGLISH.translated(Locale.ENGLISH, TextFiles.englishOnly("earlier-agreement"));

    static final Set<String> COUNTRIES = Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2);
    private static final Pattern CODE_BEFORE_DIGITS = Pattern.compile("(?<=[A-Za-z])(?=\\d)");

    private final Map<String, Language> byCountry = new ConcurrentHashMap<>();
    private final Locale locale;
    private final Map<String, String> patterns;
    /** Making a format takes far longer than using it, and a page has hundreds of texts and amounts. */
    private final Map<String, MessageFormat> messageFormats = new ConcurrentHashMap<>();

    private final Map<Currency, NumberFormat> moneyFormats = new ConcurrentHashMap<>();

    /** @param patterns by key, in the syntax of ICU's {@link MessageFormat} */
    Language(Locale locale, Map<String, String> patterns) {
        this.locale = locale;
        this.patterns = patterns;
    }

    /** Whatever the texts leave out stays as it is in this language. */
    Language translated(Locale other, Map<String, String> texts) {
        return new Language(other, TextFiles.overlaid(patterns, texts));
    }

    /** The same words, with that country's numbers. English is written alike everywhere, as earlier releases wrote it. */
    Language inCountry(String country) {
        return isSameAs(ENGLISH) || !COUNTRIES.contains(country)
                ? this
                : byCountry.computeIfAbsent(country, any -> new Language(new Locale(code(), country), patterns));
    }

    /** Such as "es". */
    public String code() {
        return locale.getLanguage();
    }

    /** Such as "es" or "es-MX". */
    public String tag() {
        return locale.toLanguageTag();
    }

    public Locale locale() {
        return locale;
    }

    /** As its own speakers write it. */
    public String name() {
        return say("language_name");
    }

    /** Whatever the country. */
    public boolean isSameAs(Language other) {
        return code().equals(other.code());
    }

    public boolean hasDecimalComma() {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
    }

    /** In English, the headings of spreadsheets keep the words that programs look for. */
    public Language forSpreadsheets() {
        return isSameAs(ENGLISH) ? ENGLISH_OF_SPREADSHEETS : this;
    }

    /** In English, an agreement of an earlier release keeps the words that were signed. */
    public Language forEarlierAgreements() {
        return isSameAs(ENGLISH) ? ENGLISH_OF_EARLIER_AGREEMENTS : this;
    }

    public String say(String key, Object... arguments) {
        String pattern = patterns.get(key);
        if (pattern == null) {
            throw new MissingResourceException("There is no text " + key + ".", "texts", key);
        }
        if (arguments.length == 0) {
            return pattern;
        }
        if (key.equals(Message.VERBATIM) && arguments[0] instanceof String alone) {
            return alone;
        }
        Object[] said = Arrays.stream(arguments).map(this::prepared).toArray();
        MessageFormat format = messageFormats.computeIfAbsent(key, absent -> new MessageFormat(pattern, locale));
        synchronized (format) {
            return format.format(said);
        }
    }

    public String say(Message message) {
        return say(message.key(), message.arguments().toArray());
    }

    public List<String> sayEach(List<Message> messages) {
        return messages.stream().map(this::say).toList();
    }

    public String say(Sum sum) {
        BigDecimal amount = sum.amount();
        NumberFormat format = (NumberFormat)
                moneyFormats.computeIfAbsent(sum.currency(), this::moneyFormat).clone();
        format.setMaximumFractionDigits(amount.scale());
        format.setMinimumFractionDigits(amount.stripTrailingZeros().scale() <= 0 ? 0 : amount.scale());
        String said = format.format(amount);
        return isSameAs(ENGLISH) ? said : CODE_BEFORE_DIGITS.matcher(said).replaceFirst("\u00A0");
    }

    public String say(LocalDate day) {
        return DateTimeFormatter.ofPattern(say(day.getDayOfMonth() == 1 ? "format_day_first" : "format_day"), locale)
                .format(day);
    }

    public String say(ZonedDateTime time) {
        return DateTimeFormatter.ofPattern(say(time.getDayOfMonth() == 1 ? "format_time_first" : "format_time"), locale)
                .format(time);
    }

    /** By its city, such as "Berlin". */
    public String say(ZoneId zone) {
        return Objects.requireNonNullElse(
                TimeZoneNames.getInstance(locale).getExemplarLocationName(TimeZone.getCanonicalID(zone.getId())),
                zone.getId());
    }

    /** Numbers stay numbers, since a text can choose its plural by one. */
    private Object prepared(Object argument) {
        if (argument instanceof String text) {
            return ReadingOrder.ofInserted(ReadingOrder.ofTyped(text));
        }
        if (argument instanceof Message message) {
            return ReadingOrder.ofInserted(say(message));
        }
        if (argument instanceof Figure figure) {
            return hasDecimalComma() ? figure.plain().replace('.', ',') : figure.plain();
        }
        if (argument instanceof Locale named) {
            return named.getDisplayLanguage(locale);
        }
        if (argument instanceof Message.Series series) {
            return joined(series);
        }
        if (argument instanceof Sum sum) {
            return say(sum);
        }
        if (argument instanceof ZoneId zone) {
            return say(zone);
        }
        if (argument instanceof LocalDate day) {
            return say(day);
        }
        return argument instanceof ZonedDateTime time ? say(time) : argument;
    }

    private String joined(Message.Series series) {
        List<String> members = series.members().stream()
                .map(member -> prepared(member).toString())
                .toList();
        return switch (series.joint()) {
            case LIST ->
                ListFormatter.getInstance(locale, ListFormatter.Type.AND, ListFormatter.Width.NARROW)
                        .format(members);
            case CLAUSES -> String.join(say("between_clauses"), members);
            case SENTENCES -> String.join(say("between_sentences"), members);
            case PARAGRAPHS -> String.join("\n\n", members);
        };
    }

    private NumberFormat moneyFormat(Currency currency) {
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setCurrency(currency);
        return format;
    }
}
