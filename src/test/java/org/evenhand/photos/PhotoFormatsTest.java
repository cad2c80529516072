package org.evenhand.photos;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.evenhand.testing.SamplePhotos;
import org.evenhand.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhotoFormatsTest {
    /** Where the frame of photo.webp starts, after the file's signature. */
    private static final int FRAME = 12;

    @Test
    void aPngIsTurnedByItsOrientationAndAWebpIsRead() throws IOException {
        BufferedImage png = prepared(SamplePhotos.named("exif-rotated.png"));
        BufferedImage webp = prepared(SamplePhotos.named("photo.webp"));
        for (BufferedImage picture : new BufferedImage[] {png, webp}) {
            assertThat(picture).returns(120, BufferedImage::getWidth).returns(80, BufferedImage::getHeight);
        }
        // Both files show the same arrow.
        assertThat(meanDifference(png, webp)).isLessThan(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Exif\0\0"})
    void aWebpIsTurnedByItsOrientation(String prefix) throws IOException {
        ByteBuffer tiff =
                littleEndian(40).put("II*\0".getBytes(ISO_8859_1)).putInt(16).position(16);
        tiff.putShort((short) 1)
                .putShort((short) 0x0112)
                .putShort((short) 3)
                .putInt(1)
                .putInt(6);
        byte[] exif = (prefix + new String(tiff.array(), ISO_8859_1)).getBytes(ISO_8859_1);
        assertThat(prepared(extendedWebp(SamplePhotos.named("photo.webp"), exif)))
                .returns(80, BufferedImage::getWidth)
                .returns(120, BufferedImage::getHeight);
    }

    @Test
    void aDamagedOrientationIsPassedOver() throws IOException {
        byte[] exif = "MM\0*\177\0\0\0".getBytes(ISO_8859_1);
        assertThat(prepared(extendedWebp(SamplePhotos.named("photo.webp"), exif))
                        .getWidth())
                .isEqualTo(120);
    }

    @Test
    void aWebpThatHidesAHugeFrameOrIsCutShortIsRefused() {
        byte[] webp = SamplePhotos.named("photo.webp");
        assertRefused(Arrays.copyOf(webp, webp.length / 2), "cannot be read");
        ByteBuffer.wrap(webp)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(FRAME + 14, (short) 16_000)
                .putShort(FRAME + 16, (short) 16_000);
        assertRefused(webp, "megapixels");
        assertRefused(extendedWebp(webp, new byte[0]), "megapixels");
    }

    @Test
    void theGreySampleKeepsItsBackground() throws IOException {
        assertThat(new Color(prepared(SamplePhotos.named("grey-alpha.png")).getRGB(2, 2)).getGreen())
                .isBetween(126, 130);
    }

    @Test
    void aPngWithAWideRangeOfColoursKeepsThemAndADamagedProfileIsPassedOver() throws IOException {
        byte[] file = SamplePhotos.named("adobe-rgb.png");
        Color shown = new Color(prepared(file).getRGB(2, 2));
        assertThat(shown.getRed()).isBetween(196, 204);
        assertThat(List.of(shown.getGreen(), shown.getBlue())).allMatch(channel -> Math.abs(channel - 40) <= 4);

        int profile = new String(file, StandardCharsets.ISO_8859_1).indexOf("iCCP");
        Arrays.fill(file, profile + 40, profile + 60, (byte) 0);
        assertThat(new Color(prepared(file).getRGB(2, 2)).getRed()).isBetween(168, 176);
    }

    @ParameterizedTest
    @CsvSource({"8,false,100,128", "16,false,100,128", "8,true,100,128", "16,true,100,128", "16,true,50,191"})
    void greyKeepsItsToneAtEveryDepth(int bits, boolean alpha, int opacityPercent, int shown) throws IOException {
        ColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY),
                alpha,
                false,
                alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT);
        WritableRaster pixel = model.createCompatibleWritableRaster(1, 1);
        pixel.setPixel(0, 0, new int[] {1 << (bits - 1), ((1 << bits) - 1) * opacityPercent / 100});
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(model, pixel, false, null), "png", png);
        assertThat(new Color(prepared(png.toByteArray()).getRGB(0, 0)).getGreen())
                .isBetween(shown - 2, shown + 2);
    }

    @Test
    void heicAndAvifAreRefusedByNameWithAdvice() {
        assertRefused(SamplePhotos.named("photo.heic"), "HEIC", "as a JPEG");
        assertRefused(SamplePhotos.named("photo.avif"), "AVIF", "as a JPEG");
        assertRefused("\0\0\0\034ftypmif1\0\0\0\0mif1avifmiaf".getBytes(ISO_8859_1), "AVIF");
    }

    private static BufferedImage prepared(byte[] upload) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Photo.prepare(upload).full()));
    }

    private static void assertRefused(byte[] upload, String... words) {
        assertThatThrownBy(() -> Photo.prepare(upload))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll(words);
    }

    private static double meanDifference(BufferedImage one, BufferedImage other) {
        int[] ones = one.getRaster().getPixels(0, 0, one.getWidth(), one.getHeight(), (int[]) null);
        int[] others = other.getRaster().getPixels(0, 0, one.getWidth(), one.getHeight(), (int[]) null);
        long sum = 0;
        for (int at = 0; at < ones.length; at++) {
            sum += Math.abs(ones[at] - others[at]);
        }
        return (double) sum / ones.length;
    }

    /** The same frame on a canvas of 120 × 80, with an EXIF chunk after it. */
    private static byte[] extendedWebp(byte[] simple, byte[] exif) {
        ByteBuffer file = littleEndian(simple.length + 26 + exif.length);
        file.put("RIFF".getBytes(ISO_8859_1)).putInt(file.capacity() - 8).put("WEBPVP8X".getBytes(ISO_8859_1));
        file.putInt(10).putInt(8).put(new byte[] {119, 0, 0, 79, 0, 0});
        file.put(simple, FRAME, simple.length - FRAME);
        return file.put("EXIF".getBytes(ISO_8859_1))
                .putInt(exif.length)
                .put(exif)
                .array();
    }

    private static ByteBuffer littleEndian(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
