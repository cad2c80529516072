package org.evenhand.proof.steering;

/** Where the Lagrangian bound ended at the root of one query, for a similar query to start from. Nobody changes it. */
public final class WarmStart {
    public final double[] multipliers;
    public final Bundle bundle;

    public WarmStart(double[] multipliers, Bundle bundle) {
        this.multipliers = multipliers.clone();
        this.bundle = bundle;
    }
}
