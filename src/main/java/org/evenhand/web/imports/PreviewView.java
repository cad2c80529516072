package org.evenhand.web.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.Item;
import org.evenhand.sheets.ListReading;
import org.evenhand.text.Message;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** What the preview says of the things in a list, and what it asks about them. */
final class PreviewView {
    private static final List<String> FIELDS = List.of("name", "room", "description", "appraisal", "quantity", "group");

    /** A price in the wrong column looks like this many pieces, and a real quantity this large is better given in groups. */
    private static final int MANY_PIECES = 50;

    private final ImportPreview preview;
    private final ImportPhotos photos;
    private final Estate estate;
    private final Form form;
    private final OutOfLine outOfLine;
    private final List<Item> adding;
    private final List<Row> rows;

    /**
     * @param appraisal of all its pieces together; empty if it has none
     * @param each of one piece, if that is how it was given
     */
    record Row(
            String key,
            String place,
            String name,
            String room,
            String description,
            String pieces,
            String appraisal,
            String each,
            int photos,
            List<String> doubts,
            List<Correction> corrections) {}

    record Correction(String field, String label, String stored, String cause) {
        /** A field for money rewrites such figures as 1.500 and 12,50, so one that was left alone would seem corrected. */
        public boolean isMoney() {
            return field.startsWith("appraisal")
                    && !stored.matches("\\D*\\d{1,3}[.,]\\d{3}\\D*")
                    && !stored.matches("\\d+,\\d\\d?");
        }
    }

    /** @param doubt why the new figure may be misread; empty if nothing suggests it */
    record Change(String key, String sentence, String doubt) {}

    /** A row that is on the list already, unless the mediator says that it is another thing of that name. */
    record Known(String key, String label) {}

    PreviewView(ImportPreview preview, ImportPhotos photos, Estate estate, Form form) {
        this.preview = preview;
        this.photos = photos;
        this.estate = estate;
        this.form = form;
        adding = preview.fresh().stream()
                .flatMap(entry -> preview.asItem(entry).stream())
                .toList();
        outOfLine = OutOfLine.among(Stream.concat(preview.listed().stream(), adding.stream())
                .mapToLong(item -> forEach(item.appraisal(), item.quantity())));
        rows = preview.fresh().stream().map(this::row).toList();
    }

    public List<Row> rows() {
        return rows;
    }

    public List<Row> faulty() {
        return rows.stream().filter(row -> !row.corrections().isEmpty()).toList();
    }

