package org.evenhand.web.page;

import io.netty.util.NetUtil;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.Response;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Currency;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.access.Sessions;
import org.evenhand.estate.Gone;
import org.evenhand.platform.local.PublicAddress;
import org.evenhand.text.Languages;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jspecify.annotations.Nullable;

/** This request and the ways to answer it, whoever is asking. */
@RequestScoped
public class Exchange {
    public static final int REFUSED = 422;

    private static final String SESSION_COOKIE = "evenhand-session";
    private static final String MARKER_COOKIE = "evenhand-in-";
    private static final String TURNS_COOKIE = "evenhand-turns";
    private static final String KEYRING_COOKIE = "evenhand-keyring";
    private static final String OWNER_COOKIE = "evenhand-owner";
    private static final long UNTIL_THE_BROWSER_CLOSES = Long.MIN_VALUE;
    private static final int MOST_MARKERS = 30;

    private final RoutingContext routing;
    private @Nullable Form form;

    Exchange(RoutingContext routing) {
        this.routing = routing;
    }

    public Form form() {
        if (form == null) {
            form = new Form(CurrentRequestManager.get().getFormData());
        }
        return form;
    }

    public String query(String name) {
        return Objects.requireNonNullElse(routing.queryParams().get(name), "");
    }

    /** Each value of a parameter that several boxes share. */
    public List<String> queries(String name) {
        return routing.queryParams().getAll(name);
    }

    /** What rate limits count by. One IPv6 connection has a whole /64 of addresses to choose from. */
    public String address() {
        String host = routing.request().remoteAddress().host();
        InetAddress parsed = NetUtil.createInetAddressFromIpAddressString(host);
        return parsed instanceof Inet6Address ? HexFormat.of().formatHex(parsed.getAddress(), 0, 8) : host;
    }

    boolean changesNothing() {
        return routing.request().method() == HttpMethod.GET;
    }

    String path() {
        return routing.normalizedPath();
    }

    String pathAndQuery() {
        return routing.request().uri();
    }

    String ownAddress() {
        return changesNothing() ? pathAndQuery() : "";
    }

    /** That of the country which the browser names first, if it names one. */
    public Optional<Currency> localCurrency() {
        return Languages.countryIn(Objects.requireNonNullElse(routing.request().getHeader("Accept-Language"), ""))
                .map(country -> Currency.getInstance(new Locale("", country)));
    }

    /** A page outside any estate. */
    public Page page() {
        return new Page(form(), Notice.NONE, ownAddress(), null);
    }

    /** The same, saying what the act that led here did. */
    public Page pageWithNotice() {
        return new Page(form(), Notice.of(query("done"), 0), ownAddress(), null);
    }

    public Response html(TemplateInstance template) {
        return html(form().failed() ? REFUSED : 200, template);
    }

    /** Rendered here, on the worker thread, so that a long page never holds up the event loop. */
    public static Response html(int status, TemplateInstance template) {
        return Response.status(status)
                .type("text/html;charset=UTF-8")
                .entity(template.render())
                .build();
    }

    /** A relative address, so that it is right behind any proxy. */
    public static Response redirect(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", path)
                .build();
    }

    /** @param fileName never holds users' text */
    public static Response download(String fileName, String type, byte[] content) {
        return Response.ok(content, type)
                .header("Content-Disposition", "attachment; filename=\"" + fileName + "\"")
                .build();
    }

    /** For what is too large for memory. The server sends the file itself, without a worker, and it is deleted afterwards. */
    public Response downloadAndDelete(String fileName, String type, Path file) {
        routing.addEndHandler(ended -> file.toFile().delete());
        if (routing.response().closed()) {
            file.toFile().delete();
            throw new Gone();
        }
        return Response.ok(file, type)
                .header("Content-Disposition", "attachment; filename=\"" + fileName + "\"")
                .build();
    }

    public static String base(UUID estateId) {
        return "/estates/" + estateId;
    }

    public String sessionToken() {
        Cookie cookie = routing.request().getCookie(SESSION_COOKIE);
        return cookie == null ? "" : cookie.getValue();
    }

    /** Names the session that came with this request, which is one inside an estate. */
    public String ownMarker() {
        return Sessions.marker(sessionToken());
    }

