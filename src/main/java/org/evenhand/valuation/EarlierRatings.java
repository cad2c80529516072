package org.evenhand.valuation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.people.People;
import org.evenhand.estate.stages.ValuationOpened;
import org.evenhand.valuation.worth.RatingScale;

/**
 * Carries drafts that were made with "Would take" into a round that has "If nobody else wants it". Each rating becomes
 * the new one in its place. A draft that is mostly typed numbers stays as it is, since one of those can equal a rating
 * by chance.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class EarlierRatings {
    private final People people;
    private final Items items;
    private final Drafts drafts;

    EarlierRatings(People people, Items items, Drafts drafts) {
        this.people = people;
        this.items = items;
        this.drafts = drafts;
    }

    void convert(@Observes ValuationOpened event) {
        if (event.changesTheRatings()) {
            // A thing that is not divided in this round may be in a later one, and its answer is kept for that.
            List<Item> listed = items.all(event.estateId());
            List<ListedLot> lots = Stream.concat(
                            ListedLot.of(listed).stream(),
                            listed.stream()
                                    .filter(item ->
                                            !item.divided() && item.set().isEmpty())
                                    .map(item -> new ListedLot(item.id(), item.name(), List.of(item))))
                    .toList();
            people.heirs(event.estateId()).forEach(heir -> convert(event.before(), heir, lots));
        }
    }

    private void convert(Estate estate, Person heir, List<ListedLot> lots) {
        Draft draft = drafts.locked(heir);
        RatingScale before = new RatingScale(estate.amounts(), estate.ratingUnit(), draft.fromAppraisals(), false);
        RatingScale after = new RatingScale(estate.amounts(), estate.ratingUnit(), draft.fromAppraisals(), true);
        if (draft.isInNumbers(before, lots)) {
            return;
        }
        Map<UUID, ListedLot> byId = lots.stream().collect(Collectors.toMap(ListedLot::id, lot -> lot));
        List<DraftEntry> converted = new ArrayList<>();
        for (DraftEntry entry : StoredDraftEntry.about(heir, byId.keySet())) {
            ListedLot lot = Objects.requireNonNull(byId.get(entry.question()));
            converted.add(entry.translated(answer -> before.ratingOf(lot, answer)
                    .map(rating -> after.answer(lot, rating))
                    .orElse(answer)));
        }
        StoredDraftEntry.write(heir, converted);
    }
}
