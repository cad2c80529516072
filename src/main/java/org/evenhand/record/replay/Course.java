package org.evenhand.record.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.evenhand.record.Basis;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.DiscardedResult;
import org.evenhand.record.Disclosure;
import org.evenhand.record.Facts;
import org.evenhand.record.SecondFacts;
import org.evenhand.record.first.FirstRound;
import org.evenhand.record.second.SecondRound;
import org.evenhand.record.third.AgreementFact;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.HostFact;
import org.evenhand.record.third.ItemFact;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.record.third.PersonFact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.ValuationFact;
import org.evenhand.record.third.ValuesFact;
import org.evenhand.record.third.frame.Proceedings;
import org.evenhand.record.third.frame.RoleProceedings;
import org.evenhand.record.third.rule.OpeningConsents;
import org.evenhand.record.third.rule.ThirdRound;
import org.jspecify.annotations.Nullable;

/** Where an estate stands after each of its facts. It checks that every step of the division rests on those before it. */
public final class Course implements Proceedings {
    private final Actors actors;
    private final Map<UUID, String> commitments = new HashMap<>();
    private final Map<String, Integer> placesOfCommitments = new HashMap<>();
    private final List<DiscardedResult> discarded = new ArrayList<>();
    private final Map<UUID, SecondFacts.Wording> mended = new HashMap<>();
    private final HostOrder hosts = new HostOrder();
    private final ProxyReplay proxies;
    private final OpeningConsents consents = new OpeningConsents();

    /** Heirs whose link has changed hands since they sealed. */
    private final Set<UUID> replaced = new HashSet<>();

    private boolean openedByConsent;
    private @Nullable Step current;
    private int roundsOpened;
    private boolean everClosed;
    private @Nullable Round round;
    private Optional<String> draw = Optional.empty();
    private @Nullable Closing closing;
    private boolean running;
    private @Nullable UUID startedRun;
    private DivisionFact.@Nullable Finished result;
    private @Nullable Step longerSearch;
    private @Nullable ReviewReplay review;
    private @Nullable Ending ending;
    private AgreementFact.Wording wording = AgreementFact.Wording.NONE;

    Course(Actors actors) {
        this.actors = actors;
        proxies = new ProxyReplay(actors, hosts);
    }

    public Optional<Round> round() {
        return Optional.ofNullable(round);
    }

    public Optional<Closing> closing() {
        return Optional.ofNullable(closing);
    }

    public boolean everClosed() {
        return everClosed;
    }

    /** The computed result that counts. */
    public Optional<DivisionFact.Finished> result() {
        return Optional.ofNullable(result);
    }

    /** Oldest first. */
    public List<DiscardedResult> discarded() {
        return List.copyOf(discarded);
    }

    public Optional<Ending> ending() {
        return Optional.ofNullable(ending);
    }

    public HostOrder hosts() {
        return hosts;
    }

    public ProxyReplay proxies() {
        return proxies;
    }

    /** Whether the values were opened to someone because every heir who sealed had agreed. */
    public boolean openedByConsent() {
        return openedByConsent;
    }

    void apply(Step step, Fact fact) {
        current = step;
        fact.applyTo(this);
    }

    @Override
    public RoleProceedings roles() {
        return new RoleReplay(step(), actors, proxies, hosts, this::changeHolder);
    }

    @Override
    public void change(PersonFact.Changed changed) {
        proxies.know(changed.after().id(), changed.name());
        require(
                round == null
                        || (changed.before().name().equals(changed.after().name())
                                && changed.before()
                                        .role()
                                        .equals(changed.after().role())),
                "verify_frozen");
    }

    @Override
    public void addPhoto(ItemFact.PhotoAdded added) {
        require(round == null || mended.containsKey(added.item()), "verify_frozen");
        require(round == null || step().isByMediator(), "verify_actor");
    }

    /** Each mending starts from the last wording, so the history leads from what was valued to what is signed. */
    @Override
    public void mend(ItemFact.Mended mending) {
        require(mending.photos() >= 0, "verify_event_unreadable");
        SecondFacts.Wording last = mended.put(mending.item(), mending.after());
        require(
                mending.before().equals(last == null ? after(round).wordings().get(mending.item()) : last),
                "verify_mended");
    }

