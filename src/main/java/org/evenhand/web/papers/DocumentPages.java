package org.evenhand.web.papers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.evenhand.estate.Estate;
import org.evenhand.estate.Person;
import org.evenhand.estate.documents.DocumentFile;
import org.evenhand.estate.documents.Documents;
import org.evenhand.web.page.Exchange;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;

/** The documents that the mediator keeps with the estate. They are only ever sent as downloads, so no browser runs one as a page. */
@Path(Visit.ESTATE + "/documents")
class DocumentPages {
    @CheckedTemplate(basePath = "papers")
    static class Templates {
        static native TemplateInstance documents(Page page, List<Row> rows, String limits, boolean full);
    }

    record Row(UUID id, String name, String about, String sha256) {}

    private final Visit visit;
    private final Documents documents;

    DocumentPages(Visit visit, Documents documents) {
        this.visit = visit;
        this.documents = documents;
    }

    @GET
    public Response list() {
        Estate estate = visit.estate();
        List<Row> rows = documents.all(estate.id()).stream()
                .map(each -> new Row(
                        each.id(),
                        each.name(),
                        Words.say(
                                "document_about",
                                each.ending().toUpperCase(Locale.ROOT),
                                Math.max(1, each.size() / 1000),
                                estate.local(each.at()).toLocalDate()),
                        each.sha256()))
                .toList();
        return visit.html(Templates.documents(
                visit.page(),
                rows,
                Words.say("document_limits", DocumentFile.MOST_MEGABYTES, Documents.MOST),
                rows.size() >= Documents.MOST));
    }

    @POST
    public Response attach() {
        Person mediator = visit.mediator();
        Form form = visit.form();
        return visit.submit(
                () -> documents.attach(mediator, form.get("name"), form.file("file", DocumentFile::read)),
                "documents?done=added",
                this::list);
    }

    @GET
    @Path("{document}")
    public Response download(@RestPath UUID document) {
        DocumentFile file = documents.file(visit.estate().id(), document);
        return Exchange.download("document." + file.ending(), MediaType.APPLICATION_OCTET_STREAM, file.content());
    }

    @POST
    @Path("{document}/remove")
    public Response remove(@RestPath UUID document) {
        return visit.submit(() -> documents.remove(visit.mediator(), document), "documents?done=removed", this::list);
    }
}
