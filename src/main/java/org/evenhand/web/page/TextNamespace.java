package org.evenhand.web.page;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Expression;
import io.quarkus.qute.NamespaceResolver;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletionStage;

/** Lets templates write {@code t:key} and {@code t:key(arguments)}. The result is escaped like any other value. */
@EngineConfiguration
public class TextNamespace implements NamespaceResolver {
    @Override
    public String getNamespace() {
        return "t";
    }

    @Override
    public CompletionStage<Object> resolve(EvalContext context) {
        List<Expression> parameters = context.getParams();
        Object[] arguments = new Object[parameters.size()];
        Arrays.setAll(
                arguments,
                at -> context.evaluate(parameters.get(at)).toCompletableFuture().join());
        return CompletedStage.of(Words.say(context.getName(), arguments));
    }
}
