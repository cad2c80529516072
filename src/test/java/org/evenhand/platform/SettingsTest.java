package org.evenhand.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @Test
    void needsNoneAndTakesAnEmptyOneAsUnset() {
        Settings settings = with("EVENHAND_CREATE_CODE", "");

        assertThat(settings.publicUrl()).isEqualTo("http://localhost:8123");
        assertThat(settings.createCode()).isEmpty();
        assertThat(settings.demo()).isFalse();
        assertThat(settings.divisionTimeLimit()).isEqualTo(Duration.ofSeconds(60));
        assertThat(settings.deletionWait()).isEqualTo(Duration.ofDays(14));
        assertThat(settings.estatesPerHour()).isEqualTo(10);
        assertThat(settings.wrongLinksPerHour()).isEqualTo(30);
    }

    @Test
    void tidiesThePublicAddress() {
        assertThat(with("EVENHAND_PUBLIC_URL", "https://Estates.example.org/").publicUrl())
                .isEqualTo("https://estates.example.org");
    }

    @ParameterizedTest
    @CsvSource({
        "EVENHAND_PUBLIC_URL, example.org",
        "EVENHAND_PUBLIC_URL, https://example.org/estates",
        "EVENHAND_DIVISION_SECONDS, 0",
        "EVENHAND_DELETION_WAIT_DAYS, -1",
        "EVENHAND_ESTATES_PER_HOUR, many",
        "EVENHAND_WRONG_LINKS_PER_HOUR, 99999999999",
        "EVENHAND_BEHIND_PROXY, ture"
    })
    void namesTheVariableThatIsWrong(String variable, String value) {
        assertThatThrownBy(() -> with(variable, value))
                .isInstanceOf(SetupException.class)
                .hasMessageStartingWith(variable + " must be");
    }

    private static Settings with(String variable, String value) {
        return new Settings(new SettingReader(new SmallRyeConfigBuilder()
                .withSources(new EnvConfigSource(Map.of(variable, value), 300))
                .withDefaultValues(Map.of("quarkus.http.port", "8123", "quarkus.http.test-port", "8123"))
                .build()));
    }
}
