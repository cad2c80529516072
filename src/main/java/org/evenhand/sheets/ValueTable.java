package org.evenhand.sheets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.evenhand.fairness.Problem;
import org.evenhand.fairness.Scaling;
import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/**
 * Every heir's value for every item, from a sheet headed {@code Item,<heir>,<heir>…}.
 *
 * @param values by heir, then by item, exactly as entered
 * @param notes what was left out or guessed, in English
 */
public record ValueTable(List<String> heirs, List<String> items, List<List<BigDecimal>> values, List<String> notes) {
    /** @throws Refusal with the row, the column and the cause, or naming the limit that the table is past */
    @InEnglish
    public static ValueTable read(Workbook workbook) {
        List<Message> notes = new ArrayList<>();
        ValueTable table = read(workbook, notes::add);
        return new ValueTable(table.heirs, table.items, table.values, Language.ENGLISH.sayEach(notes));
    }

    /** The same for a reader of any language. The notes go to {@code noted}, and the table has none. */
    public static ValueTable read(Workbook workbook, Consumer<Message> noted) {
        return new ValueTableReader(workbook).read(noted);
    }

    /** The same table with each heir's values turned into points out of the one budget. */
    public ValueTable scaled() {
        int budget = Scaling.budget(items.size());
        List<List<BigDecimal>> points = values.stream()
                .map(typed -> Arrays.stream(Scaling.toBudget(typed, budget))
                        .mapToObj(BigDecimal::valueOf)
                        .toList())
                .toList();
        return new ValueTable(heirs, items, points, notes);
    }

    /** The values as whole numbers: all are multiplied by the same power of ten, so no comparison changes. */
    public long[][] wholeValues() {
        int decimals = decimals();
        long[][] whole = new long[heirs.size()][items.size()];
        for (int heir = 0; heir < heirs.size(); heir++) {
            for (int item = 0; item < items.size(); item++) {
                BigDecimal value = values.get(heir).get(item).movePointRight(decimals);
                if (value.compareTo(BigDecimal.valueOf(Problem.MAX_VALUE)) > 0) {
                    throw new Refusal("values_too_fine", decimals, heirs.get(heir), items.get(item), Problem.MAX_VALUE);
                }
                whole[heir][item] = value.longValueExact();
            }
        }
        return whole;
    }

    /** The power of ten by which {@link #wholeValues} multiplies. */
    public int decimals() {
        return values.stream()
                .flatMap(List::stream)
                .mapToInt(value -> value.stripTrailingZeros().scale())
                .reduce(0, Math::max);
    }

    /** All of one heir's values together. */
    public BigDecimal sum(int heir) {
        return values.get(heir).stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
