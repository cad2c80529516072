package org.evenhand.web.page;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.evenhand.access.Tokens;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.Phase;
import org.evenhand.estate.rule.DivisionRule;
import org.evenhand.estate.stages.DivisionRules;
import org.evenhand.platform.local.PublicAddress;
import org.jspecify.annotations.Nullable;

/**
 * What the layout and the form tags need on every page.
 *
 * @param address by which the page can be asked for again; empty for the answer to a form
 */
public record Page(
        Form form, Notice notice, String address, @Nullable Inside inside) {
    public record Inside(
            Estate estate, Person viewer, String path, NextSteps.Step next, boolean inTurn, boolean several) {}

    record Tab(String link, String label, boolean current) {}

    public Estate estate() {
        return Objects.requireNonNull(inside).estate();
    }

    public Person viewer() {
        return Objects.requireNonNull(inside).viewer();
    }

    public DivisionRule rule() {
        return DivisionRules.of(estate());
    }

    public String base() {
        return inside == null ? "" : Exchange.base(estate().id());
    }

    /** Such as "/items". */
    public String pathInEstate() {
        return Objects.requireNonNull(inside).path().substring(base().length());
    }

    /** The code of the reader's. */
    public String language() {
        return Words.language().code();
    }

    public String languageTag() {
        return Words.language().tag();
    }

    public List<Choice> languages() {
        return Choice.languages();
    }

    /** For someone who is to be invited. */
    public List<Choice> languagesOfOthers() {
        return Choice.orBlank("language_as_browser", languages().stream());
    }

    /** Empty for a reader in whose own language the agreement counts. */
    public String languageThatCounts() {
        return estate().language().isSameAs(Words.language())
                ? ""
                : Words.say("terms_language", estate().language().locale());
    }

    /** With three decimals, "1.500" could be meant either way in any language. */
    public boolean amountsHaveAComma() {
        return Words.language().hasDecimalComma() && estate().amounts().decimals() == 2;
    }

    /** What a field for money holds, as the reader writes it. */
    public String amountIn(String field, String stored) {
        return amountsHaveAComma() ? form.showingWithComma(field, stored) : form.showing(field, stored);
    }

    /** A new secret for each form, by which {@link Submissions} knows it when it comes again. */
    public String attempt() {
        return Tokens.random();
    }

    /** Whether the viewer's browser may hold answers that it could not yet send. */
    public boolean sendsAnswers() {
        return inside != null && heir();
    }

    public boolean mediator() {
        return viewer().role().mediates();
    }

    public boolean heir() {
        return viewer().role().inherits();
    }

    /** Whether the viewer is an heir who can reach the server. */
    public boolean sealsFirst() {
        return heir() && estate().hosting().includes(viewer());
    }

    /** Says why the viewer seals only once. Empty if they can seal again. */
    public String sealsOnce() {
        return heir() && estate().hosting().sealsOnce(viewer())
                ? Words.say(sealsFirst() ? "host_seal_once" : "proxy_seal_once")
                : "";
    }

    /** Whether the viewer may change the list, as the mediator or for them. */
    public boolean lists() {
        return viewer().mayList();
    }

    /** Whether the viewer is an heir who may add things and photos, and do no more to the list. */
    public boolean contributes() {
        return listing() && !lists() && estate().takesThingsFrom(viewer());
    }

    /** Whether a proxy is at the keyboard. */
    public boolean byProxy() {
        return viewer().through() != null;
    }

    /** Empty where there is only one person whose turn it can be. */
    public String whoseTurn() {
        if (inside == null || !(inside.several() || byProxy())) {
            return "";
        }
        return byProxy()
                ? Words.say("company_acting", viewer().holder().name(), viewer().name())
                : Words.say("company_turn", viewer().name());
    }

    public String who() {
        return Words.who(viewer());
    }

    /** What a page that was left open says when its answers no longer count. */
    public String closedWords() {
        return sealsOnce().isEmpty()
                ? Words.say("valuing_closed")
                : Words.say(sealsFirst() ? "host_cannot_change" : "proxy_cannot_change");
    }

    /** Whether the viewer is taking a turn at a shared computer. */
    public boolean inTurn() {
        return inside != null && inside.inTurn();
    }

    public boolean worksOnlyHere(String link) {
        return PublicAddress.isThisComputer(link);
    }

    public boolean listing() {
        return estate().phase() == Phase.LISTING;
    }

    public boolean valuing() {
        return estate().phase() == Phase.VALUING;
    }

    public boolean reviewing() {
        return estate().phase() == Phase.REVIEW;
    }

    public boolean ended() {
        return estate().phase() == Phase.FINAL;
    }

    /** A refused form is shown even when its phase is over, so that what was typed is not lost. */
    public boolean editing() {
        return mediator() && (listing() || form.failed());
    }

    /** The same for the list of things, which someone who was appointed to list may change too. */
    public boolean editingTheList() {
        return lists() && (listing() || form.failed());
    }

    public boolean flagging() {
        return heir() && !mediator() && (listing() || form.failed());
    }

    /** Whether this page is where the next step leads or a later part of it, or the overview, which says it in full. */
    public boolean isNextStep() {
        Inside here = Objects.requireNonNull(inside);
        return here.path().equals(base())
                || Stream.of("/favourites", "/money", "/check")
                        .anyMatch(part -> here.path()
                                .startsWith(base() + "/" + here.next().page() + part))
                || here.path().equals(base() + "/" + here.next().page().replaceFirst("[#?].*", ""));
    }

    public String stage() {
        return Words.stage(estate().phase());
    }

    public String deadline() {
        LocalDate deadline = estate().deadline();
        return deadline == null ? "" : Words.say("deadline_line", deadline, estate().zone());
    }

    public String deletion() {
        Instant when = estate().deleteAt();
        if (when == null) {
            return "";
        }
        return Words.say(estate().sample() ? "delete_banner_sample" : "delete_banner", estate().local(when));
    }

    public List<Tab> tabs() {
        List<Tab> tabs = new ArrayList<>();
        tabs.add(tab("", "tab_overview"));
        if (heir() && !listing()) {
            tabs.add(tab("/valuation", "tab_valuation"));
        }
        if (!listing() && !valuing()) {
            tabs.add(tab("/allocation", "tab_allocation"));
        }
        tabs.addAll(List.of(
                tab("/items", "tab_items"),
                tab("/people", "tab_people"),
                tab("/rules", "tab_rules"),
                tab("/history", "tab_history")));
        return tabs;
    }

    private Tab tab(String page, String textKey) {
        String path = Objects.requireNonNull(inside).path();
        return new Tab(
                base() + page,
                Words.say(textKey),
                page.isEmpty() ? path.equals(base()) : path.startsWith(base() + page));
    }
}