    @Override
    public void open(ValuationFact.Opened opened) {
        require(round == null, "verify_sequence");
        Round next = roundOpenedBy(step(), opened.rule());
        require(next.number() == ++roundsOpened, "verify_sequence");
        // Another secret, or a return to the rule that has none, would make reopening a way to draw again.
        require(draw.isEmpty() || draw.equals(next.draw()), "verify_secret");
        draw = next.draw();
        actors.admit(step(), next);
        hosts.open(step(), next);
        proxies.open(next);
        round = next;
    }

    private Round roundOpenedBy(Step step, int rule) {
        if (!step.event().data().has("rule")) {
            return FirstRound.openedBy(step);
        }
        return rule == ThirdRound.RULE && step.event().preamble() != null
                ? ThirdRound.openedBy(step, actors::isRecipient)
                : SecondRound.openedBy(step, SecondFacts.RULE, anyone -> false);
    }

    @Override
    public void reopen(ValuationFact.Reopened reopened) {
        discard(step(), false, reopened.reason());
        round = null;
        commitments.clear();
        consents.reopen();
        mended.clear();
        closing = null;
        running = false;
        startedRun = null;
        longerSearch = null;
    }

    private void discard(Step by, boolean byLongerSearch, String reason) {
        if (result != null) {
            discarded.add(new DiscardedResult(
                    by.event().seq(), by.event().actor().name(), review != null, byLongerSearch, reason));
        }
        result = null;
        review = null;
    }

    @Override
    public void seal(ValuationFact.Sealed seal) {
        UUID heir = step().heirIn(after(round));
        require(closing == null, "verify_sequence");
        require(after(round).fingerprint().equals(seal.fingerprint()), "verify_fingerprint");
        commit(seal.commitment());
        commitments.put(heir, seal.commitment());
        hosts.seal(step(), heir, seal.commitment());
        proxies.seal(heir, seal.commitment());
        replaced.remove(heir);
    }

    @Override
    public void close(ValuationFact.Closed closed) {
        Round frozen = after(round);
        require(closing == null && !commitments.isEmpty(), "verify_sequence");
        closing = new Closing(
                frozen.fingerprint(),
                frozen.heirs().stream()
                        .map(heir -> new Closing.Entry(
                                heir.id(),
                                heir.name(),
                                commitments.containsKey(heir.id()) ? Basis.SEALED : frozen.silence(),
                                commitments.get(heir.id())))
                        .toList());
        require(closing.equals(closed.closing()), "verify_closing");
        everClosed = true;
        running = true;
    }

    /** Running again after a proved result could only be a way to choose among equally fair allocations. */
    @Override
    public void requestRun() {
        require(
                closing != null
                        && !running
                        && (result == null || !result.status().equals(Facts.PROVED)),
                "verify_sequence");
        longerSearch = step();
        running = true;
    }

    @Override
    public void start(DivisionFact.Started started) {
        requirePending(started.run());
    }

    @Override
    public void fail(DivisionFact.Failed failed) {
        stop(failed.run());
    }

    @Override
    public void finish(DivisionFact.Finished finished) {
        stop(finished.run());
        int ranks = after(closing).takingPart().size();
        String status = finished.provedRanks() == ranks ? Facts.PROVED : Facts.BEST_FOUND;
        require(
                finished.provedRanks() >= 0 && finished.provedRanks() <= ranks && status.equals(finished.status()),
                "verify_status");
        commit(finished.allocationCommitment());
        commit(finished.evidenceCommitment());
        discard(Objects.requireNonNullElse(longerSearch, step()), true, "");
        result = finished;
    }

    /** The first event that names the pending run says which it is. */
    private void requirePending(UUID run) {
        require(running, "verify_sequence");
        require(startedRun == null || startedRun.equals(run), "verify_run");
        startedRun = run;
    }

    private void stop(UUID run) {
        requirePending(run);
        running = false;
        startedRun = null;
    }

    @Override
    public void share(ReviewFact.Shared shared) {
        DivisionFact.Finished computed = after(result);
        // Sharing twice would undo the agreed changes.
        require(review == null && !running, "verify_sequence");
        step().requireHash(shared.salt());
        require(
                Canonical.hash(shared).equals(computed.allocationCommitment())
                        && shared.run().equals(computed.run()),
                "verify_shared");
        List<UUID> heirs = after(closing).takingPart();
        require(
                shared.owners().size() == after(round).portions()
                        && shared.owners().stream().allMatch(owner -> owner == null || heirs.contains(owner)),
                "verify_event_unreadable");
        review = new ReviewReplay(after(round), shared, actors);
    }

