package org.evenhand.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** A response, and the links and buttons on it. */
public final class Reply {
    private final Visitor visitor;
    private final URI address;
    private final int status;
    private final HttpHeaders headers;
    private final byte[] bytes;
    private Document page;

    Reply(Visitor visitor, URI address, int status, HttpHeaders headers, byte[] bytes) {
        this.visitor = visitor;
        this.address = address;
        this.status = status;
        this.headers = headers;
        this.bytes = bytes;
        // What Message and Sum give as a string, when a page shows one without having put it into words.
        assertThat(header("Content-Type").startsWith("image") ? "" : body())
                .as(address.toString())
                .doesNotContain("Message[", "Sum[");
    }

    public Visitor visitor() {
        return visitor;
    }

    public int status() {
        return status;
    }

    public URI address() {
        return address;
    }

    public HttpHeaders headers() {
        return headers;
    }

    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    public byte[] bytes() {
        return bytes;
    }

    public String body() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    public synchronized Document page() {
        if (page == null) {
            page = Jsoup.parse(body(), address.toString());
        }
        return page;
    }

    public String text() {
        return page().text();
    }

    public List<String> texts(String selector) {
        return page().select(selector).eachText();
    }

    /** What stands in a text field. */
    public String value(String field) {
        return page().expectFirst("[name=" + field + "]").val();
    }

    /** The message shown at a field. */
    public String errorAt(String field) {
        return page().select("#" + field + "-help .error").text();
    }

    public Reply ok() {
        return expect(200);
    }

    public Reply refused() {
        return expect(422);
    }

    public Reply expect(int expected) {
        assertThat(status)
                .as(() -> address + ": " + page().select("main").text())
                .isEqualTo(expected);
        return this;
    }

    public Reply follow(String linkText) {
        return visitor.get(labelled("a", linkText).absUrl("href"));
    }

    public Reply press(String buttonText) {
        return press(buttonText, Map.of());
    }

    /** Sends the button's form as it stands, with these fields changed. A {@code byte[]} is a chosen file. */
    public Reply press(String buttonText, Map<String, ?> changed) {
        Element button = labelled("button", buttonText);
        FormElement form = (FormElement) button.closest("form");
        Map<String, Object> fields = new LinkedHashMap<>();
        form.formData().stream()
                .filter(field -> !List.of("photos", "file").contains(field.key()))
                .collect(Collectors.groupingBy(
                        field -> field.key(),
                        LinkedHashMap::new,
                        Collectors.mapping(field -> field.value(), Collectors.toList())))
                .forEach(fields::put);
        assertThat(form.select("[name]").eachAttr("name"))
                .as("the form's fields")
                .containsAll(changed.keySet());
        fields.putAll(changed);
        if (button.hasAttr("name")) {
            fields.put(button.attr("name"), button.val());
        }
        return form.attr("method").equals("get")
                ? visitor.get(form.absUrl("action") + "?" + Visitor.encoded(fields))
                : visitor.post(URI.create(form.absUrl("action")), fields, form.hasAttr("enctype"));
    }

    /** Where the button's form goes. */
    public URI actionOf(String buttonText) {
        return URI.create(labelled("button", buttonText).closest("form").absUrl("action"));
    }

    /** The field behind the label that starts so. */
    public Element field(String label) {
        return labelled("label", label).expectFirst("input");
    }

    /** The values of the boxes beside the things whose names start so, among those that share this field. */
    public List<String> boxes(String field, String... things) {
        return Stream.of(things)
                .map(thing -> page().select("label:has(input[type=checkbox][name=" + field + "])").stream()
                        .filter(label -> (label.text() + " ").startsWith(thing + " "))
                        .findFirst()
                        .orElseThrow(
                                () -> new AssertionError("No box for '" + thing + "' on " + address + ": " + text()))
                        .expectFirst("input")
                        .val())
                .toList();
    }

    /** The value of the option, in a list, whose text starts so. */
    public String option(String field, String text) {
        return labelled("select[name=" + field + "] option", text).val();
    }

    private Element labelled(String selector, String text) {
        List<Element> candidates = page().select(selector);
        return candidates.stream()
                .filter(element -> element.text().equals(text))
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(element -> element.text().startsWith(text))
                        .findFirst())
                .orElseThrow(
                        () -> new AssertionError("No " + selector + " '" + text + "' on " + address + ": " + text()));
    }
}
