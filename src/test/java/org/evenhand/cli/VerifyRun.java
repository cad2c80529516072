package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.evenhand.text.Texts;
import picocli.CommandLine;

/** What the verify command printed and returned. */
public record VerifyRun(int exitCode, String out, String err) {
    static VerifyRun of(byte[] record, String... receipts) throws IOException {
        Path file = Files.write(Files.createTempFile("evenhand-record-", ".json"), record);
        try {
            return of(file, receipts);
        } finally {
            Files.delete(file);
        }
    }

    static VerifyRun of(Path file, String... receipts) {
        var out = new StringWriter();
        var err = new StringWriter();
        // Not through Main, whose other commands would take longer to set up than the check takes.
        int exitCode = new CommandLine(new VerifyCommand())
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.concat(
                                Stream.of(file.toString()), Stream.of(receipts).map(code -> "--receipt=" + code))
                        .toArray(String[]::new));
        return new VerifyRun(exitCode, out.toString(), err.toString());
    }

    VerifyRun holds() {
        assertThat(exitCode).as(out + err).isZero();
        return this;
    }

    /** Returns the reason given. */
    String fails() {
        assertThat(err).isEmpty();
        assertThat(exitCode).as(out).isEqualTo(1);
        assertThat(out).startsWith(Texts.get("verify_title_fails")).hasLineCount(2);
        return out.lines().toList().get(1);
    }

    void needsNewerVerifier(String textKey, Object... arguments) {
        assertThat(exitCode).as(out + err).isEqualTo(3);
        assertThat(out.lines()).containsExactly(Texts.get("verify_title_newer"), Texts.get(textKey, arguments));
    }

    void failsWith(String textKey, Object... arguments) {
        assertThat(fails()).isEqualTo(Texts.get(textKey, arguments));
    }

    VerifyRun says(String textKey, Object... arguments) {
        assertThat(out).contains(Texts.get(textKey, arguments));
        return this;
    }
}
