package org.evenhand.web.pen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.text.Faults;
import org.evenhand.valuation.paper.PaperForm;
import org.evenhand.valuation.paper.Transcript;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.valuation.worth.SecondLook;
import org.evenhand.valuation.worth.Worths;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/** A paper form as it is printed, and as it is typed in. Both go through it in the same order. */
record FormView(
        PaperForm form,
        List<Row> rows,
        List<Choice> boxes,
        List<Choice> columns,
        List<Compared> favourites,
        List<Compared> typical,
        boolean asksAboutPaying,
        boolean offersMoney) {
    /**
     * @param room above it, if it is the first of its room; else empty
     * @param card null if the thing has left the list since the form was printed
     * @param pieces how many there are to be had; 0 if it goes to one heir
     */
    record Row(
            int number, String room, String name, @Nullable Card card, int pieces) {
        public String box() {
            return Transcript.box(number);
        }

        public String piecesField() {
            return Transcript.pieces(number);
        }
    }

    /** One line of the last page. */
    record Compared(String label, String numberField, String columnField, boolean first) {}

    static FormView of(Estate estate, PaperForm form, Map<UUID, List<UUID>> album) {
        RatingScale scale = new RatingScale(estate.amounts(), estate.ratingUnit(), false, true);
        return new FormView(
                form,
                rows(estate, form, album),
                Stream.of(Rating.values())
                        .map(rating -> Choice.of(Transcript.digitOf(rating), scale.nameOf(rating)))
                        .toList(),
                PaperForm.COLUMNS.stream()
                        .map(step -> Choice.of(PaperForm.COLUMNS.indexOf(step) + 1, Words.say("closeness_" + step)))
                        .toList(),
                IntStream.rangeClosed(1, SecondLook.MOST_FAVOURITES)
                        .mapToObj(row -> compared("favourite", row, Words.say("pen_place", row)))
                        .toList(),
                IntStream.range(0, Transcript.TYPICAL_ROWS)
                        .mapToObj(at -> compared(
                                "typical",
                                at + 1,
                                Words.say(scale.nameOf(Rating.WANTING.get(at / Worths.TYPICAL_OF_EACH)))))
                        .toList(),
                DivisionRules.of(estate).takesPayLimits(estate),
                DivisionRules.of(estate).offersMoneyInstead(estate));
    }

    private static Compared compared(String part, int row, String label) {
        return new Compared(
                label,
                Transcript.number(part, row),
                Transcript.column(part, row),
                part.equals("favourite") && row == 1);
    }

    private static List<Row> rows(Estate estate, PaperForm form, Map<UUID, List<UUID>> album) {
        List<Row> rows = new ArrayList<>();
        String lastRoom = "";
        for (PaperForm.Line line : form.lines()) {
            ListedLot lot = line.lot();
            if (lot == null) {
                rows.add(new Row(line.number(), "", line.name(), null, 0));
                continue;
            }
            Card card = Card.of(estate, lot, album);
            rows.add(new Row(
                    line.number(),
                    Faults.nameKey(lot.room()).equals(lastRoom) ? "" : Words.room(lot.room()),
                    line.name().equals(lot.name()) ? card.name() : line.name(),
                    card,
                    lot.copies() > 1 ? lot.copies() * lot.groupSize() : 0));
            lastRoom = Faults.nameKey(lot.room());
        }
        return rows;
    }

    public List<Row> inPieces() {
        return rows.stream().filter(row -> row.pieces() > 0).toList();
    }

    public int groupRows() {
        return PaperForm.GROUPS;
    }

    public boolean anyPhoto() {
        return rows.stream()
                .map(Row::card)
                .anyMatch(card -> card != null && !card.photos().isEmpty());
    }
}
