package org.evenhand.record;

import java.util.List;
import java.util.Optional;
import org.evenhand.record.replay.ChainReader;
import org.evenhand.record.replay.Course;
import org.evenhand.record.replay.Round;
import org.evenhand.text.InEnglish;
import org.evenhand.text.Language;

/** Follows an intact chain and checks that each step of the division rests on the steps before it. */
public final class Replay {
    private final ChainReader reader;

    private Replay(ChainReader reader) {
        this.reader = reader;
    }

    /**
     * @param events as {@link Chain#check} gives them
     * @throws Mismatch at the first event that the rules do not allow, or that needs a newer verifier
     */
    public static Replay of(List<Event> events) {
        return new Replay(new ChainReader(events));
    }

    /**
     * Goes on with the next event of the chain.
     *
     * @throws Mismatch as {@link #of} does, after which this replay is of no more use
     */
    public void follow(Event next) {
        reader.follow(next);
    }

    /** The computed result that counts at the end of the chain. Its seed is empty unless the first rule drew by one. */
    public Optional<Facts.Finished> result() {
        Course course = course();
        return course.result()
                .map(result -> new Facts.Finished(
                        result.run(),
                        course.round().flatMap(Round::draw).isPresent()
                                ? ""
                                : course.closing().orElseThrow().seed(),
                        result.status(),
                        result.provedRanks(),
                        result.allocationCommitment(),
                        result.evidenceCommitment()));
    }

    /** Oldest first. */
    public List<DiscardedResult> discarded() {
        return course().discarded();
    }

    /** How far the draw went for the result that counts, in a sentence. Empty while there is no result. */
    @InEnglish
    public Optional<String> drawSentence() {
        return Findings.extentOfDraw(course()).map(Language.ENGLISH::say);
    }

    Course course() {
        return reader.course();
    }

    List<Event> unknownNotes() {
        return reader.unknownNotes();
    }
}
