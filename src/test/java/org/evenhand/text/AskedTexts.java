package org.evenhand.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Confidentiality;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Role;
import org.evenhand.estate.Silence;
import org.evenhand.outcome.result.Proposal;
import org.evenhand.platform.mail.MailTrouble;
import org.evenhand.record.second.RoundTerms;
import org.evenhand.record.third.AgreementFact;
import org.evenhand.record.third.ClearingFact;
import org.evenhand.record.third.OrganiserFact;
import org.evenhand.record.third.PersonFact;
import org.evenhand.record.third.RulesFact;
import org.evenhand.record.third.frame.FactTypes;
import org.evenhand.sheets.ListLayout;
import org.evenhand.valuation.worth.Closeness;
import org.evenhand.valuation.worth.Rating;
import org.evenhand.web.reading.Guide;

/** Finds the keys that the code and the templates ask for, including those that the code puts together. */
final class AskedTexts {
    static final List<String> TEMPLATES = read("src/main/resources/templates");

    private static final String CODE = String.join("\n", read("src/main/java"));
    private static final String SCRIPTS = String.join("\n", read("src/main/resources/META-INF/resources/assets"));
    private static final Set<String> LITERALS = found("\"((?:\\\\.|[^\"\\\\\\n])*+)\"", CODE.replace("'\"'", ""));
    /** Literals that look like keys, but name something in the database or on the machine. */
    private static final Set<String> OTHER_NAMES =
            Set.of("arm_64", "flyway_schema_history", "fsync_writethrough", "heavy_jobs", "long_jobs", "pg_ctl");

    private AskedTexts() {}

    /** Every one of these must have a text. */
    static Set<String> required() {
        Set<String> keys = new TreeSet<>(found("\\bt:(\\w+)", String.join("\n", TEMPLATES)));
        keys.addAll(found("(?:say|Message\\.of|new Refusal|new Mismatch)\\(\\s*\"([a-z]+)\"\\s*[,)]", CODE));
        Set<String> parts = new HashSet<>(OTHER_NAMES);
        parts.addAll(found("@Table\\(name = \"(\\w+)\"", CODE));
        families().forEach((pattern, members) -> {
            parts.add(pattern.replaceFirst("_%s.*", ""));
            parts.addAll(members);
            members.forEach(member -> keys.add(pattern.formatted(member)));
        });
        for (Guide guide : Guide.values()) {
            keys.addAll(List.of(guide.key(), guide.key() + "_lead"));
            guide.sections().forEach(section -> keys.addAll(List.of(guide.key(section), guide.key(section) + "_text")));
        }
        for (String notice : notices()) {
            parts.add(notice);
            keys.add(Texts.has("caution_" + notice) ? "caution_" + notice : "done_" + notice);
        }
        LITERALS.stream()
                .filter(literal -> literal.matches("[a-z]+(_[a-z0-9]+)+") && !parts.contains(literal))
                .forEach(keys::add);
        return keys;
    }

    /** The code looks for these, and does without one that is not there. */
    static Set<String> optional() {
        Set<String> keys = new HashSet<>();
        LITERALS.forEach(field -> keys.addAll(List.of("fault_empty_" + field, "detail_" + field)));
        Stream.of(
                        RoundTerms.Rules.class,
                        RoundTerms.Item.class,
                        PersonFact.Details.class,
                        RulesFact.Deadline.class,
                        AgreementFact.Wording.class)
                .flatMap(shown -> Stream.of(shown.getRecordComponents()))
                .forEach(member -> keys.add("detail_" + member.getName()));
        return keys;
    }

