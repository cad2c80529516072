package org.evenhand.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The files in {@code src/test/resources/photos}: one picture in formats that Java cannot write. */
public final class SamplePhotos {
    private SamplePhotos() {}

    public static byte[] named(String name) {
        try (InputStream file = SamplePhotos.class.getResourceAsStream("/photos/" + name)) {
            return file.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
