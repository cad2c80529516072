package org.evenhand.web.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.mail.MessagingException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.evenhand.testing.EstateRows;
import org.evenhand.testing.Family;
import org.evenhand.testing.Legible;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.Route;
import org.evenhand.testing.TestMail;
import org.evenhand.testing.Visitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An estate in which every name and note would be markup, a formula, a template or a header if it were let. */
@QuarkusTest
@Tag("slow")
class TextStaysTextTest {
    private static final String MARKUP = "\"'></title></textarea><x-bad x-bad=1>&amp;{0}{page}";
    private static final String ESTATE = "=?UTF-8?B?QQ==?=\r\nBcc: spy@example.org " + MARKUP;
    private static final String ANNA = "=1+1 " + MARKUP;
    private static final String BEN = "@Ben " + MARKUP;
    private static final String PIANO = "=HYPERLINK(\"x\"),=2 " + MARKUP;
    private static final String NOTE = "-1+1\n=3 " + MARKUP;

    private static final String TOM = "../Tom " + MARKUP;

    private Family family;
    private String leftoverLink;
    private final Map<String, String> ids = new HashMap<>();

    @Test
    void inPagesMailFileNamesThePdfAndSpreadsheets() throws IOException, MessagingException {
        list();
        requireTextOnEveryPage();
        Member anna = family.opened().member(ANNA);
        anna.seal(Map.of(PIANO, 1));
        family.member(BEN).seal(Map.of("+Set " + MARKUP, 1));
        requireText(anna.get("valuation?search=" + URLEncoder.encode(MARKUP, UTF_8)));
        requireText(anna.post("valuation", Map.of("value-" + ids.get("item"), MARKUP))
                .refused());
        assertThat(anna.post("valuation", Map.of("search", "\r\nSet-Cookie: x-bad=1"))
                        .ok()
                        .header("Set-Cookie"))
                .doesNotContain("x-bad");
        requireTextOnEveryPage();
        review();
        requireTextOnEveryPage();
        family.mediator()
                .get("finalize")
                .press("Make the division final", Map.of("reason", NOTE))
                .ok();
        clear();
        requireTextOnEveryPage();
        requireText(family.member("Notary " + MARKUP).post("values", Map.of()).ok());

        String paper = Legible.text(anna.get("agreement.pdf").ok().bytes()).replaceAll("\\s", "");
        Stream.of(ESTATE, ANNA, BEN, PIANO, NOTE)
                .forEach(text -> assertThat(paper).contains(text.replaceAll("\\s", "")));
        requireTextCells(anna, "allocation");
        requireTextCells(anna, "valuation/my-values");
        requirePlainMailHeaders();
    }

    private void list() {
        family = Family.start()
                .withRules(Map.of("name", ESTATE, "settlement", "true"))
                .withHeirs(ANNA, BEN)
                .withAuditor("Notary " + MARKUP)
                .withItem(Map.of("name", PIANO, "description", NOTE, "room", "@" + MARKUP, "appraisal", "10"))
                .withItem(Map.of("name", "Chair " + MARKUP, "set", "+Set " + MARKUP))
                .withItem(Map.of("name", "Stool " + MARKUP, "set", "+Set " + MARKUP))
                .withItem(Map.of("name", "=Fan " + MARKUP, "description", NOTE, "room", "@" + MARKUP))
                .withItem(Map.of("name", "Car " + MARKUP, "destiny", "held-back", "reason", NOTE));
        Member mediator = family.mediator();
        family.invite().forEach((name, invitation) -> {
            requireText(new Visitor(invitation).get(invitation).ok());
            requireText(new Visitor(invitation)
                    .get(family.join(name, invitation).personalLink())
                    .ok());
        });
        family.member(ANNA).post("flags", Map.of("note", NOTE)).ok();
        requireText(mediator.post("import", Map.of("lines", "Vase " + MARKUP)).ok());
        requireText(
                mediator.post("people", Map.of("name", ANNA, "email", MARKUP)).refused());
        mediator.post("people", Map.of("name", "Spy", "email", "a@example.org\r\nBcc: spy@example.org"))
                .refused();
        mediator.post("documents", Map.of("name", MARKUP, "file", "%PDF-".getBytes(UTF_8)))
                .ok();
        mediator.post("wording", Map.of("reference", MARKUP, "clauses", NOTE)).ok();
        leftoverLink = family.leftoverLink(TOM);
        ids.put("entry", UUID.randomUUID().toString());
        ids.put("estate", family.estateId().toString());
        for (String table : List.of("item", "person", "flag", "upload", "recipient")) {
            ids.put(
                    table,
                    EstateRows.query(
                                    "select id from " + table + " t where estate_id = ? and t::text ~ ?",
                                    family.estateId(),
                                    table.matches("item|person") ? "=HYPERLINK|@Ben" : "")
                            .get(0));
        }
        family.member(ANNA)
                .post("items/" + ids.get("item") + "/story", Map.of("story", NOTE))
                .ok();
        mediator.post("flags/" + ids.get("flag"), Map.of("answer-" + ids.get("flag"), NOTE))
                .ok();
    }

