package org.evenhand.certificate;

/** The certificate does not hold for this problem and allocation. The message names the place, never a value. */
public final class InvalidCertificate extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InvalidCertificate(String message) {
        super(message);
    }
}
