package org.evenhand.estate.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Receiver;
import org.evenhand.record.third.ClearingFact;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.record.third.RecipientFact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The mediator's changes to those who can receive things without being heirs: grandchildren, friends, charities. */
@ApplicationScoped
@Transactional
public class Recipients {
    private static final int MOST = 50;

    private final Estates estates;
    private final Trail trail;
    private final Bequests bequests;

    Recipients(Estates estates, Trail trail, Bequests bequests) {
        this.estates = estates;
        this.trail = trail;
        this.bequests = bequests;
    }

    /** The holder of a link to the leftovers. */
    public record Guest(UUID estateId, Receiver recipient) {}

    public void add(Person by, String typedName) {
        Estate estate = estates.lockForMediator(by);
        List<StoredRecipient> present = StoredRecipient.in(estate.id());
        StoredRecipient stored = new StoredRecipient();
        Faults faults = new Faults();
        stored.name = faults.name("name", typedName);
        People.requireUnusedName(estate.id(), stored.id, stored.name, faults);
        if (present.size() >= MOST) {
            faults.add("name", "recipient_limit", MOST);
        }
        faults.refuseIfAny();
        stored.estateId = estate.id();
        stored.position =
                present.stream().mapToInt(other -> other.position).max().orElse(0) + 1;
        stored.persist();
        trail.append(estate.id(), by.actor(), new RecipientFact.Added(stored.id, stored.name));
    }

    public void remove(Person by, UUID id) {
        Estate estate = estates.lockForMediator(by);
        StoredRecipient stored = StoredRecipient.of(estate.id(), id);
        if (bequests.anyTo(id) || isNamedWithThings(estate, id)) {
            throw new Refusal("recipient_in_use", stored.name);
        }
        trail.append(estate.id(), by.actor(), new RecipientFact.Removed(id, stored.name));
        stored.delete();
    }

    /** The result and the papers would then be left with an id that has no name. */
    private boolean isNamedWithThings(Estate estate, UUID id) {
        return trail
                .<Fact>facts(
                        estate.id(),
                        List.of(ReviewFact.Proposed.class, LeftoverFact.Asked.class, ClearingFact.Planned.class))
                .stream()
                .anyMatch(logged -> id.equals(logged.actor().id())
                        || (logged.fact() instanceof ReviewFact.Proposed proposed
                                && proposed.parties().contains(id))
                        || (logged.fact() instanceof ClearingFact.Planned planned && id.equals(planned.person())));
    }

    public Receiver get(UUID estateId, UUID id) {
        return StoredRecipient.of(estateId, id).snapshot();
    }

    public boolean hasLink(UUID estateId, UUID id) {
        return StoredRecipient.of(estateId, id).linkHash != null;
    }

    /**
     * The caller holds the estate's lock, and logs the act.
     *
     * @param hash of the link's token; null to end their link
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void setLink(UUID estateId, UUID id, @Nullable String hash) {
        StoredRecipient.of(estateId, id).linkHash = hash;
    }

    public Optional<Guest> withLink(String hash) {
        return StoredRecipient.<StoredRecipient>find("linkHash", hash)
                .firstResultOptional()
                .map(stored -> new Guest(stored.estateId, stored.snapshot()));
    }
}