    private void review() {
        Member mediator = family.divided().shared().mediator();
        Reply form = mediator.get("proposals");
        form.press("Ask the heirs", Map.of("lot", ids.get("item"), "to", ids.get("person"), "reason", NOTE))
                .ok();
        family.member(ANNA).get("allocation").press("Agree to this change").ok();
        family.member(BEN).get("allocation").press("Agree to this change").ok();
        family.member(ANNA)
                .get("allocation")
                .press("I object", Map.of("comment", NOTE))
                .ok();
    }

    private void clear() throws IOException {
        Member mediator = family.mediator();
        requireText(new Visitor(leftoverLink).get(leftoverLink).ok());
        mediator.decide("Put up for sale", "=Fan");
        Reply cost = mediator.get("money/cost");
        String entry = cost.press(
                        "Enter this cost",
                        Map.of(
                                "words",
                                NOTE,
                                "amount",
                                1,
                                "party",
                                cost.field("@Ben").val()))
                .follow("Correct entry")
                .address()
                .getPath();
        ids.put("entry", entry.substring(entry.lastIndexOf('/') + 1));
        assertThat(mediator.get("sale-list.csv").body()).contains("'=Fan").doesNotContainPattern("(?m)^\"?=Fan");
        Stream.of("money.pdf", "sale-list.pdf")
                .forEach(paper -> assertThat(
                                Legible.text(mediator.get(paper).ok().bytes()).replaceAll("\\s", ""))
                        .contains(NOTE.replaceAll("\\s", "")));
        try (ZipFile zip = ZipFile.builder()
                .setByteArray(mediator.get("closed-file.zip").ok().bytes())
                .get()) {
            assertThat(Collections.list(zip.getEntries()))
                    .hasSizeGreaterThan(8)
                    .allMatch(file -> file.getName().matches("([a-z]+/)?[\\w -]+\\.[a-z]+"));
        }
    }

    private void requireTextOnEveryPage() {
        List<Reply> pages = Route.all().stream()
                .filter(route -> route.reads()
                        && route.path().startsWith(Route.ESTATE)
                        && !route.path().matches(".*(\\.|photo|\\{document).*"))
                .map(route -> (Audience.of(route) == Audience.HEIRS ? family.member(ANNA) : family.mediator())
                        .browser()
                        .get(route.address(ids)))
                .filter(reply -> reply.status() != 403)
                .toList();
        assertThat(pages).hasSizeGreaterThan(20).allSatisfy(page -> requireText(page.ok()));
    }

    private static void requireText(Reply page) {
        assertThat(page.page().select("x-bad, [x-bad]"))
                .as("markup on %s", page.address())
                .isEmpty();
        assertThat(page.text()).as("%s", page.address()).contains(MARKUP).doesNotContain("&lt;", "&quot;");
    }

    private static void requireTextCells(Member member, String file) throws IOException {
        Reply csv = member.get(file + ".csv").ok();
        List<String> cells = CSVParser.parse(csv.body(), CSVFormat.DEFAULT).stream()
                .flatMap(CSVRecord::stream)
                .toList();
        assertThat(cells).contains("'" + PIANO).noneMatch(cell -> cell.matches("(?s)\\s*[-=+@].*"));

        Reply xlsx = member.get(file + ".xlsx").ok();
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(xlsx.bytes()))) {
            List<Cell> written = workbook.getFirstSheet().read().stream()
                    .flatMap(Row::stream)
                    .filter(cell -> cell != null)
                    .toList();
            assertThat(written)
                    .noneMatch(cell -> cell.getFormula() != null)
                    .map(Cell::getText)
                    .contains(PIANO);
        }
        for (Reply download : List.of(csv, xlsx, member.get("record.json"), member.get("agreement.pdf"))) {
            assertThat(download.header("Content-Disposition")).matches("attachment; filename=\"[a-z-]+\\.[a-z]+\"");
        }
    }

    private void requirePlainMailHeaders() throws MessagingException {
        await().atMost(Duration.ofSeconds(90))
                .until(() -> TestMail.messagesTo(family.email(ANNA)).size() > 2);
        assertThat(TestMail.messagesTo(family.email(ANNA))).allSatisfy(mail -> {
            assertThat(mail.subject()).contains("?UTF-8?B?QQ==", "Bcc: spy@example.org " + MARKUP);
            assertThat(mail.body()).contains(ANNA);
        });
        for (var message : TestMail.raw()) {
            if (message.getSubject().contains("x-bad")) {
                assertThat(message.getAllRecipients()).hasSize(1);
                assertThat(message.getContentType()).startsWith("text/plain");
            }
        }
    }
}
