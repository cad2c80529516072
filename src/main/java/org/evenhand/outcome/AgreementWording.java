package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.evenhand.audit.Logged;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.Post;
import org.evenhand.record.third.AgreementFact;
import org.evenhand.text.Faults;
import org.evenhand.text.Language;
import org.evenhand.text.Refusal;

/** What the family adds to the agreement: a reference, the days for paying and collecting, and clauses of its own. */
@ApplicationScoped
@Transactional
public class AgreementWording {
    private static final int LONGEST_CLAUSES = 8_000;

    private final Estates estates;
    private final Trail trail;
    private final Post post;
    private final Answers answers;
    private final EstateChanges changes;

    AgreementWording(Estates estates, Trail trail, Post post, Answers answers, EstateChanges changes) {
        this.changes = changes;
        this.estates = estates;
        this.trail = trail;
        this.post = post;
        this.answers = answers;
    }

    public AgreementFact.Wording of(Estate estate) {
        List<Logged<AgreementFact.Worded>> worded = trail.facts(estate.id(), List.of(AgreementFact.Worded.class));
        return worded.isEmpty()
                ? AgreementFact.Wording.NONE
                : worded.get(worded.size() - 1).fact().after();
    }

    /**
     * Heirs accept the wording with the division, so they are asked again unless only the reference changes.
     *
     * @param edit gives, for the wording as it is stored, what was typed
     * @return whether they are asked again
     */
    public boolean change(Person by, UnaryOperator<AgreementFact.Wording> edit) {
        Estate estate = estates.lockForMediator(by, Phase.LISTING, Phase.VALUING, Phase.DIVIDING, Phase.REVIEW);
        AgreementFact.Wording before = of(estate);
        AgreementFact.Wording typed = edit.apply(before);
        Faults faults = new Faults();
        AgreementFact.Wording after = new AgreementFact.Wording(
                faults.optionalName("reference", typed.reference()),
                day(estate, faults, "pay-by", typed.payBy(), before.payBy()),
                day(estate, faults, "collect-by", typed.collectBy(), before.collectBy()),
                faults.optionalText("clauses", typed.clauses(), LONGEST_CLAUSES));
        faults.refuseIfAny();
        if (after.equals(before)) {
            return false;
        }
        trail.append(estate.id(), by.actor(), new AgreementFact.Worded(before, after));
        Optional<StoredRun> accepted = StoredRun.best(estate).filter(run -> run.shared && !after.bindsAlike(before));
        accepted.ifPresent(run -> {
            answers.afterChange(estate, run.id, Set.of());
            post.tellEveryone(estate, "worded", by.name());
        });
        return accepted.isPresent();
    }

    /** Heirs accept the division knowing which version counts, so that is settled before they see it. */
    public boolean languageCanChange(Estate estate) {
        return StoredRun.best(estate).filter(run -> run.shared).isEmpty();
    }

    public void setLanguage(Person by, Language language) {
        Estate estate = estates.lockForMediator(by, Phase.LISTING, Phase.VALUING, Phase.DIVIDING, Phase.REVIEW);
        if (language.isSameAs(estate.language())) {
            return;
        }
        if (!languageCanChange(estate)) {
            throw new Refusal("language_too_late");
        }
        changes.setLanguage(estate, language);
        trail.append(estate.id(), by.actor(), new AgreementFact.LanguageChosen(language.code()));
    }

    private static String day(Estate estate, Faults faults, String field, String typed, String stored) {
        LocalDate day = faults.optionalDay(field, typed);
        if (day != null && !day.toString().equals(stored) && day.isBefore(estate.today())) {
            faults.add(field, "wording_day_past");
        }
        return Objects.toString(day, "");
    }
}