    /** By the pattern of their keys, the words that the code fills in. */
    private static Map<String, Set<String>> families() {
        Set<String> letters = choices("\\b(?:post\\.(?:tell\\w*|sendLink)\\(|body\\((?=\"))");
        Set<String> errors = found("(?:page|unlessSentBefore)\\(\\s*(?:\\d{3}|status),[^;\"]*\"(\\w+)\"", CODE);
        return Map.ofEntries(
                Map.entry("allocation_silence_%s", names(Silence.values())),
                Map.entry("allocation_stand_in_%s", Set.of("appraisals", "evenly")),
                Map.entry("allowance_%s", constantsOf("audit.Allowance")),
                Map.entry("bulk_ask_%s", constantsOf("web.items.BulkPages$Change")),
                Map.entry(
                        "closeness_%s",
                        IntStream.range(0, Closeness.STEPS.size())
                                .mapToObj(String::valueOf)
                                .collect(Collectors.toSet())),
                Map.entry("disclosure_%s", names(Confidentiality.values())),
                Map.entry("disclosure_%s_hint", names(Confidentiality.values())),
                Map.entry("error_%s_title", errors),
                Map.entry("error_%s_advice", errors),
                Map.entry("fate_%s", names(ClearingFact.Fate.values())),
                Map.entry("import_fix_%s", choices("List<String> FIELDS = List\\.of\\(")),
                Map.entry("letters_%s", choices("CODE_PAGES = List\\.of\\(")),
                Map.entry("mail_%s_subject", letters),
                Map.entry("mail_%s_body", letters),
                Map.entry("not_now_%s", names(Phase.values())),
                Map.entry("organiser_task_%s", names(OrganiserFact.Task.values())),
                Map.entry("organiser_task_%s_hint", names(OrganiserFact.Task.values())),
                Map.entry("people_mail_%s", names(MailTrouble.values())),
                Map.entry("preview_others_%s", names(ListLayout.Sheets.values())),
                Map.entry("proposal_%s", names(Proposal.State.values())),
                Map.entry(
                        "rating_%s",
                        IntStream.range(0, Rating.values().length)
                                .mapToObj(String::valueOf)
                                .collect(Collectors.toSet())),
                Map.entry("role_%s", names(Role.values())),
                Map.entry("rules_settlement_%s_money", Set.of("on", "off")),
                Map.entry("rules_silence_%s", names(Silence.values())),
                Map.entry("silence_%s", names(Silence.values())),
                Map.entry("silence_%s_hint", names(Silence.values())),
                Map.entry("solve_rank_headings%s", Set.of("", "_relative", "_shares", "_relative_shares")),
                Map.entry("stage_%s", names(Phase.values())),
                Map.entry("status_mail_%s", names(MailTrouble.values())),
                Map.entry("topic_%s", Set.copyOf(FactTypes.topics())));
    }

    /** What an address can say after {@code done=}: a word there, or one that the same statement chooses. */
    private static Set<String> notices() {
        Set<String> notices = found("[?&]done=([a-z_]+)", CODE + SCRIPTS);
        found("(?:done=\" \\+ \\(|String done =)([^;]*)", CODE)
                .forEach(choice -> notices.addAll(found("[?:]\\s*\"([a-z_]+)\"", choice)));
        // The page for a lost link reads this one itself.
        notices.remove("sent");
        return notices;
    }

    /** The literals in the rest of each statement that starts so, as they stand in keys. */
    private static Set<String> choices(String start) {
        return found(start + "([^;]*)", CODE).stream()
                .flatMap(rest -> found("\"([\\w-]+)\"", rest).stream())
                .map(word -> word.toLowerCase(Locale.ROOT).replace('-', '_'))
                .collect(Collectors.toSet());
    }

    private static Set<String> constantsOf(String hiddenEnum) {
        try {
            return names(Class.forName("org.evenhand." + hiddenEnum).getEnumConstants());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    private static Set<String> names(Object[] constants) {
        return Stream.of(constants)
                .map(each -> each.toString().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    private static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static List<String> read(String folder) {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            List<String> contents = new ArrayList<>();
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|html|js)"))
                    .toList()) {
                contents.add(Files.readString(file));
            }
            return contents;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
