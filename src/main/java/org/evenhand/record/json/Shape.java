package org.evenhand.record.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Holds JSON against the Java record that describes it: exactly its members, each written in the one way the format
 * allows. Jackson alone would take a null anywhere, a number for a text, and several spellings of one id.
 */
public final class Shape {
    /** Beyond this, canonical JSON gives different numbers the same hash. */
    private static final long LARGEST = (1L << 53) - 1;

    private static final Pattern ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");
    private static final ClassValue<Map<String, AnnotatedType>> MEMBERS = new ClassValue<>() {
        @Override
        protected Map<String, AnnotatedType> computeValue(Class<?> type) {
            Map<String, AnnotatedType> members = new LinkedHashMap<>();
            for (RecordComponent member : type.getRecordComponents()) {
                members.put(member.getName(), member.getAnnotatedType());
            }
            return members;
        }
    };

    private final Function<String, RuntimeException> fault;

    private Shape(Function<String, RuntimeException> fault) {
        this.fault = fault;
    }

    /** @param fault is given the path of the first part that does not fit, such as {@code $.events[3].hash} */
    public static <T> T read(JsonNode json, Class<T> type, String path, Function<String, RuntimeException> fault) {
        new Shape(fault).checkMembers(json, type, path);
        return StrictJson.MAPPER.convertValue(json, type);
    }

    /** Whether every other JSON value has another canonical form than this one. */
    public static boolean hashable(JsonNode json) {
        if (json.isNumber()) {
            return json.isIntegralNumber()
                    && json.canConvertToLong()
                    && json.longValue() >= -LARGEST
                    && json.longValue() <= LARGEST;
        }
        if (json.isTextual()) {
            return whole(json.textValue());
        }
        return json.properties().stream().allMatch(member -> whole(member.getKey()))
                && json.valueStream().allMatch(Shape::hashable);
    }

    /** Salts are written as hashes are. */
    public static boolean isHash(String text) {
        return HASH.matcher(text).matches();
    }

    /** Empty unless it is written in the one way. Java's decoder also takes text without its padding, or with stray bits. */
    public static Optional<byte[]> base64(String text) {
        try {
            return Optional.of(Base64.getDecoder().decode(text))
                    .filter(bytes -> Base64.getEncoder().encodeToString(bytes).equals(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** Half a surrogate pair would be hashed as a question mark. */
    private static boolean whole(String text) {
        return text.codePoints().noneMatch(point -> Character.getType(point) == Character.SURROGATE);
    }

    private void checkMembers(JsonNode json, Class<?> type, String path) {
        require(json.isObject(), path);
        Map<String, AnnotatedType> members = MEMBERS.get(type);
        json.fieldNames().forEachRemaining(name -> require(members.containsKey(name), path + "." + name));
        members.forEach((name, member) -> check(json.path(name), member, path + "." + name));
    }

    private void check(JsonNode json, AnnotatedType type, String path) {
        if (json.isNull()) {
            require(type.isAnnotationPresent(Nullable.class), path);
        } else if (type instanceof AnnotatedParameterizedType map
                && map.getAnnotatedActualTypeArguments().length == 2) {
            require(json.isObject(), path);
            AnnotatedType value = map.getAnnotatedActualTypeArguments()[1];
            json.properties().forEach(member -> check(member.getValue(), value, path + "." + member.getKey()));
        } else if (type instanceof AnnotatedParameterizedType list) {
            require(json.isArray(), path);
            AnnotatedType element = list.getAnnotatedActualTypeArguments()[0];
            for (int at = 0; at < json.size(); at++) {
                check(json.get(at), element, path + "[" + at + "]");
            }
        } else if (((Class<?>) type.getType()).isRecord()) {
            checkMembers(json, (Class<?>) type.getType(), path);
        } else {
            require(fits(json, (Class<?>) type.getType()), path);
        }
    }

    private static boolean fits(JsonNode json, Class<?> type) {
        if (type == JsonNode.class) {
            return !json.isMissingNode();
        }
        if (type == boolean.class) {
            return json.isBoolean();
        }
        if (type == int.class || type == Integer.class) {
            return json.isIntegralNumber() && json.canConvertToInt();
        }
        if (type == long.class || type == Long.class) {
            return json.isNumber() && hashable(json);
        }
        if (!json.isTextual()) {
            return false;
        }
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants()).map(Object::toString).anyMatch(json.textValue()::equals);
        }
        return type == UUID.class ? isId(json.textValue()) : hashable(json);
    }

    private void require(boolean holds, String path) {
        if (!holds) {
            throw fault.apply(path);
        }
    }
}
