package org.evenhand.photos;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.evenhand.text.Refusal;

/** Decodes an upload without ever holding all of a huge picture's pixels. */
final class PhotoReader {
    private static final int MAX_MEGAPIXELS = 210;
    /** The decoder must keep a progressive JPEG whole, however few of its pixels are asked for. */
    private static final int MAX_PROGRESSIVE_MEGAPIXELS = 52;

    /** The WebP decoder also keeps the whole picture in memory. A lossless one of this size takes about 100 MB. */
    private static final int MAX_WEBP_MEGAPIXELS = 13;

    private static final int MAX_SIDE = 30_000;
    private static final Pattern CUT_SHORT = Pattern.compile("(?i)premature end of (jpeg|input) file|truncated file");

    static {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        // Finds the JPEG reader that copes with CMYK and odd colour profiles, whichever class loader has it.
        ImageIO.scanForPlugins();
        ImageIO.setUseCache(false);
    }

    private PhotoReader() {}

    /** The picture as stored, thinned out to less than twice {@code side} but not below it. */
    static BufferedImage read(byte[] upload, Format format, int side) {
        ImageReader reader =
                ImageIO.getImageReadersByFormatName(format.readerName()).next();
        AtomicBoolean cutShort = new AtomicBoolean();
        reader.addIIOReadWarningListener((source, warning) ->
                cutShort.compareAndSet(false, CUT_SHORT.matcher(warning).find()));
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(upload))) {
            reader.setInput(in, true, true);
            int longest = Math.max(reader.getWidth(0), reader.getHeight(0));
            int limit = mostMegapixels(upload, format);
            long pixels = Math.max(
                    (long) reader.getWidth(0) * reader.getHeight(0),
                    format == Format.WEBP ? WebpFrames.mostPixels(upload) : 0);
            if (longest > MAX_SIDE || pixels > limit * 1_000_000L) {
                throw new Refusal("photo_too_many_pixels", limit, MAX_SIDE);
            }
            ImageReadParam thinned = reader.getDefaultReadParam();
            int step = Math.max(1, longest / side);
            thinned.setSourceSubsampling(step, step, 0, 0);
            BufferedImage image = reader.read(0, thinned);
            if (cutShort.get()) {
                throw new Refusal("photo_unreadable");
            }
            return image;
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // Decoders answer a damaged file with any exception.
            throw new Refusal("photo_unreadable");
        } finally {
            reader.dispose();
        }
    }

    private static int mostMegapixels(byte[] upload, Format format) {
        return switch (format) {
            case JPEG -> JpegHeader.of(upload).progressive() ? MAX_PROGRESSIVE_MEGAPIXELS : MAX_MEGAPIXELS;
            case WEBP -> MAX_WEBP_MEGAPIXELS;
            case PNG, GIF -> MAX_MEGAPIXELS;
        };
    }
}
