package org.evenhand.web.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Sends single requests with exactly the headers given. Unlike a browser, it offers its session to any estate. */
record Probe(String site, String csrfToken, Map<String, String> headers) {
    static final String SESSION_COOKIE = "evenhand-session";

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Probe stranger(String site) {
        String token = cookie(new Probe(site, "", Map.of()).get("/"), "csrf-token");
        return new Probe(site, token, Map.of("Cookie", "csrf-token=" + token));
    }

    static String cookie(HttpResponse<byte[]> response, String name) {
        return response.headers().allValues("Set-Cookie").stream()
                .filter(cookie -> cookie.startsWith(name + "="))
                .map(cookie -> cookie.substring(name.length() + 1, cookie.indexOf(';')))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No cookie " + name + " from " + response));
    }

    /** A new session's token. */
    String signIn(String personalLink) {
        return cookie(post(URI.create(personalLink).getPath(), Map.of()), SESSION_COOKIE);
    }

    Probe withSession(String token) {
        return with("Cookie", "csrf-token=" + csrfToken + "; " + SESSION_COOKIE + "=" + token);
    }

    Probe with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new Probe(site, csrfToken, all);
    }

    HttpResponse<byte[]> get(String path) {
        return send(HttpRequest.newBuilder(URI.create(site + path)));
    }

    HttpResponse<byte[]> post(String path, Map<String, String> fields) {
        Map<String, String> all = new HashMap<>(fields);
        all.putIfAbsent("csrf-token", csrfToken);
        return postExactly(path, "application/x-www-form-urlencoded", all);
    }

    HttpResponse<byte[]> postExactly(String path, String type, Map<String, String> fields) {
        return send(HttpRequest.newBuilder(URI.create(site + path))
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(fields.entrySet().stream()
                        .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                        .collect(Collectors.joining("&")))));
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request) {
        headers.forEach(request::header);
        try {
            return HTTP.send(request.timeout(Duration.ofSeconds(60)).build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
