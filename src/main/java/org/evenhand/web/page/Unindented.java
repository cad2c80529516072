package org.evenhand.web.page;

import io.quarkus.qute.EngineBuilder;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/** Templates are indented for those who read them. Pages go out uncompressed, so they do without. */
@Singleton
class Unindented {
    private static final Pattern INDENTATION = Pattern.compile("(?m)^ +");

    void configure(@Observes EngineBuilder engine) {
        engine.addParserHook(parser ->
                parser.addContentFilter(text -> INDENTATION.matcher(text).replaceAll("")));
    }
}
