package org.evenhand.web.items;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.uploads.Imports;
import org.evenhand.sheets.InventoryLayout;
import org.evenhand.sheets.ListReading;
import org.evenhand.sheets.Workbook;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
import org.evenhand.web.page.Words;
import org.jboss.resteasy.reactive.RestPath;

/** Adding many items at once: upload or paste, confirm the columns, import whole or not at all. */
@Path(Visit.ESTATE + "/import")
class ImportPages {
    @CheckedTemplate(basePath = "items")
    static class Templates {
        static native TemplateInstance start(Page page, int megabytes);

        static native TemplateInstance preview(
                Page page,
                UUID upload,
                ImportChoices choices,
                List<String> notes,
                List<ImportPreview.Row> rows,
                List<ImportPreview.Row> faulty,
                String firstCause,
                boolean unclear,
                boolean counted,
                boolean pictured);
    }

    private final Visit visit;
    private final Imports imports;
    private final Items items;

    ImportPages(Visit visit, Imports imports, Items items) {
        this.visit = visit;
        this.imports = imports;
        this.items = items;
    }

    @GET
    public Response start() {
        visit.lister();
        return visit.html(Templates.start(visit.page(), Workbook.MAX_BYTES >> 20));
    }

    @POST
    public Response upload() {
        Person lister = visit.lister();
        Form form = visit.form();
        return visit.submit(
                () -> visit.redirect("import/"
                        + imports.keep(
                                lister,
                                form.has("lines")
                                        ? pasted(form.get("lines"))
                                        : form.file("file", file -> readable(file, false)),
                                form.has("lines"))),
                this::start);
    }

    @GET
    @Path("{upload}")
    public Response preview(@RestPath UUID upload) {
        return imports.workbook(visit.lister(), upload, ImportChoices.codePage(visit))
                .map(workbook -> show(upload, workbook, false))
                .orElseGet(() -> visit.redirect("items?done=preview_gone"));
    }

    /** The layout comes in the address of the preview that the mediator saw, so what is imported is what was shown. */
    @POST
    @Path("{upload}")
    public Response confirm(@RestPath UUID upload) {
        Optional<Workbook> kept = imports.workbook(visit.lister(), upload, ImportChoices.codePage(visit));
        Runnable confirm = () -> {
            Workbook workbook = kept.orElseThrow(() -> new Refusal("import_gone"));
            ListReading list = read(ImportChoices.of(visit, workbook));
            ImportPreview preview = new ImportPreview(list, visit.form(), true);
            preview.requireClear();
            imports.confirm(visit.lister(), upload, preview.rows(), new ImportPhotos(list).byRow());
        };
        return visit.submit(
                confirm,
                "items?done=imported",
                () -> kept.map(workbook -> show(upload, workbook, true)).orElseGet(this::start));
    }

    private Response show(UUID upload, Workbook workbook, boolean corrected) {
        ImportChoices choices = ImportChoices.of(visit, workbook);
        ListReading list;
        try {
            list = read(choices);
        } catch (Refusal refusal) {
            visit.form().refuse(refusal);
            list = new ListReading(List.of(), List.of());
        }
        ImportPreview preview = new ImportPreview(list, visit.form(), corrected);
        ImportPhotos photos = new ImportPhotos(list);
        List<ImportPreview.Row> rows =
                preview.show(items.faultsIn(visit.estate().id(), preview.rows()), photos);
        return visit.html(Templates.preview(
                visit.page(),
                upload,
                choices,
                Stream.concat(list.notes().stream().map(Words::say), photos.notes().stream())
                        .toList(),
                rows,
                rows.stream().filter(row -> !row.corrections().isEmpty()).toList(),
                rows.stream()
                        .flatMap(row -> row.corrections().stream())
                        .map(ImportPreview.Correction::cause)
                        .findFirst()
                        .orElse(""),
                list.entries().stream().anyMatch(entry -> entry.line().valueProblem() != null),
                choices.layout().quantity() >= 0
                        || list.entries().stream()
                                .anyMatch(entry -> !entry.quantity().isEmpty()),
                !photos.byRow().isEmpty()));
    }

    private ListReading read(ImportChoices choices) {
        return ListReading.read(
                choices.workbook(), choices.layout(), visit.estate().amounts().currency());
    }

    private static byte[] pasted(String lines) {
        Faults faults = new Faults();
        byte[] content = faults.read("lines", () -> readable(lines.getBytes(StandardCharsets.UTF_8), true));
        faults.refuseIfAny();
        return Objects.requireNonNull(content);
    }

    private static byte[] readable(byte[] content, boolean pasted) {
        InventoryLayout.guess(Imports.read(content, pasted, null));
        return content;
    }
}
