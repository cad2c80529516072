package org.evenhand.platform;

import org.eclipse.microprofile.config.Config;
import java.time.Clock;
import jakarta.inject.Singleton;
import jakarta.enterprise.inject.Produces;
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
