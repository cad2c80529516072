package org.evenhand.estate.belongings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.photos.Photo;
import org.evenhand.text.Faults;
import org.evenhand.text.Language;
import org.evenhand.text.Languages;

/**
 * Items that began as a photo. One is unnamed for as long as it has its placeholder for a name, so that renaming it on
 * any page is enough.
 */
@ApplicationScoped
@Transactional
public class UnnamedItems {
    /** The name of such an item is stored, in the language of whoever took the photo, and is recognised in any. */
    private static final Pattern UNNAMED = Pattern.compile(Stream.concat(
                    Stream.of("Unnamed item #"), Languages.all().stream().map(language -> placeholder(language, "#")))
            .map(name -> Pattern.quote(name).replace("#", "\\E(0|[1-9]\\d{0,8})\\Q"))
            .collect(Collectors.joining("|")));

    /** @param known whether the photo was on the list before */
    public record Listed(Item item, boolean known) {}

    private final Estates estates;
    private final Items items;
    private final Album album;

    UnnamedItems(Estates estates, Items items, Album album) {
        this.estates = estates;
        this.items = items;
        this.album = album;
    }

    public static List<Item> among(List<Item> listed) {
        return listed.stream().filter(UnnamedItems::isUnnamed).toList();
    }

    public int count(UUID estateId) {
        return among(items.all(estateId)).size();
    }

    /** A photo that the estate already has makes no second item, so it is always safe to send one again. */
    public Listed add(Person by, String room, Photo photo, Language language) {
        estates.lockForLister(by);
        Optional<UUID> known = album.itemWith(by.estateId(), photo);
        if (known.isPresent()) {
            return new Listed(items.get(by.estateId(), known.get()), true);
        }
        Item item = items.add(by, TypedItem.plain(nextPlaceholder(items.all(by.estateId()), language), "", room, ""));
        album.add(by, item.id(), List.of(photo));
        return new Listed(item, false);
    }

    static boolean isUnnamed(Item item) {
        return UNNAMED.matcher(item.name()).matches();
    }

    private static String nextPlaceholder(List<Item> listed, Language language) {
        Set<String> taken = listed.stream()
                .flatMap(item -> Stream.of(item.name(), item.set()))
                .map(Faults::nameKey)
                .collect(Collectors.toSet());
        int number = listed.size() + 1;
        while (taken.contains(Faults.nameKey(placeholder(language, String.valueOf(number))))) {
            number++;
        }
        return placeholder(language, String.valueOf(number));
    }

    private static String placeholder(Language language, String number) {
        return language.say("item_unnamed", number);
    }
}
