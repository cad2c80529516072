package org.evenhand.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;

/** One person's browser with JavaScript off: it keeps cookies, follows redirects and sends forms. */
public final class Visitor {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Map<String, HttpClient> BY_AUTHORITY = new ConcurrentHashMap<>();
    private static final String BOUNDARY = "----evenhand-test-boundary";

    private static volatile Interpreter interpreter;

    private final CookieManager cookies = new CookieManager();
    private final String acceptLanguage;
    private URI site;

    /** Stands between every browser and the site, for a test in a language that the steps of the tests do not speak. */
    public interface Interpreter {
        String language();

        void sent(Map<String, Object> fields);

        /** Returns the body as the steps are to see it. */
        byte[] received(URI address, String type, byte[] body);
    }

    public Visitor(String site) {
        this(site, interpreter == null ? "" : interpreter.language());
    }

    public Visitor(String site, String acceptLanguage) {
        this.site = URI.create(site);
        this.acceptLanguage = acceptLanguage;
    }

    /** @param by null to end it */
    public static void interpretAll(Interpreter by) {
        interpreter = by;
    }

    /** For a site whose certificate comes from an authority that the test made. */
    public static void trust(String site, SSLContext context) {
        BY_AUTHORITY.put(
                URI.create(site).getAuthority(),
                HttpClient.newBuilder().sslContext(context).build());
    }

    /** Keeps the cookies, as when a load balancer picks another instance on the same host. */
    public Visitor moveTo(String otherSite) {
        site = URI.create(otherSite);
        return this;
    }

    public Reply get(String address) {
        return send(HttpRequest.newBuilder(site.resolve(address)));
    }

    /** Sends these fields and the CSRF token, whether or not any page offers such a form. */
    public Reply post(String address, Map<String, ?> fields) {
        if (csrfToken().isEmpty()) {
            get("/");
        }
        Map<String, Object> all = new LinkedHashMap<>(fields);
        all.putIfAbsent("csrf-token", csrfToken());
        return post(site.resolve(address), all, all.values().stream().anyMatch(byte[].class::isInstance));
    }

    /** A {@code byte[]} value is sent as a file, and a list of them as several. */
    Reply post(URI address, Map<String, Object> fields, boolean multipart) {
        if (interpreter != null) {
            interpreter.sent(fields);
        }
        return send(HttpRequest.newBuilder(address)
                .header(
                        "Content-Type",
                        multipart ? "multipart/form-data; boundary=" + BOUNDARY : "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofByteArray(
                        multipart ? multipart(fields) : encoded(fields).getBytes(UTF_8))));
    }

    static String encoded(Map<String, Object> fields) {
        return fields.entrySet().stream()
                .flatMap(field -> (field.getValue() instanceof List<?> several ? several : List.of(field.getValue()))
                        .stream()
                                .map(value -> URLEncoder.encode(field.getKey(), UTF_8) + "="
                                        + URLEncoder.encode(value.toString(), UTF_8)))
                .collect(Collectors.joining("&"));
    }

    public String csrfToken() {
        return cookies.getCookieStore().getCookies().stream()
                .filter(cookie -> cookie.getName().equals("csrf-token"))
                .map(HttpCookie::getValue)
                .findFirst()
                .orElse("");
    }

    public URI resolve(String address) {
        return site.resolve(address);
    }

    public String cookiesFor(URI address) {
        return cookies.getCookieStore().get(address).stream()
                .filter(cookie -> address.getPath().startsWith(cookie.getPath()))
                .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
    }

    private Reply send(HttpRequest.Builder request) {
        URI address = request.build().uri();
        String sent = cookiesFor(address);
        if (!sent.isEmpty()) {
            request.header("Cookie", sent);
        }
        if (!acceptLanguage.isEmpty()) {
            request.header("Accept-Language", acceptLanguage);
        }
        try {
            HttpResponse<byte[]> response = BY_AUTHORITY
                    .getOrDefault(address.getAuthority(), HTTP)
                    .send(request.timeout(Duration.ofSeconds(60)).build(), HttpResponse.BodyHandlers.ofByteArray());
            cookies.put(address, Map.of("Set-Cookie", response.headers().allValues("Set-Cookie")));
            byte[] body = interpreter == null
                    ? response.body()
                    : interpreter.received(
                            address,
                            response.headers().firstValue("Content-Type").orElse(""),
                            response.body());
            Reply reply = new Reply(this, address, response.statusCode(), response.headers(), body);
            return reply.status() == 303
                    ? send(HttpRequest.newBuilder(resolved(address, reply.header("Location"))))
                    : reply;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** As a browser does it. Java drops the last part of the path when the location is only a query. */
    private static URI resolved(URI from, String location) {
        return from.resolve(location.startsWith("?") ? from.getRawPath() + location : location);
    }

    private static byte[] multipart(Map<String, Object> fields) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        BiConsumer<String, Object> part = (name, value) -> {
            String file =
                    value instanceof byte[] ? "; filename=\"upload\"\r\nContent-Type: application/octet-stream" : "";
            String head =
                    "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + "\"" + file + "\r\n\r\n";
            List.of(
                            head.getBytes(UTF_8),
                            value instanceof byte[] bytes
                                    ? bytes
                                    : value.toString().getBytes(UTF_8),
                            "\r\n".getBytes(UTF_8))
                    .forEach(body::writeBytes);
        };
        fields.forEach((name, value) ->
                (value instanceof List<?> several ? several : List.of(value)).forEach(each -> part.accept(name, each)));
        body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return body.toByteArray();
    }
}
