package org.evenhand.testing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Someone who has joined an estate, with their browser and their personal link. */
public record Member(String name, Visitor browser, String base, String personalLink) {
    public static Member welcomed(String name, Visitor browser, Reply welcome) {
        return new Member(
                name,
                browser,
                welcome.ok().page().expectFirst("main a.button").attr("href"),
                welcome.texts("[data-link]").get(0));
    }

    /** Claims an invitation in a browser of their own. */
    public static Member joining(String name, String invitation, String ownEmail) {
        Visitor browser = new Visitor(invitation);
        return welcomed(
                name,
                browser,
                browser.get(invitation).ok().press("I am ", ownEmail.isEmpty() ? Map.of() : Map.of("email", ownEmail)));
    }

    /** Comes back by a personal link, in a browser of their own. */
    public static Member returning(String name, String personalLink) {
        Visitor browser = new Visitor(personalLink);
        Reply overview =
                browser.get(personalLink).ok().press("Go to the estate").ok();
        return new Member(name, browser, overview.address().getPath(), personalLink);
    }

    /** @param page within the estate, such as {@code "items"} */
    public Reply get(String page) {
        return browser.get(page.isEmpty() ? base : base + "/" + page);
    }

    public Reply post(String page, Map<String, ?> fields) {
        return browser.post(base + "/" + page, fields);
    }

    /** Types numbers beside the items named and goes on to the check page. */
    public Reply value(Map<String, ?> byItem) {
        Reply valuing = get("valuation?show=all").ok();
        return valuing.press("Check and hand in", valueFields(valuing, byItem));
    }

    /** On a page of their values: the fields that taps on these ratings would send. */
    public static Map<String, Object> taps(Reply valuing, Map<String, String> ratingByItem) {
        Map<String, Object> fields = new LinkedHashMap<>();
        ratingByItem.forEach((item, rating) -> {
            Element radio = valuing.page()
                    .expectFirst("[data-lot]:has(h3:matchesOwn(^" + item + "$)) label:contains(" + rating + ") input");
            fields.put(radio.attr("name"), radio.val());
        });
        return fields;
    }

    /** Taps these ratings and goes on to the check page. */
    public Reply rate(Map<String, String> ratingByItem) {
        Reply valuing = get("valuation?show=all").ok();
        return valuing.press("Check and hand in", taps(valuing, ratingByItem)).ok();
    }

    /** Picks their favourites in this order, and goes on. */
    public Reply pick(String... items) {
        Reply page = get("valuation/favourites").ok();
        return page.press("Next", picks(page, items)).ok();
    }

    /** On the page of favourites: the fields that taps on these things would send, after those that are picked. */
    public static Map<String, Object> picks(Reply page, String... items) {
        Map<String, Object> fields = new LinkedHashMap<>();
        StringBuilder order = new StringBuilder(page.value("order"));
        for (String item : items) {
            String field = page.field(item).attr("name");
            fields.put(field, "yes");
            order.append(' ').append(field.substring("pick-".length()));
        }
        fields.put("order", order.toString().strip());
        return fields;
    }

    /** On a page of the second look: the fields that choosing these words would send. */
    public static Map<String, Object> amounts(Reply page, Map<String, String> wordsByLabel) {
        Map<String, Object> fields = new LinkedHashMap<>();
        wordsByLabel.forEach((label, words) -> {
            String field =
                    page.page().expectFirst("label:matchesOwn(^" + label + "$)").attr("for");
            fields.put(
                    field,
                    page.page()
                            .expectFirst("#" + field + " option:not([value='']):containsOwn(" + words + ")")
                            .val());
        });
        return fields;
    }

    /** By item, the ratings that stand in their draft. */
    public Map<String, String> ratings() {
        Map<String, String> ratings = new LinkedHashMap<>();
        get("valuation?show=all")
                .ok()
                .page()
                .select("[data-lot]:has([checked])")
                .forEach(card -> ratings.put(
                        card.expectFirst("h3").text(),
                        card.expectFirst("label:has([checked])").text()));
        return ratings;
    }

    /** The page on which they check a gift, before they send it. */
    public Reply giving(String item, String receiver) {
        Reply gift = get("offer?kind=gift").ok();
        return gift.press(
                        "Continue",
                        Map.of(
                                "lot",
                                gift.field(item).val(),
                                "to",
                                gift.field(receiver).val()))
                .ok();
    }

    public Reply seal(Map<String, ?> byItem) {
        return value(byItem).ok().press("Hand in my answers").ok();
    }

    /** Chooses on the card of an item with a quantity. */
    public Member takingAtMost(String card, int pieces) {
        Reply valuing = get("valuation?show=all").ok();
        String field = valuing.page()
                .expectFirst("[data-lot]:has(h3:containsOwn(" + card + ")) select")
                .attr("name");
        valuing.press("Save", Map.of(field, pieces)).ok();
        return this;
    }

    public Member withRoomFor(int most, String room) {
        get("valuation/limits")
                .press("Limit this room", Map.of("room", room, "room-most", most))
                .ok();
        return this;
    }

    public Reply withRoomForOnly(int most, String... items) {
        Reply limits = get("valuation/limits").ok();
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("picked-most", most));
        for (String item : items) {
            fields.put(
                    limits.page()
                            .expectFirst("label:has(span:matchesOwn(^" + item + "$)) input")
                            .attr("name"),
                    "yes");
        }
        return limits.press("Limit these things", fields);
    }

    public Member payingAtMost(Object amount) {
        get("valuation/limits").press("Save this amount", Map.of("pay", amount)).ok();
        return this;
    }

    public static Map<String, Object> valueFields(Reply valuing, Map<String, ?> byItem) {
        Map<String, String> lots = new LinkedHashMap<>();
        valuing.page()
                .select("[data-lot]")
                .forEach(card -> lots.put(card.expectFirst("h3").text(), card.attr("data-lot")));
        Map<String, Object> fields = new LinkedHashMap<>();
        byItem.forEach((item, value) -> fields.put("value-" + lots.get(item), value));
        return fields;
    }

    /** The page on which they check what asking for these leftovers would cost. */
    public Reply choosingLeftovers(String... things) {
        Reply page = get("leftovers/ask").ok();
        return page.press("Continue", Map.of("thing", page.boxes("thing", things)))
                .ok();
    }

    public Reply askFor(String... leftovers) {
        return choosingLeftovers(leftovers).press("Ask for these").ok();
    }

    /** After Final, the mediator ticks these leftovers and chooses what happens to them. */
    public Reply decide(String fate, String... leftovers) {
        Reply page = get("clearing").ok();
        return page.press("Save", Map.of("thing", page.boxes("thing", leftovers), "fate", page.option("fate", fate)))
                .ok();
    }

    public String id() {
        return get("account").value("as");
    }

    /** The code that is printed on today's paper form. */
    public String formCode() {
        Matcher code = Pattern.compile("Form ([0-9A-F]{4}-\\d+)")
                .matcher(Legible.text(get("form.pdf").ok().bytes()));
        return code.results().findFirst().orElseThrow().group(1);
    }

    /** The page on which the paper form with this code is typed in. */
    public Reply typing(String code) {
        return get("valuation/paper").press("Continue", Map.of("form", code));
    }
}
