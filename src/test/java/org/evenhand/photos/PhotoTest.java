package org.evenhand.photos;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.evenhand.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhotoTest {
    private static byte[] encode(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, out)).isTrue();
        return out.toByteArray();
    }

    private static BufferedImage decode(byte[] jpeg) throws IOException {
        assertThat(jpeg).startsWith(0xFF, 0xD8);
        return ImageIO.read(new ByteArrayInputStream(jpeg));
    }

    /** Black, with a red quarter at the top left. */
    private static byte[] jpeg(int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.RED);
        graphics.fillRect(0, 0, width / 2, height / 2);
        return encode(image, "jpeg");
    }

    private static byte[] withExif(byte[] jpeg, int orientation) {
        ByteBuffer exif = ByteBuffer.allocate(44)
                .put("Exif\0\0MM\0*".getBytes(ISO_8859_1))
                .putInt(8)
                .putShort((short) 1);
        exif.putShort((short) 0x0112)
                .putShort((short) 3)
                .putInt(1)
                .putInt(orientation << 16)
                .putInt(0);
        exif.put("GPS 51.5 N".getBytes(ISO_8859_1));
        return ByteBuffer.allocate(jpeg.length + 48)
                .putInt(0xFFD8FFE1)
                .putShort((short) 46)
                .put(exif.array())
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }

    private static void assertRefused(byte[] upload, String advice) {
        assertThatThrownBy(() -> Photo.prepare(upload))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource({
        "1,80,10,10",
        "2,80,70,10",
        "3,80,70,30",
        "4,80,10,30",
        "5,40,10,10",
        "6,40,30,10",
        "7,40,30,70",
        "8,40,10,70",
        "99,80,10,10"
    })
    void turnsUprightAndDropsTheMetadata(int orientation, int width, int redX, int redY) throws IOException {
        Photo photo = Photo.prepare(withExif(jpeg(80, 40), orientation));
        for (byte[] picture : new byte[][] {photo.full(), photo.thumbnail()}) {
            assertThat(decode(picture).getWidth()).isEqualTo(width);
            assertThat(new Color(decode(picture).getRGB(redX, redY)).getRed()).isGreaterThan(200);
            assertThat(new String(picture, ISO_8859_1)).doesNotContain("Exif", "GPS");
        }
    }

    @Test
    void scalesDownToBothSizes() throws IOException {
        Photo photo = Photo.prepare(withExif(jpeg(4000, 1000), 6));
        assertThat(decode(photo.full())).returns(400, BufferedImage::getWidth).returns(1600, BufferedImage::getHeight);
        assertThat(decode(photo.thumbnail()))
                .returns(120, BufferedImage::getWidth)
                .returns(480, BufferedImage::getHeight);
        assertThat(decode(Photo.prepare(jpeg(9000, 1)).thumbnail()).getHeight()).isEqualTo(1);
    }

    @Test
    void transparencyBecomesWhite() throws IOException {
        byte[] png = encode(new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB), "png");
        assertThat(new Color(decode(Photo.prepare(png).full()).getRGB(4, 4))).isEqualTo(Color.WHITE);
    }

    @Test
    void aSmallFileThatClaimsAHugePictureIsNotDecoded() throws IOException {
        byte[] png = encode(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png");
        ByteBuffer.wrap(png).putInt(16, 25_000).putInt(20, 25_000);
        assertRefused(png, "210 megapixels");
        byte[] progressive = jpeg(8, 8);
        int frame = new String(progressive, ISO_8859_1).indexOf("\u00FF\u00C0");
        ByteBuffer.wrap(progressive)
                .put(frame + 1, (byte) 0xC2)
                .putShort(frame + 5, (short) 9000)
                .putShort(frame + 7, (short) 9000);
        assertRefused(progressive, "52 megapixels");
    }

    @Test
    void saysWhatToDoAboutWhatItCannotRead() throws IOException {
        assertRefused("\0\0\0\030ftypheic\0\0\0\0mif1".getBytes(ISO_8859_1), "HEIC");
        assertRefused("<svg/>".getBytes(ISO_8859_1), "JPEG or PNG");
        assertRefused(new byte[0], "JPEG or PNG");
        assertRefused(new byte[Photo.MAX_BYTES + 1], "20 MB");
        byte[] whole = jpeg(800, 800);
        assertRefused(Arrays.copyOf(whole, whole.length / 2), "JPEG or PNG");
        assertRefused(Arrays.copyOf(whole, 30), "JPEG or PNG");
    }
}
