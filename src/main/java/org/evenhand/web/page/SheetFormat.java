package org.evenhand.web.page;

import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;
import org.evenhand.sheets.Table;

/** Sends a table in the format that its address ends with. */
public final class SheetFormat {
    public static final String ENDING = "{format:csv|xlsx}";

    private SheetFormat() {}

    public static Response download(String name, String format, Supplier<Table> content) {
        Table table = Words.inSpreadsheet(content);
        return format.equals("csv")
                ? Exchange.download(
                        name + ".csv",
                        "text/csv;charset=UTF-8",
                        Words.language().hasDecimalComma() ? table.csvWithDecimalCommas() : table.csv())
                : Exchange.download(
                        name + ".xlsx",
                        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                        table.xlsx());
    }
}
