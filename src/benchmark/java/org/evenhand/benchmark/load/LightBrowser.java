package org.evenhand.benchmark.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import org.evenhand.access.Tokens;
import org.evenhand.testing.Member;

/** A member's session on blocking connections. The tests' own client would take a quarter of the cores that it measures. */
final class LightBrowser {
    private final URI estate;
    private final String cookies;
    private final String csrfToken;

    LightBrowser(Member member) {
        estate = member.browser().resolve(member.base() + "/");
        cookies = member.browser().cookiesFor(estate);
        csrfToken = member.browser().csrfToken();
    }

    /** @throws IOException also for any answer but success */
    byte[] get(String page) throws IOException {
        return answer(open(page));
    }

    /** Neither the field nor its value may need encoding. */
    byte[] post(String page, String field, Object value) throws IOException {
        HttpURLConnection connection = open(page);
        connection.setDoOutput(true);
        connection
                .getOutputStream()
                .write((field + "=" + value + "&csrf-token=" + csrfToken + "&attempt=" + Tokens.random())
                        .getBytes(UTF_8));
        return answer(connection);
    }

    private HttpURLConnection open(String page) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) estate.resolve(page).toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setReadTimeout(60_000);
        connection.setRequestProperty("Cookie", cookies);
        connection.setRequestProperty("Accept", "*/*");
        return connection;
    }

    private byte[] answer(HttpURLConnection connection) throws IOException {
        try (InputStream body = connection.getInputStream()) {
            byte[] bytes = body.readAllBytes();
            return connection.getResponseCode() == HttpURLConnection.HTTP_SEE_OTHER
                    ? get(connection.getHeaderField("Location"))
                    : bytes;
        }
    }
}
