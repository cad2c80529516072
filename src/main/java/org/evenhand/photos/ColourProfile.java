package org.evenhand.photos;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.InflaterInputStream;

/** Java's reader of PNG takes every picture for sRGB, which dulls one that was saved with a wider range of colours. */
final class ColourProfile {
    /** A profile is stored compressed, and real ones are far smaller than this. */
    private static final int MOST_BYTES = 4 << 20;

    private ColourProfile() {}

    /** Changes the picture's own pixels. A profile that cannot be read leaves them as they are. */
    static void convertToSrgb(BufferedImage opaque, byte[] png) {
        ByteBuffer chunk = Chunk.first("iCCP", Chunk.inPng(png));
        if (chunk == null) {
            return;
        }
        try {
            ICC_Profile profile = ICC_Profile.getInstance(inflated(chunk));
            if (profile.getColorSpaceType() == ColorSpace.TYPE_RGB) {
                ICC_Profile[] steps = {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)};
                opaque.setData(new ColorConvertOp(steps, null)
                        .filter(opaque.getRaster(), opaque.getRaster().createCompatibleWritableRaster()));
            }
        } catch (IOException | IllegalArgumentException | CMMException | ProfileDataException damaged) {
            // Dull colours are better than no photo.
        }
    }

    /** The profile follows its name, the zero that ends the name, and one byte for the method of compression. */
    private static byte[] inflated(ByteBuffer chunk) throws IOException {
        InputStream in = new ByteArrayInputStream(chunk.array(), chunk.arrayOffset(), chunk.limit());
        int letter = in.read();
        while (letter > 0) {
            letter = in.read();
        }
        in.skipNBytes(1);
        try (InputStream profile = new InflaterInputStream(in)) {
            return profile.readNBytes(MOST_BYTES);
        }
    }
}
