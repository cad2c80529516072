package org.evenhand.proof;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.proof.core.FeasibilityQuery;
import org.evenhand.proof.core.ProofLog;

/** Lets the tests of a sub-package write a certificate without making the format's classes public. */
public final class CertificateBuilder {
    private final List<Claim> claims = new ArrayList<>();
    private CertificateVersion version = CertificateVersion.FIRST;

    public CertificateBuilder claim(FeasibilityQuery infeasible, ProofLog proof) {
        version = CertificateVersion.oldestFor(infeasible.problem);
        claims.add(new Claim(infeasible.rank, infeasible.level, proof.toBytes(), 0));
        return this;
    }

    public byte[] toBytes() {
        return toBytes(version);
    }

    public byte[] toBytes(CertificateVersion stated) {
        return CertificateFormat.write(stated, claims, new byte[0]);
    }
}
