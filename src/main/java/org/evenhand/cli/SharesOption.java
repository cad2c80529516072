package org.evenhand.cli;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.evenhand.fairness.Share;
import org.evenhand.fairness.Shares;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/** Reads {@code --shares}: {@code 1/2,1/4,1/4} in column order, or {@code Anna=2,Ben=1,Cleo=1} in any order. */
final class SharesOption {
    private SharesOption() {}

    static List<Share> parse(String option, List<String> heirs) {
        List<String> entries = List.of(option.split(",", -1));
        List<String> typed = option.contains("=") ? byName(entries, heirs) : entries;
        if (typed.size() != heirs.size()) {
            throw new Refusal("solve_shares_count", typed.size(), heirs.size(), Message.list(heirs));
        }
        for (int heir = 0; heir < heirs.size(); heir++) {
            if (typed.get(heir).isBlank()) {
                throw new Refusal("solve_share_missing", heirs.get(heir));
            }
        }
        try {
            return Shares.parse(typed);
        } catch (Shares.Invalid invalid) {
            throw invalid.index() < 0
                    ? invalid
                    : new Refusal("solve_share_of", heirs.get(invalid.index()), invalid.reason());
        }
    }

    private static List<String> byName(List<String> entries, List<String> heirs) {
        List<String> typed = new ArrayList<>(Collections.nCopies(heirs.size(), ""));
        for (String entry : entries) {
            int sign = entry.lastIndexOf('=');
            if (sign < 0) {
                throw new Refusal("solve_share_unnamed", entry);
            }
            String name = Normalizer.normalize(entry.substring(0, sign).strip(), Normalizer.Form.NFC);
            int heir = IntStream.range(0, heirs.size())
                    .filter(index -> heirs.get(index).equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> new Refusal("solve_share_unknown_heir", name, Message.list(heirs)));
            if (!typed.set(heir, entry.substring(sign + 1)).isEmpty()) {
                throw new Refusal("solve_share_twice", heirs.get(heir));
            }
        }
        return typed;
    }
}
