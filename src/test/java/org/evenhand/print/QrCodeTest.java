package org.evenhand.print;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QrCodeTest {
    private static final int SIDE = 300;

    @ParameterizedTest
    @ValueSource(strings = {"https://example.org/invitation/Zx81-aa_3?x=<b>&y", "Ζωή"})
    void theDrawnSquaresScanAsTheText(String text) throws Exception {
        String svg = QrCode.svg(text);
        int[] pixels = new int[SIDE * SIDE];
        Arrays.fill(pixels, 0xFFFFFF);
        Pattern.compile("M(\\d+) (\\d+)h1v1h-1z").matcher(svg).results().forEach(square -> {
            for (int line = 0; line < 4; line++) {
                int start =
                        (Integer.parseInt(square.group(2)) * 4 + line) * SIDE + Integer.parseInt(square.group(1)) * 4;
                Arrays.fill(pixels, start, start + 4, 0);
            }
        });
        var picture = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(SIDE, SIDE, pixels)));
        assertThat(new QRCodeReader().decode(picture).getText()).isEqualTo(text);
        assertThat(svg).startsWith("<svg ").doesNotContain("style", text);
    }
}
