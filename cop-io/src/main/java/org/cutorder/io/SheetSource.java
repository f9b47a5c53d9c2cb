package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Notice;
import org.cutorder.io.load.Sheets;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.table.GuessedReading;
import org.cutorder.io.table.MappedReading;
import org.cutorder.io.table.Reading;
import org.cutorder.io.table.Subject;
import org.jspecify.annotations.Nullable;

/** What the readers of orders and of rolls have in common: which sheet, in which encoding, by which mapping. */
record SheetSource(
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable SheetMapping mapping) {
    static final SheetSource GUESSED = new SheetSource(null, null, null);

    SheetSource withSheet(String name) {
        return new SheetSource(name, encoding, mapping);
    }

    SheetSource withEncoding(Charset charset) {
        return new SheetSource(sheet, charset, mapping);
    }

    SheetSource withMapping(SheetMapping given) {
        return new SheetSource(sheet, encoding, given);
    }

    /**
     * Reads a sheet.
     *
     * @param file where the content is from, if that is a file
     * @param colors the user's names for its colours
     */
    <T> Reading<T> read(@Nullable Path file, InputStream content, Subject<T> subject, Map<String, String> colors)
            throws IOException {
        List<Notice> warnings = new ArrayList<>();
        List<Grid> grids = Sheets.load(file, content, encoding, warnings);
        Reading<T> reading = mapping == null
                ? GuessedReading.of(grids, sheet, subject, colors)
                : MappedReading.of(grids, sheet, subject, mapping.mapping.withColors(colors));
        warnings.addAll(reading.warnings());
        return new Reading<>(reading.value(), reading.mapping(), warnings);
    }
}
