package org.evenhand.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.estate.stages.RuleBook;
import org.evenhand.outcome.Divisions;
import org.evenhand.outcome.ImmediateDivision;
import org.evenhand.outcome.Outcome;
import org.evenhand.outcome.Outcomes;
import org.evenhand.outcome.Review;
import org.evenhand.platform.Settings;
import org.evenhand.text.Texts;

/** For {@code --demo}: one sample estate to take part in, and one that is finished. */
@ApplicationScoped
class Demo {
    /** Fixed, so that restarting finds the estates again. */
    private static final UUID UNDER_WAY = UUID.nameUUIDFromBytes("demo".getBytes(UTF_8));

    private static final UUID FINISHED = UUID.nameUUIDFromBytes("finished demo".getBytes(UTF_8));

    private final Settings settings;
    private final SampleEstate sample;
    private final Estates estates;
    private final People people;
    private final Divisions divisions;
    private final ImmediateDivision division;
    private final Outcomes outcomes;
    private final Review review;
    private final RuleBook ruleBook;

    Demo(
            Settings settings,
            SampleEstate sample,
            Estates estates,
            People people,
            Divisions divisions,
            ImmediateDivision division,
            Outcomes outcomes,
            Review review,
            RuleBook ruleBook) {
        this.settings = settings;
        this.sample = sample;
        this.estates = estates;
        this.people = people;
        this.divisions = divisions;
        this.division = division;
        this.outcomes = outcomes;
        this.review = review;
        this.ruleBook = ruleBook;
    }

    void printLinks(@Observes StartupEvent start) {
        if (settings.demo()) {
            print("sample_console", sample.waysIn(UNDER_WAY));
            print("sample_console_finished", waysIntoFinished(FINISHED));
        }
    }

    private static void print(String textKey, List<SampleEstate.WayIn> ways) {
        System.out.println(Texts.get(textKey));
        ways.forEach(way -> System.out.printf("  %-8s %-30s %s%n", way.name(), way.role(), way.link()));
    }

    List<SampleEstate.WayIn> waysIntoFinished(UUID id) {
        if (estates.find(id).isEmpty()) {
            sample.build(id, Texts.get("sample_finished_name"));
            finish(id);
        }
        return sample.waysIn(id);
    }

    private void finish(UUID id) {
        Person mediator = people.mediator(id);
        List<Person> heirs = people.heirs(id);
        heirs.forEach(heir -> sample.seal(now(id), heir));
        divisions.closeValuation(mediator, heir -> false);
        division.run(now(id), mediator);
        Outcome outcome = outcomes.seenBy(now(id), mediator).orElseThrow();
        String run = outcome.runStatus().run().toString();
        review.share(mediator, run);
        heirs.forEach(heir -> review.answer(heir, run, outcome.ownersStamp(), true, ""));
        ruleBook.nameTheDeceased(mediator, Texts.get("sample_deceased"));
        review.finalizeEstate(
                mediator, run, outcomes.seenBy(now(id), mediator).orElseThrow().stamp(), "");
    }

    private Estate now(UUID id) {
        return estates.find(id).orElseThrow();
    }
}
