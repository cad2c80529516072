package org.evenhand.photos;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;

/** Java takes a grey picture's samples for linear light and brightens them, but files store them as they are shown. */
final class Greys {
    private static final int FULL = 255;

    private Greys() {}

    static boolean isGrey(BufferedImage image) {
        return image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    }

    static BufferedImage onWhite(BufferedImage image) {
        ColorModel model = image.getColorModel();
        Raster samples = image.getRaster();
        int largest = (1 << model.getComponentSize(0)) - 1;
        BufferedImage shown = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int grey = samples.getSample(x, y, 0) * FULL / largest;
                int alpha = model.hasAlpha() ? samples.getSample(x, y, 1) * FULL / largest : FULL;
                int tone = (grey * alpha + FULL * (FULL - alpha)) / FULL;
                shown.setRGB(x, y, tone << 16 | tone << 8 | tone);
            }
        }
        return shown;
    }
}
