package org.evenhand.valuation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.People;

/** Once the division is final, only the seals that count are needed. What is no longer stored cannot be read by anyone. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class SpentAnswers {
    private final People people;
    private final Items items;
    private final Drafts drafts;
    private final Seals seals;

    SpentAnswers(People people, Items items, Drafts drafts, Seals seals) {
        this.people = people;
        this.items = items;
        this.drafts = drafts;
        this.seals = seals;
    }

    /** The earlier seals of an heir who seals only once stay, since they show that the last one kept their answers. */
    public void remove(Estate estate) {
        List<ListedLot> lots = items.lots(estate.id());
        for (Person heir : people.heirs(estate.id())) {
            Draft draft = drafts.locked(heir);
            StoredSeal.own(estate, heir)
                    .ifPresent(seal -> seal.favourites = seal.wishes().equals(seals.ofDraft(estate, heir))
                            ? draft.look(estate, lots).order().toArray(UUID[]::new)
                            : new UUID[0]);
            StoredDraftEntry.delete("heirId", heir.id());
            StoredDraftLimits.delete("heirId", heir.id());
            if (!estate.hosting().sealsOnce(heir) || StoredSeal.of(estate, heir).isEmpty()) {
                StoredSeal.delete("heirId = ?1 and round < ?2", heir.id(), estate.round());
            }
        }
    }
}
