package org.evenhand.testing;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.evenhand.record.third.OrganiserFact;
import org.jsoup.nodes.Element;

/** Takes an estate through its steps by the pages alone, as its people would. */
public final class Family {
    public static final String MEDIATOR = "Mediator";

    private final Map<String, Member> members = new LinkedHashMap<>();
    private final String mailDomain = UUID.randomUUID() + ".example.org";
    private final boolean mail;

    /** An estate on the application that {@code @QuarkusTest} runs. */
    public static Family start() {
        return new Family(testSite(), false);
    }

    public static String testSite() {
        return "http://localhost:" + ConfigProvider.getConfig().getValue("quarkus.http.test-port", String.class);
    }

    /** An estate whose mediator is an heir, and runs the server. */
    public static Family hostedByAnHeir(String site) {
        return new Family(site, true, true);
    }

    public Family(String site, boolean mediatorInherits) {
        this(site, mediatorInherits, false);
    }

    private Family(String site, boolean mediatorInherits, boolean hosts) {
        Visitor browser = new Visitor(site);
        Reply form = browser.get("/new").ok();
        mail = form.page().selectFirst("[name=email]") != null;
        Map<String, Object> fields = withEmail(
                Map.of("name", "The old house", "mediator", MEDIATOR, "inherits", mediatorInherits, "hosts", hosts),
                MEDIATOR);
        members.put(MEDIATOR, Member.welcomed(MEDIATOR, browser, form.press("Create the estate", fields)));
    }

    /** An estate that exists already, on a server without mail. */
    public Family(Map<String, String> personalLinks) {
        mail = false;
        personalLinks.forEach((name, link) -> members.put(name, Member.returning(name, link)));
    }

    public Member mediator() {
        return member(MEDIATOR);
    }

    public Member member(String name) {
        return members.get(name);
    }

    public List<Member> members() {
        return List.copyOf(members.values());
    }

    public UUID estateId() {
        return UUID.fromString(mediator().base().substring("/estates/".length()));
    }

    /** An address that no other test uses. */
    public String email(String name) {
        return "p" + Integer.toHexString(name.hashCode()) + "@" + mailDomain;
    }

    public Family withHeirs(String... names) {
        for (String name : names) {
            mediator()
                    .get("people")
                    .press("Add this heir", withEmail(Map.of("name", name), name))
                    .ok();
        }
        return this;
    }

    public Family withAuditor(String name) {
        mediator()
                .get("auditor")
                .press("Name this auditor", withEmail(Map.of("name", name), name))
                .ok();
        return this;
    }

    public Family withItems(String... names) {
        mediator()
                .get("import")
                .press("Preview this list", Map.of("lines", String.join("\n", names)))
                .ok()
                .press("Add these things")
                .ok();
        return this;
    }

    /** Each as "name|room|appraisal". */
    public Family withAppraised(String... rows) {
        return withItems(("Item|Room|Value\n" + String.join("\n", rows)).replace('|', '\t'));
    }

    public static String[] numbered(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> "No. " + number)
                .toArray(String[]::new);
    }

    public Family withItem(Map<String, ?> fields) {
        mediator().get("new-item").press("Save and see the list", fields).ok();
        return this;
    }

    public Family withRules(Map<String, ?> fields) {
        mediator().get("rules").press("Save the rules", fields).ok();
        return this;
    }

    /** The invitation links, by name, of everyone who had none. */
    public Map<String, String> invite() {
        Map<String, String> links = new LinkedHashMap<>();
        for (Element letter :
                mediator().get("people").press("Make ").ok().page().select(".letter")) {
            links.put(
                    letter.expectFirst("h2").text(),
                    letter.expectFirst("[data-link]").text());
        }
        return links;
    }

    public Member join(String name, String invitation) {
        members.put(name, Member.joining(name, invitation, mail ? email(name) : ""));
        return member(name);
    }

    public Family allJoined() {
        invite().forEach(this::join);
        return this;
    }

    /** A new invitation for someone who has joined. */
    public String reinvite(String name) {
        return mediator()
                .get("people")
                .follow(name)
                .press("Make an invitation", Map.of("replace", "yes"))
                .ok()
                .texts("[data-link]")
                .get(0);
    }

    public Family opened() {
        mediator().get("open").press("Ask for the answers").ok();
        return this;
    }

    /** Closes valuation, going on without any silent heir, and does not wait for the result. */
    public Family closed() {
        Reply closing = mediator().get("close").ok();
        Map<String, String> ticks = new HashMap<>();
        closing.page().select("input[type=checkbox]").forEach(box -> ticks.put(box.attr("name"), "yes"));
        closing.press("End the answering", ticks).ok();
        return this;
    }

    public Family divided() {
        closed().awaitDivision();
        return this;
    }

    public Reply awaitDivision() {
        return await().atMost(Duration.ofSeconds(90))
                .until(
                        () -> mediator().get("allocation"),
                        page -> !page.texts(".verdict").isEmpty());
    }

    public Family shared() {
        mediator().get("allocation").press("Show it").ok();
        return this;
    }

    /** Gives a reason if the page asks for one. */
    public Family finalized() {
        Reply page = mediator().get("finalize").ok();
        page.press(
                        "Make the division final",
                        page.page().select("[name=reason]").isEmpty()
                                ? Map.of()
                                : Map.of("reason", "The house must be cleared."))
                .ok();
        return this;
    }

    private Map<String, Object> withEmail(Map<String, ?> fields, String name) {
        Map<String, Object> all = new HashMap<>(fields);
        if (mail) {
            all.put("email", email(name));
        }
        return all;
    }

    /** Adds the recipient if need be, and makes their link to the leftovers. */
    public String leftoverLink(String name) {
        Reply list = mediator().get("recipients").ok();
        Reply withThem = list.texts("#recipients a").contains(name)
                ? list
                : list.press("Add them", Map.of("name", name)).ok();
        return withThem.follow(name)
                .press("Make the link")
                .ok()
                .texts("[data-link]")
                .get(0);
    }

    /** Someone from outside, who then joins. The heir names them if the heir has joined, and otherwise the mediator does. */
    public Member withProxy(String heir, String name, String ground) {
        Reply invited = members.getOrDefault(heir, mediator())
                .get("acting")
                .follow("Name someone to act for " + heir)
                .press("Name this person", Map.of("name", name, "ground", ground))
                .ok();
        return join(name, invited.texts("[data-link]").get(0));
    }

    /** The mediator names someone in the estate to act for an heir who has never joined. */
    public Family naming(String person, String heir, String ground) {
        Reply page = mediator().get("acting").follow("Name someone to act for " + heir);
        page.press("Name this person", Map.of("who", page.option("who", person), "ground", ground))
                .ok();
        return this;
    }

    /** An heir who has joined is picked from the list. Anyone else is invited, and joins. */
    public Member withOrganiser(String name, OrganiserFact.Task task) {
        Reply page = mediator().get("organisers").ok();
        if (members.containsKey(name)) {
            page.press("Add them", Map.of("task", task, "who", page.option("who", name)))
                    .ok();
            return member(name);
        }
        return join(
                name,
                page.press("Add them", Map.of("task", task, "name", name))
                        .ok()
                        .texts("[data-link]")
                        .get(0));
    }
}
