package org.evenhand.estate.belongings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Gone;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.record.third.ItemFact;
import org.evenhand.text.Faults;

/** Heirs' notes that something on the list is missing or wrong, and the mediator's answers. */
@ApplicationScoped
@Transactional
public class Flags {
    private final Estates estates;
    private final People people;
    private final Trail trail;
    private final Post post;
    private final Clock clock;

    Flags(Estates estates, People people, Trail trail, Post post, Clock clock) {
        this.estates = estates;
        this.people = people;
        this.trail = trail;
        this.post = post;
        this.clock = clock;
    }

    public record Flag(UUID id, String author, String note, String answer) {
        public boolean open() {
            return answer.isEmpty();
        }
    }

    public List<Flag> all(UUID estateId) {
        return StoredFlag.<StoredFlag>list("estateId = ?1 order by createdAt", estateId).stream()
                .map(flag -> new Flag(flag.id, flag.author, flag.note, flag.answer))
                .toList();
    }

    public void raise(Person by, String note) {
        Estate estate = estates.lockForHeir(by, Phase.LISTING);
        Faults faults = new Faults();
        StoredFlag flag = new StoredFlag();
        flag.estateId = estate.id();
        flag.createdAt = clock.instant();
        flag.author = by.name();
        flag.note = faults.note("note", note);
        faults.refuseIfAny();
        if (StoredFlag.count(
                        "estateId = ?1 and author = ?2 and note = ?3 and answer = ''",
                        estate.id(),
                        flag.author,
                        flag.note)
                == 0) {
            flag.persist();
            trail.append(estate.id(), by.actor(), new ItemFact.Flagged(flag.id, flag.note));
            post.tellMediators(estate, "flagged", by.name());
        }
    }

    public void answer(Person by, UUID flagId, String answer) {
        estates.lockForMediator(by, Phase.LISTING);
        StoredFlag flag = StoredFlag.<StoredFlag>find("estateId = ?1 and id = ?2", by.estateId(), flagId)
                .firstResultOptional()
                .orElseThrow(Gone::new);
        Faults faults = new Faults();
        String text = faults.note("answer-" + flagId, answer);
        faults.refuseIfAny();
        if (!flag.answer.equals(text)) {
            flag.answer = text;
            trail.append(by.estateId(), by.actor(), new ItemFact.FlagAnswered(flag.id, flag.author, text));
        }
    }
}
