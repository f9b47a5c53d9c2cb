package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Notice;
import org.cutorder.io.load.Sheets;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.table.GuessedReading;
import org.cutorder.io.table.MappedReading;
import org.cutorder.io.table.Pointers;
import org.cutorder.io.table.Reading;
import org.cutorder.io.table.Subject;
import org.cutorder.json.input.BadInput;
import org.jspecify.annotations.Nullable;

/** What the readers of orders and of rolls have in common: which sheet, in which encoding, by which mapping. */
record SheetSource(
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable SheetMapping mapping,
        Pointers pointers) {
    static final SheetSource GUESSED = new SheetSource(null, null, null, Pointers.NONE);

    SheetSource withSheet(String name) {
        return new SheetSource(name, encoding, mapping, pointers);
    }

    SheetSource withEncoding(Charset charset) {
        return new SheetSource(sheet, charset, mapping, pointers);
    }

    SheetSource withMapping(SheetMapping given) {
        return new SheetSource(sheet, encoding, given, pointers);
    }

    SheetSource withRange(String range) {
        return with(pointers.with(Boundary.cross(() -> Range.of(range))));
    }

    SheetSource withColumn(SheetMapping.Role role, String column) {
        return with(pointers.with(role, column));
    }

    SheetSource withReading(int... answers) {
        return with(pointers.with(Arrays.stream(answers).boxed().toList()));
    }

    private SheetSource with(Pointers others) {
        return new SheetSource(sheet, encoding, mapping, others);
    }

    /**
     * Reads a sheet.
     *
     * @param file where the content is from, if that is a file
     * @param colors the user's names for its colours
     */
    <T> Reading<T> read(@Nullable Path file, InputStream content, Subject<T> subject, Map<String, String> colors)
            throws IOException {
        if (mapping != null && !pointers.equals(Pointers.NONE)) {
            throw BadInput.of(
                    "mapping-with-pointers",
                    "a mapping says all of how a sheet is read; give no range, column or reading with it");
        }
        List<Notice> warnings = new ArrayList<>();
        List<Grid> grids = Sheets.load(file, content, encoding, warnings);
        Reading<T> reading = mapping == null
                ? GuessedReading.of(grids, sheet, subject, pointers, colors)
                : MappedReading.of(grids, sheet, subject, mapping.mapping.withColors(colors));
        warnings.addAll(reading.warnings());
        return new Reading<>(reading.value(), reading.mapping(), warnings);
    }
}
