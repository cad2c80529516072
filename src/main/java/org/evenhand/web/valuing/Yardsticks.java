package org.evenhand.web.valuing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.record.third.rule.KeptAnswers;
import org.evenhand.valuation.FirstSeals;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Words;

/**
 * An heir whose earlier answers stand says what a new thing means by comparing it with them.
 *
 * @param newLots their places
 * @param answers by the value of each choice
 */
record Yardsticks(List<Integer> newLots, List<Choice> choices, Map<String, Long> answers) {
    /** From the least wanted thing to the most wanted. */
    private static final List<String> STEPS =
            List.of("host_new_least", "host_new_middling", "host_new_much", "host_new_most");

    /** For an heir who wanted nothing before, and so has nothing to compare with. */
    private static final List<Long> USUAL = List.of(1L, 3L, 10L, 30L);

    static Yardsticks of(FirstSeals.Earlier earlier, List<ListedLot> lots, Person heir) {
        List<Optional<Long>> kept = earlier.answers().answersFor(earlier.terms());
        TreeMap<Long, String> names = new TreeMap<>();
        for (int lot = 0; lot < kept.size(); lot++) {
            names.putIfAbsent(kept.get(lot).orElse(0L), lots.get(lot).name());
        }
        List<Long> wanted = List.copyOf(names.tailMap(1L).keySet());
        // A later holder of the link must learn nothing of the earlier one's answers, not even how many of them differ.
        boolean named = earlier.seat().equals(heir.seat()) && !wanted.isEmpty();
        List<Long> scale = wanted.isEmpty() ? USUAL : wanted;
        Yardsticks made = new Yardsticks(
                IntStream.range(0, kept.size())
                        .filter(lot -> kept.get(lot).isEmpty())
                        .boxed()
                        .toList(),
                new ArrayList<>(List.of(Choice.of("", Words.say("host_new_blank")))),
                new HashMap<>());
        made.offer(0, Words.say("host_new_nothing"));
        made.offer(KeptAnswers.SPARE, Words.say("rating_spare"));
        for (int step = 0; step < STEPS.size(); step++) {
            long value = scale.get(Math.round((scale.size() - 1f) * step / (STEPS.size() - 1)));
            if (!named) {
                made.offer(value, Words.say(STEPS.get(step)));
            } else if (!made.answers.containsValue(value)) {
                made.offer(value, Words.say("host_new_like", Objects.requireNonNull(names.get(value))));
            }
        }
        if (named) {
            made.offer(
                    2 * names.lastKey(),
                    Words.say("host_new_twice", names.lastEntry().getValue()));
        }
        return made;
    }

    Optional<Long> answer(String chosen) {
        return Optional.ofNullable(answers.get(chosen));
    }

    private void offer(long answer, String words) {
        String number = String.valueOf(choices.size());
        choices.add(Choice.of(number, words));
        answers.put(number, answer);
    }

    @Override
    public String toString() {
        return "Yardsticks";
    }
}
