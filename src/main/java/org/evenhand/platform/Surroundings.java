package org.evenhand.platform;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.eclipse.microprofile.config.Config;

/** The one clock and the one reader of settings that every bean is given. */
@Singleton
class Surroundings {
    @Produces
    @Singleton
    Clock clock() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    SettingReader settingReader(Config config) {
        return new SettingReader(config);
    }
}
