package org.evenhand.certificate;

/** Reads a certificate as the sequence of unsigned LEB128 numbers that it is. */
final class Numbers {
    private final byte[] bytes;
    private int position;

    Numbers(byte[] bytes) {
        this.bytes = bytes;
    }

    long next() {
        long number = 0;
        for (int shift = 0; shift < 63; shift += 7) {
            require(position < bytes.length, "it ends too soon");
            byte part = bytes[position++];
            number |= (long) (part & 0x7f) << shift;
            if (part >= 0) {
                return number;
            }
        }
        throw fault("a number is too long");
    }

    int below(int limit) {
        long number = next();
        require(number < limit, "a number is out of range");
        return (int) number;
    }

    int position() {
        return position;
    }

    boolean hasMore() {
        return position < bytes.length;
    }

    void require(boolean condition, String otherwise) {
        if (!condition) {
            throw fault(otherwise);
        }
    }

    InvalidCertificate fault(String reason) {
        return new InvalidCertificate("The certificate fails at byte " + position + ": " + reason + ".");
    }
}
