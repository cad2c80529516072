package org.evenhand.proof;

import java.util.ArrayList;
import java.util.List;

/** The inquiries under way, so that two threads that want the same question answered work on it together. */
final class Inquiries {
    private static final int KEPT = 6;

    private final Ledger ledger;
    /** The most recently wanted last. */
    private final List<Inquiry> recent = new ArrayList<>();

    Inquiries(Ledger ledger) {
        this.ledger = ledger;
    }

    Inquiry into(Question question) {
        recent.removeIf(inquiry -> !inquiry.isOpen());
        Inquiry wanted = recent.stream()
                .filter(inquiry -> inquiry.question.asksTheSameAs(question))
                .findFirst()
                .orElseGet(() -> new Inquiry(question, ledger));
        recent.remove(wanted);
        recent.add(wanted);
        if (recent.size() > KEPT) {
            recent.remove(0);
        }
        return wanted;
    }
}