    /** The token of the link for all of someone's estates. Empty if the browser has none, or is shared. */
    public String keyring() {
        Cookie cookie = routing.request().getCookie(KEYRING_COOKIE);
        return cookie == null || takesTurns() || !cookie.getValue().matches("[0-9a-f]{40}") ? "" : cookie.getValue();
    }

    public void setKeyring(String token) {
        routing.response()
                .addCookie(Cookie.cookie(KEYRING_COOKIE, token).setPath("/").setMaxAge(Sessions.LIFE.toSeconds()));
    }

    public void removeKeyring() {
        routing.request()
                .cookies(KEYRING_COOKIE)
                .forEach(sent -> sent.setValue("").setPath("/").setMaxAge(0));
    }

    public void setSession(Sessions.SignIn session) {
        setSessionToken(session.holder().estateId(), session.token());
    }

    public void removeSession(UUID estateId) {
        setSessionToken(estateId, "");
    }

    /** Each estate has its own cookie, so that one browser can be in several. */
    private void setSessionToken(UUID estateId, String token) {
        // On a shared computer it goes when the browser closes, in case someone forgets to end their turn.
        long seconds = token.isEmpty() ? 0 : takesTurns() ? UNTIL_THE_BROWSER_CLOSES : Sessions.LIFE.toSeconds();
        routing.response()
                .addCookie(Cookie.cookie(SESSION_COOKIE, token)
                        .setPath(base(estateId))
                        .setMaxAge(seconds))
                .addCookie(Cookie.cookie(MARKER_COOKIE + estateId, Sessions.marker(token))
                        .setPath("/")
                        .setMaxAge(seconds));
    }

    /** Whether people take turns at this browser. */
    public boolean takesTurns() {
        return takesTurns(routing);
    }

    static boolean takesTurns(RoutingContext routing) {
        Cookie cookie = routing.request().getCookie(TURNS_COOKIE);
        return cookie != null && !cookie.getValue().isEmpty();
    }

    public void setTakesTurns(boolean turns) {
        routing.request()
                .cookies(TURNS_COOKIE)
                .forEach(sent -> sent.setValue(turns ? "yes" : "")
                        .setPath("/")
                        .setMaxAge(turns ? Sessions.LIFE.toSeconds() : 0));
        if (turns && !takesTurns()) {
            routing.response()
                    .addCookie(Cookie.cookie(TURNS_COOKIE, "yes").setPath("/").setMaxAge(Sessions.LIFE.toSeconds()));
        }
    }

    /** Whether the request was made on this computer and for it. A proxy, or a name that was made to point here, fails that. */
    public boolean isFromThisComputer() {
        HostAndPort asked = routing.request().authority();
        InetAddress sender = NetUtil.createInetAddressFromIpAddressString(
                routing.request().connection().remoteAddress().host());
        return asked != null
                && PublicAddress.isThisComputer(asked.host())
                && sender != null
                && sender.isLoopbackAddress()
                && Stream.of("Forwarded", "X-Forwarded-For")
                        .noneMatch(routing.request().headers()::contains);
    }

    /** Empty for a request from anywhere else. */
    public String ownerPass() {
        Cookie cookie = routing.request().getCookie(OWNER_COOKIE);
        return cookie == null || !isFromThisComputer() ? "" : cookie.getValue();
    }

    public void setOwnerPass(String pass) {
        routing.response().addCookie(Cookie.cookie(OWNER_COOKIE, pass).setPath("/"));
    }

    /** Names this browser's session in the estate, on a page outside it. */
    public Optional<String> sessionMarker(UUID estateId) {
        return Optional.ofNullable(routing.request().getCookie(MARKER_COOKIE + estateId))
                .map(Cookie::getValue)
                .filter(Exchange::isMarker);
    }

    private static boolean isMarker(String text) {
        return text.matches("[0-9a-f]{64}");
    }

    /** Of every estate that this browser has signed in to. The sessions themselves are sent only within their estates. */
    public List<String> sessionMarkers() {
        return routing.request().cookies().stream()
                .filter(cookie -> cookie.getName().startsWith(MARKER_COOKIE))
                .map(Cookie::getValue)
                .filter(Exchange::isMarker)
                .limit(MOST_MARKERS)
                .toList();
    }
}
