package org.evenhand.valuation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.People;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Proportion;
import org.evenhand.fairness.Reach;
import org.evenhand.record.third.rule.ThirdRule;

/**
 * Between what an heir takes and what they pay in the settlement. Amounts are hundredths. A payment is what they receive
 * beyond their share of everything received, so it also depends on what goes to nobody.
 */
public final class PayLimit {
    private static final int TIGHT_PARTS = 20;

    private final long weight;
    private final long allWeights;
    private final long coin;
    private final long ownTaken;
    private final long least;

    /** The money in the estate and what has been taken already, which are shared whatever the division. */
    private final long certain;

    private final long divided;

    /** The same with each copy's part rounded down, as a limit counts it. */
    private final long dividedRoundedDown;

    PayLimit(Estate estate, List<Person> heirs, List<Item> items, Person heir) {
        long[] weights = People.weights(heirs);
        weight = weights[heirs.stream().map(Person::id).toList().indexOf(heir.id())];
        allWeights = Arrays.stream(weights).sum();
        coin = estate.amounts().smallestCoin();
        ownTaken = appraised(items.stream().filter(item -> heir.id().equals(item.takenBy())));
        long allTaken = appraised(items.stream().filter(item -> item.takenBy() != null));
        certain = estate.rules().money() + allTaken;
        least = ThirdRule.leastLimit(ownTaken, allTaken, estate.rules().money(), weight, allWeights, coin);
        divided = appraised(items.stream().filter(Item::divided));
        dividedRoundedDown = ListedLot.of(items).stream()
                .mapToLong(lot -> lot.copies() * lot.appraisal().orElse(0))
                .sum();
    }

    private static long appraised(Stream<Item> items) {
        return items.mapToLong(item -> Objects.requireNonNullElse(item.appraisal(), 0L))
                .sum();
    }

    /** The appraised value that the heir can receive and pay nothing, if everything goes to someone. */
    public long freeOfCharge() {
        return Math.max(0, due(divided) - ownTaken) / coin * coin;
    }

    /** The lowest limit that can be kept for certain. It is above zero only for an heir who has already taken things. */
    public long least() {
        return least;
    }

    /** If every heir's limit is this tight, their things have to come out so nearly equal that few can be given. */
    public boolean isTight(long mostToPay) {
        return mostToPay + Proportion.of(certain, weight, allWeights) - ownTaken < shareOfTheThings() / TIGHT_PARTS;
    }

    /** The heir's share of the appraised value of all that is divided. */
    public long shareOfTheThings() {
        return Proportion.of(divided, weight, allWeights);
    }

    /** The most appraised value for which the heir pays no more than this, if everything goes to someone. */
    public long mostAppraised(long mostToPay) {
        return Math.max(0, mostToPay + due(dividedRoundedDown) - ownTaken);
    }

    /** The most that these wishes can cost, if everything goes to someone. */
    public long most(Wishes wishes, List<ListedLot> lots) {
        return payable(mostReceived(wishes, lots) + ownTaken - due(divided));
    }

    /** How much of that comes from appraisals that do not divide evenly among their pieces, which no limit counts. */
    public long fromRounding(Wishes wishes, List<ListedLot> lots) {
        return payable(IntStream.range(0, lots.size())
                .filter(wishes.takes())
                .mapToObj(lots::get)
                .filter(lot -> lot.copies() > 1)
                .mapToLong(lot -> {
                    long whole = lot.wholeAppraisal().orElse(0);
                    boolean even = whole % (lot.copies() * coin) == 0;
                    // An owner's part may also be rounded up to a whole coin.
                    return even ? 0 : whole % lot.copies() + coin - 1;
                })
                .sum());
    }

    private long payable(long amount) {
        return Math.max(0, (amount + coin - 1) / coin * coin);
    }

    /** The same if the others take nothing at all, which no payment can exceed. */
    public long mostIfTheRestIsSold(Wishes wishes, List<ListedLot> lots) {
        long received = mostReceived(wishes, lots);
        return payable(received + ownTaken - due(received));
    }

    private long due(long received) {
        return Proportion.of(certain + received, weight, allWeights) / coin * coin;
    }

    private long mostReceived(Wishes wishes, List<ListedLot> lots) {
        long cap = Objects.requireNonNullElse(wishes.limits().mostAppraised(), Long.MAX_VALUE);
        IntPredicate takes = wishes.takes();
        long[] appraisals = Arrays.stream(ListedLot.places(lots))
                .mapToLong(lot -> takes.test(lot) ? lots.get(lot).appraisal().orElse(0) : 0)
                .map(appraisal -> appraisal > cap ? 0 : appraisal)
                .toArray();
        List<Limit> counts = wishes.limitsOn(lots).stream()
                .filter(limit -> !limit.isOnMoney())
                .toList();
        long allWanted = IntStream.range(0, lots.size())
                .filter(wishes.takes())
                .mapToLong(lot -> lots.get(lot).wholeAppraisal().orElse(0))
                .sum();
        return Math.min(allWanted, Math.min(cap, Reach.of(appraisals, counts)) + fromRounding(wishes, lots));
    }
}
