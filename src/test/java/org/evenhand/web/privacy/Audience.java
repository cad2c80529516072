package org.evenhand.web.privacy;

import java.util.Arrays;
import java.util.List;
import org.evenhand.estate.Person;
import org.evenhand.estate.Role;
import org.evenhand.testing.Family;
import org.evenhand.testing.Route;

/** Who is let in to each route. A new route needs a line here, or {@link WhoSeesWhatTest} fails. */
enum Audience {
    ANYONE("""
            POST /my-estates
            GET /my-estates/{key}
            POST /my-estates/{key}
            POST /open-estate
            GET /
            GET /method
            GET /guide/{guide}
            GET /language/{language}
            GET /privacy
            GET /new
            POST /new
            POST /sample
            GET /lost-link
            POST /lost-link
            GET /invitation/{token}
            POST /invitation/{token}
            GET /return/{token}
            POST /return/{token}
            GET /enter
            POST /enter
            GET /computer/{ticket}
            """),
    MEMBERS("""
            GET ~/acting
            POST ~/acting/{person}/accept
            POST ~/acting/{person}/end
            GET ~/paper
            GET ~/switch
            POST ~/switch
            GET ~/documents
            GET ~/documents/{document}
            GET ~/leftovers
            GET ~
            GET ~/account
            POST ~/account/email
            POST ~/account/link
            POST ~/sign-out
            GET ~/allocation
            GET ~/further
            POST ~/further/enter
            GET ~/history
            GET ~/items
            GET ~/items/{item}
            GET ~/papers
            GET ~/people
            GET ~/photos/{photo}
            GET ~/photos/{photo}/small
            GET ~/receipts
            POST ~/receipts
            GET ~/record.json
            GET ~/rules
            GET ~/host
            GET ~/opening
            GET ~/turn
            POST ~/turn
            POST ~/turn/end
            POST ~/turn/stop
            """),
    HEIRS("""
            GET ~/add-thing
            POST ~/add-thing
            GET ~/items/{item}/photos
            POST ~/items/{item}/photos
            GET ~/hand-back
            POST ~/hand-back
            GET ~/valuation/paper
            POST ~/valuation/paper
            GET ~/valuation/paper/entered
            GET ~/valuation/paper/new
            POST ~/items/{item}/story
            GET ~/leftovers/ask
            POST ~/leftovers/ask
            POST ~/leftovers/ask/check
            POST ~/leftovers/waive
            POST ~/leftovers/withdraw
            POST ~/answer
            GET ~/explanation
            POST ~/flags
            POST ~/items/{item}/question
            GET ~/offer
            POST ~/offer
            POST ~/offer/check
            POST ~/proposals/{proposal}/answer
            POST ~/trust-auditor
            POST ~/opening/{person}/answer
            GET ~/valuation/wait
            GET ~/valuation/new
            POST ~/valuation/new
            GET ~/valuation
            POST ~/valuation
            POST ~/valuation/autosave
            GET ~/valuation/check
            GET ~/valuation/choose
            POST ~/valuation/choose
            GET ~/valuation/favourites
            POST ~/valuation/favourites
            POST ~/valuation/favourites/correct
            GET ~/valuation/favourites/typical
            POST ~/valuation/favourites/typical
            GET ~/valuation/favourites/weigh
            POST ~/valuation/favourites/weigh
            GET ~/valuation/money
            POST ~/valuation/money
            POST ~/valuation/spare
            POST ~/valuation/limits
            GET ~/valuation/limits
            POST ~/valuation/limits/pay
            POST ~/valuation/limits/picked
            POST ~/valuation/limits/remove
            POST ~/valuation/limits/room
            GET ~/valuation/my-values.csv
            GET ~/valuation/my-values.xlsx
            POST ~/valuation/nothing
            POST ~/valuation/seal
            GET ~/valuation/sheet
            POST ~/valuation/sheet
            """),
    MEDIATORS("""
            GET ~/acting/{person}
            POST ~/acting/{person}
            GET ~/organisers
            POST ~/organisers
            POST ~/organisers/heirs
            POST ~/organisers/{person}/remove
            POST ~/documents
            POST ~/documents/{document}/remove
            POST ~/leftovers/day
            POST ~/leftovers/settle
            GET ~/recipients
            POST ~/recipients
            GET ~/recipients/{recipient}
            POST ~/recipients/{recipient}/end-link
            POST ~/recipients/{recipient}/link
            POST ~/recipients/{recipient}/remove
            GET ~/wording
            POST ~/wording
            GET ~/auditor
            POST ~/auditor
            GET ~/close
            POST ~/close
            GET ~/deadline
            POST ~/deadline
            GET ~/deletion
            POST ~/deletion
            POST ~/deletion/cancel
            GET ~/finalize
            POST ~/finalize
            POST ~/flags/{flag}
            POST ~/further
            POST ~/invitations
            POST ~/items/{item}/answer
            POST ~/items/{item}/mend
            GET ~/items/{item}/to-money
            POST ~/items/{item}/to-money
            POST ~/items/{item}/not-money
            POST ~/longer
            GET ~/open
            POST ~/open
            POST ~/people
            GET ~/people/{person}
            POST ~/people/{person}
            POST ~/people/{person}/invite
            POST ~/people/{person}/remove
            GET ~/proposals
            POST ~/proposals
            POST ~/proposals/{proposal}/withdraw
            POST ~/remind
            GET ~/reopen
            POST ~/reopen
            POST ~/rules
            POST ~/share
            GET ~/shares
            POST ~/shares
            POST ~/host
            POST ~/host/{person}/pass-over
            POST ~/address-told
            """),
    THE_FIRST_MEDIATOR("""
            POST ~/mediator-inherits
            """),
    THOSE_WHO_LIST("""
            GET ~/camera
            POST ~/camera
            POST ~/camera/photo
            GET ~/change-items
            POST ~/change-items
            POST ~/change-items/apply
            GET ~/import
            POST ~/import
            GET ~/import/{upload}
            POST ~/import/{upload}
            POST ~/items/{item}
            POST ~/items/{item}/remove
            GET ~/naming
            POST ~/naming
            GET ~/new-item
            POST ~/new-item
            POST ~/keyring
            """),
    HEIRS_IN_PERSON("""
            POST ~/acting/decline
            """),
    HEIRS_AND_MEDIATORS("""
            GET ~/form.pdf
            GET ~/letter
            POST ~/leftovers/object
            POST ~/leftovers/relent
            POST ~/signed
            POST ~/opening
            POST ~/opening/{person}/invite
            POST ~/proposals/settlement
            """),
    THOSE_WHO_SEE_THE_ALLOCATION("""
            GET ~/allocation.csv
            GET ~/allocation.xlsx
            GET ~/settlement
            """),
    MEMBERS_AFTER_FINAL("""
            GET ~/charity-list
            GET ~/charity-list.csv
            GET ~/charity-list.pdf
            GET ~/charity-list.xlsx
            GET ~/clearing
            GET ~/closed-file.zip
            GET ~/money
            GET ~/money.pdf
            GET ~/money/entries/{entry}
            GET ~/money/received
            GET ~/pick-up.pdf
            GET ~/sale-list
            GET ~/sale-list.csv
            GET ~/sale-list.pdf
            GET ~/sale-list.xlsx
            GET ~/agreement
            GET ~/agreement.pdf
            GET ~/pick-up
            """),
    MEDIATORS_AFTER_FINAL("""
            POST ~/clearing
            GET ~/money/cost
            POST ~/money/cost
            POST ~/money/entries/{entry}/correct
            POST ~/money/entries/{entry}/strike
            GET ~/money/sale
            POST ~/money/sale
            GET ~/prices
            POST ~/prices
            """),

