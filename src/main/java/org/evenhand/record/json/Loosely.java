package org.evenhand.record.json;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads whatever JSON it is given into a Java record. This is for data whose shape the format does not check, and for
 * showing a damaged history. What is missing or of the wrong type reads as null where that is allowed, and else as empty.
 */
public final class Loosely {
    private static final ClassValue<Blueprint> BLUEPRINTS = new ClassValue<>() {
        @Override
        protected Blueprint computeValue(Class<?> type) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            try {
                return new Blueprint(
                        type.getConstructor(components.stream()
                                .map(RecordComponent::getType)
                                .toArray(Class<?>[]::new)),
                        components.stream()
                                .map(each -> new Member(each.getName(), each.getAnnotatedType()))
                                .toList(),
                        components.stream().anyMatch(each -> each.getAccessor().isAnnotationPresent(JsonValue.class)));
            } catch (NoSuchMethodException e) {
                throw new IllegalArgumentException(type + " is no public record.", e);
            }
        }
    };

    private record Member(String name, AnnotatedType type) {}

    /** @param bare whether the record is written as its only member, without braces */
    private record Blueprint(Constructor<?> constructor, List<Member> members, boolean bare) {}

    private Loosely() {}

    public static <T> T read(JsonNode json, Class<T> type) {
        Blueprint blueprint = BLUEPRINTS.get(type);
        Object[] members = blueprint.members().stream()
                .map(member -> value(blueprint.bare() ? json : json.path(member.name()), member.type()))
                .toArray();
        try {
            return type.cast(blueprint.constructor().newInstance(members));
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(type + " cannot be made from its members.", e);
        }
    }

    private static @Nullable Object value(JsonNode json, AnnotatedType type) {
        if (type instanceof AnnotatedParameterizedType collection) {
            return collection(json, collection.getAnnotatedActualTypeArguments());
        }
        Class<?> plain = (Class<?>) type.getType();
        boolean absent = json.isMissingNode()
                || (json.isNull() && !(plain.isRecord() && BLUEPRINTS.get(plain).bare()));
        if (absent && type.isAnnotationPresent(Nullable.class)) {
            return null;
        }
        return plain.isRecord() ? read(json, plain) : scalar(json, plain);
    }

    /** A list has one type argument, and a map from texts has two. */
    private static Object collection(JsonNode json, AnnotatedType[] arguments) {
        if (arguments.length == 1) {
            return json.valueStream()
                    .map(element -> value(element, arguments[0]))
                    .toList();
        }
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        json.properties().forEach(member -> map.put(member.getKey(), value(member.getValue(), arguments[1])));
        return map;
    }

    private static Object scalar(JsonNode json, Class<?> type) {
        if (type == JsonNode.class) {
            return json;
        }
        if (type == boolean.class) {
            return json.asBoolean();
        }
        if (type == int.class || type == Integer.class) {
            return json.asInt();
        }
        if (type == long.class || type == Long.class) {
            return json.asLong();
        }
        if (type == UUID.class) {
            // A new id names nobody, so what is no id can never pass for a person or a thing.
            return Shape.isId(json.asText()) ? UUID.fromString(json.asText()) : UUID.randomUUID();
        }
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .<Object>map(constant -> constant)
                    .filter(constant -> constant.toString().equals(json.asText()))
                    .findFirst()
                    .orElse(type.getEnumConstants()[0]);
        }
        return json.isContainerNode() ? json.toString() : json.asText();
    }
}
