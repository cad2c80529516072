package org.evenhand.estate.belongings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.evenhand.audit.Logged;
import org.evenhand.audit.Trail;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.record.third.ItemFact;
import org.evenhand.text.Faults;

/** What heirs have told the family about single things. Each heir has one story for a thing, and everyone can read it. */
@ApplicationScoped
@Transactional
public class Stories {
    private final Estates estates;
    private final Trail trail;

    Stories(Estates estates, Trail trail) {
        this.estates = estates;
        this.trail = trail;
    }

    public record Story(UUID item, UUID heir, String author, String text) {}

    /** By item, oldest first. */
    public Map<UUID, List<Story>> byItem(UUID estateId) {
        Map<List<UUID>, Story> latest = new LinkedHashMap<>();
        for (Logged<ItemFact.StoryTold> told :
                trail.<ItemFact.StoryTold>facts(estateId, List.of(ItemFact.StoryTold.class))) {
            Story story = new Story(
                    told.fact().item(),
                    Objects.requireNonNull(told.actor().id()),
                    told.actor().name(),
                    told.fact().reason());
            latest.put(List.of(story.item(), story.heir()), story);
        }
        return latest.values().stream()
                .filter(story -> !story.text().isEmpty())
                .collect(Collectors.groupingBy(Story::item));
    }

    /** Empty if they have told none. */
    public String toldBy(Person heir, UUID item) {
        return byItem(heir.estateId()).getOrDefault(item, List.of()).stream()
                .filter(story -> story.heir().equals(heir.id()))
                .map(Story::text)
                .findFirst()
                .orElse("");
    }

    /** @param edit gives, for the story as it is stored, what it is to become; empty to take it away */
    public void tell(Person by, UUID itemId, UnaryOperator<String> edit) {
        Estate estate = estates.lockForHeir(by);
        StoredItem item = StoredItem.of(estate.id(), itemId);
        String before = toldBy(by, itemId);
        Faults faults = new Faults();
        String typed = edit.apply(before);
        String story = before.isEmpty() ? faults.note("story", typed) : faults.optionalNote("story", typed);
        faults.refuseIfAny();
        if (!story.equals(before)) {
            trail.append(estate.id(), by.actor(), new ItemFact.StoryTold(item.id, item.name, story));
        }
    }
}
