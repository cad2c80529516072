package org.evenhand.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Results;
import io.quarkus.qute.UserTagSectionHelper;
import io.quarkus.qute.ValueResolver;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateVariablesTest {

    private static final String NESTED = "{#for row in rows}{#for cell in row}{name}{row_count}{cell} {/for}{/for}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                NESTED,
                "{#for name in rows}{#for cell in name}{name.size}{/for}{/for}{name}",
                "{#let name=null}{#for row in rows}{name ?: 'hidden'}{/for}{/let}",
                "{#for row in rows}{missing ?: 'none'}{#if missing??}?{/if}{/for}",
                "{#for row in rows}{#with other}{name}{#for cell in row}{name}{/for}{/with}{/for}",
                "{#for row in rows}{other.rows ?: 'not its own'}{/for}",
                "{#for row in rows}{#isolated given=name /}{/for}"
            })
    void aTemplateReadsAsItDoesWithQuteAlone(String template) {
        assertThat(render(Engine.builder().addValueResolver(new TemplateVariables()), template))
                .isNotEmpty()
                .isEqualTo(render(Engine.builder(), template));
    }

    @Test
    void noOtherResolverIsAskedForAnOuterVariable() {
        assertThat(questionsAboutTheName(Engine.builder())).isPositive();
        assertThat(questionsAboutTheName(Engine.builder().addValueResolver(new TemplateVariables())))
                .isZero();
    }

    private static int questionsAboutTheName(EngineBuilder engine) {
        AtomicInteger asked = new AtomicInteger();
        ValueResolver bystander = ValueResolver.builder()
                .appliesTo((EvalContext context) -> {
                    asked.addAndGet(context.getName().equals("name") ? 1 : 0);
                    return false;
                })
                .resolveAsync(Results::notFound)
                .build();
        assertThat(render(engine.addValueResolver(bystander), NESTED)).isEqualTo("Anna1a Anna1b Anna2c ");
        return asked.get();
    }

    private static String render(EngineBuilder builder, String template) {
        Engine engine = builder.addDefaults()
                .addSectionHelper(new UserTagSectionHelper.Factory("isolated", "isolated"))
                .build();
        engine.putTemplate("isolated", engine.parse("{given}{name ?: 'unseen'}"));
        return engine.parse(template)
                .data("name", "Anna")
                .data("rows", List.of(List.of("a", "b"), List.of("c")))
                .data("other", Map.of("name", "Ben"))
                .render();
    }
}
