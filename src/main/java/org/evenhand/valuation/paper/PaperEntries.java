package org.evenhand.valuation.paper;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.ListedLot;
import org.evenhand.text.Faults;
import org.evenhand.valuation.Draft;
import org.evenhand.valuation.DraftGroup;
import org.evenhand.valuation.DraftLimits;
import org.evenhand.valuation.Drafts;
import org.evenhand.valuation.worth.SecondLook;

/** Puts a typed form into an heir's draft, all of it or nothing. */
@ApplicationScoped
@Transactional
public class PaperEntries {
    private final Drafts drafts;
    private final DraftLimits limits;

    PaperEntries(Drafts drafts, DraftLimits limits) {
        this.drafts = drafts;
        this.limits = limits;
    }

    /** @param typed gives what each field is to be, from what it is now. It is asked under the draft's lock. */
    public void enter(Estate estate, Person heir, PaperForm form, Function<Transcript, Map<String, String>> typed) {
        Draft draft = drafts.locked(heir);
        List<ListedLot> lots = List.copyOf(form.listed().values());
        Transcript before = new Transcript(estate, form, draft);
        Faults faults = new Faults();
        Typing typing = new Typing(form, before, typed.apply(before), faults);
        drafts.replace(heir, typing.answers(draft.scale(estate)));
        Optional<SecondLook> look = typing.look(drafts.of(heir), said(draft.look(estate, lots)));
        Map<Integer, Optional<DraftGroup>> groups = new TreeMap<>();
        for (int row = 1; row <= before.groupRows(); row++) {
            if (typing.changed(Transcript.number("group", row)) || typing.changed(Transcript.column("group", row))) {
                groups.put(row, typing.group(row));
            }
        }
        String pay = typing.get(Transcript.PAY);
        Long mostToPay = pay.isEmpty()
                ? null
                : faults.read(Transcript.PAY, () -> estate.amounts().parse(pay));
        faults.refuseIfAny();

        look.ifPresent(changed -> drafts.setLook(heir, changed));
        groups.keySet()
                .forEach(row -> before.groupAt(row)
                        .ifPresent(old -> limits.removeGroup(heir, old.id().toString())));
        groups.forEach((row, group) ->
                group.ifPresent(added -> limits.addGroup(heir, added, lots, Transcript.number("group", row))));
        if (typing.changed(Transcript.PAY)) {
            limits.setMostToPay(heir, mostToPay);
        }
    }

    private static Map<UUID, Double> said(SecondLook look) {
        Map<UUID, Double> percents = new HashMap<>();
        Stream.concat(look.favourites().stream(), look.typical().stream())
                .forEach(each -> percents.compute(each.lot(), (lot, none) -> each.percent()));
        return percents;
    }
}
