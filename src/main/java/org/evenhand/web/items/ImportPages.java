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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evenhand.estate.Person;
import org.evenhand.estate.belongings.Imports;
import org.evenhand.estate.belongings.Items;
import org.evenhand.sheets.Inventory;
import org.evenhand.sheets.InventoryLayout;
import org.evenhand.sheets.Sheet;
import org.evenhand.sheets.Workbook;
import org.evenhand.text.Faults;
import org.evenhand.text.Refusal;
import org.evenhand.text.Texts;
import org.evenhand.web.page.Choice;
import org.evenhand.web.page.Form;
import org.evenhand.web.page.Page;
import org.evenhand.web.page.Visit;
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
                Columns columns,
                List<String> notes,
                List<ImportPreview.Row> rows,
                List<ImportPreview.Row> faulty,
                String firstCause,
                boolean unclear);
    }

    /** The layout in force, as the form shows it. */
    record Columns(
            List<Choice> sheets,
            List<Choice> required,
            List<Choice> optional,
            String sheet,
            String header,
            String name,
            String description,
            String room,
            String value) {
        public String query() {
            return "sheet=" + sheet + "&for=" + sheet + "&header=" + header + "&name=" + name + "&description="
                    + description + "&room=" + room + "&value=" + value;
        }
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
        visit.mediator();
        return visit.html(Templates.start(visit.page(), Workbook.MAX_BYTES >> 20));
    }

    @POST
    public Response upload() {
        Person mediator = visit.mediator();
        Form form = visit.form();
        return visit.submit(
                () -> visit.redirect("import/"
                        + imports.keep(
                                mediator,
                                form.has("lines")
                                        ? pasted(form.get("lines"))
                                        : form.file("file", file -> readable(file, false)),
                                form.has("lines"))),
                this::start);
    }

    @GET
    @Path("{upload}")
    public Response preview(@RestPath UUID upload) {
        return imports.workbook(visit.mediator(), upload)
                .map(workbook -> show(upload, workbook, false))
                .orElseGet(() -> visit.redirect("items"));
    }

    /** The layout comes in the address of the preview that the mediator saw, so what is imported is what was shown. */
    @POST
    @Path("{upload}")
    public Response confirm(@RestPath UUID upload) {
        Optional<Workbook> kept = imports.workbook(visit.mediator(), upload);
        if (kept.isEmpty()) {
            return visit.redirect("items");
        }
        Workbook workbook = kept.get();
        Runnable confirm = () -> {
            ImportPreview preview = new ImportPreview(Inventory.read(workbook, layout(workbook)), visit.form(), true);
            preview.requireClear();
            imports.confirm(visit.mediator(), upload, preview.rows());
        };
        return visit.submit(confirm, "items?done=imported", () -> show(upload, workbook, true));
    }

    private Response show(UUID upload, Workbook workbook, boolean corrected) {
        InventoryLayout layout = layout(workbook);
        Inventory inventory;
        try {
            inventory = Inventory.read(workbook, layout);
        } catch (Refusal refusal) {
            visit.form().refuse(refusal);
            inventory = new Inventory(List.of(), List.of(), List.of());
        }
        ImportPreview preview = new ImportPreview(inventory, visit.form(), corrected);
        List<ImportPreview.Row> rows =
                preview.show(items.faultsIn(visit.estate().id(), preview.rows()));
        return visit.html(Templates.preview(
                visit.page(),
                upload,
                columns(workbook, layout, inventory.columns()),
                inventory.notes(),
                rows,
                rows.stream().filter(row -> !row.corrections().isEmpty()).toList(),
                rows.stream()
                        .flatMap(row -> row.corrections().stream())
                        .map(ImportPreview.Correction::cause)
                        .findFirst()
                        .orElse(""),
                inventory.lines().stream().anyMatch(line -> line.valueProblem() != null)));
    }

    /** Columns chosen for one sheet mean nothing on another, so a change of sheet starts from a new guess. */
    private InventoryLayout layout(Workbook workbook) {
        int sheet = Form.number(visit.query("sheet"), -1);
        if (sheet < 0 || sheet >= workbook.sheets().size()) {
            return InventoryLayout.guess(workbook);
        }
        if (sheet != Form.number(visit.query("for"), -1)) {
            return InventoryLayout.guess(workbook, sheet);
        }
        return new InventoryLayout(
                sheet,
                Math.max(0, Form.number(visit.query("header"), 0)) - 1,
                column("name"),
                column("description"),
                column("room"),
                column("value"));
    }

    private int column(String name) {
        return Math.max(-1, Form.number(visit.query(name), -1));
    }

    private static Columns columns(Workbook workbook, InventoryLayout layout, List<String> headings) {
        List<Choice> columns = numbered(headings);
        return new Columns(
                numbered(workbook.sheets().stream().map(Sheet::name).toList()),
                columns,
                Stream.concat(Stream.of(Choice.of(-1, Texts.get("import_no_column"))), columns.stream())
                        .toList(),
                String.valueOf(layout.sheet()),
                String.valueOf(layout.headerRow() + 1),
                String.valueOf(layout.name()),
                String.valueOf(layout.description()),
                String.valueOf(layout.room()),
                String.valueOf(layout.value()));
    }

    private static List<Choice> numbered(List<String> labels) {
        return IntStream.range(0, labels.size())
                .mapToObj(at -> Choice.of(at, labels.get(at)))
                .toList();
    }

    private static byte[] pasted(String lines) {
        Faults faults = new Faults();
        byte[] content = faults.read("lines", () -> readable(lines.getBytes(StandardCharsets.UTF_8), true));
        faults.refuseIfAny();
        return Objects.requireNonNull(content);
    }

    private static byte[] readable(byte[] content, boolean pasted) {
        InventoryLayout.guess(Imports.read(content, pasted));
        return content;
    }
}
