package org.evenhand.web.papers;

import java.util.List;
import org.evenhand.estate.people.Proxies;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.web.page.Words;

/**
 * Who signs the agreement, as it stood at Final.
 *
 * @param acted a sentence on each person who acted for an heir
 */
public record Signers(List<String> acted, List<String> heirs, List<String> coExecutors) {
    static Signers of(Outcome outcome, List<Proxies.Acting> acting, List<String> coExecutors) {
        return new Signers(
                acting.stream()
                        .map(each -> Words.say(
                                each.ended() ? "agreement_acted_before" : "agreement_acted",
                                each.proxy(),
                                outcome.receiverName(each.heir()),
                                each.ground()))
                        .toList(),
                outcome.heirs().stream()
                        .map(heir -> acting.stream()
                                .filter(each -> each.heir().equals(heir.id()) && !each.ended())
                                .map(each -> Words.say("agreement_signs_for", each.proxy(), heir.name(), each.ground()))
                                .findFirst()
                                .orElse(heir.name()))
                        .toList(),
                coExecutors.stream()
                        .map(name -> Words.say("agreement_co_executor", name))
                        .toList());
    }
}
