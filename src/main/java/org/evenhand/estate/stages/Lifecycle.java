package org.evenhand.estate.stages;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.EstateChanges;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Role;
import org.evenhand.estate.Silence;
import org.evenhand.estate.belongings.Flags;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.belongings.RoomsMayChange;
import org.evenhand.estate.belongings.UnnamedItems;
import org.evenhand.estate.people.People;
import org.evenhand.estate.people.Post;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.record.Canonical;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/** The one guard over an estate's phases: nothing else changes them. */
@ApplicationScoped
@Transactional
public class Lifecycle {
    private final Estates estates;
    private final People people;
    private final Items items;
    private final Flags flags;
    private final Trail trail;
    private final Post post;
    private final EstateChanges changes;
    private final FrozenTerms frozenTerms;
    private final DrawSecrets secrets;
    private final UnnamedItems unnamedItems;
    private final Event<ValuationOpened> opened;
    private final Event<RoomsMayChange> roomsMayChange;

    Lifecycle(
            Estates estates,
            People people,
            Items items,
            Flags flags,
            Trail trail,
            Post post,
            EstateChanges changes,
            FrozenTerms frozenTerms,
            DrawSecrets secrets,
            UnnamedItems unnamedItems,
            Event<ValuationOpened> opened,
            Event<RoomsMayChange> roomsMayChange) {
        this.estates = estates;
        this.people = people;
        this.items = items;
        this.flags = flags;
        this.trail = trail;
        this.post = post;
        this.changes = changes;
        this.frozenTerms = frozenTerms;
        this.secrets = secrets;
        this.unnamedItems = unnamedItems;
        this.opened = opened;
        this.roomsMayChange = roomsMayChange;
    }

    /** Something to do first, and the page of the estate on which to do it. */
    public record Blocker(Message text, String page) {}

    public List<Blocker> blockersToOpening(Estate estate) {
        List<Blocker> blockers = new ArrayList<>();
        List<Person> heirs = people.heirs(estate.id());
        List<ListedLot> lots = items.lots(estate.id());
        if (heirs.size() < 2) {
            blockers.add(new Blocker(Message.of("blocker_heirs"), "people"));
        } else {
            try {
                People.weights(heirs);
            } catch (Refusal refusal) {
                blockers.add(new Blocker(Message.of("blocker_shares", refusal.reason()), "shares"));
            }
        }
        if (lots.isEmpty()) {
            blockers.add(new Blocker(Message.of("blocker_items"), "items"));
        } else if (estate.rules().silence() == Silence.APPRAISALS
                && lots.stream().noneMatch(lot -> lot.appraisal().orElse(0) > 0)) {
            blockers.add(new Blocker(Message.of("blocker_appraisals"), "rules"));
        }
        long unnamed = unnamedItems.count(estate.id());
        if (unnamed > 0) {
            blockers.add(new Blocker(Message.of("naming_waiting", unnamed), "naming"));
        }
        if (flags.all(estate.id()).stream().anyMatch(Flags.Flag::open)) {
            blockers.add(new Blocker(Message.of("blocker_flags"), "items#notes"));
        }
        if (estate.deadline() != null && !estate.deadlineAhead()) {
            blockers.add(new Blocker(Message.of("blocker_deadline"), "deadline"));
        }
        people.auditor(estate.id())
                .filter(auditor -> !auditor.joined())
                .ifPresent(
                        auditor -> blockers.add(new Blocker(Message.of("blocker_auditor", auditor.name()), "people")));
        return blockers;
    }

    /** Stands for all that opening valuation would freeze. */
    public String stampOfOpening(Estate estate) {
        return Canonical.hash(List.of(
                estate.rules(),
                Objects.toString(estate.deadline(), ""),
                people.all(estate.id()).stream()
                        .map(person -> List.of(person.name(), person.role(), person.share()))
                        .toList(),
                estate.hosting().people(),
                items.all(estate.id())));
    }

    /**
     * Freezes the heirs, shares, items and rules under a fingerprint.
     *
     * @param seen the {@link #stampOfOpening} when the mediator was asked; empty from a program that does not say
     */
    public void openValuation(Person by, Optional<String> seen) {
        Estate before = estates.lockForMediator(by, Phase.LISTING, Phase.VALUING);
        if (before.phase() == Phase.VALUING) {
            return;
        }
        List<Blocker> blockers = blockersToOpening(before);
        if (!blockers.isEmpty()) {
            throw new Refusal(blockers.get(0).text());
        }
        seen.ifPresent(stamp -> Estates.requireSeen(stamp, stampOfOpening(before), "stale_opening"));
        secrets.drawUnlessDrawn(before);
        DivisionRule rule = DivisionRules.NEWEST;
        Record terms = rule.terms(frozenTerms.current(before, before.round() + 1));
        String fingerprint = Canonical.hash(terms);
        changes.startNextRound(
                before,
                rule.number(),
                fingerprint,
                before.everOpened() ? before.ratingUnit() : Ratings.unitFor(items.lots(before.id()), before.amounts()));
        move(before, Phase.VALUING);
        trail.append(
                before.id(), by.actor(), new ValuationFact.Opened(rule.number(), fingerprint, Canonical.tree(terms)));
        List<Person> everyone = people.all(before.id());
        List<Person> first = before.hosting().heirsAmong(everyone);
        changes.setHostsAwaited(before, first.stream().map(Person::id).toList());
        // The other heirs are told when it is their turn.
        everyone.stream()
                .filter(person -> first.isEmpty()
                        || first.contains(person)
                        || !person.role().inherits())
                .filter(person -> person.role() != Role.PROXY)
                .forEach(person -> post.tellWithDeadline(before, person, "opened"));
        opened.fire(new ValuationOpened(before));
    }

    /** Goes back to the list. Drafts are kept; seals and results belong to the round that ends here. */
    public void reopen(Person by, String typedReason) {
        Estate estate = estates.lockForMediator(by, Phase.LISTING, Phase.VALUING, Phase.DIVIDING, Phase.REVIEW);
        if (estate.phase() == Phase.LISTING) {
            return;
        }
        Faults faults = new Faults();
        String reason = faults.note("reason", typedReason);
        faults.refuseIfAny();
        roomsMayChange.fire(new RoomsMayChange(estate.id()));
        move(estate, Phase.LISTING);
        changes.setHostsAwaited(estate, List.of());
        trail.append(estate.id(), by.actor(), new ValuationFact.Reopened(reason));
        post.tellEveryone(estate, "reopened", by.name(), reason);
    }

    /** The caller holds the estate's lock, and logs the act that moves it. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void move(Estate estate, Phase next) {
        changes.setPhase(estate, next);
    }
}
