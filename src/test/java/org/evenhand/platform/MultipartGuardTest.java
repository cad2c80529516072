package org.evenhand.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.evenhand.testing.RawForm.FIELD;

import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.testing.Family;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.RawForm;
import org.evenhand.text.Texts;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MultipartGuardTest {
    private static final String FILE = "Content-Disposition: form-data; name=\"a\"; filename=\"%s\"\r\n";

    @Test
    void everyWayToPileUpHeadersOrPartsIsRefused() throws Exception {
        Map<String, RawForm> forms = Map.of(
                "many headers", RawForm.of(1, FIELD + RawForm.shortHeaders(20)),
                "one long value", RawForm.of(1, FIELD + "a: " + "x".repeat(9_000) + "\r\n"),
                "one folded value", RawForm.of(1, FIELD + "a: x\r\n" + " x\r\n".repeat(9_000)),
                "a name that never ends", new RawForm("--x\r\n" + "x".repeat(9_000)),
                "in a later part", new RawForm("--x\r\n" + FIELD + "\r\nv\r\n--x\r\n" + RawForm.shortHeaders(9_000)),
                "spread over parts", RawForm.of(400, FIELD + "a: " + "x".repeat(7_000) + "\r\n"),
                "many fields", RawForm.of(10_101, FIELD),
                "many files", RawForm.of(501, FILE.formatted("a")));
        for (var form : forms.entrySet()) {
            HttpResponse<String> answer = form.getValue().send("POST", Family.testSite() + "/new");
            assertThat(answer.statusCode()).as(form.getKey()).isEqualTo(413);
            assertThat(answer.body()).contains(Texts.get("error_too_large_title"));
        }
    }

    @Test
    void theGuardStandsBeforeRoutesThatTakeNoFormAndBeforeAnySignIn() throws Exception {
        RawForm form = RawForm.of(1, FIELD + RawForm.shortHeaders(20));
        String site = Family.testSite();

        assertThat(form.send("GET", site + "/").statusCode()).isEqualTo(413);
        for (String path : List.of("/return/0123", "/estates/" + UUID.randomUUID() + "/valuation/autosave")) {
            assertThat(form.send("POST", site + path).statusCode()).as(path).isEqualTo(413);
        }
    }

    @Test
    void whatIsJustWithinTheLimitsIsRead() throws Exception {
        for (RawForm form : List.of(
                RawForm.of(10_100, FIELD),
                RawForm.of(500, FILE.formatted("%E5%AE%B6".repeat(255)) + "Content-Type: image/jpeg\r\n"))) {
            assertThat(form.send("GET", Family.testSite() + "/").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void aBrokenFormIsTheSendersFault() throws Exception {
        for (RawForm form : List.of(RawForm.of(1, "no colon\r\n"), RawForm.of(1, "a: b\r\n"), new RawForm("--x"))) {
            assertThat(form.send("POST", Family.testSite() + "/new").statusCode())
                    .isEqualTo(400);
        }
    }

    @Test
    void eightPhotosOfFourMegabytesStillUpload() {
        List<byte[]> photos = IntStream.range(0, 8)
                .mapToObj(photo -> Arrays.copyOf(Pictures.jpeg(400 + photo, 300, Color.BLUE), 4 << 20))
                .toList();
        Family family = Family.start().withItem(Map.of("name", "Piano", "photos", photos));

        assertThat(family.mediator().get("items").follow("Piano").page().select("main img"))
                .hasSize(8);
    }
}
