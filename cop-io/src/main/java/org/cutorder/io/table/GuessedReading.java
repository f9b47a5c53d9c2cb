package org.cutorder.io.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.mapping.Refusal;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.sheet.Row;
import org.cutorder.json.input.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads a file by a guess. If the sheet supports several readings that differ, it asks which. */
public final class GuessedReading<T> {
    private final Subject<T> subject;
    private final Grid whole;
    private final Grid grid;
    private final Pointers pointers;
    private final Map<String, String> colors;

    private GuessedReading(Subject<T> subject, Grid whole, Pointers pointers, Map<String, String> colors) {
        this.subject = subject;
        this.whole = whole;
        this.pointers = pointers;
        this.colors = colors;
        grid = pointers.cropped(whole);
    }

    /**
     * Reads the named sheet, or the likeliest.
     *
     * @param colors the user's names for the file's colours
     */
    public static <T> Reading<T> of(
            List<Grid> grids,
            @Nullable String sheet,
            Subject<T> subject,
            Pointers pointers,
            Map<String, String> colors) {
        Remarks remarks = new Remarks();
        Grid grid = sheet == null
                ? SheetChoice.likeliest(
                        grids, own -> subject.likeness(pointers.cropped(own), pointers), subject, remarks)
                : SheetChoice.named(grids, sheet);
        if (grid.rows().isEmpty()) {
            throw BadInput.of(
                            "file-empty",
                            "the " + (grid.name().isEmpty() ? "file" : "sheet") + " is empty; it should hold {subject}",
                            subject.name())
                    .map(grid::locate);
        }
        try {
            Reading<T> reading = new Questioning<>(new GuessedReading<>(subject, grid, pointers, colors)::run)
                    .read(pointers.readings());
            return new Reading<>(
                    reading.value(),
                    reading.mapping(),
                    Stream.concat(remarks.warnings().stream(), reading.warnings().stream())
                            .toList());
        } catch (Refusal refusal) {
            throw Preview.addTo(refusal, grid).map(grid::locate);
        } catch (BadInput refusal) {
            throw refusal.map(grid::locate);
        }
    }

    private Questioning.Run<T> run(List<Integer> answers) {
        Doubts doubts = new Doubts(answers);
        Remarks remarks = new Remarks();
        Mapping mapping = null;
        try {
            pointers.check(grid);
            List<Block> blocks = subject.guess(grid, pointers, doubts, remarks);
            if (blocks.isEmpty()) {
                throw BadInput.of("table-not-found", subject.notFound());
            }
            pointers.noteRowBelow(whole, remarks);
            Stream<String> chosen = doubts.asked.isEmpty()
                    ? Stream.empty()
                    : Stream.of("This reading will " + String.join(", and ", doubts.taken()) + ".");
            mapping = new Mapping(
                    Stream.concat(chosen, remarks.warnings().stream().map(Notice::message))
                            .toList(),
                    tables(blocks),
                    colors);
            T value = MappedReading.read(blocks, mapping, subject, remarks);
            return new Questioning.Run<>(doubts.asked, mapping, Optional.of(value), remarks.warnings(), List.of());
        } catch (BadInputException refusal) {
            return new Questioning.Run<>(
                    doubts.asked, mapping == null ? blank() : mapping, Optional.empty(), List.of(), refusal.notices());
        }
    }

    /** Open ranges, which serve the buyer's next file too, if they stand for just these blocks; else closed ones. */
    private List<Table> tables(List<Block> blocks) {
        Map<List<Object>, Table> open = new LinkedHashMap<>();
        for (Block block : blocks) {
            Table table = block.table();
            open.putIfAbsent(
                    List.of(table.columns(), table.color(), table.skipRows()),
                    table.withRange(table.range().downTo(Range.OPEN)));
        }
        List<Table> tables = List.copyOf(open.values());
        try {
            if (outline(new Locator(whole, tables, subject).blocks(new Remarks()))
                    .equals(outline(blocks))) {
                return tables;
            }
        } catch (BadInput misfit) {
            // Some other table on the sheet has nearly these headings.
        }
        return blocks.stream().map(Block::table).toList();
    }

    private static List<List<Object>> outline(List<Block> blocks) {
        return blocks.stream()
                .map(block -> List.<Object>of(
                        block.area().range(),
                        block.table().columns(),
                        block.table().color(),
                        block.table().skipRows(),
                        String.valueOf(block.table().titles())))
                .toList();
    }

    /** A mapping that decides nothing, for the user to fill in. It starts at the first of the widest rows. */
    private Mapping blank() {
        Grid shown = grid.rows().isEmpty() ? whole : grid;
        List<Row> rows = shown.rows();
        int top = IntStream.range(0, Math.min(rows.size(), 100))
                .boxed()
                .max(Comparator.comparingLong(i -> rows.get(i).filled().count()))
                .orElse(0);
        boolean headed =
                rows.get(top).filled().noneMatch(k -> rows.get(top).cell(k).isNumber());
        Area area = Area.of(shown, Heading.at(rows, top, headed ? 1 : 0), rows.size(), true);
        Table table = area.table(area.columns()
                .limit(Limits.MAX_SIZES)
                .mapToObj(k -> Column.of(k, headed ? area.heading().text(k) : null, Role.UNDECIDED))
                .toList());
        return Mapping.of(List.of(table.withRange(table.range().downTo(Range.OPEN))));
    }
}
