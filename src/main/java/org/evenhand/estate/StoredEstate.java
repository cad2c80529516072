package org.evenhand.estate;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.evenhand.text.Language;
import org.evenhand.text.Languages;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "estate")
class StoredEstate extends PanacheEntityBase {
    @Id
    UUID id;

    String name;
    String currency;
    String zone;

    @Enumerated(EnumType.STRING)
    Silence silence;

    @Enumerated(EnumType.STRING)
    Confidentiality disclosure;

    boolean settlement;
    long money;
    /** It means nothing until valuation first opens. */
    int rule;

    boolean piecesRoundedDown;

    @Enumerated(EnumType.STRING)
    Phase phase = Phase.LISTING;

    int round;
    String fingerprint = "";

    @Nullable
    LocalDate deadline;

    int remindersSent;
    /** Fixed when valuation first opens. */
    long ratingUnit = 10;

    String deceased = "";

    @Nullable
    UUID follows;

    UUID[] hosts = {};
    String otherHost = "";
    UUID[] hostsAwaited = {};
    UUID[] acting = {};
    UUID[] actingAwaited = {};
    String[] linkAddresses = {};
    boolean heirsMayAdd;
    String language = Language.ENGLISH.code();

    boolean sample;
    Instant createdAt;

    @Nullable
    Instant deleteAt;

    static StoredEstate of(UUID id) {
        return StoredEstate.<StoredEstate>findByIdOptional(id).orElseThrow(Gone::new);
    }

    void adopt(Rules rules) {
        name = rules.name();
        currency = rules.currency();
        zone = rules.zone();
        silence = rules.silence();
        disclosure = rules.disclosure();
        settlement = rules.settlement();
        money = rules.money();
    }

    Estate snapshot(Clock clock) {
        return new Estate(
                id,
                new Rules(name, currency, zone, silence, disclosure, settlement, money),
                phase,
                round,
                rule,
                piecesRoundedDown,
                fingerprint,
                ratingUnit,
                deceased,
                Languages.find(language).orElse(Language.ENGLISH),
                deadline,
                remindersSent,
                sample,
                heirsMayAdd,
                createdAt,
                deleteAt,
                new Hosting(
                        List.of(hosts),
                        otherHost,
                        List.of(hostsAwaited),
                        List.of(acting),
                        List.of(actingAwaited),
                        List.of(linkAddresses)),
                LocalDate.now(clock.withZone(ZoneId.of(zone))));
    }
}
