package org.evenhand.record.replay;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.evenhand.record.Chain;
import org.evenhand.record.Event;
import org.evenhand.record.Kind;
import org.evenhand.record.Mismatch;
import org.evenhand.record.second.SecondVersion;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.frame.FactTypes;
import org.evenhand.record.third.frame.Permission;
import org.evenhand.record.third.frame.Preamble;
import org.evenhand.record.third.frame.When;
import org.evenhand.record.third.rule.ThirdRound;

/** Turns each event of a chain into today's fact, whichever version and rule it was written under, and applies it. */
public final class ChainReader {
    private final Actors actors = new Actors();
    private final Course course = new Course(actors);
    private final List<Event> unknownNotes = new ArrayList<>();

    /**
     * @param events as {@link Chain#check} gives them
     * @throws Mismatch at the first event that the rules do not allow, or that needs a newer verifier
     */
    public ChainReader(List<Event> events) {
        events.forEach(this::follow);
    }

    public Course course() {
        return course;
    }

    /** The events of kinds that this release does not know, and need not. They changed nothing. */
    public List<Event> unknownNotes() {
        return List.copyOf(unknownNotes);
    }

    /** Goes on with the next event. */
    public void follow(Event event) {
        Step step = new Step(event);
        Preamble preamble = step.event().preamble();
        Optional<Class<? extends Fact>> known = FactTypes.ofCode(step.event().kind());
        if (preamble == null) {
            step.require(Kind.ofCode(step.event().kind()).isPresent(), "verify_event_unreadable");
        } else if (known.isEmpty()) {
            passOver(step, preamble);
            return;
        } else {
            step.require(
                    preamble.mustUnderstand() == FactTypes.mustBeUnderstood(known.get()), "verify_must_understand");
        }
        Class<? extends Fact> type = known.orElseThrow();
        Permission permission = step.dataAsItIs(type).permission();
        step.require((permission.when() == When.FIRST) == (step.event().seq() == 1), "verify_sequence");
        step.require(course.ending().isEmpty() || permission.when().lastsBeyondFinal(), "verify_after_final");
        actors.follow(step, permission.who());
        course.proxies().follow(step, type);
        requireStage(step, permission.when());
        if (preamble != null && type == ValuationFact.Opened.class) {
            requireKnownRule(step);
        }
        course.apply(step, read(step, type));
    }

    private void passOver(Step step, Preamble preamble) {
        step.require(step.event().seq() > 1, "verify_sequence");
        if (preamble.mustUnderstand()) {
            throw Mismatch.tooNew(
                    "verify_newer_kind", step.event().seq(), step.event().kind());
        }
        unknownNotes.add(step.event());
    }

    /** This comes before the check of the data's shape, which a later rule is free to change. */
    private static void requireKnownRule(Step step) {
        JsonNode rule = step.event().data().path("rule");
        if (rule.isIntegralNumber() && rule.asLong() > ThirdRound.RULE) {
            throw Mismatch.tooNew("verify_newer_rule", step.event().seq(), rule.asLong());
        }
    }

    private void requireStage(Step step, When when) {
        boolean inARound = course.round().isPresent();
        step.require(when != When.WHILE_LISTING || !inARound, "verify_frozen");
        step.require(when != When.IN_A_ROUND || inARound, "verify_sequence");
        step.require(when != When.AFTER_FINAL || course.ending().isPresent(), "verify_sequence");
    }

    private Fact read(Step step, Class<? extends Fact> type) {
        return course.round()
                .flatMap(round ->
                        round.read(step, type, () -> step.after(course.closing().orElse(null))))
                .orElseGet(() -> {
                    if (step.event().preamble() == null) {
                        return SecondVersion.read(step, type);
                    }
                    return FactTypes.mustBeUnderstood(type) ? step.data(type) : step.dataAsItIs(type);
                });
    }
}
