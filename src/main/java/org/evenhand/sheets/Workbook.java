package org.evenhand.sheets;

import java.nio.charset.Charset;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.sheets.grid.Grid;
import org.evenhand.sheets.grid.ParsedFile;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The cells of a spreadsheet, a text or a Word file, or of pasted lines. The content decides the format, never a file's name. */
public final class Workbook {
    public static final int MAX_BYTES = ParsedFile.MAX_BYTES;

    private final List<Sheet> sheets;
    private final List<Message> notes;
    private final @Nullable Charset codePage;

    private Workbook(ParsedFile file, @Nullable Currency currency) {
        this.sheets = file.grids().stream()
                .filter(grid -> !grid.rows().isEmpty())
                .map(grid -> currency == null || grid.source() == Grid.Source.TYPED
                        ? grid
                        : grid.withCells(cell -> Money.recognisable(cell, currency)))
                .map(Sheet::new)
                .toList();
        this.notes = Stream.concat(
                        file.remarks().stream(),
                        file.grids().stream()
                                .filter(grid -> grid.rows().isEmpty()
                                        && !grid.extras().pictures().isEmpty())
                                .map(grid -> Message.of("note_sheet_only_pictures", grid.title())))
                .toList();
        this.codePage = file.codePage();
        if (this.sheets.isEmpty()) {
            throw new Refusal("sheet_empty");
        }
    }

    /** @throws Refusal if the file is empty, past a limit, damaged or of another kind */
    public static Workbook read(byte[] file) {
        return read(file, null);
    }

    /** As {@link #read(byte[])}, with this code page in place of a guessed one. */
    public static Workbook read(byte[] file, @Nullable Charset codePage) {
        return new Workbook(ParsedFile.read(file, codePage), null);
    }

    /** The same for a list of things, whose amounts may be in this currency's local spellings. */
    public static Workbook read(byte[] file, @Nullable Charset codePage, Currency currency) {
        return new Workbook(ParsedFile.read(file, codePage, currency), currency);
    }

    /** The one that was used, if the file does not say how its letters are stored. */
    public Optional<Charset> codePage() {
        return Optional.ofNullable(codePage);
    }

    /** One item a line. Tabs separate columns; commas and quotes are part of the text. */
    public static Workbook ofPastedLines(String lines) {
        return new Workbook(ParsedFile.ofPastedLines(lines), null);
    }

    /** The same, where amounts may be in this currency's local spellings. */
    public static Workbook ofPastedLines(String lines, Currency currency) {
        return new Workbook(ParsedFile.ofPastedLines(lines, currency), currency);
    }

    /** The visible sheets that have something in them: at least one. */
    public List<Sheet> sheets() {
        return sheets;
    }

    Sheet sheet(int index) {
        if (index < 0 || index >= sheets.size()) {
            throw new Refusal("layout_no_such_sheet");
        }
        return sheets.get(index);
    }

    /** What had to be guessed to read the file. */
    List<Message> notes() {
        return notes;
    }
}
