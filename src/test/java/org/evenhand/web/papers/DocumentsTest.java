package org.evenhand.web.papers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.awt.Color;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.evenhand.record.Canonical;
import org.evenhand.testing.Family;
import org.evenhand.testing.Pictures;
import org.evenhand.testing.Reply;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DocumentsTest {
    private final Family family = Family.start().withHeirs("Anna").allJoined();

    @Test
    void aDocumentComesBackByteForByteAndOnlyAsADownload() {
        byte[] will = "%PDF-1.7 <script>alert(1)</script>".getBytes(UTF_8);
        attach("The \"will\".html", will).ok();

        Reply download = family.member("Anna").get("documents").follow("The").ok();
        assertThat(download.bytes()).isEqualTo(will);
        assertThat(download.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(download.header("Content-Disposition")).isEqualTo("attachment; filename=\"document.pdf\"");
        assertThat(attach("Again", will).refused().errorAt("file")).contains("attached already");

        family.mediator().get("documents").press("Remove this document").ok();
        family.member("Anna").browser().get(download.address().toString()).expect(404);
        assertThat(family.member("Anna").get("record.json").body()).contains(Canonical.sha256(will));
    }

    @Test
    void anotherKindALargerFileAndOneTooManyAreRefusedByName() {
        Reply html = attach("A page", "<html>%PDF-".getBytes(UTF_8)).refused();
        assertThat(html.errorAt("file")).contains("not a PDF, JPEG or PNG");
        assertThat(html.value("name")).isEqualTo("A page");
        assertThat(attach("A scan", Arrays.copyOf("%PDF-".getBytes(UTF_8), (20 << 20) + 1))
                        .refused()
                        .errorAt("file"))
                .contains("larger than 20 MB");

        IntStream.range(0, 12)
                .forEach(at -> attach("Photo " + at, Pictures.jpeg(10 + at, 10, Color.RED))
                        .ok());
        assertThat(attach("One more", "%PDF-".getBytes(UTF_8)).refused().errorAt("file"))
                .contains("at most 12");
    }

    private Reply attach(String name, byte[] file) {
        return family.mediator().post("documents", Map.of("name", name, "file", file));
    }
}
