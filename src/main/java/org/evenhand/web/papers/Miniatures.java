package org.evenhand.web.papers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.evenhand.estate.Gone;
import org.evenhand.estate.belongings.Album;

/** The photos of one paper, shrunk on all cores. That is most of the work of a paper with thousands. */
final class Miniatures {
    /** Their thumbnails take some 5 MB. */
    private static final int READ_AT_ONCE = 100;

    private final Map<UUID, String> addresses = new HashMap<>();

    Miniatures(Album album, UUID estate, List<UUID> photos, Function<byte[], String> shrink) {
        for (int from = 0; from < photos.size(); from += READ_AT_ONCE) {
            List<UUID> some = photos.subList(from, Math.min(photos.size(), from + READ_AT_ONCE));
            addresses.putAll(List.copyOf(album.thumbnails(estate, some).entrySet()).parallelStream()
                    .collect(Collectors.toMap(Map.Entry::getKey, photo -> shrink.apply(photo.getValue()))));
        }
    }

    /** @throws Gone if the photo was removed while the paper was being made */
    String addressOf(UUID photo) {
        String address = addresses.get(photo);
        if (address == null) {
            throw new Gone();
        }
        return address;
    }
}
