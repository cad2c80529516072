package org.evenhand.photos;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Semaphore;
import net.coobird.thumbnailator.Thumbnails;
import org.evenhand.text.Refusal;

/** An item's picture in two sizes. Both are JPEGs drawn anew from the pixels, so no location or other metadata survives. */
public record Photo(byte[] full, byte[] thumbnail) {
    private static final int MEGABYTE = 1024 * 1024;
    public static final int MAX_BYTES = 20 * MEGABYTE;

    private static final int FULL_SIDE = 1600;
    private static final int THUMBNAIL_SIDE = 480;
    private static final float QUALITY = 0.85f;
    private static final int MOST_AT_ONCE = 2;
    /** Bounds the memory that many uploads at once can take. */
    private static final Semaphore AT_ONCE = new Semaphore(MOST_AT_ONCE, true);

    /** @throws Refusal saying what to do, if the upload is too large or is not a JPEG, PNG, WebP or GIF that can be read */
    public static Photo prepare(byte[] upload) {
        if (upload.length > MAX_BYTES) {
            throw new Refusal("photo_too_large", MAX_BYTES / MEGABYTE);
        }
        Format format = Format.of(upload);
        // A WebP is decoded whole, so it must have the memory to itself.
        int turns = format == Format.WEBP ? MOST_AT_ONCE : 1;
        AT_ONCE.acquireUninterruptibly(turns);
        try {
            BufferedImage full = within(FULL_SIDE, onWhite(PhotoReader.read(upload, format, FULL_SIDE)));
            if (format == Format.PNG) {
                ColourProfile.convertToSrgb(full, upload);
            }
            BufferedImage upright = Exif.upright(full, format, upload);
            return new Photo(Jpeg.of(upright, QUALITY), Jpeg.of(within(THUMBNAIL_SIDE, upright), QUALITY));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            AT_ONCE.release(turns);
        }
    }

    /** JPEG has no transparency, and would show it as black. */
    private static BufferedImage onWhite(BufferedImage image) {
        if (Greys.isGrey(image)) {
            return Greys.onWhite(image);
        }
        BufferedImage opaque = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = opaque.createGraphics();
        graphics.drawImage(image, 0, 0, Color.WHITE, null);
        graphics.dispose();
        return opaque;
    }

    private static BufferedImage within(int side, BufferedImage image) throws IOException {
        boolean fits = Math.max(image.getWidth(), image.getHeight()) <= side;
        return fits ? image : Thumbnails.of(image).size(side, side).asBufferedImage();
    }
}
