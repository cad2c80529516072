package org.evenhand.valuation.paper;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.fairness.Problem;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.DraftGroup;
import org.evenhand.valuation.DraftQuestion;
import org.evenhand.valuation.worth.Closeness;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.valuation.worth.RatingScale;
import org.evenhand.valuation.worth.SecondLook;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one typed form, and notes each fault at its field. */
final class Typing {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,5})(?:-(\\d{1,5}))?");

    private final PaperForm form;
    private final Transcript before;
    private final Map<String, String> typed;
    private final Faults faults;

    Typing(PaperForm form, Transcript before, Map<String, String> typed, Faults faults) {
        this.form = form;
        this.before = before;
        this.typed = typed;
        this.faults = faults;
    }

    String get(String field) {
        return typed.getOrDefault(field, "").strip();
    }

    boolean changed(String field) {
        return !get(field).equals(before.get(field));
    }

    /** By question, the answers that differ from the draft's. */
    Map<UUID, String> answers(RatingScale scale) {
        Map<UUID, String> answers = new HashMap<>();
        for (PaperForm.Line line : form.lines()) {
            ListedLot lot = line.lot();
            String box = Transcript.box(line.number());
            String pieces = Transcript.pieces(line.number());
            if (lot != null && changed(box)) {
                int digit = count(box, Rating.values().length, Message.of("pen_fault_box", line.number()));
                answers.put(lot.id(), digit == 0 ? "" : scale.answer(lot, Rating.at(digit - 1)));
            }
            if (lot != null && changed(pieces)) {
                int all = lot.copies() * lot.groupSize();
                Message fault = Message.of("pen_fault_pieces", line.number(), lot.groupSize(), all);
                int most = count(pieces, all, fault);
                if (most < lot.groupSize() && !get(pieces).isEmpty()) {
                    faults.add(pieces, fault);
                }
                answers.put(DraftQuestion.howMany(lot).id(), most == 0 ? "" : String.valueOf(most));
            }
        }
        return answers;
    }

    /**
     * Empty if none of its fields has changed.
     *
     * @param draft with this form's ratings in it
     * @param said by lot, the percents that the draft had, which can lie between the form's columns
     */
    Optional<SecondLook> look(Draft draft, Map<UUID, Double> said) {
        if (before.names().stream()
                .filter(field -> field.startsWith("favourite") || field.startsWith("typical"))
                .noneMatch(this::changed)) {
            return Optional.empty();
        }
        Set<UUID> named = new HashSet<>();
        Map<UUID, Optional<Double>> favourites = compared("favourite", SecondLook.MOST_FAVOURITES, draft, said, named);
        Map<UUID, Optional<Double>> typical = compared("typical", Transcript.TYPICAL_ROWS, draft, said, named);
        if (favourites.isEmpty()) {
            if (!typical.isEmpty()) {
                faults.add(Transcript.number("favourite", 1), "pen_fault_no_first");
            }
            return Optional.of(SecondLook.NONE);
        }
        return Optional.of(SecondLook.NONE
                .inOrder(List.copyOf(favourites.keySet()))
                .withFavouritesAt(favourites)
                .withTypicalAt(typical));
    }

    private Map<UUID, Optional<Double>> compared(
            String part, int rows, Draft draft, Map<UUID, Double> said, Set<UUID> named) {
        boolean favourite = part.equals("favourite");
        Map<UUID, Optional<Double>> percents = new LinkedHashMap<>();
        for (int row = 1; row <= rows; row++) {
            String field = Transcript.number(part, row);
            String tick = Transcript.column(part, row);
            int column =
                    count(tick, PaperForm.COLUMNS.size(), Message.of("pen_fault_column", PaperForm.COLUMNS.size()));
            if (get(field).isEmpty()) {
                if (column > 0) {
                    faults.add(field, "pen_fault_no_number");
                }
                continue;
            }
            ListedLot lot = lot(field, get(field));
            if (lot == null) {
                continue;
            }
            if (!named.add(lot.id())) {
                faults.add(field, "pen_fault_twice", get(field));
            } else if (draft.value(lot).signum() == 0 && (draft.hasValue(lot) || !favourite)) {
                faults.add(field, "pen_fault_unwanted", get(field), lot.name());
            } else if (column == 0 && !favourite) {
                faults.add(tick, "pen_fault_no_column", get(field));
            }
            Optional<Double> exact =
                    Optional.ofNullable(said.get(lot.id())).filter(percent -> !changed(field) && !changed(tick));
            percents.put(
                    lot.id(),
                    column == 0
                            ? Optional.empty()
                            : exact.or(() -> Optional.of(Closeness.STEPS.get(PaperForm.COLUMNS.get(column - 1)))));
        }
        return percents;
    }

    /** Empty if the row was emptied, or has a fault. */
    Optional<DraftGroup> group(int row) {
        String field = Transcript.number("group", row);
        String most = Transcript.column("group", row);
        if (get(field).isEmpty() && get(most).isEmpty()) {
            return Optional.empty();
        }
        Set<UUID> members = new LinkedHashSet<>();
        for (String part : get(field).replaceAll("\\s*\\p{Pd}\\s*", "-").split("[,;\\s]+")) {
            Matcher range = RANGE.matcher(part);
            if (range.matches()
                    && range.group(2) != null
                    && Integer.parseInt(range.group(1)) < Integer.parseInt(range.group(2))) {
                lot(field, range.group(1));
                lot(field, range.group(2));
                IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                        .mapToObj(form.listed()::get)
                        .filter(Objects::nonNull)
                        .forEach(lot -> members.add(lot.id()));
            } else {
                Optional.ofNullable(lot(field, part)).ifPresent(lot -> members.add(lot.id()));
            }
        }
        Message fault = Message.of("item_quantity_form", Problem.MAX_ITEMS);
        int count = count(most, Problem.MAX_ITEMS, fault);
        if (count == 0) {
            faults.add(most, fault);
        }
        return members.isEmpty() || count == 0
                ? Optional.empty()
                : Optional.of(DraftGroup.ofPicked(List.copyOf(members), count));
    }

    private @Nullable ListedLot lot(String field, String number) {
        ListedLot lot = number.matches("\\d{1,5}") ? form.listed().get(Integer.valueOf(number)) : null;
        if (number.isEmpty()) {
            faults.add(field, "pen_fault_no_number");
        } else if (lot == null) {
            faults.add(field, "pen_fault_number", number);
        }
        return lot;
    }

    /** Zero for an empty field, and for one with a fault. */
    private int count(String field, int most, Message fault) {
        String digits = get(field).isEmpty() ? "0" : get(field);
        if (digits.matches("\\d{1,5}") && Integer.parseInt(digits) <= most) {
            return Integer.parseInt(digits);
        }
        faults.add(field, fault);
        return 0;
    }

    @Override
    public String toString() {
        return "Typing";
    }
}
