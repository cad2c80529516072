package org.evenhand.valuation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.People;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Proportion;
import org.evenhand.fairness.Reach;

/**
 * Between what an heir takes and what they pay in the settlement. Amounts are hundredths. A payment is what they receive
 * beyond their share of everything received, so it also depends on what goes to nobody.
 */
public final class PayLimit {
    private final long weight;
    private final long allWeights;
    private final long coin;
    private final long ownTaken;

    /** The money in the estate and what has been taken already, which are shared whatever the division. */
    private final long certain;

    private final long divided;

    PayLimit(Estate estate, List<Person> heirs, List<Item> items, Person heir) {
        long[] weights = People.weights(heirs);
        weight = weights[heirs.stream().map(Person::id).toList().indexOf(heir.id())];
        allWeights = Arrays.stream(weights).sum();
        coin = estate.amounts().smallestCoin();
        ownTaken = appraised(items.stream().filter(item -> heir.id().equals(item.takenBy())));
        certain = estate.rules().money() + appraised(items.stream().filter(item -> item.takenBy() != null));
        divided = ListedLot.of(items).stream()
                .mapToLong(lot -> lot.copies() * lot.appraisal().orElse(0))
                .sum();
    }

    private static long appraised(Stream<Item> items) {
        return items.mapToLong(item -> Objects.requireNonNullElse(item.appraisal(), 0L))
                .sum();
    }

    /** The appraised value that the heir can receive and pay nothing, if everything goes to someone. */
    public long freeOfCharge() {
        return mostAppraised(0);
    }

    /** The most appraised value for which the heir pays no more than this, if everything goes to someone. */
    long mostAppraised(long mostToPay) {
        return Math.max(0, mostToPay + due(divided) - ownTaken);
    }

    /** The most that these wishes can cost, if everything goes to someone. */
    public long most(Wishes wishes, List<ListedLot> lots) {
        return Math.max(0, mostReceived(wishes, lots) + ownTaken - due(divided));
    }

    /** The same if the others take nothing at all, which no payment can exceed. */
    public long mostIfTheRestIsSold(Wishes wishes, List<ListedLot> lots) {
        long received = mostReceived(wishes, lots);
        return Math.max(0, received + ownTaken - due(received));
    }

    /** By how much a payment rises for this much that goes to nobody. */
    public long risePer(long unsold) {
        return (unsold * weight + allWeights - 1) / allWeights;
    }

    private long due(long received) {
        return Proportion.of(certain + received, weight, allWeights) / coin * coin;
    }

    private static long mostReceived(Wishes wishes, List<ListedLot> lots) {
        long cap = Objects.requireNonNullElse(wishes.limits().mostAppraised(), Long.MAX_VALUE);
        long[] appraisals = Arrays.stream(ListedLot.places(lots))
                .mapToLong(lot -> wishes.values().get(lot) == 0
                        ? 0
                        : lots.get(lot).appraisal().orElse(0))
                .map(appraisal -> appraisal > cap ? 0 : appraisal)
                .toArray();
        List<Limit> counts = wishes.limitsOn(lots).stream()
                .filter(limit -> !limit.isOnMoney())
                .toList();
        return Math.min(cap, Reach.of(appraisals, counts));
    }
}
