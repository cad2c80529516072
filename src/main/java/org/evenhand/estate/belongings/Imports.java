package org.evenhand.estate.belongings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.evenhand.estate.Estates;
import org.evenhand.estate.NotAllowed;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.platform.jobs.Chore;
import org.evenhand.sheets.Workbook;
import org.evenhand.text.Refusal;

/** Keeps an uploaded or pasted list until the mediator has confirmed how to read it. */
@ApplicationScoped
@Transactional
public class Imports implements Chore {
    private static final Duration KEPT = Duration.ofDays(1);

    private final Estates estates;
    private final Items items;
    private final Clock clock;

    Imports(Estates estates, Items items, Clock clock) {
        this.estates = estates;
        this.items = items;
        this.clock = clock;
    }

    /** An estate has one pending list, so uploads cannot pile up. */
    public UUID keep(Person by, byte[] content, boolean pasted) {
        estates.lockForMediator(by, Phase.LISTING);
        StoredUpload.delete("estateId", by.estateId());
        StoredUpload upload = new StoredUpload();
        upload.estateId = by.estateId();
        upload.content = content;
        upload.pasted = pasted;
        upload.createdAt = clock.instant();
        upload.persist();
        return upload.id;
    }

    public Optional<Workbook> workbook(Person by, UUID id) {
        NotAllowed.unless(by.role().mediates());
        return StoredUpload.<StoredUpload>find("estateId = ?1 and id = ?2", by.estateId(), id)
                .firstResultOptional()
                .map(upload -> read(upload.content, upload.pasted));
    }

    public static Workbook read(byte[] content, boolean pasted) {
        return pasted ? Workbook.ofPastedLines(new String(content, StandardCharsets.UTF_8)) : Workbook.read(content);
    }

    /** A second click finds the upload gone, and adds nothing. */
    public void confirm(Person by, UUID id, Map<String, TypedItem> rows) {
        estates.lockForMediator(by, Phase.LISTING);
        if (rows.isEmpty()) {
            throw new Refusal("import_empty");
        }
        if (StoredUpload.delete("estateId = ?1 and id = ?2", by.estateId(), id) > 0) {
            items.addAll(by, rows);
        }
    }

    @Override
    public String name() {
        return "forget-uploads";
    }

    @Override
    public Duration every() {
        return Duration.ofHours(1);
    }

    @Override
    public void run() {
        StoredUpload.delete("createdAt < ?1", clock.instant().minus(KEPT));
    }
}
