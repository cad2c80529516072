package org.evenhand.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.evenhand.access.SentForms;
import org.evenhand.record.Canonical;
import org.evenhand.text.Faults;
import org.evenhand.text.FieldRefusal;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FileItem;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jspecify.annotations.Nullable;

/** What was sent with this request, and what is wrong with it, so that a page can come back with both. */
public final class Form {
    /** Before a field's name, for the hidden field that holds what the page showed in it. */
    public static final String SHOWN = "shown-";

    /** Before a field's name, for the hidden field which says that it holds money, and that its typist writes 12,50. */
    private static final String WITH_COMMA = "comma-";

    private static final Pattern POINT_OF_THOUSANDS = Pattern.compile("(\\D*[1-9]\\d{0,2})\\.(\\d{3}\\D*)");
    private static final Pattern COMMA_BEFORE_THREE = Pattern.compile("\\D*([1-9]\\d{0,2}),(\\d{3})\\D*");
    private static final Pattern COMMA_OF_DECIMALS = Pattern.compile("(\\d+),(\\d\\d?)");
    private static final Pattern POINT_OF_DECIMALS = Pattern.compile("^(\\d+)\\.(\\d\\d?)$");
    private static final int ATTEMPT_LENGTH = 40;
    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final @Nullable FormData data;
    private final Map<String, String> errors = new LinkedHashMap<>();
    private final Set<String> conflicts = new HashSet<>();
    private String problem = "";
    private boolean isEdit;

    record Fault(String field, String message) {}

    Form(@Nullable FormData data) {
        this.data = data;
    }

    public boolean has(String field) {
        return first(field) != null;
    }

    public String get(String field) {
        return value(field, "");
    }

    /** Each different value of a field that several boxes share. */
    public List<String> all(String field) {
        Collection<FormValue> values = data == null ? null : data.get(field);
        return values == null
                ? List.of()
                : values.stream()
                        .filter(value -> !value.isFileItem())
                        .map(FormValue::getValue)
                        .filter(value -> !value.isEmpty())
                        .distinct()
                        .toList();
    }

    /** Empty only if the field was not sent at all. */
    public Optional<String> optional(String field) {
        return Optional.ofNullable(first(field)).map(FormValue::getValue);
    }

    /** What was typed, or else what is stored. */
    public String value(String field, String stored) {
        FormValue value = first(field);
        if (value == null) {
            return stored;
        }
        return has(WITH_COMMA + field) ? withPoint(value.getValue()) : value.getValue();
    }

    /** The services read amounts as English writes them. Whatever is not changed here, they read alike in both ways. */
    private static String withPoint(String amount) {
        Matcher thousands = POINT_OF_THOUSANDS.matcher(amount);
        Matcher decimals = COMMA_OF_DECIMALS.matcher(amount.strip());
        return thousands.matches()
                ? thousands.replaceFirst("$1$2")
                : decimals.matches() ? decimals.replaceFirst("$1.$2") : amount;
    }

    /** @throws Refusal for an amount such as 1,200, which is thousands in English, from someone who writes decimals so */
    void requireClearAmounts() {
        Faults faults = new Faults();
        for (String marker : data == null ? List.<String>of() : data) {
            String field = marker.startsWith(WITH_COMMA) ? marker.substring(WITH_COMMA.length()) : "";
            Matcher unclear = COMMA_BEFORE_THREE.matcher(get(field));
            if (unclear.matches()) {
                faults.add(
                        field,
                        "number_ambiguous",
                        unclear.group(),
                        unclear.group(1) + unclear.group(2),
                        unclear.group(1) + "," + unclear.group(2).substring(0, 2));
            }
        }
        faults.refuseIfAny();
    }

    String showingWithComma(String field, String stored) {
        return POINT_OF_DECIMALS.matcher(showing(field, stored)).replaceFirst("$1,$2");
    }

    /** For a form that changes something stored. */
    public Edits edits() {
        isEdit = true;
        return new Edits(this, true);
    }

    /** The same for a form with one field. */
    public String edited(String field, String stored) {
        Edits edits = edits();
        String value = has(field) ? edits.of(field, stored) : "";
        edits.requireNoConflict();
        return value;
    }

    /** For the same form when it makes something new, where a suggestion that was left alone counts as typed. */
    public Edits entries() {
        return new Edits(this, false);
    }

    /** What a field holds on a page: what the person changed it to, or else what is stored now. */
    public String showing(String field, String stored) {
        return isUntouched(field) && isEdit ? stored : value(field, stored);
    }

