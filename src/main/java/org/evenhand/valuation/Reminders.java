package org.evenhand.valuation;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.evenhand.audit.Author;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.stages.Deadlines;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.platform.RateLimits;
import org.evenhand.platform.jobs.Chore;
import org.evenhand.text.Refusal;

/** Reminds the heirs who have not sealed, when the mediator asks and as the deadline nears. */
@ApplicationScoped
public class Reminders implements Chore {
    private final Estates estates;
    private final Deadlines deadlines;
    private final Seals seals;
    private final Trail trail;
    private final Post post;
    private final RateLimits limits;

    Reminders(Estates estates, Deadlines deadlines, Seals seals, Trail trail, Post post, RateLimits limits) {
        this.estates = estates;
        this.deadlines = deadlines;
        this.seals = seals;
        this.trail = trail;
        this.post = post;
        this.limits = limits;
    }

    @Transactional
    public void remind(Person by) {
        Estate estate = estates.lockForMediator(by, Phase.VALUING);
        if (!limits.tryConsume("reminders", estate.id().toString(), 1)) {
            throw new Refusal("remind_too_soon");
        }
        remind(estate, by.actor());
    }

    @Override
    public String name() {
        return "deadline-reminders";
    }

    @Override
    public Duration every() {
        return Duration.ofMinutes(30);
    }

    @Override
    public void run() {
        for (UUID id : deadlines.due()) {
            QuarkusTransaction.requiringNew()
                    .run(() -> estates.lock(id)
                            .filter(deadlines::takeReminder)
                            .ifPresent(estate -> remind(estate, Author.SYSTEM)));
        }
    }

    private void remind(Estate estate, Author by) {
        List<Person> reached = seals.silentHeirs(estate).stream()
                .filter(heir ->
                        !estate.hosting().holdsUp(heir) && !estate.hosting().hasHadTurn(heir))
                .filter(heir -> post.tellWithDeadline(estate, heir, "reminder"))
                .toList();
        if (!reached.isEmpty()) {
            trail.append(estate.id(), by, DivisionRules.of(estate).reminder(reached));
        }
    }
}
