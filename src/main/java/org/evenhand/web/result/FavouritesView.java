package org.evenhand.web.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Phase;
import org.evenhand.outcome.result.Explanation;
import org.evenhand.outcome.result.Favourites;
import org.evenhand.text.Message;
import org.evenhand.web.items.Card;
import org.evenhand.web.page.Words;
import org.jspecify.annotations.Nullable;

/**
 * An heir's favourites: first those that come to them, and then the others, each with the reason why not.
 *
 * @param count a sentence on how many come to them
 * @param unaffordable a sentence on what their limit on paying left to nobody; empty if nothing, or if it is too late to ask
 */
record FavouritesView(String count, List<Row> rows, String unaffordable) {

    /** @param why empty for one that comes to them, and for one that is not among their first few */
    record Row(String name, @Nullable UUID photo, boolean comes, String goesTo, String why) {}

    /** Empty for an heir who wanted nothing. */
    static Optional<FavouritesView> of(
            Estate estate, Explanation explanation, List<UUID> picked, Map<UUID, List<UUID>> album) {
        List<Explanation.Wish> favourites = explanation.favourites(picked);
        if (favourites.isEmpty()) {
            return Optional.empty();
        }
        int all = favourites.size();
        long came =
                favourites.stream().filter(wish -> wish.copiesReceived() > 0).count();
        long unaffordable = estate.phase() == Phase.REVIEW ? explanation.unaffordable() : 0;
        return Optional.of(new FavouritesView(
                count(came, all, !picked.isEmpty()),
                favourites.stream()
                        .limit(Favourites.MOST)
                        .sorted(Comparator.comparing(wish -> wish.copiesReceived() == 0))
                        .map(wish ->
                                row(wish, Card.of(estate, wish.lot(), album).photos()))
                        .toList(),
                unaffordable == 0 ? "" : Words.say("own_unaffordable", unaffordable)));
    }

    /** Someone who skipped the second look never called anything a favourite. */
    private static String count(long came, int all, boolean picked) {
        if (!picked) {
            return Words.say(all == 1 ? "own_most_wanted_one" : "own_most_wanted", came, all);
        }
        return all == 1
                ? Words.say("own_favourite", came)
                : Words.say(came == all ? "own_favourites_all" : "own_favourites", came, all);
    }

    private static Row row(Explanation.Wish wish, List<UUID> photos) {
        boolean comes = wish.copiesReceived() > 0;
        return new Row(
                Words.say(wish.lot()
                        .nameOf(comes ? wish.copiesReceived() : wish.lot().copies())),
                photos.isEmpty() ? null : photos.get(0),
                comes,
                comes ? Words.say("own_favourite_yours") : Words.say("own_favourite_goes", Message.list(wish.goesTo())),
                wish.why().map(Words::say).orElse(""));
    }
}
