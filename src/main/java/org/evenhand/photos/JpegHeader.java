package org.evenhand.photos;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.ExifUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import org.jspecify.annotations.Nullable;

/**
 * Two facts from the start of a JPEG. They are read here because Image I/O gives up on all of a file's metadata when
 * the segments come in an order that it does not expect, as they do from many phones.
 */
record JpegHeader(@Nullable Orientation orientation, boolean progressive) {
    private static final byte[] EXIF = "Exif\0\0".getBytes(StandardCharsets.US_ASCII);
    private static final int MARKER = 0xFF;
    private static final int APP1 = 0xE1;
    private static final int PROGRESSIVE_FRAME = 0xC2;
    private static final int START_OF_SCAN = 0xDA;

    /** Any other kind of file has neither. */
    static JpegHeader of(byte[] file) {
        Orientation orientation = null;
        boolean progressive = false;
        int at = 2;
        while (at + 4 <= file.length && unsigned(file, at) == MARKER && unsigned(file, at + 1) != START_OF_SCAN) {
            int kind = unsigned(file, at + 1);
            if (kind == MARKER) {
                at++;
                continue;
            }
            int end = Math.min(file.length, at + 2 + (unsigned(file, at + 2) << 8 | unsigned(file, at + 3)));
            int body = at + 4 + EXIF.length;
            if (kind == APP1
                    && orientation == null
                    && body < end
                    && Arrays.equals(file, at + 4, body, EXIF, 0, EXIF.length)) {
                orientation = orientation(Arrays.copyOfRange(file, at + 4, end));
            }
            progressive |= kind == PROGRESSIVE_FRAME;
            at = end;
        }
        return new JpegHeader(orientation, progressive);
    }

    BufferedImage upright(BufferedImage stored) {
        return orientation == null || orientation == Orientation.TOP_LEFT
                ? stored
                : ExifFilterUtils.getFilterForOrientation(orientation).apply(stored);
    }

    private static @Nullable Orientation orientation(byte[] exif) {
        try {
            return ExifUtils.getOrientationFromExif(exif);
        } catch (RuntimeException damaged) {
            // A picture that may lie on its side is better than none.
            return null;
        }
    }

    private static int unsigned(byte[] file, int at) {
        return Byte.toUnsignedInt(file[at]);
    }
}
