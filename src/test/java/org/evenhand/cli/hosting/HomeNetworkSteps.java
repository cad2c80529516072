package org.evenhand.cli.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.evenhand.testing.Family;
import org.evenhand.testing.Member;
import org.evenhand.testing.Reply;
import org.evenhand.testing.SmallFamily;
import org.evenhand.testing.Visitor;
import org.evenhand.text.Texts;

/** What people do in {@link HomeNetworkIT}. A process has one network namespace, so each step is a process. */
public final class HomeNetworkSteps {
    private final int port;
    private final String local;

    private HomeNetworkSteps(int port) {
        this.port = port;
        local = "http://localhost:" + port;
    }

    public static void main(String... args) throws IOException {
        var steps = new HomeNetworkSteps(Integer.parseInt(args[1]));
        switch (args[0]) {
            case "begin" -> steps.begin(args[2]);
            case "seal" -> steps.seal(args[2], args[3], args[4]);
            case "notice" -> steps.notice(args[2], args[3]);
            case "return" -> steps.comeBack(args[2]);
            default -> throw new IllegalArgumentException(args[0]);
        }
    }

    /** Prints Anna's invitation, the mediator's link, and the cookies of the owner's browser. */
    private void begin(String ticket) {
        Family family = new Family(local, false)
                .withHeirs("Anna", "Ben")
                .withItems("Piano", "Watch", "Lamp")
                .opened();
        Reply letters = family.mediator().get("people").press("Make ").ok();
        assertThat(letters.page().select(".qr")).hasSize(2);
        assertThat(letters.texts(".only-here")).isEmpty();
        Visitor owner = new Visitor(local);
        owner.get("/computer/" + ticket).ok();
        System.out.println(letters.texts("[data-link]").get(0));
        System.out.println(family.mediator().personalLink());
        System.out.println(owner.cookiesFor(owner.resolve("/computer")));
    }

    /** Prints Anna's link. Even the owner's cookies and a good ticket open nothing from here. */
    private void seal(String invitation, String ownersCookies, String ticket) throws IOException {
        Member anna = Member.joining("Anna", invitation, "");
        assertThat(SmallFamily.receipt(anna.seal(SmallFamily.ANNAS))).isNotEmpty();
        anna.browser().get("/computer/" + ticket).expect(403);
        for (String route : List.of(
                "backup", "stop", "network", "mediator-link/" + anna.base().substring("/estates/".length()))) {
            anna.browser().post("/computer/" + route, Map.of()).expect(403);
        }
        try (var socket = new Socket(HomeNetworkIT.FIRST_ADDRESS, port)) {
            socket.getOutputStream()
                    .write(("GET /computer HTTP/1.1\r\nHost: localhost\r\nCookie: " + ownersCookies + "\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .endsWith("403");
        }
        System.out.println(anna.personalLink());
    }

    private void notice(String mediatorsLink, String ticket) {
        Member mediator =
                Member.returning("Mediator", local + URI.create(mediatorsLink).getPath());
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(mediator.get("").texts("#address-changed"))
                        .singleElement()
                        .asString()
                        .contains(HomeNetworkIT.FIRST_ADDRESS, HomeNetworkIT.LATER_ADDRESS + ":" + port + "/enter"));
        assertThat(mediator.get("").press("Everyone knows").ok().texts("#address-changed"))
                .isEmpty();

        Reply off = mediator.browser()
                .get("/computer/" + ticket)
                .press("Shut phones out")
                .ok();
        assertThatThrownBy(() -> new Socket(HomeNetworkIT.LATER_ADDRESS, port).close())
                .isInstanceOf(IOException.class);
        assertThat(mediator.get("").text()).contains("only on this computer");
        assertThat(off.text()).contains(Texts.get("computer_could_listen"));
        assertThat(off.press("Let phones in").ok().text()).contains(HomeNetworkIT.LATER_ADDRESS);
    }

    /** Prints her next step. */
    private void comeBack(String oldLink) {
        Reply overview = new Visitor("http://" + HomeNetworkIT.LATER_ADDRESS + ":" + port)
                .get("/enter")
                .press("Continue", Map.of("code", oldLink))
                .press("Go to the estate")
                .ok();
        System.out.println(overview.texts(".next .lead").get(0));
    }
}