    @Override
    public void accept(ReviewFact.Accepted accepted) {
        review().answer(step(), accepted.run(), ReviewReplay.Answer.ACCEPTS);
    }

    @Override
    public void object(ReviewFact.Objected objected) {
        review().answer(step(), objected.run(), ReviewReplay.Answer.OBJECTS);
    }

    @Override
    public void propose(ReviewFact.Proposed proposed) {
        review().propose(step(), proposed);
    }

    @Override
    public void agree(ReviewFact.Agreed agreed) {
        review().agree(step(), agreed.proposal());
    }

    @Override
    public void decline(ReviewFact.Declined declined) {
        review().decline(step(), declined.proposal());
    }

    @Override
    public void withdraw(ReviewFact.Withdrawn withdrawn) {
        review().withdraw(step(), withdrawn.proposal());
    }

    @Override
    public void adjust(ReviewFact.Adjusted adjusted) {
        review().adjust(step(), adjusted.proposal());
    }

    @Override
    public void promise(ReviewFact.Promised promised) {
        review().promise(step(), promised);
    }

    @Override
    public void lapse(ReviewFact.Lapsed lapsed) {
        review().lapse(step(), lapsed.proposal());
    }

    @Override
    public void askForLeftovers(LeftoverFact.Asked asked) {
        review().leftovers().ask(step(), asked);
    }

    @Override
    public void settleLeftovers(LeftoverFact.Settled settled) {
        review().settleLeftovers(step(), settled);
    }

    @Override
    public void followLeftovers(LeftoverFact fact) {
        review().leftovers().follow(step(), fact);
    }

    @Override
    public void word(AgreementFact.Worded worded) {
        require(worded.before().equals(wording), "verify_sequence");
        wording = worded.after();
        if (review != null && !worded.before().bindsAlike(wording)) {
            review.forgetAcceptances();
        }
    }

    @Override
    public void end(EstateFact.Finalized end) {
        DivisionFact.Finished computed = after(result);
        review().end(step(), end);
        require(end.status().equals(review().isAdjusted() ? Facts.ADJUSTED : computed.status()), "verify_status");
        ending = new Ending(
                after(round),
                after(closing),
                computed,
                review().computed(),
                end,
                placesOfCommitments,
                review().unasked(),
                review().handedBack(),
                review().leftoversHandedOut());
    }

    @Override
    public void openValues() {
        Round frozen = after(round);
        UUID reader = step().event().actor().id();
        if (reader != null && consents.opensTo(reader, commitments.keySet())) {
            openedByConsent = true;
            return;
        }
        require(frozen.disclosure() != Disclosure.NOBODY, "verify_sequence");
        require(
                frozen.auditor().filter(auditor -> auditor.equals(reader)).isPresent()
                        || (frozen.disclosure() == Disclosure.HEIRS && commitments.containsKey(reader)),
                "verify_actor");
    }

    @Override
    public void askToOpen(ValuesFact.Asked asked) {
        after(closing);
        actors.admitReader(asked.person());
        consents.ask(asked.person());
    }

    @Override
    public void answerOnOpening(ValuesFact.Answered answered) {
        UUID heir = step().heirIn(after(round));
        require(commitments.containsKey(heir) && !replaced.contains(heir), "verify_actor");
        require(consents.answer(answered.person(), heir, answered.agrees()), "verify_sequence");
    }

    @Override
    public void changeHolder(UUID person) {
        replaced.add(person);
        consents.changeHolder(person);
        proxies.changeHolder(person);
    }

    @Override
    public void handBack(ReviewFact.HandedBack handedBack) {
        UUID heir = step().heirIn(after(round));
        require(!commitments.containsKey(heir) && after(round).hasFullReview(), "verify_actor");
        review().handBack(step(), heir, handedBack);
    }

    @Override
    public void passOver(HostFact.PassedOver passed) {
        require(closing == null, "verify_sequence");
        hosts.passOver(step(), passed.person());
    }

    private void commit(String commitment) {
        step().requireHash(commitment);
        placesOfCommitments.put(commitment, step().event().seq());
    }

    private ReviewReplay review() {
        require(!running, "verify_sequence");
        return after(review);
    }

    private Step step() {
        return Objects.requireNonNull(current);
    }

    private <T> T after(@Nullable T earlierStep) {
        return step().after(earlierStep);
    }

    private void require(boolean holds, String textKey) {
        step().require(holds, textKey);
    }
}
