package org.evenhand.web.page;

import jakarta.enterprise.context.RequestScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.evenhand.estate.Estate;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.outcome.Outcomes;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.clearing.Clearances;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.PayLimit;
import org.evenhand.valuation.Seals;
import org.evenhand.valuation.Wishes;

/**
 * The long lists that a page and its next step both need. A request that changes nothing reads each of them once. Any
 * other reads afresh, since it may have changed them meanwhile.
 */
@RequestScoped
public class Readings {
    private final Exchange exchange;
    private final Items items;
    private final Drafts drafts;
    private final Seals seals;
    private final Outcomes outcomes;
    private final Map<UUID, List<Item>> itemsByEstate = new HashMap<>();
    private final Map<UUID, List<ListedLot>> lotsByEstate = new HashMap<>();
    private final Map<UUID, Draft> draftBySeat = new HashMap<>();
    private final Map<UUID, Optional<PayLimit>> payLimitBySeat = new HashMap<>();
    private final Map<UUID, Wishes> draftedBySeat = new HashMap<>();
    private final Map<UUID, Optional<Wishes>> sealedBySeat = new HashMap<>();
    private final Map<UUID, Optional<Outcome>> outcomeBySeat = new HashMap<>();
    private final Map<UUID, Clearance> clearanceByEstate = new HashMap<>();
    private final Clearances clearances;

    Readings(Exchange exchange, Items items, Drafts drafts, Seals seals, Outcomes outcomes, Clearances clearances) {
        this.exchange = exchange;
        this.items = items;
        this.drafts = drafts;
        this.seals = seals;
        this.outcomes = outcomes;
        this.clearances = clearances;
    }

    public List<Item> items(Estate estate) {
        return once(itemsByEstate, estate.id(), () -> items.all(estate.id()));
    }

    public List<ListedLot> lots(Estate estate) {
        return once(lotsByEstate, estate.id(), () -> ListedLot.of(items(estate)));
    }

    public Draft draft(Person heir) {
        return once(draftBySeat, heir.seat(), () -> drafts.of(heir));
    }

    public Optional<PayLimit> payLimit(Estate estate, Person heir) {
        return once(payLimitBySeat, heir.seat(), () -> seals.payLimit(estate, heir, items(estate)));
    }

    public Wishes drafted(Estate estate, Person heir) {
        return once(draftedBySeat, heir.seat(), () -> draft(heir).wishes(estate, lots(estate), payLimit(estate, heir)));
    }

    public Optional<Wishes> sealed(Estate estate, Person heir) {
        return once(sealedBySeat, heir.seat(), () -> seals.own(estate, heir));
    }

    /** "I want nothing" leaves the draft as it was, so there only a later answer is a change of mind. */
    public boolean changedSinceSealing(Estate estate, Person heir) {
        boolean draftIsGone = estate.phase() == Phase.FINAL
                && seals.ownFavourites(estate, heir).isPresent();
        return !estate.hosting().sealsOnce(heir)
                && !draftIsGone
                && sealed(estate, heir)
                        .filter(wishes -> wishes.takesSomething()
                                ? !wishes.equals(drafted(estate, heir))
                                : seals.answeredSinceSealing(estate, heir, draft(heir))
                                        && drafted(estate, heir).takesSomething())
                        .isPresent();
    }

    /** In their order. A seal holds only values, so they are known only if the draft gave those values to the end. */
    public List<UUID> favourites(Estate estate, Person heir) {
        Optional<List<UUID>> kept =
                estate.phase() == Phase.FINAL ? seals.ownFavourites(estate, heir) : Optional.empty();
        return kept.orElseGet(() -> sealed(estate, heir)
                .filter(wishes -> wishes.equals(drafted(estate, heir)))
                .map(same -> draft(heir).look(estate, lots(estate)).order())
                .orElse(List.of()));
    }

    public Optional<Outcome> outcome(Estate estate, Person viewer) {
        return once(outcomeBySeat, viewer.seat(), () -> outcomes.seenBy(estate, viewer));
    }

    /** @throws NotAllowed before Final */
    public Clearance clearance(Estate estate, Person viewer) {
        NotAllowed.unless(estate.phase() == Phase.FINAL);
        return once(
                clearanceByEstate,
                estate.id(),
                () -> clearances.of(estate, outcome(estate, viewer).orElseThrow()));
    }

    private <T> T once(Map<UUID, T> read, UUID key, Supplier<T> reader) {
        return exchange.changesNothing() ? read.computeIfAbsent(key, absent -> reader.get()) : reader.get();
    }
}
