package org.evenhand.estate.belongings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.record.third.ItemFact;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;

/** Heirs' questions about single items, and the mediator's answers. Everyone sees both. */
@ApplicationScoped
@Transactional
public class Questions {
    private static final Phase[] BEFORE_FINAL = {Phase.LISTING, Phase.VALUING, Phase.DIVIDING, Phase.REVIEW};

    private final Estates estates;
    private final People people;
    private final Trail trail;
    private final Post post;
    private final Clock clock;

    Questions(Estates estates, People people, Trail trail, Post post, Clock clock) {
        this.estates = estates;
        this.people = people;
        this.trail = trail;
        this.post = post;
        this.clock = clock;
    }

    public record Question(UUID id, UUID item, String author, String text, String answer) {
        public boolean open() {
            return answer.isEmpty();
        }
    }

    /** Oldest first. */
    public List<Question> all(UUID estateId) {
        return StoredQuestion.<StoredQuestion>list("estateId = ?1 order by createdAt", estateId).stream()
                .map(stored -> new Question(stored.id, stored.itemId, stored.author, stored.text, stored.answer))
                .toList();
    }

    public void ask(Person by, UUID itemId, String typed) {
        Estate estate = estates.lockForHeir(by, BEFORE_FINAL);
        StoredItem item = StoredItem.of(estate.id(), itemId);
        Faults faults = new Faults();
        String text = faults.note("question", typed);
        faults.refuseIfAny();
        if (StoredQuestion.count("itemId = ?1 and author = ?2 and text = ?3 and answer = ''", itemId, by.name(), text)
                == 0) {
            StoredQuestion question = new StoredQuestion();
            question.estateId = estate.id();
            question.itemId = itemId;
            question.author = by.name();
            question.text = text;
            question.createdAt = clock.instant();
            question.persist();
            trail.append(estate.id(), by.actor(), new ItemFact.Asked(question.id, item.id, item.name, text));
            post.tellMediators(estate, "asked", by.name(), item.name);
        }
    }

    public void answer(Person by, UUID itemId, String questionId, String typed) {
        Estate estate = estates.lockForMediator(by, BEFORE_FINAL);
        StoredItem item = StoredItem.of(estate.id(), itemId);
        StoredQuestion question = StoredQuestion.<StoredQuestion>list("itemId", itemId).stream()
                .filter(each -> each.id.toString().equals(questionId))
                .findFirst()
                .orElseThrow(() -> new Refusal("stale_form"));
        Faults faults = new Faults();
        String answer = faults.note("answer-" + questionId, typed);
        faults.refuseIfAny();
        if (!question.answer.equals(answer)) {
            question.answer = answer;
            trail.append(estate.id(), by.actor(), new ItemFact.Answered(question.id, item.id, item.name, answer));
            people.heirs(estate.id()).stream()
                    .filter(heir -> heir.name().equals(question.author))
                    .forEach(heir -> post.tell(estate, heir, "answered", item.name, answer));
        }
    }
}
