package org.evenhand.platform;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Priorities;
import jakarta.annotation.Priority;
import org.jspecify.annotations.Nullable;

/** Lets the defaults in application.properties apply to a blank setting, as {@link SettingReader}'s do. */
@Priority(Priorities.LIBRARY)
public final class BlankIsUnset implements ConfigSourceInterceptor {
    private static final long serialVersionUID = 1L;

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        ConfigValue value = context.proceed(name);
        boolean blank =
                value != null && value.getValue() != null && value.getValue().isBlank();
        return blank && name.startsWith("evenhand.") ? null : value;
    }
}
