package org.evenhand.photos;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Two facts from the start of a JPEG. They are read here because Image I/O gives up on all of a file's metadata when
 * the segments come in an order that it does not expect, as they do from many phones.
 */
record JpegHeader(@Nullable ByteBuffer exif, boolean progressive) {
    private static final int MARKER = 0xFF;
    private static final int APP1 = 0xE1;
    private static final int PROGRESSIVE_FRAME = 0xC2;
    private static final int START_OF_SCAN = 0xDA;

    /** A file that is no JPEG gets an empty header. */
    static JpegHeader of(byte[] file) {
        ByteBuffer exif = null;
        boolean progressive = false;
        int at = 2;
        while (at + 4 <= file.length && unsigned(file, at) == MARKER && unsigned(file, at + 1) != START_OF_SCAN) {
            int kind = unsigned(file, at + 1);
            if (kind == MARKER) {
                at++;
                continue;
            }
            int end = Math.min(file.length, at + 2 + (unsigned(file, at + 2) << 8 | unsigned(file, at + 3)));
            if (kind == APP1 && exif == null && at + 4 < end) {
                ByteBuffer body = ByteBuffer.wrap(file).slice(at + 4, end - at - 4);
                exif = Exif.hasPrefix(body) ? body : null;
            }
            progressive |= kind == PROGRESSIVE_FRAME;
            at = end;
        }
        return new JpegHeader(exif, progressive);
    }

    private static int unsigned(byte[] file, int at) {
        return Byte.toUnsignedInt(file[at]);
    }
}
