package org.evenhand.estate.belongings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;

/** Spots an item that is really money, which nobody should have to rate. */
@ApplicationScoped
@Transactional
public class Cash {
    /** A word for money must end the name, or be followed only by where, whose or how much. "Cash box" is a box. */
    private static final Pattern WORDS = Pattern.compile(
            "(?<!(johnny|monopoly|play|toy) )"
                    + "\\b(cash|money|savings|bank ?notes|(bank|current|checking|deposit|savings) (account|balance)s?|premium bonds)"
                    + "(\\s*($|[,;:(\\d\\p{Sc}])|\\s+([-–]\\s|(in|at|from|of|on|under|with|for|and|found|left)\\b))"
                    + "|^\\W*\\p{Sc} ?\\d[\\d.,]*\\W*$",
            Pattern.CASE_INSENSITIVE);

    private final Estates estates;

    Cash(Estates estates) {
        this.estates = estates;
    }

    /** Without those of which the mediator has said that they are no money. */
    public List<Item> likelyAmong(UUID estateId) {
        return StoredItem.read("estateId = ?1 and notMoney = false", estateId).stream()
                .filter(item -> item.divided() && WORDS.matcher(item.name()).find())
                .toList();
    }

    /** It changes nothing that is divided, so it is not in the history. */
    public void dismiss(Person by, UUID itemId) {
        estates.lockForMediator(by, Phase.LISTING);
        StoredItem.of(by.estateId(), itemId).notMoney = true;
    }
}
