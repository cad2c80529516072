package org.evenhand.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SolveWithLimitsTest {
    private static final String SOFAS = "Item,Anna,Ben\nGreen sofa,10,1\nRed sofa,9,0\nClock,1,3\n";

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void relativeLevelsMeasureEachHeirAgainstTheirOwnSum() throws IOException {
        String table = "Item,Anna,Ben\nPiano,400,1\nClock,400,1\nQuilt,200,8\n";

        assertThat(solved(table, null).at("/totals/Ben").asInt()).isEqualTo(9);
        assertThat(solved(table, null, "--relative").at("/totals/Ben").asInt()).isEqualTo(8);
    }

    @Test
    void aWantedItemGoesToNobodyOnlyIfNobodyHasRoom() throws IOException {
        JsonNode result = solved(
                SOFAS, "Item,Anna,Ben\nGreen sofa,1,400\nRed sofa,1,250\nClock,,90\nAt most,1,300\n", "--relative");

        assertThat(result.get("allocation").toString())
                .isEqualTo("{\"Green sofa\":\"Anna\",\"Red sofa\":null,\"Clock\":\"Ben\"}");
        assertThat(result.get("reach").toString()).isEqualTo("{\"Anna\":11,\"Ben\":3}");
        assertThat(result.get("status").asText()).isEqualTo("proved");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Item,Cleo/Clock,1/At most,1|Row 1, column B: “Cleo” is not an heir",
                "Item,Anna/Boat,1/At most,1|Row 2, column A (Item): “Boat” is not an item",
                "Item,Anna,Anna/Clock,1,1/At most,1,1|Row 2, column C (Anna): “Clock” is also in this heir’s group in column B",
                "Item,Anna,Anna/Clock,5,7/At most,9,9|Row 1, column C: Anna already has a limit on money, in column B",
                "Item,Anna/Clock,1/Red sofa,1|Row 3, column A (Item): The last row must give the most",
                "Item,Anna/Clock,1/At most,|Row 3, column B (Anna): The most is missing",
                "Item,Anna/Clock,1/At most,1.5|must be a whole number",
                "Item,Anna/Clock,-1/At most,1|is negative",
            })
    void aLimitThatCannotBeKeptToIsRefusedWithItsPlace(String limits, String message) throws IOException {
        assertThat(solve(SOFAS, limits.replace('/', '\n'))).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("limits.csv", message);
        assertThat(out.toString(UTF_8)).isEmpty();
    }

    private JsonNode solved(String table, String limits, String... options) throws IOException {
        out.reset();
        assertThat(solve(table, limits, options)).as(err::toString).isZero();
        return new ObjectMapper().readTree(out.toString(UTF_8));
    }

    private int solve(String table, String limits, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of(
                "--json", Files.writeString(folder.resolve("values.csv"), table).toString()));
        if (limits != null) {
            arguments.add("--limits=" + Files.writeString(folder.resolve("limits.csv"), limits));
        }
        return new CommandLine(
                        new SolveCommand(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false))
                .execute(arguments.toArray(String[]::new));
    }
}
