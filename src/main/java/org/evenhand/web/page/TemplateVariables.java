package org.evenhand.web.page;

import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Mapper;
import io.quarkus.qute.ResolutionContext;
import io.quarkus.qute.Results;
import io.quarkus.qute.ValueResolver;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Finds a template's variable in the sections around it. Left to itself, Qute tries its resolver for every class of
 * every view on each section on the way out, for each use of a variable inside a loop.
 */
@EngineConfiguration
public class TemplateVariables implements ValueResolver {

    /** Qute's own resolver for variables has 15. */
    private static final int BEFORE_ALL_OTHERS = 20;

    @Override
    public int getPriority() {
        return BEFORE_ALL_OTHERS;
    }

    // It compares by identity, since a view could hold an equal object as a property.
    @SuppressWarnings("ReferenceEquality")
    @Override
    public boolean appliesTo(EvalContext context) {
        return context.getBase() == context.resolutionContext().getData()
                && context.getBase() instanceof Mapper
                && context.getParams().isEmpty();
    }

    @Override
    public CompletionStage<Object> resolve(EvalContext context) {
        return find(context.getName(), context.resolutionContext());
    }

    /** Where it finds nothing, Qute goes on as it would have. */
    private static CompletionStage<Object> find(String name, @Nullable ResolutionContext section) {
        if (section == null || !(section.getData() instanceof Mapper variables)) {
            return Results.notFound();
        }
        if (!variables.appliesTo(name)) {
            return find(name, section.getParent());
        }
        CompletionStage<Object> here = variables.getAsync(name);
        return here.thenCompose(value -> Results.isNotFound(value) ? find(name, section.getParent()) : here);
    }
}
