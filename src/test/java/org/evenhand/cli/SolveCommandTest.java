package org.evenhand.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalLong;
import org.evenhand.fairness.Allocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SolveCommandTest {
    private static final String ESTATE = "Item,Zoë,Ben\nPiano,70,40\nWatch,30,60\nLamp,0,0\n";
    private static final String FOUR_ALIKE = "Item,Anna,Ben\nA,1,1\nB,1,1\nC,1,1\nD,1,1\n";

    @TempDir
    Path folder;

    private boolean onTerminal;

    private record Run(int exit, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    private String file(String table) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), table)
                .toString();
    }

    private Run solve(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        var command = new SolveCommand(
                new PrintStream(out, true, US_ASCII), new PrintStream(err, true, US_ASCII), onTerminal);
        return new Run(new CommandLine(command).execute(arguments), out.toString(UTF_8), err.toString(UTF_8));
    }

    @Test
    void printsTheMatrixTheTotalsAndTheRanksInUtf8() throws IOException {
        Run run = solve(file(ESTATE));
        assertThat(run.exit()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("""
                Item    Zoë  Ben
                Piano    70    .
                Watch     .   60
                Lamp      .    .
                Total    70   60
                Out of  100  100

                Nobody wants: Lamp

                Rank  Heir  Total  Sum so far  Proved
                1     Ben      60          60     yes
                2     Zoë      70         130     yes

                Proved in""");
    }

    @Test
    void jsonIsOneLineAFileInTheUnitsEntered() throws IOException {
        String first = file(ESTATE);
        Run run = solve("--json", first, file("Item,A,B\nX,0.1,0\nY,0.2,0\nZ,0,100"));
        assertThat(run.out().lines()).hasSize(2);
        assertThat(run.out().lines().toList().get(0))
                .startsWith(
                        "{\"file\":\"" + first + "\",\"status\":\"proved\",\"provedRanks\":2,\"sortedTotals\":[60,70],"
                                + "\"totals\":{\"Zoë\":70,\"Ben\":60},"
                                + "\"allocation\":{\"Piano\":\"Zoë\",\"Watch\":\"Ben\",\"Lamp\":null},\"seconds\":");
        assertThat(run.out().lines().toList().get(1)).contains("\"sortedTotals\":[0.3,100]");
        assertThat(run.err()).contains("A 0.3, B 100", "--scale").hasLineCount(1);
    }

    @Test
    void scalingTakesAwayTheAdvantageOfSmallNumbers() throws IOException {
        String table = file("Item,Small,Large\nA,1,100\nB,1,100\nC,1,100\nD,1,100");
        assertThat(solve("--json", table).json().get("totals")).hasToString("{\"Small\":3,\"Large\":100}");
        Run scaled = solve("--json", "--scale", table);
        assertThat(scaled.json().get("totals")).hasToString("{\"Small\":500,\"Large\":500}");
        assertThat(scaled.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1/4,3/4", "ben=75%, Anna=25%"})
    void sharesGoByColumnOrByName(String shares) throws IOException {
        assertThat(solve("--shares", shares, file(FOUR_ALIKE)).out())
                .contains("Anna      1    1/4           4.00", "Ben       3    3/4           4.00");
    }

    @Test
    void theOrderOfRowsAndColumnsDoesNotSettleATie() throws IOException {
        JsonNode entered = solve(
                        "--json",
                        "--shares=Anna=1,Ben=1,Cleo=2",
                        file("Item,Anna,Ben,Cleo\nA,1,1,1\nB,1,1,1\nC,1,1,1\nD,1,1,1"))
                .json();
        JsonNode reordered = solve(
                        "--json", "--shares=2,1,1", file("Item,Cleo,Anna,Ben\nD,1,1,1\nB,1,1,1\nA,1,1,1\nC,1.0,1,1"))
                .json();
        assertThat(reordered.get("allocation")).isEqualTo(entered.get("allocation"));
    }

    @Test
    void everyBadFileIsReportedAndNothingIsSolved() throws IOException {
        Run run = solve(file(ESTATE), file("Item,A\nRug,-3"), folder + "/gone\033[2J.csv", folder.toString());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .hasLineCount(3)
                .contains("Row 2, column B (A): “-3” is negative", "no such file", "cannot be read")
                .doesNotContain("\033");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --time-limit=0|above zero
            --time-limit=NaN|above zero
            --shares=1|It has 1, and the table has 2
            --shares=1/2,1/3|83.3333%
            --shares=1,x|for Ben
            --shares=Anna=1|no share for Ben
            --shares=Anna=1,2|without a name
            --shares=Anna=1,Anna=2|twice
            --shares=Anna=1,Bob=1|“Bob”
            --shares=999999,1000000|simpler shares
            """)
    void aBadOptionIsNamed(String option, String cause) throws IOException {
        Run run = solve(option, file("Item,Anna,Ben\nHouse,1000000000,1000000000"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause).hasLineCount(1);
    }

    @Test
    void aTerminalSeesProgressThatIsWipedAtTheEnd() throws IOException {
        onTerminal = true;
        assertThat(solve(file(ESTATE)).err())
                .contains("of 2 ranks proved; worst-off so far 60")
                .endsWith(" \r")
                .doesNotContain("\n");
    }

    @Test
    void anUnprovedResultSaysHowFarOffItCanBe() throws IOException {
        Allocation uneven = new Allocation(new int[] {0, 1, 1, 1});
        Solution equal = new Solution(
                SolveInput.read(file(FOUR_ALIKE), new SolveInput.Options(false, false, null, null)),
                uneven,
                0,
                OptionalLong.of(2),
                0,
                Duration.ZERO);
        assertThat(SolutionText.of(equal))
                .contains("not proved", "has a total of 1. No allocation can make that more than 2.")
                .doesNotContain("yes");
        assertThat(SolutionJson.of(equal)).contains("\"status\":\"best-found\",\"provedRanks\":0");

        SolveInput twoToOne = SolveInput.read(file(FOUR_ALIKE), new SolveInput.Options(false, false, "2,1", null));
        var bound = OptionalLong.of(twoToOne.problem().level(0, 3));
        assertThat(SolutionText.of(new Solution(twoToOne, uneven, 0, bound, 0, Duration.ZERO)))
                .contains("total ÷ share of 1.50", "more than 4.50");
    }
}
