package org.evenhand.print;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.evenhand.photos.Jpeg;

/** A square from the middle of a photo, small enough for a paper to hold thousands. */
public final class Miniature {
    static final String PREFIX = "data:image/jpeg;base64,";
    private static final int SIDE = 120;
    private static final int LARGE_SIDE = 220;
    private static final float QUALITY = 0.75f;

    private Miniature() {}

    /** As the address of an image in a page for {@link Pdf}. */
    public static String of(byte[] jpeg) {
        return of(jpeg, SIDE);
    }

    /** The same, sharp at three centimetres. */
    public static String large(byte[] jpeg) {
        return of(jpeg, LARGE_SIDE);
    }

    private static String of(byte[] jpeg, int pixels) {
        try {
            BufferedImage photo = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg)));
            int side = Math.min(photo.getWidth(), photo.getHeight());
            BufferedImage square =
                    photo.getSubimage((photo.getWidth() - side) / 2, (photo.getHeight() - side) / 2, side, side);
            BufferedImage small = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = small.createGraphics();
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            graphics.drawImage(square, 0, 0, pixels, pixels, null);
            graphics.dispose();
            return PREFIX + Base64.getEncoder().encodeToString(Jpeg.of(small, QUALITY));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
