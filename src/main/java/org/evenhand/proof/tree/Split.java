package org.evenhand.proof.tree;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.evenhand.proof.core.ProofLog;
import org.evenhand.proof.core.Quota;

/**
 * One way to divide a node in two.
 *
 * @param children the likelier one first; each call makes new domains
 * @param step writes the split to a proof log
 */
record Split(Supplier<List<Domains>> children, Consumer<ProofLog> step) {
    /** The heir gets the item, or does not. */
    static Split onItem(Subproblem node, int heir, int item) {
        return new Split(
                () -> List.of(changed(node, domains -> domains.fix(item, heir)), node.without(heir, item)),
                proofLog -> proofLog.branchOnItem(heir, item));
    }

    /** The heir takes one of these tiers, or one of the others. */
    static Split onTiers(Subproblem node, int heir, int tiers) {
        return new Split(
                () -> List.of(
                        changed(node, domains -> domains.tierDomains()[heir] &= tiers),
                        changed(node, domains -> domains.tierDomains()[heir] &= ~tiers)),
                proofLog -> proofLog.branchOnTiers(heir, tiers));
    }

    /** Within this range, the heir gets up to so many items of one value, or more. */
    static Split onCount(Subproblem node, Quota range, int upTo, boolean fewerFirst) {
        Quota fewer = new Quota(range.heir(), range.value(), range.least(), upTo);
        Quota more = new Quota(range.heir(), range.value(), upTo + 1, range.most());
        return new Split(
                () -> List.of(
                        changed(node, domains -> domains.setQuota(fewerFirst ? fewer : more)),
                        changed(node, domains -> domains.setQuota(fewerFirst ? more : fewer))),
                proofLog -> proofLog.branchOnCount(range.heir(), range.value(), upTo, fewerFirst));
    }

    private static Domains changed(Subproblem node, Consumer<Domains> change) {
        Domains child = node.domains.copy();
        change.accept(child);
        return child;
    }
}
