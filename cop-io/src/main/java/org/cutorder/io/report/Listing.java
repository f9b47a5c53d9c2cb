package org.cutorder.io.report;

import java.util.List;
import java.util.stream.Stream;
import org.cutorder.io.output.Content;
import org.cutorder.json.input.Messages;

/** Some tables with notes, as text, CSV or a workbook. */
public final class Listing {
    private final List<String> notes;
    private final List<ReportTable<?>> tables;

    Listing(List<String> notes, List<ReportTable<?>> tables) {
        this.notes = notes;
        this.tables = tables;
    }

    public Content text() {
        return Content.of(out -> {
            for (String note : notes) {
                out.write(Messages.oneLine(note) + "\n");
            }
            for (ReportTable<?> table : tables) {
                out.write(TextTable.under("", table).replaceFirst("\n\\z", ""));
            }
        });
    }

    /** The first table alone. */
    public Content csv() {
        return CsvReport.of(tables.get(0));
    }

    public Content workbook() {
        return ExcelReport.of(Stream.<ReportTable<?>>concat(tables.stream(), Stream.of(ExcelReport.notes(notes)))
                .toList());
    }
}
