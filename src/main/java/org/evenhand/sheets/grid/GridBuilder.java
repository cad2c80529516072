package org.evenhand.sheets.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.evenhand.text.Refusal;

/** Collects one sheet while its file is read, within the file's limits. */
final class GridBuilder {
    private final String name;
    private final SizeLimits limits;
    private final List<SheetRow> rows = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();
    private final List<Picture> pictures = new ArrayList<>();
    private final Set<Integer> hiddenRows = new HashSet<>();
    private final Set<Integer> hiddenColumns = new HashSet<>();
    private final List<Grid.Merge> merges = new ArrayList<>();

    /** By column, the rows that lie under a merged cell. */
    private final Map<Integer, BitSet> covered = new HashMap<>();

    private long coveredCells;

    GridBuilder(String name, SizeLimits limits) {
        this.name = Cell.of(name).quoted();
        this.limits = limits;
        limits.countSheet();
    }

    /** Into the row that is being read. */
    void put(long column, Cell cell) {
        if (cell.isBlank()) {
            return;
        }
        if (column >= SizeLimits.MAX_COLUMNS) {
            throw new Refusal("sheet_too_many_columns", SizeLimits.MAX_COLUMNS);
        }
        while (cells.size() <= column) {
            cells.add(Cell.BLANK);
        }
        cells.set((int) column, cell);
    }

    /** @param times how many rows running have these same cells */
    void endRow(long index, long times, boolean hidden) {
        for (long row = index; row < index + times && !cells.isEmpty(); row++) {
            limits.admit(row, cells).ifPresent(rows::add);
            if (hidden) {
                hiddenRows.add((int) row);
            }
        }
        cells.clear();
    }

    void hideColumns(long first, long last) {
        for (long column = Math.max(0, first); column <= last && column < SizeLimits.MAX_COLUMNS; column++) {
            hiddenColumns.add((int) column);
        }
    }

    void merge(int column, int firstRow, int lastRow) {
        if (lastRow > firstRow && merges.size() < SizeLimits.MAX_ROWS) {
            merges.add(new Grid.Merge(column, firstRow, lastRow));
        }
    }

    /** A file can keep values under a merged cell, where nobody sees them. */
    void merge(CellRangeAddress range) {
        int firstRow = Math.max(0, range.getFirstRow());
        int firstColumn = Math.max(0, range.getFirstColumn());
        int endRow = Math.min(range.getLastRow() + 1, SizeLimits.MAX_ROWS);
        merge(firstColumn, firstRow, range.getLastRow());
        for (int column = firstColumn;
                column <= range.getLastColumn() && column < SizeLimits.MAX_COLUMNS && firstRow < endRow;
                column++) {
            covered.computeIfAbsent(column, any -> new BitSet())
                    .set(column == firstColumn ? firstRow + 1 : firstRow, endRow);
            coveredCells += endRow - firstRow;
        }
        // Merged cells never overlap in a sound file, so they cannot cover more than the sheet.
        if (coveredCells > (long) SizeLimits.MAX_ROWS * SizeLimits.MAX_COLUMNS) {
            throw new Refusal("sheet_damaged");
        }
    }

    void picture(int row, int column, byte[] content) {
        limits.countPicture();
        pictures.add(new Picture(row, column, content));
    }

    Grid build() {
        List<SheetRow> seen = covered.isEmpty()
                ? rows
                : rows.stream()
                        .map(this::uncovered)
                        .filter(row -> row.filled() > 0)
                        .toList();
        return new Grid(name, seen, Grid.Source.OTHER, new Grid.Extras(pictures, hiddenRows, hiddenColumns, merges));
    }

    private SheetRow uncovered(SheetRow row) {
        return new SheetRow(
                row.index(),
                IntStream.range(0, row.cells().size())
                        .mapToObj(column -> covered.containsKey(column)
                                        && covered.get(column).get(row.index())
                                ? Cell.BLANK
                                : row.cell(column))
                        .toList());
    }
}
