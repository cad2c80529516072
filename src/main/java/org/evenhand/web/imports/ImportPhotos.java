package org.evenhand.web.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.estate.belongings.Album;
import org.evenhand.photos.Photo;
import org.evenhand.sheets.ListReading;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.Words;

/** The pictures of an uploaded list as photos, with a note on each that cannot become one. */
final class ImportPhotos {
    /** A small file can hold pictures that grow a hundredfold when they are drawn anew. */
    private static final int MOST_BYTES = 40 << 20;

    private final Map<String, List<Photo>> byRow = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<byte[], Photo> prepared = new IdentityHashMap<>();
    private long bytes;

    ImportPhotos(List<ListReading.Entry> entries) {
        for (ListReading.Entry entry : entries) {
            for (byte[] picture : entry.pictures()) {
                try {
                    add(ImportPreview.suffix(entry), picture);
                } catch (Refusal refusal) {
                    notes.add(Words.say("note_picture_refused", entry.place(), refusal.reason()));
                }
            }
        }
    }

    /** By the suffix of each row's fields. */
    Map<String, List<Photo>> byRow() {
        return byRow;
    }

    List<String> notes() {
        return notes;
    }

    private void add(String row, byte[] picture) {
        if (byRow.getOrDefault(row, List.of()).size() == Album.MOST_PER_ITEM) {
            throw new Refusal("photos_limit", Album.MOST_PER_ITEM);
        }
        if (bytes > MOST_BYTES) {
            throw new Refusal("import_photos_too_large", MOST_BYTES >> 20);
        }
        Photo photo = prepared.computeIfAbsent(picture, Photo::prepare);
        bytes += photo.full().length + photo.thumbnail().length;
        byRow.computeIfAbsent(row, key -> new ArrayList<>()).add(photo);
    }
}
