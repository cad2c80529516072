package org.evenhand.cli;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.record.Canonical;
import org.evenhand.record.Event;
import org.evenhand.record.Facts;
import org.evenhand.record.Kind;
import org.evenhand.record.Receipt;
import org.evenhand.record.Terms;

/** Edits the example record as someone would who knows the format, and can work out every hash again. */
public final class Forgery {
    static final Path EXAMPLE = Path.of("docs/example-record.json");

    public final ObjectNode file;

    Forgery() {
        this(EXAMPLE);
    }

    Forgery(Path example) {
        try {
            file = Canonical.read(Files.readAllBytes(example), ObjectNode.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Forgery(byte[] record) {
        file = Canonical.read(record, ObjectNode.class);
    }

    public ArrayNode links() {
        return file.withArrayProperty("events");
    }

    /** The number of the last event of this kind. */
    int place(Kind kind) {
        return IntStream.rangeClosed(1, links().size())
                .filter(place -> event(place).path("kind").asText().equals(kind.code()))
                .max()
                .orElseThrow();
    }

    public ObjectNode event(int place) {
        return links().get(place - 1).withObjectProperty("event");
    }

    ObjectNode data(Kind kind) {
        return event(place(kind)).withObjectProperty("data");
    }

    Terms terms() {
        return read(Kind.VALUATION_OPENED, Facts.Opened.class).terms();
    }

    <T> T read(Kind kind, Class<T> type) {
        return Canonical.read(Canonical.bytes(data(kind)), type);
    }

    String receipt(int place) {
        return Receipt.of(place, links().get(place - 1).get("hash").asText()).code();
    }

    public int firstPlace(Kind kind) {
        return links().findValuesAsText("kind").indexOf(kind.code()) + 1;
    }

    /** Puts an heir's act just before the last event of another kind, and returns its number. */
    int insertBefore(Kind next, UUID heir, Kind kind, Object data) {
        return insert(next, Canonical.tree(new Event.Actor(heir, "An heir", "heir")), kind, data);
    }

    /** The same for an act of the mediator, or of whoever else is the one to do it. */
    int insertBefore(Kind next, Kind kind, Object data) {
        Kind model =
                switch (kind) {
                    case DIVISION_FINISHED, REVIEW_ADJUSTED -> Kind.DIVISION_FINISHED;
                    case VALUES_OPENED -> Kind.VALUES_OPENED;
                    default -> Kind.ESTATE_CREATED;
                };
        return insert(next, event(place(model)).get("actor").deepCopy(), kind, data);
    }

    private int insert(Kind next, JsonNode actor, Kind kind, Object data) {
        int place = place(next);
        links().insert(place - 1, links().get(place - 1).<ObjectNode>deepCopy());
        event(place).put("kind", kind.code()).set("data", Canonical.tree(data));
        event(place).set("actor", actor);
        return place;
    }

    /** Puts the mediator's act, of a kind that no release knows, in at this place. The record must be of version 3. */
    Forgery withUnknownKind(int place, boolean mustUnderstand) {
        links().insert(place - 1, links().get(0).<ObjectNode>deepCopy());
        event(place)
                .put("kind", "item.told-of")
                .put("mustUnderstand", mustUnderstand)
                .set("data", Canonical.tree(Map.of("story", "It stood in the hall.")));
        return rehashed();
    }

    Forgery withoutValues() {
        file.put("kind", "family").putNull("openings");
        return this;
    }

    public Forgery rehashed() {
        String previous = Event.NO_PREVIOUS;
        for (int place = 1; place <= links().size(); place++) {
            previous = Canonical.hash(event(place).put("seq", place).put("prev", previous));
            ((ObjectNode) links().get(place - 1)).put("hash", previous);
        }
        file.put("head", previous);
        return this;
    }

    /** Every value in the file that holds no other. */
    List<JsonPointer> leaves() {
        return leaves(JsonPointer.empty()).toList();
    }

    private Stream<JsonPointer> leaves(JsonPointer at) {
        JsonNode node = file.at(at);
        if (node.isEmpty()) {
            return Stream.of(at);
        }
        return (node.isArray()
                        ? IntStream.range(0, node.size()).mapToObj(at::appendIndex)
                        : node.properties().stream().map(member -> at.appendProperty(member.getKey())))
                .flatMap(this::leaves);
    }

    /** @param value null removes it */
    Forgery with(JsonPointer at, JsonNode value) {
        if (file.at(at.head()) instanceof ArrayNode list) {
            list.remove(at.last().getMatchingIndex());
            if (value != null) {
                list.insert(at.last().getMatchingIndex(), value);
            }
        } else if (value == null) {
            file.withObject(at.head()).remove(at.last().getMatchingProperty());
        } else {
            file.withObject(at.head()).set(at.last().getMatchingProperty(), value);
        }
        return this;
    }

    public VerifyRun verify(String... receipts) {
        try {
            return VerifyRun.of(
                    new ObjectMapper()
                            .writerWithDefaultPrettyPrinter()
                            .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                            .writeValueAsBytes(file),
                    receipts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
