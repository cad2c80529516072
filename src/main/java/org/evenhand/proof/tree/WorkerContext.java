package org.evenhand.proof.tree;

import org.evenhand.fairness.CertificateVersion;
import org.evenhand.proof.core.WorkCounter;
import org.evenhand.proof.steering.Credit;
import org.evenhand.proof.steering.PseudoCosts;

/** What one thread of the search has to itself. */
public final class WorkerContext {
    private final WorkCounter workCounter;
    private final CertificateVersion version;
    private final CoveringKnapsack.Scratch scratch = new CoveringKnapsack.Scratch();

    private final PseudoCosts pseudoCosts = new PseudoCosts();

    /** The work that trees may still spend on the LP bound at inner nodes. */
    long lpCredit;

    /** For keeping limits on money exactly. */
    final Credit moneyCredit = new Credit();

    /** @param version whose steps its proofs may use */
    public WorkerContext(WorkCounter workCounter, CertificateVersion version) {
        this.workCounter = workCounter;
        this.version = version;
    }

    /** Whether the LP bound should count items at this node. It is then stronger than the tables, which have to round. */
    boolean countsItems(Subproblem subproblem) {
        return hasThirdSteps() && subproblem.hasLargeEvenValues();
    }

    boolean hasThirdSteps() {
        return version == CertificateVersion.THIRD;
    }

    public WorkCounter workCounter() {
        return workCounter;
    }

    /** They carry over from one query to the next. */
    PseudoCosts pseudoCosts() {
        return pseudoCosts;
    }

    CoveringKnapsack.Scratch scratch() {
        return scratch;
    }
}
