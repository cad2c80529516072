package org.evenhand.print;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Locale;
import java.util.Map;

/** QR codes for printed letters. */
public final class QrCode {
    /** Scanners need this many empty squares all round. */
    private static final int MARGIN = 4;

    private static final String SVG = "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %1$d %1$d\""
            + " width=\"200\" height=\"200\" role=\"img\" aria-label=\"QR code\" shape-rendering=\"crispEdges\">"
            + "<rect width=\"%1$d\" height=\"%1$d\" fill=\"#fff\"/><path fill=\"#000\" d=\"%2$s\"/></svg>";

    private QrCode() {}

    /** An {@code <svg>} element to put in a page as it is. It has no style, so a strict content policy allows it. */
    public static String svg(String text) {
        ByteMatrix squares = encode(text);
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < squares.getHeight(); y++) {
            for (int x = 0; x < squares.getWidth(); x++) {
                if (squares.get(x, y) == 1) {
                    path.append('M')
                            .append(x + MARGIN)
                            .append(' ')
                            .append(y + MARGIN)
                            .append("h1v1h-1z");
                }
            }
        }
        return String.format(Locale.ROOT, SVG, squares.getWidth() + 2 * MARGIN, path);
    }

    private static ByteMatrix encode(String text) {
        // Naming a character set adds a marker that some scanners stumble over, and a link does not need one.
        Map<EncodeHintType, String> hints =
                text.chars().allMatch(c -> c < 128) ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8");
        try {
            return Encoder.encode(text, ErrorCorrectionLevel.M, hints).getMatrix();
        } catch (WriterException e) {
            throw new IllegalArgumentException("The text is too long for a QR code.", e);
        }
    }
}
