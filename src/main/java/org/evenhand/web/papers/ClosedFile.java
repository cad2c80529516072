package org.evenhand.web.papers;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Stories;
import org.evenhand.estate.documents.DocumentFile;
import org.evenhand.estate.documents.Documents;
import org.evenhand.outcome.Records;
import org.evenhand.outcome.clearing.Clearance;
import org.evenhand.outcome.result.Outcome;
import org.evenhand.platform.RateLimits;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.Words;

/** Everything that a family keeps, as one ZIP. It holds no values. The photos can be gigabytes, so it is written to a file. */
@ApplicationScoped
class ClosedFile {
    /** Each takes room on the disk until it is sent. */
    private static final int MOST_PER_HOUR = 10;

    private static final int LONGEST_NAME = 60;

    private final Papers papers;
    private final Album album;
    private final Documents documents;
    private final Stories stories;
    private final Records records;
    private final RateLimits limits;

    ClosedFile(Papers papers, Album album, Documents documents, Stories stories, Records records, RateLimits limits) {
        this.papers = papers;
        this.album = album;
        this.documents = documents;
        this.stories = stories;
        this.records = records;
        this.limits = limits;
    }

    /** The caller deletes the file. */
    Path write(Estate estate, Clearance clearance, Person by) {
        if (!limits.tryConsume("closed-files", by.seat().toString(), MOST_PER_HOUR)) {
            throw new Refusal("closed_too_often", MOST_PER_HOUR);
        }
        try {
            Path file = Files.createTempFile("evenhand-closed-file-", ".zip");
            try (ZipOutputStream zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)), UTF_8)) {
                fill(zip, estate, clearance, by);
            } catch (IOException | RuntimeException failure) {
                Files.delete(file);
                throw failure;
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void fill(ZipOutputStream zip, Estate estate, Clearance clearance, Person by) throws IOException {
        Outcome outcome = clearance.outcome();
        Map<UUID, List<UUID>> photos = album.index(estate.id());
        put(
                zip,
                "read-me.txt",
                Words.say(
                                "closed_read_me",
                                estate.name(),
                                estate.today(),
                                Words.say(clearance.isEmptyAndPaid() ? "closed_finished" : "closed_unfinished"))
                        .getBytes(UTF_8));
        put(zip, "agreement.pdf", papers.agreement(estate, outcome, estate.language()));
        if (!Words.language().isSameAs(estate.language())) {
            put(
                    zip,
                    "agreement-" + Words.language().code() + ".pdf",
                    papers.agreement(estate, outcome, Words.language()));
        }
        put(zip, "account.pdf", papers.account(estate, clearance));
        put(zip, "family-record.json", records.family(by).json());
        put(
                zip,
                "lists/who-gets-what.xlsx",
                Words.inSpreadsheet(() -> AllocationTable.of(estate.amounts(), outcome))
                        .xlsx());
        put(
                zip,
                "lists/leftovers.xlsx",
                Words.inSpreadsheet(() -> LeftoverTable.of(estate.amounts(), clearance))
                        .xlsx());
        List<Receiver> receivers = outcome.everyReceiver();
        for (int at = 0; at < receivers.size(); at++) {
            putList(
                    zip,
                    "pick-up " + numbered(at, receivers.get(at).name()),
                    estate,
                    ThingList.pickUp(estate, clearance, receivers.get(at).id(), photos));
        }
        putList(zip, "sale-list", estate, ThingList.forSale(estate, clearance, photos));
        putList(zip, "charity-list", estate, ThingList.forCharity(estate, clearance, photos));
        putStories(zip, estate, outcome);
        // These are compressed already.
        zip.setLevel(Deflater.NO_COMPRESSION);
        List<Documents.Attached> attached = documents.all(estate.id());
        for (int at = 0; at < attached.size(); at++) {
            DocumentFile file = documents.file(estate.id(), attached.get(at).id());
            put(zip, "documents/" + numbered(at, attached.get(at).name()) + "." + file.ending(), file.content());
        }
        for (int at = 0; at < outcome.items().size(); at++) {
            Item item = outcome.items().get(at);
            List<UUID> ofItem = photos.getOrDefault(item.id(), List.of());
            for (int photo = 0; photo < ofItem.size(); photo++) {
                put(
                        zip,
                        "photos/" + numbered(at, item.name()) + " " + (photo + 1) + ".jpg",
                        album.jpeg(estate.id(), ofItem.get(photo), false));
            }
        }
    }

    private void putList(ZipOutputStream zip, String name, Estate estate, ThingList list) throws IOException {
        if (!list.rooms().isEmpty() || !list.notes().isEmpty()) {
            put(zip, "lists/" + name + ".pdf", papers.list(estate, list));
        }
    }

    private void putStories(ZipOutputStream zip, Estate estate, Outcome outcome) throws IOException {
        Map<UUID, List<Stories.Story>> told = stories.byItem(estate.id());
        List<Message> paragraphs = outcome.items().stream()
                .flatMap(item -> told.getOrDefault(item.id(), List.of()).stream()
                        .map(story -> Message.of("closed_story", item.name(), story.author(), story.text())))
                .toList();
        if (!paragraphs.isEmpty()) {
            put(zip, "stories.txt", Words.say(Message.paragraphs(paragraphs)).getBytes(UTF_8));
        }
    }

    /** Only letters and digits are kept, so no name can be a path. The number keeps names apart, and from those that Windows reserves. */
    private static String numbered(int place, String typed) {
        String name = typed.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ").strip();
        int end = name.offsetByCodePoints(0, Math.min(LONGEST_NAME, name.codePointCount(0, name.length())));
        return String.format(Locale.ROOT, "%03d %s", place + 1, name.substring(0, end))
                .strip();
    }

    private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
        zip.closeEntry();
    }
}
