package org.evenhand.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evenhand.record.Receipt;
import org.evenhand.record.Verification;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.TestMail;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WholeStoryTest {
    @Test
    void fourHeirsDivideAnEstateAndTheAuditorChecksIt() throws IOException {
        List<List<String>> table =
                Files.readAllLines(Path.of("src/test/resources/cases/four_heirs_own_values.csv")).stream()
                        .map(line -> List.of(line.split(",")))
                        .toList();
        List<String> heirs = table.get(0).subList(1, 5);
        List<List<String>> rows = table.subList(1, table.size());
        Family family = Family.start().withHeirs(heirs.toArray(String[]::new)).withAuditor("Notary");
        rows.forEach(row -> family.withItem(Map.of("name", row.get(0))));
        family.allJoined().opened();
        Member mediator = family.mediator();
        Member tom = family.member("Tom");

        tom.value(Map.of("Photos", 7)).ok();
        assertThat(tom.get("valuation").page().select(".exact input").eachAttr("value"))
                .contains("7");
        tom.seal(Map.of("Silver", 3));
        assertThat(mediator.get("").texts("#heirs .tag")).containsExactly("Handed in", "Joined", "Joined", "Joined");
        for (String heir : heirs) {
            // Each on a scale of their own.
            int column = heirs.indexOf(heir) + 1;
            family.member(heir)
                    .seal(rows.stream()
                            .collect(Collectors.toMap(
                                    row -> row.get(0), row -> Integer.parseInt(row.get(column)) * column)));
        }
        String receipt = tom.get("receipts").texts(".receipt .code").get(0);
        assertThat(tom.get("valuation/check").texts("#wishes tbody tr")).contains("1. Tables 26%");

        family.divided();
        assertThat(tom.get("allocation").texts(".bundle")).isEmpty();
        family.shared();
        heirs.forEach(
                heir -> family.member(heir).get("allocation").press("I accept").ok());
        Reply end = family.finalized().mediator().get("allocation");

        assertThat(end.text()).contains("Proved: no fairer division exists", "Made final on");
        assertThat(end.texts("#ranks tbody tr")).containsExactly("1 39% 39%", "2 39% 78%", "3 40% 118%", "4 40% 158%");
        assertThat(end.texts("#totals .total")).containsExactlyInAnyOrder("39%", "39%", "40%", "40%");
        assertThat(end.texts("#matrix tbody span")).hasSize(rows.size());
        Reply tomsView = tom.get("allocation");
        assertThat(tomsView.texts("#totals li")).singleElement().asString().startsWith("Tom ");
        assertThat(tomsView.texts(".bundle h3")).hasSize(rows.size());
        assertThat(tom.get("explanation").text()).contains("That is more than your share of 1/4 (25%).");
        assertThat(tom.get("history").text())
                .contains(
                        "found no sign that any was altered",
                        "Joan handed in their answers.",
                        "Mediator made the division final.");
        assertThat(tom.get("receipts")
                        .press("Check it", Map.of("code", receipt))
                        .ok()
                        .text())
                .contains("The receipt matches");

        byte[] record = family.member("Notary")
                .get("history")
                .press("Download the record with the answers")
                .ok()
                .bytes();
        assertThat(Verification.of(record, List.of(Receipt.parse(receipt))).checked())
                .anyMatch(line -> line.contains("nothing fairer"));
        assertThat(tom.get("history").texts(".sentence").get(0)).isEqualTo("Notary looked at everyone’s answers.");
        await().untilAsserted(() -> assertThat(TestMail.messagesTo(family.email("Tom")))
                .anyMatch(mail -> mail.body().contains(receipt)));
    }
}
