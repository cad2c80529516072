package org.evenhand.record.third.rule;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** To whom the heirs have been asked to open their values, and what each has said. The server and the verifier both keep one. */
public final class OpeningConsents {
    private final Map<UUID, Map<UUID, Boolean>> answersByReader = new LinkedHashMap<>();

    public void ask(UUID reader) {
        answersByReader.putIfAbsent(reader, new HashMap<>());
    }

    /** False if nobody has asked about this reader. */
    public boolean answer(UUID reader, UUID heir, boolean agrees) {
        Map<UUID, Boolean> answers = answersByReader.get(reader);
        if (answers != null) {
            answers.put(heir, agrees);
        }
        return answers != null;
    }

    /** The heirs agreed to whoever held the link then. */
    public void changeHolder(UUID person) {
        answersByReader.replace(person, new HashMap<>());
    }

    /** The heirs agreed about the values that they had sealed then. */
    public void reopen() {
        answersByReader.clear();
    }

    /** In the order in which they were asked about. */
    public List<UUID> readers() {
        return List.copyOf(answersByReader.keySet());
    }

    public Optional<Boolean> answerOf(UUID reader, UUID heir) {
        return Optional.ofNullable(
                answersByReader.getOrDefault(reader, Map.of()).get(heir));
    }

    public boolean opensTo(UUID reader, Set<UUID> sealers) {
        return !sealers.isEmpty()
                && sealers.stream().allMatch(heir -> answerOf(reader, heir).orElse(false));
    }
}
