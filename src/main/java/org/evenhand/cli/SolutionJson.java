package org.evenhand.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.evenhand.fairness.Allocation;

/** A solution as one line for other programs. */
final class SolutionJson {
    private SolutionJson() {}

    static String of(Solution solution) {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(line)) {
            write(solution, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private static void write(Solution solution, JsonGenerator json) throws IOException {
        SolveInput input = solution.input();
        List<String> heirs = input.table().heirs();
        List<String> items = input.table().items();
        long[] totals = solution.totals();
        json.writeStartObject();
        json.writeStringField("file", input.file());
        json.writeStringField("status", solution.proved() ? "proved" : "best-found");
        json.writeNumberField("provedRanks", solution.provedRanks());
        json.writeArrayFieldStart("sortedTotals");
        for (long total : Arrays.stream(totals).sorted().toArray()) {
            json.writeNumber(input.inUnits(total).stripTrailingZeros().toPlainString());
        }
        json.writeEndArray();
        json.writeObjectFieldStart("totals");
        for (int heir = 0; heir < totals.length; heir++) {
            json.writeFieldName(heirs.get(heir));
            json.writeNumber(input.inUnits(totals[heir]).stripTrailingZeros().toPlainString());
        }
        json.writeEndObject();
        if (input.problem().isRelative()) {
            json.writeObjectFieldStart("reach");
            for (int heir = 0; heir < totals.length; heir++) {
                json.writeFieldName(heirs.get(heir));
                json.writeNumber(input.inUnits(input.problem().whole(heir))
                        .stripTrailingZeros()
                        .toPlainString());
            }
            json.writeEndObject();
        }
        json.writeObjectFieldStart("allocation");
        for (int item = 0; item < items.size(); item++) {
            int owner = solution.allocation().owner(item);
            json.writeStringField(items.get(item), owner == Allocation.NOBODY ? null : heirs.get(owner));
        }
        json.writeEndObject();
        json.writeNumberField("seconds", solution.seconds());
        json.writeNumberField("settledItems", solution.settledItems());
        json.writeEndObject();
    }
}
