package org.evenhand.fairness;

/** The versions of docs/certificate.md. Each has all the steps of the one before. */
public enum CertificateVersion {
    /** Plain levels, and no limits. */
    FIRST,
    /** Adds relative levels, limits, finer tables and the draw. */
    SECOND,
    /** Adds splits on a count, bonuses, and tables that keep a stand-in's limit. */
    THIRD;

    /** As the certificate states it. */
    public int number() {
        return switch (this) {
            case FIRST -> 1;
            case SECOND -> 2;
            case THIRD -> 3;
        };
    }

    /** The oldest that can speak of this problem. */
    public static CertificateVersion oldestFor(Problem problem) {
        return problem.isRelative() || problem.limits().size() > 0 ? SECOND : FIRST;
    }
}
