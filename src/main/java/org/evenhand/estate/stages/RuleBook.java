package org.evenhand.estate.stages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Amounts;
import org.evenhand.estate.Confidentiality;
import org.evenhand.estate.Estate;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Rules;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.people.Post;
import org.evenhand.record.Canonical;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.RulesFact;
import org.evenhand.text.Faults;
import org.evenhand.text.FieldRefusal;

/** Changes an estate's rules and its deadline. */
@ApplicationScoped
@Transactional
public class RuleBook {
    private static final int MOST_YEARS_AHEAD = 5;

    private final Estates estates;
    private final Trail trail;
    private final Post post;
    private final EstateChanges changes;
    private final Items items;

    RuleBook(Estates estates, Trail trail, Post post, EstateChanges changes, Items items) {
        this.estates = estates;
        this.trail = trail;
        this.post = post;
        this.changes = changes;
        this.items = items;
    }

    /** The form's field with which the mediator confirms that the amounts are meant in this currency. */
    public static String sameNumbersField(String currency) {
        return "same-numbers-in-" + currency;
    }

    public void change(Person by, Rules typed, String seen) {
        change(by, typed, seen, false);
    }

    /** @param sameNumbers whether the mediator knows that another currency converts no amount */
    public void change(Person by, Rules typed, String seen, boolean sameNumbers) {
        Estate estate = estates.lockForMediator(by, Phase.LISTING);
        Rules before = estate.rules();
        Faults faults = new Faults();
        Rules after = typed.checked(faults);
        if (estate.everOpened()
                && after.disclosure() != before.disclosure()
                && after.disclosure() != Confidentiality.NOBODY) {
            faults.add("disclosure", "rules_no_wider");
        }
        faults.refuseIfAny();
        if (Amounts.in(after.currency()).decimals() != estate.amounts().decimals()
                && (estate.everOpened()
                        || items.all(estate.id()).stream().anyMatch(item -> item.appraisal() != null))) {
            throw FieldRefusal.at("currency", "rules_other_decimals");
        }
        if (!after.currency().equals(before.currency()) && !sameNumbers) {
            askAboutAmounts(estate, after.currency());
        }
        if (!after.equals(before)) {
            Estates.requireSeen(seen, Canonical.hash(before));
            changes.setRules(estate, after);
            trail.append(estate.id(), by.actor(), new RulesFact.Changed(before.forRecord(), after.forRecord()));
        }
    }

    private void askAboutAmounts(Estate estate, String currency) {
        String field = sameNumbersField(currency);
        Optional<Long> example = Stream.concat(
                        items.all(estate.id()).stream().map(Item::appraisal),
                        Stream.of(estate.rules().money()))
                .filter(amount -> amount != null && amount > 0)
                .findFirst();
        if (example.isPresent()) {
            Amounts other = Amounts.in(currency);
            throw FieldRefusal.at(
                    field, "rules_currency_amounts", estate.money(example.get()), other.sum(example.get()));
        }
        if (estate.everOpened() && estate.rules().settlement()) {
            throw FieldRefusal.at(field, "rules_currency_limits");
        }
    }

    /** The name is printed in the agreement, so it cannot be changed once the division is final. */
    public void nameTheDeceased(Person by, String typed) {
        Estate estate = estates.lockForMediator(by);
        Faults faults = new Faults();
        String name = faults.optionalName("deceased", typed);
        faults.refuseIfAny();
        if (estate.phase() != Phase.FINAL && !name.equals(estate.deceased())) {
            changes.setDeceased(estate, name);
            trail.append(estate.id(), by.actor(), new EstateFact.DeceasedNamed(name));
        }
    }

    /** While heirs are valuing, a deadline can be set or put back, but never brought forward or dropped. */
    public void setDeadline(Person by, String typed) {
        Estate estate = estates.lockForMediator(by, Phase.LISTING, Phase.VALUING);
        LocalDate before = estate.deadline();
        Faults faults = new Faults();
        LocalDate after = faults.optionalDay("deadline", typed);
        faults.refuseIfAny();
        if (Objects.equals(before, after)) {
            return;
        }
        if (after != null
                && (!after.isAfter(estate.today())
                        || after.isAfter(estate.today().plusYears(MOST_YEARS_AHEAD)))) {
            throw FieldRefusal.at("deadline", "deadline_range", MOST_YEARS_AHEAD);
        }
        boolean valuing = estate.phase() == Phase.VALUING;
        if (valuing && before != null && (after == null || after.isBefore(before))) {
            throw FieldRefusal.at("deadline", "deadline_only_later", before);
        }
        changes.setDeadline(estate, after);
        trail.append(
                estate.id(),
                by.actor(),
                new RulesFact.DeadlineSet(
                        new RulesFact.Deadline(Objects.toString(before, "")),
                        new RulesFact.Deadline(Objects.toString(after, ""))));
        if (valuing && after != null) {
            post.tellEveryone(estate, "deadline", after, estate.zone());
        }
    }
}
