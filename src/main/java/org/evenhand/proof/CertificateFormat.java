package org.evenhand.proof;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.fairness.CertificateVersion;
import org.evenhand.proof.core.ProofLog;

/** The outer layer of docs/certificate.md: a header and a list of claims. */
final class CertificateFormat {
    private static final int HEADER_NUMBERS = 4;

    private CertificateFormat() {}

    /** @param ties the part on the draw, which version 1 cannot have */
    static byte[] write(CertificateVersion version, List<Claim> claims, byte[] ties) {
        ProofLog whole = new ProofLog();
        whole.numbers('E', 'H', 'C', version.number(), claims.size());
        for (Claim claim : claims) {
            whole.numbers(claim.rank(), claim.level(), claim.steps().length);
            whole.append(claim.steps());
        }
        whole.append(ties);
        return whole.toBytes();
    }

    /** Only for a certificate that the checker has accepted; the caller knows how long that took. */
    static List<Claim> read(byte[] certificate) {
        ByteBuffer bytes = ByteBuffer.wrap(certificate);
        for (int skipped = 0; skipped < HEADER_NUMBERS; skipped++) {
            number(bytes);
        }
        List<Claim> claims = new ArrayList<>();
        for (long count = number(bytes); count > 0; count--) {
            int rank = (int) number(bytes);
            long level = number(bytes);
            byte[] steps = new byte[(int) number(bytes)];
            bytes.get(steps);
            claims.add(new Claim(rank, level, steps, 0));
        }
        return claims;
    }

    /** Of a certificate that the checker has accepted. */
    static long versionNumber(byte[] certificate) {
        ByteBuffer bytes = ByteBuffer.wrap(certificate);
        for (int skipped = 1; skipped < HEADER_NUMBERS; skipped++) {
            number(bytes);
        }
        return number(bytes);
    }

    private static long number(ByteBuffer bytes) {
        byte part = bytes.get();
        return part >= 0 ? part : (part & 0x7f) | number(bytes) << 7;
    }
}
