package org.evenhand.web.imports;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.evenhand.estate.Estates;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.BulkChanges;
import org.evenhand.estate.belongings.Items;
import org.evenhand.estate.uploads.Imports;
import org.evenhand.sheets.InventoryLayout;
import org.evenhand.sheets.ListReading;
import org.evenhand.sheets.Workbook;
import org.evenhand.text.Faults;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.evenhand.web.page.Choice;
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
        static native TemplateInstance start(Page page, int megabytes, String lines);

        static native TemplateInstance preview(
                Page page,
                UUID upload,
                ImportChoices choices,
                ListReading list,
                List<String> notes,
                List<Choice> asides,
                PreviewView view);
    }

    private final Visit visit;
    private final Imports imports;
    private final Items items;

    ImportPages(Visit visit, Imports imports, Items items) {
        this.visit = visit;
        this.imports = imports;
        this.items = items;
    }

    /** After "Start again", the address names the upload whose lines are to be shown. */
    @GET
    public Response start() {
        Person lister = visit.lister();
        String lines = Form.id(visit.query("from"))
                .flatMap(upload -> imports.pastedLines(lister, upload))
                .orElse("");
        return visit.html(Templates.start(visit.page(), Workbook.MAX_BYTES >> 20, lines));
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
        return kept(upload)
                .map(workbook -> show(upload, workbook, false))
                .orElseGet(() -> visit.redirect("items?done=preview_gone"));
    }

    /** The layout comes in the address of the preview that the mediator saw, so what is imported is what was shown. */
    @POST
    @Path("{upload}")
    public Response confirm(@RestPath UUID upload) {
        Optional<Workbook> kept = kept(upload);
        return visit.submit(
                () -> add(upload, kept.orElseThrow(() -> new Refusal("import_gone"))),
                () -> kept.map(workbook -> show(upload, workbook, true)).orElseGet(this::start));
    }

    private Response add(UUID upload, Workbook workbook) {
        Form form = visit.form();
        ImportChoices choices = ImportChoices.of(visit, workbook);
        ImportPreview preview = new ImportPreview(choices, choices.read(currency()), form, true, visit.estate(), items);
        form.optional("listed").ifPresent(seen -> Estates.requireSeen(seen, preview.stamp(), "import_list_changed"));
        preview.requireClear();
        List<BulkChanges.NewFigures> changes = preview.matches().stream()
                .filter(match -> form.has("figures") && !form.has("keep" + ImportPreview.suffix(match.entry())))
                .flatMap(match -> Stream.ofNullable(match.change()))
                .toList();
        imports.confirm(visit.lister(), upload, preview.rows(), new ImportPhotos(preview.fresh()).byRow(), changes);
        return visit.redirect(changes.isEmpty() ? "items?done=imported" : "items?done=updated&count=" + changes.size());
    }

    private Response show(UUID upload, Workbook workbook, boolean corrected) {
        ImportChoices choices = ImportChoices.of(visit, workbook);
        ListReading list;
        try {
            list = choices.read(currency());
        } catch (Refusal refusal) {
            visit.form().refuse(refusal);
            list = ListReading.EMPTY;
        }
        ImportPreview preview = new ImportPreview(choices, list, visit.form(), corrected, visit.estate(), items);
        ImportPhotos photos = new ImportPhotos(preview.fresh());
        return visit.html(Templates.preview(
                visit.page(),
                upload,
                choices,
                list,
                Stream.concat(list.notes().stream().map(Words::say), photos.notes().stream())
                        .toList(),
                choices.asides(list).stream()
                        .map(row -> Choice.of(row.key(), Message.of("import_row_fault", row.place(), row.taken())))
                        .toList(),
                new PreviewView(preview, photos, visit.estate(), visit.form())));
    }

    private Optional<Workbook> kept(UUID upload) {
        return imports.workbook(visit.lister(), upload, ImportChoices.codePage(visit), currency());
    }

    private Currency currency() {
        return visit.estate().amounts().currency();
    }

    private byte[] pasted(String lines) {
        Faults faults = new Faults();
        byte[] content = faults.read("lines", () -> readable(lines.getBytes(StandardCharsets.UTF_8), true));
        faults.refuseIfAny();
        return Objects.requireNonNull(content);
    }

    private byte[] readable(byte[] content, boolean pasted) {
        InventoryLayout.guess(Imports.read(content, pasted, null, currency()));
        return content;
    }
}