    /** What a field travels with. A change keeps its first basis until the person has been told of a conflict. */
    public String basis(String field, String stored) {
        return (isUntouched(field) && isEdit) || conflicts.contains(field) ? stored : value(SHOWN + field, stored);
    }

    public boolean isUntouched(String field) {
        return has(SHOWN + field) && same(get(field), get(SHOWN + field));
    }

    void noteConflict(String field) {
        conflicts.add(field);
    }

    /** Browsers send every line break as two characters. */
    static boolean same(String one, String other) {
        return one.strip().replace("\r\n", "\n").equals(other.strip().replace("\r\n", "\n"));
    }

    /** The ids that stand after this prefix in the names of the fields. */
    public List<UUID> idsAfter(String prefix) {
        return data == null
                ? List.of()
                : StreamSupport.stream(data.spliterator(), false)
                        .filter(field -> field.startsWith(prefix))
                        .flatMap(field -> id(field.substring(prefix.length())).stream())
                        .toList();
    }

    public String error(String field) {
        return errors.getOrDefault(field, "");
    }

    public String problem() {
        return problem;
    }

    public List<Fault> faults() {
        return errors.entrySet().stream()
                .map(error -> new Fault(error.getKey(), error.getValue()))
                .toList();
    }

    public boolean failed() {
        return !problem.isEmpty() || !errors.isEmpty();
    }

    public void refuse(Refusal refusal) {
        if (refusal instanceof FieldRefusal fields) {
            fields.reasons().forEach(this::fault);
        } else {
            problem = Words.say(refusal.reason());
        }
    }

    public void fault(String field, Message reason) {
        errors.put(field, Words.say(reason));
    }

    /** What tells this sending from every other. Empty if the form came without the secret that its page gave it. */
    Optional<SentForms.Sending> sendingTo(String address) {
        String secret = get("attempt");
        if (data == null || secret.length() != ATTEMPT_LENGTH) {
            return Optional.empty();
        }
        Map<String, List<String>> content = new TreeMap<>();
        for (String field : data) {
            content.put(
                    field,
                    data.get(field).stream()
                            .map(part ->
                                    part.isFileItem() ? Canonical.sha256(bytes(part.getFileItem())) : part.getValue())
                            .map(text -> URLEncoder.encode(text, UTF_8))
                            .toList());
        }
        return Optional.of(new SentForms.Sending(secret, Canonical.sha256((address + " " + content).getBytes(UTF_8))));
    }

    public <E extends Enum<E>> E choice(String field, Class<E> choices) {
        return choice(field, get(field), choices);
    }

    public static <E extends Enum<E>> E choice(String field, String chosen, Class<E> choices) {
        return Arrays.stream(choices.getEnumConstants())
                .filter(choice -> choice.name().equals(chosen))
                .findFirst()
                .orElseThrow(() -> FieldRefusal.at(field, "fault_choose"));
    }

    /** The files chosen in a field, each passed through {@code reader}; its refusal is put at the field. */
    public <T> List<T> files(String field, Function<byte[], T> reader) {
        Collection<FormValue> parts = data == null ? null : data.get(field);
        Faults faults = new Faults();
        List<T> read = new ArrayList<>();
        for (FormValue part : parts == null ? List.<FormValue>of() : parts) {
            byte[] content = part.isFileItem() ? bytes(part.getFileItem()) : new byte[0];
            T result = content.length == 0 ? null : faults.read(field, () -> read(part, content, reader));
            if (result != null) {
                read.add(result);
            }
        }
        faults.refuseIfAny();
        return read;
    }

    public <T> T file(String field, Function<byte[], T> reader) {
        return files(field, reader).stream().findFirst().orElseThrow(() -> FieldRefusal.at(field, "fault_no_file"));
    }

    public static Optional<UUID> id(String text) {
        return Optional.of(text).filter(ID.asMatchPredicate()).map(UUID::fromString);
    }

    /** A whole number from a link or a list, where nonsense can only mean "the usual". */
    public static int number(@Nullable String text, int usual) {
        return text != null && text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : usual;
    }

    private static <T> T read(FormValue part, byte[] content, Function<byte[], T> reader) {
        try {
            return reader.apply(content);
        } catch (Refusal refusal) {
            throw new Refusal("fault_about", part.getFileName(), refusal.reason());
        }
    }

    private static byte[] bytes(FileItem file) {
        try (InputStream in = file.getInputStream()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable FormValue first(String field) {
        FormValue value = data == null ? null : data.getFirst(field);
        return value == null || value.isFileItem() ? null : value;
    }
}
