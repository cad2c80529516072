package org.evenhand.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.people.People;
import org.evenhand.estate.stages.RuleBook;
import org.evenhand.outcome.Divisions;
import org.evenhand.outcome.ImmediateDivision;
import org.evenhand.outcome.Outcomes;
import org.evenhand.outcome.Review;
import org.evenhand.outcome.result.Outcome;

/** For {@code --demo}: one sample estate to take part in, and one that is finished. */
@ApplicationScoped
public class Demo {
    private static final String FINISHED_NAME = "Rose’s cottage";
    private static final String DECEASED = "Rose Whitfield";
    /** Fixed, so that restarting finds the estates again. */
    private static final UUID UNDER_WAY = UUID.nameUUIDFromBytes("demo".getBytes(UTF_8));

    private static final UUID FINISHED = UUID.nameUUIDFromBytes("finished demo".getBytes(UTF_8));

    private final SampleEstate sample;
    private final Estates estates;
    private final People people;
    private final Divisions divisions;
    private final ImmediateDivision division;
    private final Outcomes outcomes;
    private final Review review;
    private final RuleBook ruleBook;

    Demo(
            SampleEstate sample,
            Estates estates,
            People people,
            Divisions divisions,
            ImmediateDivision division,
            Outcomes outcomes,
            Review review,
            RuleBook ruleBook) {
        this.sample = sample;
        this.estates = estates;
        this.people = people;
        this.divisions = divisions;
        this.division = division;
        this.outcomes = outcomes;
        this.review = review;
        this.ruleBook = ruleBook;
    }

    public List<SampleEstate.WayIn> waysIntoUnderWay() {
        return sample.waysIn(UNDER_WAY);
    }

    public List<SampleEstate.WayIn> waysIntoFinished() {
        return waysIntoFinished(FINISHED);
    }

    List<SampleEstate.WayIn> waysIntoFinished(UUID id) {
        if (estates.find(id).isEmpty()) {
            sample.build(id, FINISHED_NAME);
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
        heirs.forEach(heir -> review.answer(heir, run, outcome.ownersStamp(), "", true, ""));
        ruleBook.nameTheDeceased(mediator, DECEASED);
        review.finalizeEstate(
                mediator, run, outcomes.seenBy(now(id), mediator).orElseThrow().stamp(), "");
    }

    private Estate now(UUID id) {
        return estates.find(id).orElseThrow();
    }
}