    public String firstCause() {
        return rows.stream()
                .flatMap(row -> row.corrections().stream())
                .map(Correction::cause)
                .filter(cause -> !cause.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The count and the sum, to compare with the mediator's own. */
    public String summary() {
        List<Long> appraisals =
                adding.stream().map(Item::appraisal).filter(Objects::nonNull).toList();
        int known = preview.matches().size();
        return Words.sentences(Stream.of(
                known == 0 ? Words.say("preview_lead", adding.size()) : Words.say("preview_new", adding.size()),
                known == 0 ? "" : Words.say("preview_known", known),
                appraisals.isEmpty()
                        ? ""
                        : Words.say(
                                known == 0 ? "preview_sum" : "preview_sum_new",
                                estate.money(appraisals.stream()
                                        .mapToLong(Long::longValue)
                                        .sum())),
                appraisals.isEmpty() || appraisals.size() == adding.size()
                        ? ""
                        : Words.say("preview_unappraised", adding.size() - appraisals.size()),
                Words.say("preview_not_yet")));
    }

    public boolean unclear() {
        return preview.fresh().stream().anyMatch(entry -> entry.line().valueProblem() != null);
    }

    public boolean counted() {
        return rows.stream().anyMatch(row -> !row.pieces().isEmpty());
    }

    public boolean pictured() {
        return rows.stream().anyMatch(row -> row.photos() > 0);
    }

    public String stamp() {
        return preview.stamp();
    }

    public List<Known> known() {
        return Stream.concat(
                        preview.fresh().stream().filter(preview::isListed),
                        preview.matches().stream().map(AlreadyListed.Match::entry))
                .map(entry -> new Known(entry.key(), Words.say("import_row_fault", entry.place(), entry.name())))
                .toList();
    }

    /** The listed things keep their figures then, and the mediator should know why. */
    public List<String> unreadInKnown() {
        return preview.matches().stream()
                .map(AlreadyListed.Match::entry)
                .flatMap(entry -> Stream.ofNullable(entry.line().valueProblem())
                        .map(problem -> Words.say("preview_known_unread", entry.place(), entry.name(), problem)))
                .toList();
    }

    public List<Change> changes() {
        return preview.matches().stream()
                .flatMap(match -> Stream.ofNullable(match.change())
                        .map(change -> new Change(
                                match.entry().key(),
                                Words.say(
                                        "preview_change",
                                        match.item().name(),
                                        figures(
                                                match.item().appraisal(),
                                                match.item().quantity()),
                                        figures(change.appraisal(), change.quantity())),
                                Words.say(Message.sentences(
                                        doubts(match.entry(), change.appraisal(), change.quantity()))))))
                .toList();
    }

    private Message figures(@Nullable Long appraisal, int quantity) {
        return appraisal == null
                ? Message.of("preview_figures_none", quantity)
                : Message.of("preview_figures", quantity, estate.money(appraisal));
    }

    private Row row(ListReading.Entry entry) {
        Optional<Item> item = preview.asItem(entry);
        List<Message> doubts = item.map(each -> doubts(entry, each.appraisal(), each.quantity()))
                .orElse(List.of());
        Optional<Long> appraisal = item.map(Item::appraisal);
        int quantity = item.map(Item::quantity).orElse(1);
        return new Row(
                entry.key(),
                Words.say(entry.place()),
                item.map(Item::name).orElse(entry.name()),
                item.map(Item::room).orElse(""),
                item.map(Item::description).orElse(""),
                quantity > 1 ? String.valueOf(quantity) : entry.line().quantity(),
                appraisal.map(amount -> Words.say(estate.money(amount))).orElse(""),
                appraisal
                        .filter(any -> item.orElseThrow().appraisedEach())
                        .map(amount -> Words.say("preview_for_each", estate.money(amount / quantity)))
                        .orElse(""),
                photos.byRow()
                        .getOrDefault(ImportPreview.suffix(entry), List.of())
                        .size(),
                doubts.stream().map(Words::say).toList(),
                corrections(entry, !doubts.isEmpty(), quantity));
    }

    private List<Message> doubts(ListReading.Entry entry, @Nullable Long appraisal, int quantity) {
        List<Message> doubts = new ArrayList<>(entry.line().doubts());
        preview.perhapsMoved(entry).ifPresent(item -> doubts.add(Message.of("doubt_moved", item.name(), item.room())));
        long each = forEach(appraisal, quantity);
        // A stamp or a spoon is worth little beside the rest, and a row of them is not.
        if (outOfLine.isHigh(each) || (appraisal != null && outOfLine.isLow(appraisal))) {
            doubts.add(Message.of(
                    outOfLine.isHigh(each) ? "doubt_high" : "doubt_low",
                    estate.money(Objects.requireNonNull(appraisal))));
        }
        if (quantity >= MANY_PIECES) {
            doubts.add(Message.of("doubt_many", quantity));
        }
        return doubts;
    }

    private List<Correction> corrections(ListReading.Entry entry, boolean inDoubt, int quantity) {
        ListReading.Line line = entry.line();
        List<String> asRead = List.of(
                entry.name(),
                line.room(),
                line.description(),
                ImportPreview.appraisalAsRead(line),
                line.quantity(),
                "");
        boolean ofTheLine = !line.doubts().isEmpty();
        List<Boolean> doubted = List.of(
                ofTheLine, false, false, inDoubt, ofTheLine || (inDoubt && quantity > 1), quantity >= MANY_PIECES);
        List<Correction> corrections = new ArrayList<>();
        for (int at = 0; at < FIELDS.size(); at++) {
            String kind = FIELDS.get(at);
            String field = kind + ImportPreview.suffix(entry);
            String cause = preview.faultAt(field).map(Words::say).orElse("");
            boolean forEach = kind.equals("appraisal")
                    && line.valueForEach()
                    && (ofTheLine || !line.quantity().isEmpty());
            if (!cause.isEmpty() || doubted.get(at) || preview.wasSent(kind, entry)) {
                corrections.add(new Correction(
                        field,
                        Words.say(forEach ? "import_fix_each" : "import_fix_" + kind, entry.place()),
                        asRead.get(at),
                        form.error(field).isEmpty() ? cause : ""));
            }
        }
        return corrections;
    }

    private static long forEach(@Nullable Long appraisal, int quantity) {
        return appraisal == null ? 0 : appraisal / quantity;
    }
}
