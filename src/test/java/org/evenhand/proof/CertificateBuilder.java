package org.evenhand.proof;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.tree.ProofLog;

/** Lets the tests of a sub-package write a certificate without making the format's classes public. */
public final class CertificateBuilder {
    private final List<Claim> claims = new ArrayList<>();
    private int version = 1;

    public CertificateBuilder claim(FeasibilityQuery infeasible, ProofLog proof) {
        version = CertificateFormat.versionFor(infeasible.problem);
        claims.add(new Claim(infeasible.rank, infeasible.level, proof.toBytes(), 0));
        return this;
    }

    public byte[] toBytes() {
        return CertificateFormat.write(version, claims, new byte[0]);
    }
}
