package org.evenhand.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A multipart form written out byte by byte, as no browser would send it. */
public record RawForm(String body) {
    public static final String FIELD = "Content-Disposition: form-data; name=\"a\"\r\n";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** @param headers of each part, every line ended */
    public static RawForm of(int parts, String headers) {
        return new RawForm(("--x\r\n" + headers + "\r\nvalue\r\n").repeat(parts) + "--x--\r\n");
    }

    public static String shortHeaders(int count) {
        return IntStream.range(0, count)
                .mapToObj(line -> Integer.toString(line, Character.MAX_RADIX) + ":1\r\n")
                .collect(Collectors.joining());
    }

    public HttpResponse<String> send(String method, String address) throws IOException, InterruptedException {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create(address))
                        .header("Content-Type", "multipart/form-data; boundary=x")
                        .method(method, HttpRequest.BodyPublishers.ofByteArray(body.getBytes(UTF_8)))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
