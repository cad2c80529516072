package org.evenhand.platform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jboss.resteasy.reactive.common.util.CaseInsensitiveMap;
import org.jboss.resteasy.reactive.server.core.multipart.MultipartParser;

/**
 * A multipart body that ends in a refusal as soon as it passes a limit. It finds the parts with a second instance of
 * Quarkus's own parser, which keeps nothing, so the two cannot disagree on where a part's headers are.
 */
final class BoundedMultipart extends InputStream {
    /** Browsers send two headers with a file, and one with a field. */
    private static final int MOST_HEADERS = 8;

    private static final int MOST_HEADER_BYTES = 8 << 10;
    private static final int MOST_HEADER_BYTES_IN_ALL = 2 << 20;
    private static final int MOST_PARTS = 10_100;

    /** Each becomes a temporary file. */
    private static final int MOST_FILES = 500;

    /** Headers are measured in whole slices, so they can pass their limit by this much. */
    private static final int SLICE = 256;

    private final InputStream body;
    private final MultipartParser.ParseState parser;
    private boolean inContent;
    private int headerBytes;
    private int headerBytesInAll;
    private int parts;
    private int files;

    BoundedMultipart(InputStream body, String boundary) {
        this.body = body;
        parser = MultipartParser.beginParse(new Counter(), boundary.getBytes(US_ASCII), ISO_8859_1.name());
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = body.read(into, offset, length);
        for (int done = 0; done < count && !parser.isComplete(); done += SLICE) {
            inspect(ByteBuffer.wrap(into, offset + done, Math.min(SLICE, count - done))
                    .slice());
        }
        return count;
    }

    @Override
    public int available() throws IOException {
        return body.available();
    }

    @Override
    public void close() throws IOException {
        body.close();
    }

    private void inspect(ByteBuffer slice) throws IOException {
        int size = slice.remaining();
        try {
            parser.parse(slice);
        } catch (MultipartParser.MalformedMessageException | IllegalArgumentException e) {
            throw new WebApplicationException(Response.Status.BAD_REQUEST);
        }
        if (!inContent) {
            headerBytes += size;
            require(headerBytes <= MOST_HEADER_BYTES);
        }
    }

    private static void require(boolean withinLimit) {
        if (!withinLimit) {
            throw new WebApplicationException(Response.Status.REQUEST_ENTITY_TOO_LARGE);
        }
    }

    private final class Counter implements MultipartParser.PartHandler {
        @Override
        public void beginPart(CaseInsensitiveMap<String> headers) {
            String disposition = headers.getFirst(HttpHeaders.CONTENT_DISPOSITION);
            // The parser files a part without a name under the one before it, or fails with a server error.
            if (disposition == null || !disposition.startsWith("form-data") || !disposition.contains("name=")) {
                throw new WebApplicationException(Response.Status.BAD_REQUEST);
            }
            inContent = true;
            headerBytes = 0;
            parts++;
            files += disposition.contains("filename") ? 1 : 0;
            headers.forEach(
                    (name, values) -> values.forEach(value -> headerBytesInAll += name.length() + value.length()));
            require(headers.size() <= MOST_HEADERS
                    && headerBytesInAll <= MOST_HEADER_BYTES_IN_ALL
                    && parts <= MOST_PARTS
                    && files <= MOST_FILES);
        }

        @Override
        public void data(ByteBuffer content) {
            // The real parser bounds and keeps the content.
        }

        @Override
        public void endPart() {
            inContent = false;
        }
    }
}
