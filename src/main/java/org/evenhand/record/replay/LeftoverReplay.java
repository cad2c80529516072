package org.evenhand.record.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evenhand.record.Facts;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.LeftoverFact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.leftovers.LeftoverDraw;
import org.evenhand.record.third.leftovers.Requests;
import org.jspecify.annotations.Nullable;

/** Follows the requests for leftovers in one review. Their draws are checked at the end, which reveals the secret. */
final class LeftoverReplay {
    private final Round round;
    private final ReviewFact.Shared computed;
    private final List<@Nullable UUID> owners;
    private final List<UUID> lots;
    private final Requests requests = new Requests();
    private final List<Settling> settlings = new ArrayList<>();

    private record Settling(Step step, LeftoverDraw draw, List<Facts.Move> moves) {}

    /** @param owners a view of the review's present ones */
    LeftoverReplay(Round round, ReviewFact.Shared computed, List<@Nullable UUID> owners) {
        this.round = round;
        this.computed = computed;
        this.owners = owners;
        lots = round.lotsOfPortions();
    }

    Requests requests() {
        return requests;
    }

    void follow(Step step, LeftoverFact fact) {
        step.require(round.hasFullReview(), "verify_sequence");
        step.require(fact.run().equals(computed.run()), "verify_run");
        if (step.event().actor().role().equals("heir")) {
            step.heirIn(round);
        }
        fact.enterIn(requests, step.event().actor().id());
    }

    void ask(Step step, LeftoverFact.Asked asked) {
        step.require(!requests.day().isEmpty(), "verify_sequence");
        Map<UUID, Integer> free = new HashMap<>();
        IntStream.range(0, lots.size())
                .filter(at -> owners.get(at) == null)
                .forEach(at -> free.merge(lots.get(at), 1, Integer::sum));
        step.require(
                asked.items().stream()
                        .allMatch(wish -> wish.copies() >= 1 && wish.copies() <= free.getOrDefault(wish.lot(), 0)),
                "verify_leftover_taken");
        follow(step, asked);
    }

    void settle(Step step, LeftoverFact.Settled settled) {
        Map<UUID, Map<UUID, Integer>> standing = requests.standing();
        step.require(
                settled.moves().stream()
                        .allMatch(move -> move.lot() >= 0
                                && move.lot() < lots.size()
                                && move.from() == null
                                && move.to() != null
                                && standing.getOrDefault(lots.get(move.lot()), Map.of())
                                        .containsKey(move.to())),
                "verify_leftover_draw");
        Set<UUID> heirs = round.heirs().stream().map(Round.Heir::id).collect(Collectors.toSet());
        settlings.add(
                new Settling(step, new LeftoverDraw(standing, heirs, lots, new ArrayList<>(owners)), settled.moves()));
        follow(step, settled);
    }

    void end(Step step, EstateFact.Finalized end) {
        step.require(requests.standing().isEmpty(), "verify_sequence");
        for (Settling settling : settlings) {
            settling.step()
                    .require(
                            settling.draw()
                                    .moves(Objects.requireNonNull(end.secret()))
                                    .equals(settling.moves()),
                            "verify_leftover_draw");
        }
    }
}
