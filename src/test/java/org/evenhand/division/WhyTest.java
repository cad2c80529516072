package org.evenhand.division;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Limit;
import org.evenhand.fairness.Problem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Why an heir did not get an item, against brute force. */
@Tag("slow")
class WhyTest {
    private static final Divider DIVIDER = Divider.standalone();

    @Test
    void everyAnswerIsWhatTryingEveryAllocationGives() {
        Random random = new Random(6);
        Map<Why, Integer> seen = new EnumMap<>(Why.class);
        for (int run = 0; run < 300; run++) {
            BruteForce estate = new BruteForce(random);
            Problem problem = estate.problem();
            Verdict verdict = DIVIDER.divideWithTieRule(
                            problem, estate.tickets("secret"), Duration.ofSeconds(30), null, progress -> {})
                    .verdict();
            List<Why.Question> questions = losses(problem, verdict.allocation());
            Collections.shuffle(questions, random);
            List<int[]> allowed = estate.allowed();
            List<int[]> fairest = estate.fairest();

            List<Why> answers = DIVIDER.explain(problem, verdict, questions);

            assertThat(answers)
                    .as("run %d", run)
                    .isEqualTo(questions.stream()
                            .map(question -> gives(fairest, question)
                                    ? Why.TIE
                                    : gives(allowed, question) ? Why.LESS_FAIR : Why.BEYOND_OWN_LIMIT)
                            .toList());
            answers.forEach(why -> seen.merge(why, 1, Integer::sum));
        }
        assertThat(seen).hasSize(3).allSatisfy((why, count) -> assertThat(count).isGreaterThan(100));
    }

    @Test
    void withoutAProofOnlyALimitIsGivenAsAReason() {
        Problem problem = Problem.limited(
                new long[][] {{5, 5}, {5, 5}}, new long[] {1, 1}, List.of(Limit.onMoney(1, new long[] {900, 10}, 100)));
        Verdict unproved =
                new Verdict(new Allocation(new int[] {0, 0}), List.of(10L, 0L), 0, OptionalLong.of(5), new byte[0]);

        assertThat(DIVIDER.explain(problem, unproved, losses(problem, unproved.allocation())))
                .containsExactly(Why.BEYOND_OWN_LIMIT, Why.UNDECIDED);
    }

    private static List<Why.Question> losses(Problem problem, Allocation allocation) {
        List<Why.Question> questions = new ArrayList<>();
        for (int heir = 0; heir < problem.heirs(); heir++) {
            for (int item = 0; item < problem.items(); item++) {
                if (problem.value(heir, item) > 0 && allocation.owner(item) != heir) {
                    questions.add(new Why.Question(heir, item));
                }
            }
        }
        return questions;
    }

    private static boolean gives(List<int[]> allocations, Why.Question question) {
        return allocations.stream().anyMatch(owners -> owners[question.item()] == question.heir());
    }
}
