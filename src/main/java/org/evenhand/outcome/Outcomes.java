package org.evenhand.outcome;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Role;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.estate.belongings.Mendings;
import org.evenhand.estate.people.People;
import org.evenhand.outcome.result.Moves;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.outcome.result.Part;
import org.evenhand.outcome.result.Pricing;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.outcome.result.RunStatus;
import org.evenhand.record.Basis;
import org.evenhand.record.Canonical;
import org.evenhand.record.Closing;
import org.evenhand.record.Facts;
import org.evenhand.record.Link;
import org.evenhand.record.Receipt;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.record.third.leftovers.Requests;
import org.evenhand.text.Message;
import org.evenhand.valuation.Seals;
import org.evenhand.valuation.Vault;
import org.jspecify.annotations.Nullable;

/** Decides what each person sees of the division. Pages and downloads get it from here and nowhere else. */
@ApplicationScoped
@Transactional
public class Outcomes {
    private final People people;
    private final Items items;
    private final Seals seals;
    private final Vault vault;
    private final Trail trail;
    private final Mendings mendings;
    private final Answers answers;
    private final AgreementWording wording;

    Outcomes(
            People people,
            Items items,
            Seals seals,
            Vault vault,
            Trail trail,
            Mendings mendings,
            Answers answers,
            AgreementWording wording) {
        this.people = people;
        this.items = items;
        this.seals = seals;
        this.vault = vault;
        this.trail = trail;
        this.mendings = mendings;
        this.answers = answers;
        this.wording = wording;
    }

    public Optional<RunStatus> runStatus(Estate estate, Person viewer) {
        Optional<StoredRun> run =
                estate.phase() == Phase.DIVIDING ? StoredRun.in(estate).stream().findFirst() : StoredRun.best(estate);
        return run.map(found -> runStatus(
                found, viewer, ranking(estate, found, weights(people.heirs(estate.id())), items.lots(estate.id()))));
    }

    /** Empty until there is an allocation that this person may see. */
    public Optional<Outcome> seenBy(Estate estate, Person viewer) {
        if (estate.phase() != Phase.REVIEW && estate.phase() != Phase.FINAL) {
            return Optional.empty();
        }
        return StoredRun.best(estate)
                .filter(run -> run.shared || viewer.seesTotals())
                .map(run -> outcome(estate, run, viewer));
    }

    /** For an act in review, whose form names the run that it was about. */
    Outcome underReview(Estate estate, Person viewer, String runId) {
        return outcome(estate, StoredRun.sharedForReview(estate, runId), viewer);
    }

    /** For a recipient, and for work that no person started. Empty until it is shared, and without anyone's totals. */
    public Optional<Outcome> shared(Estate estate) {
        return seenBy(estate, people.mediator(estate.id()))
                .filter(outcome -> outcome.runStatus().shared())
                .map(Outcome::withoutPrivateParts);
    }

    private Outcome outcome(Estate estate, StoredRun run, Person viewer) {
        List<Person> heirs = people.heirs(estate.id());
        Map<UUID, Long> weights = weights(heirs);
        List<Item> listed = items.all(estate.id());
        List<ListedLot> lots = ListedLot.of(listed);
        List<@Nullable UUID> computed = run.allocation().owners();
        Closing closing = run.counted();
        List<StoredProposal> stored = StoredProposal.in(run);
        List<Proposal> proposals = stored.stream()
                .map(proposal -> proposal.snapshot(estate, closing))
                .toList();
        Requests requests = requests(run);
        List<@Nullable UUID> owners = Moves.applied(carriedOut(stored, proposals, requests), computed);
        Ranking ranking = ranking(estate, run, weights, lots);
        boolean sealed = seals.own(estate, viewer).isPresent();
        return new Outcome(
                runStatus(run, viewer, ranking),
                heirs,
                people.recipients(estate.id()),
                people.outsideMediators(estate.id()),
                weights,
                closing,
                listed,
                mendings.earlierNames(estate, listed),
                lots,
                ListedLot.portions(lots),
                computed,
                owners,
                totals(estate, run, ranking, viewer, sealed),
                sealed ? run.reasonsFor(viewer.id()) : Map.of(),
                sealed ? run.capOf(viewer.id()) : null,
                run.settledLots == computed.size(),
                estate.rules().settlement()
                        || proposals.stream()
                                .anyMatch(
                                        proposal -> proposal.settlement() && proposal.state() == Proposal.State.AGREED),
                Pricing.of(estate),
                proposals,
                requests,
                wording.of(estate),
                answers.to(estate, run),
                ending(run, owners));
    }

