package org.evenhand.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.division.Divider;
import org.evenhand.estate.Confidentiality;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Hosting;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Role;
import org.evenhand.estate.Rules;
import org.evenhand.estate.Silence;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.rule.Division;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.rule.Frozen;
import org.evenhand.estate.rule.SealContent;
import org.evenhand.estate.rule.Search;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.record.Basis;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.text.Language;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Wishes;
import org.evenhand.valuation.sheet.FilledSheet;
import org.evenhand.valuation.worth.SecondLook;

/** An open round without a database: drafts go through the same rule, search and checker as they do behind the pages. */
public final class Household {
    private static final long RATING_UNIT = 10;
    private static final Duration LIMIT = Duration.ofSeconds(60);
    private static final Divider DIVIDER = Divider.standalone();

    public final Estate estate;
    public final Frozen frozen;
    public final List<ListedLot> lots;
    public final DivisionRule rule;

    /** @param draw a number from which the ids and the secret of the draw are made */
    public Household(int ruleNumber, Rules rules, List<String> shares, List<Item> items, long draw) {
        UUID id = id(draw + " estate");
        List<Person> heirs = IntStream.range(0, shares.size())
                .mapToObj(at -> new Person(
                        heir(at),
                        id,
                        id("seat " + at),
                        "Heir " + at,
                        Role.HEIR,
                        shares.get(at),
                        "",
                        "",
                        "",
                        false,
                        true,
                        true,
                        false,
                        false,
                        false,
                        false,
                        null,
                        null))
                .toList();
        frozen = new Frozen(rules, 1, Optional.of(Canonical.hash(List.of(draw))), Optional.empty(), heirs, items);
        rule = DivisionRules.numbered(ruleNumber);
        lots = ListedLot.of(items);
        estate = new Estate(
                id,
                rules,
                Phase.VALUING,
                1,
                ruleNumber,
                false,
                Canonical.hash(rule.terms(frozen)),
                RATING_UNIT,
                "",
                Language.ENGLISH,
                null,
                0,
                false,
                false,
                Instant.EPOCH,
                null,
                new Hosting(List.of(), "", List.of(), List.of(), List.of(), List.of()),
                LocalDate.EPOCH);
    }

    /** With equal shares, no settlement, and things called "Thing 0", "Thing 1" and so on. */
    public static Household plain(int ruleNumber, int heirs, int things, long draw) {
        return new Household(
                ruleNumber,
                rules("USD", Silence.LEFT_OUT, false, 0),
                Collections.nCopies(heirs, ""),
                IntStream.range(0, things)
                        .mapToObj(at -> item(at, 0, 1, OptionalInt.empty()))
                        .toList(),
                draw);
    }

    public static Rules rules(String currency, Silence silence, boolean settlement, long money) {
        return new Rules("A house", currency, "UTC", silence, Confidentiality.AUDITOR, settlement, money);
    }

    /** @param appraisal in hundredths, of the whole quantity; 0 for none */
    public static Item item(int number, long appraisal, int quantity, OptionalInt takenBy) {
        return new Item(
                id("thing " + number),
                "Thing " + number,
                "",
                "",
                appraisal == 0 ? null : Long.valueOf(appraisal),
                false,
                quantity,
                1,
                "",
                null,
                takenBy.isPresent() ? heir(takenBy.getAsInt()) : null,
                false,
                "",
                "");
    }

    public static UUID heir(int place) {
        return id("heir " + place);
    }

    private static UUID id(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
    }

    /** The draft that an heir has after uploading this sheet. */
    public Draft uploaded(String csv) {
        FilledSheet sheet = FilledSheet.read(csv.getBytes(UTF_8), estate, lots, Map.of());
        Draft empty = Draft.withoutLimits(Map.of(), SecondLook.NONE);
        return Draft.withoutLimits(
                sheet.typed(empty.scale(estate)), sheet.look().orElse(SecondLook.NONE));
    }

    public Wishes wishes(Draft draft) {
        return draft.wishes(estate, lots, Optional.empty());
    }

    /** @param wishes of the first heirs; any others are silent */
    public List<SealContent> seals(List<Wishes> wishes) {
        return IntStream.range(0, wishes.size())
                .mapToObj(at -> new SealContent(
                        heir(at),
                        estate.fingerprint(),
                        Canonical.hash(List.of(at)),
                        wishes.get(at).values(),
                        wishes.get(at).spare(),
                        wishes.get(at).limits()))
                .toList();
    }

    public Closing closing(List<Wishes> wishes) {
        List<SealContent> seals = seals(wishes);
        Basis silence = Basis.valueOf(estate.rules().silence().name());
        return new Closing(
                estate.fingerprint(),
                IntStream.range(0, frozen.heirs().size())
                        .mapToObj(at -> at < seals.size()
                                ? new Closing.Entry(
                                        heir(at),
                                        "Heir " + at,
                                        Basis.SEALED,
                                        Canonical.hash(rule.opening(seals.get(at))))
                                : new Closing.Entry(heir(at), "Heir " + at, silence, null))
                        .toList());
    }

    public Division divide(List<Wishes> wishes) {
        return divide(wishes, LIMIT, Optional.empty());
    }

    public Division divide(List<Wishes> wishes, Duration limit, Optional<Search.Earlier> earlier) {
        return rule.search(frozen, closing(wishes), seals(wishes))
                .way()
                .divide(DIVIDER, limit, earlier.orElse(null), (problem, progress) -> {});
    }
}
