package org.evenhand.record.first;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.record.Closing;
import org.evenhand.record.Facts;
import org.evenhand.record.Terms;
import org.evenhand.record.json.Loosely;
import org.evenhand.record.third.DivisionFact;
import org.evenhand.record.third.EstateFact;
import org.evenhand.record.third.Fact;
import org.evenhand.record.third.ReviewFact;
import org.evenhand.record.third.ValuationFact;

/** Converts what a round under the first rule wrote into today's facts. That rule names people where later ones have ids. */
public final class FirstFacts {
    /** What stands between the names in a reminder. It is part of the format. */
    static final String BETWEEN_NAMES = ", ";

    private FirstFacts() {}

    static DivisionFact.Finished converted(Facts.Finished finished) {
        return new DivisionFact.Finished(
                finished.run(),
                finished.status(),
                finished.provedRanks(),
                0,
                finished.allocationCommitment(),
                finished.evidenceCommitment());
    }

    public static ReviewFact.Proposed converted(Facts.Proposed proposed, Closing closing) {
        return new ReviewFact.Proposed(
                proposed.proposal(),
                proposed.moves(),
                false,
                List.copyOf(proposed.mustAgree(closing)),
                proposed.reason());
    }

    static EstateFact.Finalized converted(Facts.Finalized end, Terms terms) {
        return new EstateFact.Finalized(
                end.run(),
                end.status(),
                end.owners(),
                terms.rules().settlement(),
                ids(end.objecting(), terms),
                ids(end.silent(), terms),
                end.reason(),
                null);
    }

    /** The fact for the history to tell. It checks nothing, so that a damaged history can still be shown. */
    public static Fact toTell(JsonNode data, Class<? extends Fact> type, Terms terms) {
        if (type == ValuationFact.Reminded.class) {
            String names = BETWEEN_NAMES + data.path("name").asText() + BETWEEN_NAMES;
            return new ValuationFact.Reminded(terms.heirs().stream()
                    .filter(heir -> names.contains(BETWEEN_NAMES + heir.name() + BETWEEN_NAMES))
                    .map(Terms.Heir::id)
                    .toList());
        }
        return type == EstateFact.Finalized.class
                ? converted(Loosely.read(data, Facts.Finalized.class), terms)
                : Loosely.read(data, type);
    }

    /** A name that no heir has gets an id that no heir has. */
    private static List<UUID> ids(List<String> names, Terms terms) {
        List<Terms.Heir> unnamed = new ArrayList<>(terms.heirs());
        List<UUID> ids = new ArrayList<>();
        for (String name : names) {
            Optional<Terms.Heir> heir =
                    unnamed.stream().filter(each -> each.name().equals(name)).findFirst();
            heir.ifPresent(unnamed::remove);
            ids.add(heir.map(Terms.Heir::id).orElseGet(UUID::randomUUID));
        }
        return ids;
    }
}