    private Requests requests(StoredRun run) {
        Requests requests = new Requests();
        trail.<LeftoverFact>facts(run.estateId, List.of(LeftoverFact.class)).stream()
                .filter(logged -> logged.fact().run().equals(run.id))
                .forEach(
                        logged -> logged.fact().enterIn(requests, logged.actor().id()));
        return requests;
    }

    /** Nothing else moves a portion while a proposal about it is open, so each can stand where it was made. */
    private static List<Facts.Move> carriedOut(
            List<StoredProposal> stored, List<Proposal> proposals, Requests requests) {
        List<List<Facts.Move>> settlings = requests.settlings();
        List<Facts.Move> moves = new ArrayList<>();
        int settled = 0;
        for (int at = 0; at < stored.size(); at++) {
            while (settled < Math.min(settlings.size(), stored.get(at).afterSettlings)) {
                moves.addAll(settlings.get(settled++));
            }
            if (proposals.get(at).carriedOut()) {
                moves.addAll(proposals.get(at).moves());
            }
        }
        settlings.stream().skip(settled).forEach(moves::addAll);
        return moves;
    }

    private Map<UUID, Part> totals(Estate estate, StoredRun run, Ranking ranking, Person viewer, boolean sealed) {
        boolean all = viewer.seesTotals()
                || (viewer.role() == Role.AUDITOR
                        && estate.phase() == Phase.FINAL
                        && vault.trustedByAll(estate, viewer));
        Map<UUID, Part> totals = ofThoseWhoSealed(run, ranking);
        totals.keySet().removeIf(heir -> !all && !(sealed && heir.equals(viewer.id())));
        return totals;
    }

    /**
     * From the worst-off up. A silent heir is left out, since the total of their stand-in says nothing about what they
     * want.
     */
    private static Map<UUID, Part> ofThoseWhoSealed(StoredRun run, Ranking ranking) {
        List<Closing.Entry> takingPart = run.counted().entries().stream()
                .filter(entry -> entry.basis() != Basis.LEFT_OUT)
                .toList();
        Map<UUID, Part> totals = new LinkedHashMap<>();
        ranking.order().stream()
                .filter(place -> takingPart.get(place).basis() == Basis.SEALED)
                .forEach(place -> totals.put(takingPart.get(place).heir(), ranking.part(place)));
        return totals;
    }

    /**
     * The agreement prints the final event's fingerprint, so this refuses if the stored allocation is not the one in
     * that event.
     */
    private Outcome.@Nullable Ending ending(StoredRun run, List<@Nullable UUID> owners) {
        if (run.finalSeq == null) {
            return null;
        }
        int seq = run.finalSeq;
        Link link = trail.link(run.estateId, seq)
                .filter(found ->
                        found.intact() && found.event().at("/data/owners").equals(Canonical.tree(owners)))
                .orElseThrow(() -> Soundness.tampered(Message.of("verify_final", seq)));
        return new Outcome.Ending(
                Instant.parse(link.event().path("at").asText()),
                link.hash(),
                Receipt.of(seq, link.hash()),
                run.finalReason,
                run.earlierPaper);
    }

    private static Ranking ranking(Estate estate, StoredRun run, Map<UUID, Long> weightByHeir, List<ListedLot> lots) {
        long[] weights = run.counted().takingPart().stream()
                .mapToLong(heir -> weightByHeir.getOrDefault(heir, 0L))
                .toArray();
        return new Ranking(estate, run, weights, lots.size());
    }

    private static RunStatus runStatus(StoredRun run, Person viewer, Ranking ranking) {
        boolean running = run.state == StoredRun.State.QUEUED;
        return new RunStatus(
                run.id,
                running,
                run.state == StoredRun.State.FAILED,
                run.provedRanks,
                run.counted().takingPart().size(),
                run.nextRankBound == null ? new Part(0, 1) : ranking.headroom(run.provedRanks, run.nextRankBound),
                run.shared,
                running && viewer.seesTotals()
                        ? ofThoseWhoSealed(run, ranking).values().stream().findFirst()
                        : Optional.empty());
    }

    private static Map<UUID, Long> weights(List<Person> heirs) {
        long[] weights = People.weights(heirs);
        return IntStream.range(0, weights.length)
                .boxed()
                .collect(Collectors.toMap(at -> heirs.get(at).id(), at -> weights[at]));
    }
}
