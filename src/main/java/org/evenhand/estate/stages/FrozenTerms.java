package org.evenhand.estate.stages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.belongings.Mendings;
import org.evenhand.estate.people.People;
import org.evenhand.fairness.Scaling;
import org.evenhand.record.Canonical;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.Terms;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.text.Refusal;

/** Puts the heirs, items and rules into the form that a round's fingerprint is taken of. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class FrozenTerms {
    private final People people;
    private final DrawSecrets secrets;
    private final Mendings mendings;

    FrozenTerms(People people, DrawSecrets secrets, Mendings mendings) {
        this.people = people;
        this.secrets = secrets;
        this.mendings = mendings;
    }

    /** @throws Refusal if what is stored now is not what was frozen */
    public RoundTerms of(Estate estate) {
        return unchanged(estate, current(estate, estate.round()));
    }

    /** The same for a round that the first release opened. */
    public Terms underFirstRule(Estate estate) {
        List<Item> listed = mendings.undone(estate);
        List<ListedLot> lots = ListedLot.of(listed);
        return unchanged(
                estate,
                new Terms(
                        estate.round(),
                        Scaling.budget(lots.size()),
                        estate.rules().inFirstFormat(),
                        people.auditor(estate.id())
                                .map(auditor -> new Terms.Auditor(auditor.id(), auditor.name()))
                                .orElse(null),
                        heirs(estate).stream()
                                .map(heir -> new Terms.Heir(heir.id(), heir.name(), heir.weight()))
                                .toList(),
                        listed.stream().map(Item::inFirstFormat).toList(),
                        lots.stream()
                                .map(lot -> new Terms.Lot(lot.id(), lot.name(), itemIds(lot)))
                                .toList()));
    }

    RoundTerms current(Estate estate, int round) {
        List<Item> listed = mendings.undone(estate);
        return new RoundTerms(
                round,
                SecondFacts.commitmentTo(secrets.of(estate)),
                estate.rules().forRecord(),
                people.auditor(estate.id())
                        .map(auditor -> new RoundTerms.Auditor(auditor.id(), auditor.name()))
                        .orElse(null),
                heirs(estate),
                listed.stream().map(Item::forRecord).toList(),
                ListedLot.of(listed).stream()
                        .map(lot -> new RoundTerms.Lot(lot.id(), lot.name(), itemIds(lot), lot.copies()))
                        .toList());
    }

    private List<RoundTerms.Heir> heirs(Estate estate) {
        List<Person> heirs = people.heirs(estate.id());
        long[] weights = People.weights(heirs);
        return IntStream.range(0, heirs.size())
                .mapToObj(at ->
                        new RoundTerms.Heir(heirs.get(at).id(), heirs.get(at).name(), weights[at]))
                .toList();
    }

    private static List<UUID> itemIds(ListedLot lot) {
        return lot.items().stream().map(Item::id).toList();
    }

    private static <T> T unchanged(Estate estate, T terms) {
        if (!Canonical.hash(terms).equals(estate.fingerprint())) {
            throw new Refusal("stale_terms");
        }
        return terms;
    }
}
