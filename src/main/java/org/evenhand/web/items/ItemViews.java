package org.evenhand.web.items;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.Mending;
import org.evenhand.estate.belongings.Mendings;
import org.evenhand.estate.belongings.Questions;
import org.evenhand.estate.belongings.Stories;
import org.evenhand.estate.people.People;
import org.evenhand.record.SecondFacts;
import org.evenhand.web.page.Words;

/** Gathers what pages say about items beyond their cards: what was mended, and what was asked. */
@ApplicationScoped
@Transactional
public class ItemViews {
    private final Items items;
    private final People people;
    private final Album album;
    private final Mendings mendings;
    private final Questions questions;
    private final Stories stories;

    ItemViews(Items items, People people, Album album, Mendings mendings, Questions questions, Stories stories) {
        this.items = items;
        this.people = people;
        this.album = album;
        this.mendings = mendings;
        this.questions = questions;
        this.stories = stories;
    }

    /** Something about an item, for a list that leads to it. */
    public record Remark(UUID item, String name, List<String> sentences) {}

    ItemView of(Estate estate, Item item, Person viewer) {
        return new ItemView(
                Card.listed(estate, item, people.receivers(estate.id()), album.index(estate.id()))
                        .withStories(List.of(item), stories.byItem(estate.id())),
                stories.toldBy(viewer, item.id()),
                changes(
                        item,
                        mendings.all(estate).stream()
                                .filter(mending -> mending.item().equals(item.id()))
                                .toList()),
                questions.all(estate.id()).stream()
                        .filter(question -> question.item().equals(item.id()))
                        .toList());
    }

    public List<Remark> mendedSince(Estate estate, Instant since) {
        Map<UUID, List<Mending>> byItem = mendings.all(estate).stream()
                .filter(mending -> mending.madeAt().isAfter(since))
                .collect(Collectors.groupingBy(Mending::item));
        return remarks(estate, byItem, ItemViews::changes);
    }

    public List<Remark> asked(Estate estate) {
        return remarks(
                estate,
                questions.all(estate.id()).stream().collect(Collectors.groupingBy(Questions.Question::item)),
                (item, asked) -> asked.stream().map(ItemViews::inWords).toList());
    }

    public List<Remark> told(Estate estate) {
        return remarks(
                estate,
                stories.byItem(estate.id()),
                (item, told) -> told.stream().map(ItemViews::inWords).toList());
    }

    static String inWords(Stories.Story story) {
        return Words.say("story_told", story.author(), story.text());
    }

    public static String inWords(Questions.Question question) {
        return Words.say(question.open() ? "question_open" : "question_answered", question.text(), question.answer());
    }

    private <T> List<Remark> remarks(
            Estate estate, Map<UUID, List<T>> byItem, BiFunction<Item, List<T>, List<String>> sentences) {
        return byItem.isEmpty()
                ? List.of()
                : items.all(estate.id()).stream()
                        .filter(item -> byItem.containsKey(item.id()))
                        .map(item -> new Remark(
                                item.id(),
                                item.name(),
                                sentences.apply(item, byItem.getOrDefault(item.id(), List.of()))))
                        .filter(remark -> !remark.sentences().isEmpty())
                        .toList();
    }

    private static List<String> changes(Item item, List<Mending> made) {
        if (made.isEmpty()) {
            return List.of();
        }
        List<String> sentences = new ArrayList<>(differences(made.get(0).before(), item.wording()));
        int photos = made.stream().mapToInt(Mending::photosAdded).sum();
        if (photos > 0) {
            sentences.add(Words.say("mended_photos", photos));
        }
        return sentences;
    }

    public static List<String> differences(SecondFacts.Wording before, SecondFacts.Wording now) {
        List<String> sentences = new ArrayList<>();
        if (!before.name().equals(now.name())) {
            sentences.add(Words.say("mended_name", before.name()));
        }
        if (!before.description().equals(now.description())) {
            sentences.add(Words.say(
                    before.description().isEmpty() ? "mended_description_new" : "mended_description",
                    before.description(),
                    now.description()));
        }
        if (!before.room().equals(now.room())) {
            sentences.add(Words.say("mended_room", Words.room(before.room()), Words.room(now.room())));
        }
        return sentences;
    }
}
