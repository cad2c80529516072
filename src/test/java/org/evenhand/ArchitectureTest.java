package org.evenhand;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.inject.Inject;
import jakarta.persistence.Entity;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.WriterInterceptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.evenhand.estate.Estate;
import org.evenhand.estate.belongings.UnnamedItems;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.estate.stages.Lifecycle;
import org.evenhand.platform.mail.LetterWriter;
import org.evenhand.sheets.words.OwnWords;
import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;
import org.evenhand.web.page.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

    /** From the top down. */
    private static final List<String> LAYERS = List.of(
            "cli web",
            "sample",
            "outcome",
            "access valuation",
            "estate",
            "audit",
            "platform",
            "record sheets photos print",
            "division",
            "solver proof",
            "certificate",
            "fairness",
            "text");

    @Test
    void packagesDependDownwardsOnly() {
        classes()
                .should()
                .resideInAnyPackage(packages(String.join(" ", LAYERS)))
                .check(PRODUCT);
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.get(layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(String.join(" ", LAYERS.subList(0, layer))))
                    .check(PRODUCT);
        }
        slices().matching("org.evenhand.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"web", "outcome", "estate", "proof", "sheets"})
    void thePartsOfAPackageFormNoCycle(String name) {
        slices().matching("org.evenhand.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT.that(JavaClass.Predicates.resideInAPackage("org.evenhand." + name + "..")));
    }

    /** Their classes are public only because Java knows no narrower way to share them with the parent. */
    @ParameterizedTest
    @ValueSource(strings = {"proof", "sheets"})
    void thePartsOfASupportedPackageAreItsOwn(String name) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(name))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.evenhand." + name + ".*..")
                .check(PRODUCT);
    }

    @Test
    void classesTakeWhatTheyNeedThroughTheirConstructor() {
        noFields().should().beAnnotatedWith(Inject.class).check(PRODUCT);
    }

    @Test
    void theTimeComesFromTheClockAndSettingsFromTheirReader() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(Surroundings|SettingReader)")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "bypasses them",
                        access -> access.getTarget()
                                .getFullName()
                                .matches("java.time.\\w+.(now\\((java.time.ZoneId)?\\)|system.*)"
                                        + "|java.lang.System.(getenv|currentTimeMillis).*")))
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(ConfigProperty.class, ConfigProvider.class)
                .check(PRODUCT);
    }

    @Test
    void onlyTheLifecycleMovesAnEstateOn() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Lifecycle.class)
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "changes the phase", call -> call.getName().matches("setPhase|startNextRound")))
                .check(PRODUCT);
    }

    /** Below the edge nobody knows who will read a text. Members that hand English to other programs are the exception. */
    /** A sheet and the name of an unnamed thing are written in one language, and must be known again in all. */
    @Test
    void onlyPagesMailAndCommandsPutMessagesIntoWords() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Language.class, Words.class, LetterWriter.class, OwnWords.class, UnnamedItems.class)
                .and()
                .doNotHaveFullyQualifiedName("org.evenhand.cli.Terminal")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "puts a message into words",
                        access -> access.getTargetOwner().isEquivalentTo(Language.class)
                                && access.getName().startsWith("say")
                                && !access.getOrigin().isAnnotatedWith(InEnglish.class)))
                .check(PRODUCT);
    }

    @Test
    void evenhandItselfTakesNoFinishedEnglish() {
        noClasses()
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "is in English",
                        access -> access.getTarget().isAnnotatedWith(InEnglish.class)
                                && !access.getOrigin().isAnnotatedWith(InEnglish.class)))
                .check(PRODUCT);
    }

    /** Everything else asks the rule what to do, so that another rule is one more class. */
    @Test
    void onlyOneClassKnowsWhichRuleAnEstateIsUnder() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(DivisionRules.class)
                .should()
                .callMethod(Estate.class, "rule")
                .orShould()
                .callConstructorWhere(DescribedPredicate.describe(
                        "makes a rule",
                        call -> call.getTargetOwner().isAssignableTo(DivisionRule.class)
                                && !call.getOriginOwner().isAssignableTo(DivisionRule.class)))
                .check(PRODUCT);
    }

    @Test
    void everySourceFolderFitsOnAScreen() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            Map<Path, Long> counts = files.filter(file -> file.toString().matches(".*\\.(java|html|js|css)"))
                    .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
            assertThat(counts)
                    .isNotEmpty()
                    .allSatisfy((folder, count) ->
                            assertThat(count).as(folder.toString()).isLessThanOrEqualTo(25));
        }
    }

    @Test
    void theSearchDoesNotUseTheChecker() {
        noClasses()
                .that()
                .resideInAnyPackage(packages("proof"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages("certificate"))
                .check(PRODUCT);
    }

    @Test
    void onlyTheSolverKnowsOptaPlanner() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("solver"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.optaplanner..")
                .check(PRODUCT);
    }

    @Test
    void whatRunsOfflineKnowsNoDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        packages(String.join(" ", LAYERS.subList(LAYERS.indexOf("platform") + 1, LAYERS.size()))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..", "jakarta.persistence..")
                .check(PRODUCT);
    }

    /** A worker that streams a response to a visitor who has left can hang for good: see docs/hosting.md. */
    @Test
    void noResponseIsStreamed() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(StreamingOutput.class, WriterInterceptor.class, MessageBodyWriter.class)
                .check(PRODUCT);
    }

    /** So no template receives one, and no feature but valuation can load points. */
    @Test
    void entitiesStayInsideTheirFeature() {
        classes()
                .that()
                .areAnnotatedWith(Entity.class)
                .should()
                .bePackagePrivate()
                .check(PRODUCT);
    }

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> "org.evenhand." + name + "..")
                .toArray(String[]::new);
    }
}