    /** Whoever has a recipient's link, signed in or not. {@link LeftoverLinkTest} takes what it shows. */
    HOLDERS_OF_A_LEFTOVER_LINK("""
            GET /leftovers/{key}
            POST /leftovers/{key}
            GET /leftovers/{key}/photos/{photo}
            GET /leftovers/{key}/photos/{photo}/small
            GET /leftovers/{key}/pick-up.pdf
            """),

    /** The form that is sent is about the heir who sends it. */
    HEIRS_AND_MEDIATORS_AFTER_FINAL("""
            POST ~/money/received
            POST ~/pick-up
            """),
    /** Whoever has just started Evenhand on its computer, which no role in an estate makes anyone. */
    THE_OWNER("""
            GET /computer
            POST /computer/backup
            POST /computer/mediator-link/{of}
            POST /computer/network
            POST /computer/stop
            """),
    /** Under the usual rule. {@link MediatorCannotReadPointsTest} takes the others. */
    AUDITOR_AFTER_FINAL("""
            POST ~/values
            POST ~/values/record.json
            """);

    private final String routes;

    Audience(String routes) {
        this.routes = routes;
    }

    static List<String> listedRoutes() {
        return Arrays.stream(values())
                .flatMap(audience -> audience.routes.lines())
                .toList();
    }

    static Audience of(Route route) {
        return Arrays.stream(values())
                .filter(audience -> audience.routes.lines().anyMatch(route.toString()::equals))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Audience does not say who may use " + route));
    }

    /** @param person in the estate that is asked about; null for a stranger, and for someone from another estate */
    boolean admits(Person person, Stage stage) {
        if (person == null) {
            return this == ANYONE || this == HOLDERS_OF_A_LEFTOVER_LINK;
        }
        Role role = person.role();
        return switch (this) {
            case ANYONE, HOLDERS_OF_A_LEFTOVER_LINK, MEMBERS -> true;
            case THE_OWNER -> false;
            case HEIRS -> role == Role.HEIR || role == Role.MEDIATING_HEIR;
            case MEDIATORS -> role == Role.MEDIATOR || role == Role.MEDIATING_HEIR;
            case HEIRS_AND_MEDIATORS -> HEIRS.admits(person, stage) || MEDIATORS.admits(person, stage);
            case THE_FIRST_MEDIATOR -> person.name().equals(Family.MEDIATOR);
            case THOSE_WHO_LIST -> role == Role.LISTER || MEDIATORS.admits(person, stage);
            case HEIRS_IN_PERSON -> person.through() == null && HEIRS.admits(person, stage);
            case THOSE_WHO_SEE_THE_ALLOCATION ->
                stage.reached(isTheNeutralMediator(person) ? Stage.UNSHARED : Stage.SHARED);
            case MEDIATORS_AFTER_FINAL -> stage == Stage.FINAL && MEDIATORS.admits(person, stage);
            case MEMBERS_AFTER_FINAL -> stage == Stage.FINAL;
            case HEIRS_AND_MEDIATORS_AFTER_FINAL -> stage == Stage.FINAL && HEIRS_AND_MEDIATORS.admits(person, stage);
            case AUDITOR_AFTER_FINAL -> stage == Stage.FINAL && role == Role.AUDITOR;
        };
    }

    /** The one who began the estate, and is no heir. */
    static boolean isTheNeutralMediator(Person person) {
        return person.role() == Role.MEDIATOR && person.name().equals(Family.MEDIATOR);
    }
}
