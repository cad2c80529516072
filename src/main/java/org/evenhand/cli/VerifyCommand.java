package org.evenhand.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.evenhand.record.Findings;
import org.evenhand.record.Mismatch;
import org.evenhand.record.Receipt;
import org.evenhand.record.RecordFile;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        mixinStandardHelpOptions = true,
        description =
                "Checks a downloaded record, with no server. Exits 1 if it does not hold, and 3 if it needs a newer verifier.")
final class VerifyCommand implements Callable<Integer> {
    private static final int DOES_NOT_HOLD = 1;
    private static final int NEEDS_NEWER_VERIFIER = 3;

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "RECORD", description = "The family record or the auditor's record, as JSON.")
    Path record;

    @Option(
            names = "--receipt",
            paramLabel = "CODE",
            description = "A receipt to hold the record against. May be given several times.")
    List<String> receipts = new ArrayList<>();

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        try {
            Findings result =
                    Findings.of(read(), receipts.stream().map(Receipt::parse).toList());
            out.println(Terminal.say("verify_title_holds"));
            list(out, "verify_title_checked", result.checked());
            list(out, "verify_title_unchecked", result.unchecked());
            return 0;
        } catch (Mismatch mismatch) {
            out.println(Terminal.say(mismatch.needsNewerVerifier() ? "verify_title_newer" : "verify_title_fails"));
            // The message can quote a name from the file, which must not be able to drive the terminal.
            out.println(Terminal.say(mismatch.reason()).replaceAll("\\p{Cc}", "?"));
            return mismatch.needsNewerVerifier() ? NEEDS_NEWER_VERIFIER : DOES_NOT_HOLD;
        } catch (Refusal refusal) {
            command.commandLine().getErr().println(Terminal.say(refusal.reason()));
            return Main.USER_ERROR;
        } finally {
            out.flush();
        }
    }

    private byte[] read() {
        try (InputStream in = Files.newInputStream(record)) {
            byte[] json = in.readNBytes(RecordFile.MAX_BYTES + 1);
            if (json.length > RecordFile.MAX_BYTES) {
                throw new Refusal("verify_too_large", record, RecordFile.MAX_BYTES >> 20);
            }
            return json;
        } catch (IOException e) {
            throw new Refusal("verify_unreadable", record);
        }
    }

    private static void list(PrintWriter out, String titleKey, List<Message> sentences) {
        if (!sentences.isEmpty()) {
            out.println();
            out.println(Terminal.say(titleKey));
            sentences.forEach(sentence -> out.println("  - " + Terminal.safe(Terminal.say(sentence))));
        }
    }
}
