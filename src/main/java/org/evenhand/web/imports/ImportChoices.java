package org.evenhand.web.imports;

import java.nio.charset.Charset;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.sheets.InventoryLayout;
import org.evenhand.sheets.ListLayout;
import org.evenhand.sheets.ListReading;
import org.evenhand.sheets.Sheet;
import org.evenhand.sheets.Workbook;
import org.evenhand.text.Figure;
import org.evenhand.text.Message;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/**
 * How the mediator chose to read a list, as it travels in the address and as the form shows it.
 *
 * @param anothers the keys of rows that have the name of a listed thing, and are a different one
 */
record ImportChoices(Workbook workbook, ListLayout layout, ListReading.Answers answers, Set<String> anothers) {
    private static final Pattern KEY = Pattern.compile("(\\d{1,4}-)?\\d{1,5}");
    private static final List<String> CODE_PAGES = List.of(
            "windows-1252",
            "windows-1250",
            "x-MacRoman",
            "x-MacCentralEurope",
            "ISO-8859-2",
            "IBM850",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "Shift_JIS",
            "GBK",
            "Big5",
            "EUC-KR");

    static @Nullable Charset codePage(Visit visit) {
        String name = visit.query("letters");
        return CODE_PAGES.contains(name) && Charset.isSupported(name) ? Charset.forName(name) : null;
    }

    /** Columns chosen for one sheet mean nothing on another, so a change of sheet starts from a new guess. */
    static ImportChoices of(Visit visit, Workbook workbook) {
        int sheet = Form.number(visit.query("sheet"), -1);
        if (sheet < 0 || sheet >= workbook.sheets().size()) {
            return new ImportChoices(workbook, ListLayout.guess(workbook), ListReading.Answers.NONE, Set.of());
        }
        boolean sameSheet = sheet == Form.number(visit.query("for"), -1);
        InventoryLayout columns = sameSheet
                ? new InventoryLayout(
                        sheet,
                        Math.max(0, Form.number(visit.query("header"), 0)) - 1,
                        column(visit, "name"),
                        column(visit, "description"),
                        column(visit, "room"),
                        column(visit, "value"))
                : InventoryLayout.guess(workbook, sheet);
        ListLayout guess = ListLayout.around(workbook, columns);
        // What was answered about the values holds for one column, so it is guessed anew when another is chosen.
        boolean sameValue = sameSheet && visit.query("value").equals(visit.query("each-for"));
        return new ImportChoices(
                workbook,
                new ListLayout(
                        columns,
                        sameSheet && !visit.query("quantity").isEmpty() ? column(visit, "quantity") : guess.quantity(),
                        sameValue && !visit.query("each").isEmpty()
                                ? visit.query("each").equals("true")
                                : guess.valueForEach(),
                        named(visit.query("others"), guess.sheets())),
                new ListReading.Answers(
                        named(sameValue ? visit.query("mark") : "", ListReading.Mark.AS_GUESSED),
                        named(visit.query("estimate"), ListReading.Estimate.UNSAID),
                        sameSheet ? keys(visit, "thing") : Set.of()),
                sameSheet ? keys(visit, "another") : Set.of());
    }

    private static <E extends Enum<E>> E named(String name, E usual) {
        return Stream.of(usual.getDeclaringClass().getEnumConstants())
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(usual);
    }

