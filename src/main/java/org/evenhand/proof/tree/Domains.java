package org.evenhand.proof.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.evenhand.fairness.Allocation;
import org.evenhand.fairness.Problem;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.Quota;
import org.evenhand.proof.core.TableWidth;
import org.evenhand.proof.steering.Bundle;

/** The domains of the variables at a node of the search, as bit sets, and where its Lagrangian bound starts. */
final class Domains {
    static final int NOBODY = 1 << 30;

    private final int[] itemDomains;
    private final int[] tierDomains;
    private final double[] multipliers;
    private Bundle bundle = Bundle.EMPTY;
    private TableWidth tableWidth = TableWidth.USUAL;
    private List<Quota> quotas = List.of();
    private int countSplits;
    private int withinMoney;

    private Domains(int[] itemDomains, int[] tierDomains, double[] multipliers) {
        this.itemDomains = itemDomains;
        this.tierDomains = tierDomains;
        this.multipliers = multipliers;
    }

    static Domains initial(FeasibilityQuery query) {
        Problem problem = query.problem;
        int[] itemDomains = new int[problem.items()];
        for (int item = 0; item < itemDomains.length; item++) {
            // Giving an item to someone who has room harms no tier, so it is left over only if all may lack room.
            boolean mayBeLeftOver = true;
            for (int heir = 0; heir < problem.heirs(); heir++) {
                if (problem.value(heir, item) > 0) {
                    itemDomains[item] |= 1 << heir;
                    mayBeLeftOver &= problem.limits().covers(heir, item);
                }
            }
            itemDomains[item] |= mayBeLeftOver ? NOBODY : 0;
        }
        int[] tierDomains = new int[problem.heirs()];
        Arrays.setAll(tierDomains, query::targetsOpenTo);
        return new Domains(
                itemDomains,
                tierDomains,
                new double[itemDomains.length + problem.limits().size()]);
    }

    Domains copy() {
        Domains copy = new Domains(itemDomains.clone(), tierDomains.clone(), multipliers.clone());
        copy.bundle = bundle;
        copy.tableWidth = tableWidth;
        copy.quotas = quotas;
        copy.countSplits = countSplits;
        copy.withinMoney = withinMoney;
        return copy;
    }

    /** By item, a bit for each heir who may get it, and {@link #NOBODY} if it may be left over. */
    int[] itemDomains() {
        return itemDomains;
    }

    /** By heir, a bit for each tier they may take. */
    int[] tierDomains() {
        return tierDomains;
    }

    /** By item and then by limit, the best known. They are roughly in points, and a limit's is for each unit of its amounts. */
    double[] multipliers() {
        return multipliers;
    }

    Bundle bundle() {
        return bundle;
    }

    TableWidth tableWidth() {
        return tableWidth;
    }

    void setTableWidth(TableWidth tableWidth) {
        this.tableWidth = tableWidth;
    }

    void setBundle(Bundle bundle) {
        this.bundle = bundle;
    }

    /** By ascending value, and at most one for each heir and value. */
    List<Quota> quotas() {
        return quotas;
    }

    /** One that rules out nothing, if no branching has set it. */
    Quota quota(int heir, long value) {
        for (Quota quota : quotas) {
            if (quota.heir() == heir && quota.value() == value) {
                return quota;
            }
        }
        return new Quota(heir, value, 0, itemDomains.length);
    }

    void setQuota(Quota quota) {
        List<Quota> changed = new ArrayList<>(quotas);
        changed.remove(quota(quota.heir(), quota.value()));
        changed.add(quota);
        changed.sort(Comparator.comparingLong(Quota::value));
        quotas = changed;
        countSplits++;
    }

    /** On the way from the root to this node. */
    int countSplits() {
        return countSplits;
    }

    /** A bit for each heir whose limit on money the Lagrangian bound keeps exactly, here and below. */
    int withinMoney() {
        return withinMoney;
    }

    void keepMoneyOf(int heirs) {
        withinMoney |= heirs;
    }

    /** The item's domain without {@link #NOBODY}. */
    int heirsOf(int item) {
        return itemDomains[item] & ~NOBODY;
    }

    /** @param owner an heir, or {@link Allocation#NOBODY} */
    void fix(int item, int owner) {
        itemDomains[item] = owner == Allocation.NOBODY ? NOBODY : 1 << owner;
    }

    void forbidLeavingOver(int item) {
        itemDomains[item] &= ~NOBODY;
    }

    boolean allowsTier(int heir, int tier) {
        return (tierDomains[heir] >> tier & 1) != 0;
    }

    boolean allowsItem(int heir, int item) {
        return (itemDomains[item] >> heir & 1) != 0;
    }

    void forbidItem(int heir, int item) {
        itemDomains[item] &= ~(1 << heir);
    }
}
