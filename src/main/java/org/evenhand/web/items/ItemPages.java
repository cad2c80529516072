package org.evenhand.web.items;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Phase;
import org.evenhand.estate.Receiver;
import org.evenhand.estate.belongings.Album;
import org.evenhand.estate.belongings.Cash;
import org.evenhand.estate.belongings.Flags;
import org.evenhand.estate.belongings.Item;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.belongings.Stories;
import org.evenhand.estate.belongings.UnnamedItems;
import org.evenhand.estate.people.People;
import org.evenhand.estate.stages.EstateMoney;
import org.evenhand.record.Canonical;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Room;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;

/** The list of belongings as everyone sees it, with the heirs' notes about it. */
@Path(Visit.ESTATE)
class ItemPages {
    @CheckedTemplate(basePath = "items")
    static class Templates {
        static native TemplateInstance items(
                Page page,
                List<Room<Card>> rooms,
                int count,
                ItemSearch search,
                int unnamed,
                List<Flags.Flag> flags,
                List<Card> cash);

        static native TemplateInstance toMoney(Page page, Card card, String stamp);
    }

    private final Visit visit;
    private final Items items;
    private final People people;
    private final Album album;
    private final Flags flags;
    private final EstateMoney estateMoney;

    private final Cash cash;
    private final Stories stories;

    ItemPages(
            Visit visit,
            Items items,
            People people,
            Album album,
            Flags flags,
            EstateMoney estateMoney,
            Cash cash,
            Stories stories) {
        this.cash = cash;
        this.visit = visit;
        this.items = items;
        this.people = people;
        this.album = album;
        this.flags = flags;
        this.estateMoney = estateMoney;
        this.stories = stories;
    }

    @GET
    @Path("items")
    public Response list() {
        Estate estate = visit.estate();
        List<Receiver> receivers = people.receivers(estate.id());
        Map<UUID, List<UUID>> photos = album.index(estate.id());
        List<Item> listed = items.all(estate.id());
        List<Card> likelyMoney = visit.viewer().role().mediates() && estate.phase() == Phase.LISTING
                ? cash.likelyAmong(estate.id()).stream()
                        .map(item -> Card.of(estate, item, "", Map.of()))
                        .toList()
                : List.of();
        ItemSearch search = ItemSearch.of(visit, listed);
        Map<UUID, List<Stories.Story>> told = stories.byItem(estate.id());
        List<Card> cards = search.found().stream()
                .map(item -> Card.listed(estate, item, receivers, photos).withStories(List.of(item), told))
                .toList();
        return visit.html(Templates.items(
                visit.page(),
                Words.byRoom(cards, Card::room),
                listed.size(),
                search,
                UnnamedItems.among(listed).size(),
                flags.all(estate.id()),
                likelyMoney));
    }

    @GET
    @Path("items/{item}/to-money")
    public Response askToMove(@RestPath UUID item) {
        Item stored = items.get(visit.mediator().estateId(), item);
        if (visit.estate().phase() != Phase.LISTING || stored.appraisal() == null) {
            return list();
        }
        return visit.html(Templates.toMoney(
                visit.page(),
                Card.of(visit.estate(), stored, "", album.index(visit.estate().id())),
                Canonical.hash(stored)));
    }

    @POST
    @Path("items/{item}/not-money")
    public Response keepAsAThing(@RestPath UUID item) {
        return visit.submit(() -> cash.dismiss(visit.mediator(), item), "items?done=not_money", this::list);
    }

    @POST
    @Path("items/{item}/to-money")
    public Response moveToMoney(@RestPath UUID item) {
        return visit.submit(
                () -> estateMoney.takeIn(visit.mediator(), item, visit.form().optional("seen")),
                "items?done=money",
                () -> askToMove(item));
    }

    @POST
    @Path("flags")
    public Response flag() {
        return visit.submit(
                () -> flags.raise(visit.heir(), visit.form().get("note")), "items?done=flagged", this::list);
    }

    @POST
    @Path("flags/{flag}")
    public Response answerFlag(@RestPath UUID flag) {
        return visit.submit(
                () -> flags.answer(visit.mediator(), flag, visit.form().get("answer-" + flag)),
                "items?done=answered",
                this::list);
    }

    @GET
    @Path("photos/{photo}")
    public Response photo(@RestPath UUID photo) {
        return Response.ok(album.jpeg(visit.viewer().estateId(), photo, false), "image/jpeg")
                .build();
    }

    @GET
    @Path("photos/{photo}/small")
    @Transactional
    public Response thumbnail(@RestPath UUID photo) {
        return Response.ok(album.jpeg(visit.viewer().estateId(), photo, true), "image/jpeg")
                .build();
    }
}
