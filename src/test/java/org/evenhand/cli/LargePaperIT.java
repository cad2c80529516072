package org.evenhand.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.evenhand.record.Canonical;
import org.evenhand.testing.AtOnce;
import org.evenhand.testing.Family;
import org.evenhand.testing.ServerProcess;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LargePaperIT {
    private static final int HEIRS = 20;

    @Test
    void twentyHeirsFetchTheAgreementOfTwoThousandItemsTogetherInHalfAGigabyte(@TempDir Path data) {
        try (ServerProcess server = ServerProcess.start(data, Map.of("JAVA_TOOL_OPTIONS", "-Xmx512m"))) {
            Family family = new Family(server.url(), false)
                    .withHeirs(IntStream.range(0, HEIRS)
                            .mapToObj(heir -> "Heir " + heir)
                            .toArray(String[]::new))
                    .withRules(Map.of("silence", "LEFT_OUT"))
                    .withItems(Family.numbered(2_000))
                    .allJoined()
                    .opened();
            family.member("Heir 0").get("valuation").press("Like it").ok();
            family.member("Heir 0")
                    .get("valuation/check")
                    .press("Hand in my answers")
                    .ok();
            family.divided().shared().finalized();

            AtomicInteger next = new AtomicInteger();
            List<String> papers = AtOnce.times(
                    HEIRS,
                    () -> Canonical.sha256(family.member("Heir " + next.getAndIncrement())
                            .get("agreement.pdf")
                            .ok()
                            .bytes()));

            assertThat(Set.copyOf(papers)).hasSize(1);
            assertThat(server.output()).doesNotContain("OutOfMemoryError");
        }
    }
}
