package org.evenhand.record;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The kinds of event that versions 1 and 2 of the record have. This list is frozen: a new kind is a new {@code Fact}. */
public enum Kind {
    ESTATE_CREATED,
    ESTATE_FINALIZED,
    RULES_CHANGED,
    RULES_DEADLINE_SET,
    PERSON_ADDED,
    PERSON_CHANGED,
    PERSON_REMOVED,
    PERSON_SHARES_SET,
    ACCESS_INVITED,
    ACCESS_REINVITED,
    ACCESS_CLAIMED,
    ACCESS_LINK_MADE,
    ACCESS_LINK_MAILED,
    ACCESS_LINK_RECOVERED,
    ACCESS_EMAIL_SET,
    ITEM_ADDED,
    ITEM_IMPORTED,
    ITEM_CHANGED,
    ITEM_REMOVED,
    ITEM_PHOTO_ADDED,
    ITEM_PHOTO_REMOVED,
    ITEM_FLAGGED,
    ITEM_FLAG_ANSWERED,
    VALUATION_OPENED,
    VALUATION_SEALED,
    VALUATION_REMINDED,
    VALUATION_CLOSED,
    VALUATION_REOPENED,
    DIVISION_REQUESTED,
    DIVISION_STARTED,
    DIVISION_FINISHED,
    DIVISION_FAILED,
    REVIEW_SHARED,
    REVIEW_ACCEPTED,
    REVIEW_OBJECTED,
    REVIEW_PROPOSED,
    REVIEW_AGREED,
    REVIEW_DECLINED,
    REVIEW_WITHDRAWN,
    REVIEW_ADJUSTED,
    VALUES_AUDITOR_TRUSTED,
    VALUES_OPENED,
    HANDOVER_TICKED,
    HANDOVER_UNTICKED,
    DELETION_SCHEDULED,
    DELETION_CANCELLED,
    ITEM_MENDED,
    ITEM_ASKED,
    ITEM_ANSWERED,
    FURTHER_STARTED,
    ESTATE_DECEASED_NAMED;

    /** Such as {@code item.photo-added}. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replaceFirst("_", ".").replace('_', '-');
    }

    public String topic() {
        return code().substring(0, code().indexOf('.'));
    }

    public static Optional<Kind> ofCode(String code) {
        return Optional.ofNullable(Index.BY_CODE.get(code));
    }

    private static final class Index {
        static final Map<String, Kind> BY_CODE =
                Arrays.stream(values()).collect(Collectors.toMap(Kind::code, kind -> kind));
    }
}
