package org.evenhand.sheets.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BlankRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.MulBlankRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFClientAnchor;
import org.apache.poi.hssf.usermodel.HSSFPatriarch;
import org.apache.poi.hssf.usermodel.HSSFPicture;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFShape;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.evenhand.sheets.markup.Strikes;
import org.evenhand.text.Message;
import org.evenhand.text.Refusal;

/** Reads the visible sheets of an Excel 97–2003 file. */
final class XlsReader {
    /** POI keeps an object for every record, also for an empty cell that has only a border. */
    private static final int MAX_RECORDS = 400_000;

    /** The formats up to this one are built in, and take their currency from whoever opens the file. */
    private static final int LAST_BUILT_IN_FORMAT = 49;

    private final HSSFWorkbook workbook;
    private final SizeLimits limits = new SizeLimits();
    private final Map<Short, NumberStyle> styles = new HashMap<>();
    private int pictures;

    private XlsReader(HSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    static ParsedFile read(byte[] file) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file))) {
            if (container.getRoot().hasEntry("EncryptedPackage")) {
                throw new Refusal("sheet_has_password");
            }
            if (container.getRoot().hasEntry("WordDocument")) {
                throw new Refusal("sheet_is_doc");
            }
            checkSize(container);
            try (HSSFWorkbook workbook = new HSSFWorkbook(container, false)) {
                return new XlsReader(workbook).sheets();
            }
        } catch (EncryptedDocumentException e) {
            throw new Refusal("sheet_has_password");
        }
    }

    private static void checkSize(POIFSFileSystem container) throws IOException {
        String name = HSSFWorkbook.getWorkbookDirEntryName(container.getRoot());
        try (InputStream in = container.createDocumentInputStream(name)) {
            RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
            int count = 0;
            int filled = 0;
            for (var record = records.nextRecord(); record != null; record = records.nextRecord()) {
                count += record instanceof MulBlankRecord blanks ? blanks.getNumColumns() : 1;
                filled += record instanceof CellValueRecordInterface && !(record instanceof BlankRecord) ? 1 : 0;
                if (count > MAX_RECORDS || filled > SizeLimits.MAX_CELLS) {
                    throw new Refusal("sheet_too_many_cells", SizeLimits.MAX_CELLS);
                }
            }
        }
    }

    private ParsedFile sheets() {
        List<Grid> grids = new ArrayList<>();
        HiddenSheets hidden = new HiddenSheets();
        for (int at = 0; at < workbook.getNumberOfSheets(); at++) {
            if (workbook.isSheetHidden(at) || workbook.isSheetVeryHidden(at)) {
                hidden.add(workbook.getSheetName(at));
            } else {
                grids.add(sheet(workbook.getSheetAt(at)));
            }
        }
        int left = workbook.getAllPictures().size() - pictures;
        return new ParsedFile(
                grids, hidden.notesAnd(left > 0 ? List.of(Message.of("note_pictures_left", left)) : List.of()));
    }

    private Grid sheet(HSSFSheet sheet) {
        GridBuilder grid = new GridBuilder(sheet.getSheetName(), limits);
        for (Row row : sheet) {
            row.forEach(cell -> grid.put(cell.getColumnIndex(), convert((HSSFCell) cell)));
            grid.endRow(row.getRowNum(), 1, row.getZeroHeight());
        }
        IntStream.range(0, SizeLimits.MAX_COLUMNS)
                .filter(sheet::isColumnHidden)
                .forEach(column -> grid.hideColumns(column, column));
        sheet.getMergedRegions().forEach(grid::merge);
        HSSFPatriarch drawing = sheet.getDrawingPatriarch();
        Map<Integer, byte[]> contents = new HashMap<>();
        for (HSSFShape shape : drawing == null ? List.<HSSFShape>of() : drawing.getChildren()) {
            if (shape instanceof HSSFPicture picture
                    && picture.getPictureIndex() > 0
                    && picture.getAnchor() instanceof HSSFClientAnchor corner
                    && isBitmap(picture)) {
                grid.picture(
                        corner.getRow1(),
                        corner.getCol1(),
                        contents.computeIfAbsent(
                                picture.getPictureIndex(),
                                index -> picture.getPictureData().getData()));
            }
        }
        pictures += contents.size();
        return grid.build();
    }

    /** Drawings are stored compressed, and POI would unpack one whatever its size. */
    private static boolean isBitmap(HSSFPicture picture) {
        int type = picture.getPictureData().getPictureType();
        return type == HSSFWorkbook.PICTURE_TYPE_JPEG || type == HSSFWorkbook.PICTURE_TYPE_PNG;
    }

    private Cell convert(HSSFCell cell) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> formula && isUncalculated(cell) ? Cell.of("=" + cell.getCellFormula()) : number(cell);
            case STRING -> limits.text(cell.getRowIndex(), text(cell));
            case BOOLEAN -> Cell.of(String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> Cell.of(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> Cell.BLANK;
        };
    }

    private boolean isUncalculated(HSSFCell formula) {
        return formula.getNumericCellValue() == 0
                && (workbook.getForceFormulaRecalculation()
                        || formula.getSheet().getForceFormulaRecalculation());
    }

    private Cell number(HSSFCell cell) {
        HSSFCellStyle style = cell.getCellStyle();
        return styles.computeIfAbsent(
                        style.getDataFormat(),
                        id -> NumberStyle.of(
                                id,
                                id <= LAST_BUILT_IN_FORMAT ? "" : Objects.toString(style.getDataFormatString(), ""),
                                workbook.getInternalWorkbook().isUsing1904DateWindowing()))
                .cell(String.valueOf(cell.getNumericCellValue()))
                .with(style.getFont(workbook).getStrikeout() ? Cell.Strike.WHOLE : Cell.Strike.NONE);
    }

    /** The cell's own font holds until the first piece that has another. */
    private String text(HSSFCell cell) {
        HSSFRichTextString rich = cell.getRichStringCellValue();
        String letters = rich.getString();
        StringBuilder text = new StringBuilder();
        boolean struck = cell.getCellStyle().getFont(workbook).getStrikeout();
        int start = 0;
        for (int run = 0; run < rich.numFormattingRuns(); run++) {
            int end = Math.max(start, Math.min(letters.length(), rich.getIndexOfFormattingRun(run)));
            text.append(Strikes.markedIf(struck, letters.substring(start, end)));
            struck = workbook.getFontAt(rich.getFontOfFormattingRun(run)).getStrikeout();
            start = end;
        }
        return text.append(Strikes.markedIf(struck, letters.substring(start))).toString();
    }
}