    private static Set<String> keys(Visit visit, String parameter) {
        return visit.queries(parameter).stream()
                .filter(KEY.asMatchPredicate())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    ListReading read(Currency currency) {
        return ListReading.read(workbook, layout, currency, answers);
    }

    /** The rows that look like no thing, with those of which the mediator has said that they are one. */
    List<ListReading.SetAside> asides(ListReading list) {
        return Stream.concat(
                        list.entries().stream()
                                .filter(entry -> isThing(entry.key()))
                                .map(entry -> new ListReading.SetAside(
                                        entry.key(), entry.place(), Message.verbatim(entry.name()))),
                        list.setAside().stream())
                .toList();
    }

    public boolean isThing(String key) {
        return answers.things().contains(key);
    }

    public boolean isAnother(String key) {
        return anothers.contains(key);
    }

    public boolean isTyped() {
        return workbook.sheets().get(layout.columns().sheet()).isTyped();
    }

    /** The value in force of one of the form's fields. */
    public String chosen(String field) {
        return fields().getOrDefault(field, "");
    }

    public String query() {
        return Stream.of(
                        fields().entrySet().stream().map(field -> field.getKey() + "=" + field.getValue()),
                        answers.things().stream().map(key -> "thing=" + key),
                        anothers.stream().map(key -> "another=" + key))
                .flatMap(parameters -> parameters)
                .collect(Collectors.joining("&"));
    }

    public List<Choice> sheets() {
        return numbered(workbook.sheets().stream().map(Sheet::title).toList());
    }

    public List<Choice> required() {
        return numbered(ListReading.columns(workbook, layout.columns()));
    }

    public List<Choice> optional() {
        return Stream.concat(Stream.of(Choice.of(-1, Words.say("import_no_column"))), required().stream())
                .toList();
    }

    public List<Choice> others() {
        return Stream.of(ListLayout.Sheets.values())
                .map(sheets -> Choice.of(
                        sheets.name(),
                        Words.say("preview_others_" + sheets.name().toLowerCase(Locale.ROOT))))
                .toList();
    }

    public List<Choice> eachOrAll() {
        return List.of(
                Choice.of(true, Words.say("preview_each_piece")), Choice.of(false, Words.say("preview_each_row")));
    }

    /** The fields that typed lines have no choice about. */
    public List<String> fixedWhenTyped() {
        return List.of("header", "name", "description", "room", "value");
    }

    /** For typed lines, in which a number may say how many there are or belong to the name. */
    public List<Choice> countOrName() {
        return List.of(
                Choice.of(ListLayout.around(workbook, layout.columns()).quantity(), Words.say("preview_numbers_count")),
                Choice.of(-1, Words.say("preview_numbers_name")));
    }

    public List<Choice> marks(ListReading.TwoWays example) {
        return Stream.of(
                        Choice.of(ListReading.Mark.AS_GUESSED, Words.say("preview_mark_open")),
                        Choice.of(
                                ListReading.Mark.THOUSANDS,
                                Words.say(
                                        "preview_mark_thousands",
                                        example.asThousands().toPlainString())),
                        Choice.of(
                                ListReading.Mark.DECIMALS,
                                Words.say(
                                        "preview_mark_decimals",
                                        new Figure(example.asDecimals()
                                                .stripTrailingZeros()
                                                .toPlainString()))))
                .skip(example.taken() == ListReading.Mark.AS_GUESSED ? 0 : 1)
                .toList();
    }

    public List<Choice> estimates(ListReading.Estimate taken) {
        return Stream.of(ListReading.Estimate.values())
                .skip(taken == ListReading.Estimate.UNSAID ? 0 : 1)
                .map(each -> Choice.of(each, Words.say("preview_estimate_choice", each.name())))
                .toList();
    }

    /** None, unless the file leaves it open. */
    public List<Choice> codePages() {
        return workbook.codePage().stream()
                .flatMap(used -> Stream.concat(CODE_PAGES.stream(), Stream.of(used.name())))
                .distinct()
                .map(name -> Choice.of(
                        name,
                        CODE_PAGES.contains(name)
                                ? Words.say("letters_"
                                        + name.toLowerCase(Locale.ROOT).replace('-', '_'))
                                : name))
                .toList();
    }

    private Map<String, String> fields() {
        InventoryLayout columns = layout.columns();
        Map<String, String> fields = new TreeMap<>(Map.of(
                "each",
                String.valueOf(layout.valueForEach()),
                "others",
                layout.sheets().name(),
                "mark",
                answers.mark().name(),
                "estimate",
                answers.estimate().name(),
                "letters",
                workbook.codePage().map(Charset::name).orElse("")));
        Map.of(
                        "sheet",
                        columns.sheet(),
                        "for",
                        columns.sheet(),
                        "header",
                        columns.headerRow() + 1,
                        "name",
                        columns.name(),
                        "description",
                        columns.description(),
                        "room",
                        columns.room(),
                        "value",
                        columns.value(),
                        "each-for",
                        columns.value(),
                        "quantity",
                        layout.quantity())
                .forEach((field, number) -> fields.put(field, String.valueOf(number)));
        return fields;
    }

    private static int column(Visit visit, String name) {
        return Math.max(-1, Form.number(visit.query(name), -1));
    }

    private static List<Choice> numbered(List<Message> labels) {
        return IntStream.range(0, labels.size())
                .mapToObj(at -> Choice.of(at, labels.get(at)))
                .toList();
    }
}
