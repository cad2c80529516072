package org.evenhand.web;

import jakarta.ws.rs.core.Response;
import org.evenhand.sheets.Table;

/** Sends a table in the format that its address ends with. */
final class SheetFormat {
    static final String ENDING = "{format:csv|xlsx}";

    private SheetFormat() {}

    static Response download(String name, String format, Table table) {
        return format.equals("csv")
                ? Exchange.download(name + ".csv", "text/csv;charset=UTF-8", table.csv())
                : Exchange.download(
                        name + ".xlsx",
                        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                        table.xlsx());
    }
}
