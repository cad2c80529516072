package org.evenhand.photos;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of the named parts that a PNG or a WebP consists of. It is a view of the file, and nothing is copied.
 *
 * @param next where the following chunk starts
 */
record Chunk(String name, ByteBuffer body, int next) {
    private static final int PNG_SIGNATURE_BYTES = 8;
    private static final int WEBP_SIGNATURE_BYTES = 12;
    private static final int HEAD_BYTES = 8;
    private static final int CHECKSUM_BYTES = 4;

    static Stream<Chunk> inPng(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        return Stream.iterate(png(bytes, PNG_SIGNATURE_BYTES), Objects::nonNull, chunk -> png(bytes, chunk.next));
    }

    static Stream<Chunk> inWebp(byte[] file) {
        return inRiff(ByteBuffer.wrap(file), WEBP_SIGNATURE_BYTES);
    }

    static Stream<Chunk> inRiff(ByteBuffer container, int start) {
        ByteBuffer bytes = container.duplicate().order(ByteOrder.LITTLE_ENDIAN);
        return Stream.iterate(riff(bytes, start), Objects::nonNull, chunk -> riff(bytes, chunk.next));
    }

    static @Nullable ByteBuffer first(String name, Stream<Chunk> chunks) {
        return chunks.filter(chunk -> chunk.name.equals(name))
                .map(Chunk::body)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Chunk png(ByteBuffer bytes, int at) {
        return at + HEAD_BYTES > bytes.limit() ? null : whole(bytes, at, at + 4, bytes.getInt(at), CHECKSUM_BYTES);
    }

    private static @Nullable Chunk riff(ByteBuffer bytes, int at) {
        if (at + HEAD_BYTES > bytes.limit()) {
            return null;
        }
        int length = bytes.getInt(at + 4);
        return whole(bytes, at, at, length, length & 1);
    }

    private static @Nullable Chunk whole(ByteBuffer bytes, int at, int nameAt, int length, int trailing) {
        int body = at + HEAD_BYTES;
        if (length < 0 || length > bytes.limit() - body) {
            return null;
        }
        String name = StandardCharsets.ISO_8859_1.decode(bytes.slice(nameAt, 4)).toString();
        return new Chunk(name, bytes.slice(body, length).order(bytes.order()), body + length + trailing);
    }
}
