package org.evenhand.photos;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import org.jspecify.annotations.Nullable;

/**
 * Which way up a picture is. Only that one tag is read, in place: a reader of all metadata copies and inflates whatever
 * a file declares, which no limit on the file's size bounds.
 */
final class Exif {
    /** A JPEG must put this before the block, and some programs do in other formats too. */
    private static final byte[] PREFIX = "Exif\0\0".getBytes(StandardCharsets.US_ASCII);

    private static final int ORIENTATION_TAG = 0x0112;
    private static final int ENTRY_BYTES = 12;
    private static final int LONG_TYPE = 4;

    private Exif() {}

    static BufferedImage upright(BufferedImage stored, Format format, byte[] file) {
        ByteBuffer block =
                switch (format) {
                    case JPEG -> JpegHeader.of(file).exif();
                    case PNG -> Chunk.first("eXIf", Chunk.inPng(file));
                    case WEBP -> Chunk.first("EXIF", Chunk.inWebp(file));
                    case GIF -> null;
                };
        Orientation orientation = block == null ? null : orientation(block);
        return orientation == null || orientation == Orientation.TOP_LEFT
                ? stored
                : ExifFilterUtils.getFilterForOrientation(orientation).apply(stored);
    }

    static boolean hasPrefix(ByteBuffer block) {
        return block.limit() >= PREFIX.length && block.slice(0, PREFIX.length).equals(ByteBuffer.wrap(PREFIX));
    }

    private static @Nullable Orientation orientation(ByteBuffer block) {
        int start = hasPrefix(block) ? PREFIX.length : 0;
        ByteBuffer tiff = block.slice(start, block.limit() - start);
        try {
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            for (int entry = 0; entry < Short.toUnsignedInt(tiff.getShort(directory)); entry++) {
                int at = directory + 2 + entry * ENTRY_BYTES;
                if (tiff.getShort(at) == ORIENTATION_TAG) {
                    return Orientation.typeOf(
                            tiff.getShort(at + 2) == LONG_TYPE ? tiff.getInt(at + 8) : tiff.getShort(at + 8));
                }
            }
            return null;
        } catch (IndexOutOfBoundsException damaged) {
            // The orientation cannot be read. The picture is kept as it is, even if it then lies on its side.
            return null;
        }
    }
}
