package org.evenhand.outcome.clearing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.audit.Logged;
import org.evenhand.estate.Amounts;
import org.evenhand.record.Event;
import org.evenhand.record.third.AccountFact;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LedgerTest {
    private static final int ESTATES = 400;
    private static final UUID MEDIATOR = new UUID(1, 0);

    /** A sale or a cost with its later mendings, and what it must count for in the end. */
    private record Story(List<AccountFact> facts, long signed, UUID party) {}

    @ParameterizedTest
    @ValueSource(strings = {"JPY", "USD", "KWD"})
    void theAccountBalancesToTheCoinWhateverTheOrderOfEntries(String currency) {
        Amounts amounts = Amounts.in(currency);
        long coin = amounts.smallestCoin();
        Random random = new Random(currency.hashCode());
        for (int estate = 0; estate < ESTATES; estate++) {
            Map<UUID, Long> weights = new LinkedHashMap<>();
            IntStream.range(0, random.nextInt(2, 8))
                    .forEach(heir -> weights.put(new UUID(2, heir), random.nextLong(1, 12)));
            List<UUID> parties = Stream.concat(Stream.of(Ledger.ESTATE, MEDIATOR), weights.keySet().stream())
                    .toList();
            List<Story> stories = Stream.generate(() -> story(random, amounts, parties))
                    .limit(random.nextInt(1, 14))
                    .toList();
            List<AccountFact> facts = interleaved(stories, random);
            Ledger ledger = ledger(weights, coin, facts);

            requireShares(ledger, weights, stories, coin);
            assertThat(byParty(ledger(weights, coin, interleaved(stories, random))))
                    .isEqualTo(byParty(ledger));

            // Some pay before the last entries are made, by what the account said then.
            List<AccountFact> withPayments = new ArrayList<>();
            for (AccountFact fact : facts) {
                withPayments.add(fact);
                ledger(weights, coin, withPayments).stillToPay().stream()
                        .filter(due -> random.nextInt(4) == 0)
                        .forEach(due -> withPayments.add(received(due)));
            }
            requireThatPayingSettlesIt(weights, coin, withPayments, random);
        }
    }

    private static void requireShares(Ledger ledger, Map<UUID, Long> weights, List<Story> stories, long coin) {
        long net = stories.stream().mapToLong(Story::signed).sum();
        long allWeights = weights.values().stream().mapToLong(Long::longValue).sum();
        assertThat(ledger.standings().stream().mapToLong(Ledger.Standing::owed).sum())
                .isZero();
        assertThat(ledger.standings().stream().mapToLong(Ledger.Standing::share).sum())
                .isEqualTo(net);
        for (Ledger.Standing standing : ledger.standings()) {
            long inHand = stories.stream()
                    .filter(story -> story.party().equals(standing.party()))
                    .mapToLong(Story::signed)
                    .sum();
            assertThat(standing.owed() % coin).isZero();
            // What they end up with is less than a coin from their exact share.
            assertThat(Math.abs(
                            (inHand + standing.owed()) * allWeights - net * weights.getOrDefault(standing.party(), 0L)))
                    .isLessThan(coin * allWeights);
        }
    }

    private static void requireThatPayingSettlesIt(
            Map<UUID, Long> weights, long coin, List<AccountFact> facts, Random random) {
        List<Ledger.Transfer> open =
                new ArrayList<>(ledger(weights, coin, facts).stillToPay());
        while (!open.isEmpty()) {
            facts.add(received(open.remove(random.nextInt(open.size()))));
            assertThat(ledger(weights, coin, facts).stillToPay())
                    .as("the other payments stay as they were")
                    .isEqualTo(open);
        }
        assertThat(ledger(weights, coin, facts).standings()).allMatch(standing -> standing.owed() == 0);
    }

    private static Story story(Random random, Amounts amounts, List<UUID> parties) {
        UUID entry = new UUID(3, random.nextLong());
        boolean sale = random.nextInt(3) > 0;
        long amount = amount(random, amounts);
        UUID party = parties.get(random.nextInt(parties.size()));
        List<AccountFact> facts = new ArrayList<>(List.of(
                sale
                        ? new AccountFact.Sold(entry, List.of(), amount, Ledger.inRecord(party), "")
                        : new AccountFact.Spent(entry, amount, Ledger.inRecord(party), "")));
        while (random.nextInt(4) == 0) {
            amount = amount(random, amounts);
            party = parties.get(random.nextInt(parties.size()));
            facts.add(new AccountFact.Corrected(entry, amount, Ledger.inRecord(party), ""));
        }
        if (random.nextInt(8) == 0) {
            facts.add(new AccountFact.Struck(entry, ""));
            amount = 0;
        }
        return new Story(facts, sale ? amount : -amount, party);
    }

    /** As it would be typed, with all the decimals that the currency has. */
    private static long amount(Random random, Amounts amounts) {
        long coins = random.nextLong(1, random.nextBoolean() ? 10 : 100_000_000);
        return amounts.payable(amounts.typed(coins * amounts.smallestCoin()));
    }

    /** In any order in which no mending comes before its entry. */
    private static List<AccountFact> interleaved(List<Story> stories, Random random) {
        List<Iterator<AccountFact>> turns = new ArrayList<>();
        stories.forEach(story -> turns.addAll(
                Collections.nCopies(story.facts().size(), story.facts().iterator())));
        Collections.shuffle(turns, random);
        return turns.stream().map(Iterator::next).toList();
    }

    private static AccountFact received(Ledger.Transfer due) {
        return new AccountFact.Received(
                UUID.randomUUID(), Ledger.inRecord(due.from()), Ledger.inRecord(due.to()), due.amount(), false, "");
    }

    private static Map<UUID, Long> byParty(Ledger ledger) {
        return ledger.standings().stream().collect(Collectors.toMap(Ledger.Standing::party, Ledger.Standing::owed));
    }

    private static Ledger ledger(Map<UUID, Long> weights, long coin, List<AccountFact> facts) {
        return new Ledger(
                weights,
                coin,
                List.of(),
                facts.stream()
                        .map(fact -> new Logged<>(Instant.EPOCH, Event.Actor.SYSTEM, fact))
                        .toList());
    }
}
