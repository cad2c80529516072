package org.evenhand.estate.stages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Rules;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.record.Canonical;
import org.evenhand.text.Refusal;

/** Takes cash off the list of belongings and into the money of the estate. */
@ApplicationScoped
@Transactional
public class EstateMoney {
    private final Estates estates;
    private final Items items;
    private final RuleBook ruleBook;

    EstateMoney(Estates estates, Items items, RuleBook ruleBook) {
        this.estates = estates;
        this.items = items;
        this.ruleBook = ruleBook;
    }

    /** @param seen the hash of the item as the mediator was shown it; empty from a program that does not say */
    public void takeIn(Person by, UUID itemId, Optional<String> seen) {
        Rules rules = estates.lockForMediator(by, Phase.LISTING).rules();
        Item item = items.get(by.estateId(), itemId);
        seen.ifPresent(stamp -> Estates.requireSeen(stamp, Canonical.hash(item), "cash_changed"));
        Long amount = item.appraisal();
        if (amount == null || !item.divided()) {
            throw new Refusal("cash_no_amount", item.name());
        }
        items.remove(by, itemId);
        ruleBook.change(
                by,
                rules.withMoney(Amounts.in(rules.currency()).checked(rules.money() + amount)),
                Canonical.hash(rules));
    }
}
