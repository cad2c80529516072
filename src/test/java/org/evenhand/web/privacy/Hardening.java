package org.evenhand.web.privacy;

import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The headers and cookie flags that every page, download, redirect and error must carry. */
final class Hardening {
    private static final Map<String, List<String>> REQUIRED = Map.of(
            "Content-Security-Policy",
                    List.of("default-src 'none'", "form-action 'self'", "base-uri 'none'", "frame-ancestors 'none'"),
            "Cache-Control", List.of("no-store"),
            "Referrer-Policy", List.of("no-referrer"),
            "X-Content-Type-Options", List.of("nosniff"));
    private static final Pattern STRICT_DIRECTIVE = Pattern.compile("[a-z-]+ '(self|none)'");

    private Hardening() {}

    static List<String> faultsIn(HttpResponse<byte[]> response, boolean tls) {
        List<String> faults = new ArrayList<>();
        REQUIRED.forEach((header, required) -> {
            List<String> parts = parts(response.headers().firstValue(header).orElse(""));
            if (!parts.containsAll(required)
                    || header.equals("Content-Security-Policy")
                            && !parts.stream().allMatch(STRICT_DIRECTIVE.asMatchPredicate())) {
                faults.add(header + " is " + parts);
            }
        });
        for (String cookie : response.headers().allValues("Set-Cookie")) {
            List<String> flags = parts(cookie.toLowerCase(Locale.ROOT));
            if (!flags.containsAll(List.of("httponly", "samesite=lax")) || flags.contains("secure") != tls) {
                faults.add("sets the cookie " + cookie);
            }
        }
        if (response.headers().firstValue("Strict-Transport-Security").isPresent() != tls) {
            faults.add("Strict-Transport-Security must be sent behind TLS, and only there");
        }
        return faults;
    }

    private static List<String> parts(String header) {
        return List.of(header.split(";\\s*"));
    }
}
