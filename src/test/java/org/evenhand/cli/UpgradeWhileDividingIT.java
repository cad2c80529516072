package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.evenhand.record.Canonical;
import org.evenhand.record.Envelope;
import org.evenhand.testing.Family;
import org.evenhand.testing.VerifiedRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A division that an earlier release had queued and not yet worked out. Do not make these backups anew. */
@Tag("slow")
class UpgradeWhileDividingIT {

    @ParameterizedTest
    @CsvSource({"first-release, 1", "second-release, 2"})
    void itIsWorkedOutUnderItsRuleAndEndsInItsVersion(String name, int version, @TempDir Path data) throws IOException {
        try (RestoredRelease release = new RestoredRelease(name, "dividing.zip", data)) {
            Family family = release.reopen("sealed");
            family.awaitDivision();

            VerifiedRecord record = release.audited("sealed", family.shared().finalized());

            assertThat(record.proved()).isTrue();
            assertThat(Canonical.read(record.json(), Envelope.class).version()).isEqualTo(version);
        }
    }
}
