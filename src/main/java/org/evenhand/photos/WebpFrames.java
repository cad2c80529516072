package org.evenhand.photos;

import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.evenhand.text.Refusal;

/** A WebP's frames state their own sizes. The decoder allocates by those, whatever size the file claims at its start. */
final class WebpFrames {
    private static final int SIDE_BITS = 14;
    private static final int SIDE_MASK = (1 << SIDE_BITS) - 1;
    private static final int ANIMATION_HEAD_BYTES = 16;

    private WebpFrames() {}

    /** @throws Refusal if the file has no whole frame, as when it was cut short */
    static long mostPixels(byte[] file) {
        return Chunk.inWebp(file)
                .flatMap(chunk -> chunk.name().equals("ANMF")
                        ? Stream.concat(Stream.of(chunk), Chunk.inRiff(chunk.body(), ANIMATION_HEAD_BYTES))
                        : Stream.of(chunk))
                .mapToLong(WebpFrames::pixels)
                .filter(pixels -> pixels > 0)
                .max()
                .orElseThrow(() -> new Refusal("photo_unreadable"));
    }

    private static long pixels(Chunk chunk) {
        ByteBuffer body = chunk.body();
        return switch (chunk.name()) {
            case "VP8 " -> (long) (body.getShort(6) & SIDE_MASK) * (body.getShort(8) & SIDE_MASK);
            case "VP8L" -> ((body.getInt(1) & SIDE_MASK) + 1L) * ((body.getInt(1) >> SIDE_BITS & SIDE_MASK) + 1L);
            case "ANMF" -> ((body.getInt(6) & 0xFFFFFF) + 1L) * ((body.getInt(9) & 0xFFFFFF) + 1L);
            default -> 0;
        };
    }
}
