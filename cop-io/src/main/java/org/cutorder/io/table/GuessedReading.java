package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.input.BadInput;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.mapping.Refusal;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.sheet.Row;
import org.jspecify.annotations.Nullable;

/** Reads a file by a guess. If the sheet supports several readings that differ, it refuses and offers each. */
public final class GuessedReading<T> {
    private record Guess(List<Block> blocks, Remarks remarks) {}

    private final Subject<T> subject;
    private final Grid grid;
    private final Map<String, String> colors;

    private GuessedReading(Subject<T> subject, Grid grid, Map<String, String> colors) {
        this.subject = subject;
        this.grid = grid;
        this.colors = colors;
    }

    /**
     * Reads the named sheet, or the likeliest.
     *
     * @param colors the user's names for the file's colours
     */
    public static <T> Reading<T> of(
            List<Grid> grids, @Nullable String sheet, Subject<T> subject, Map<String, String> colors) {
        Remarks remarks = new Remarks();
        Grid grid = sheet == null ? SheetChoice.likeliest(grids, subject, remarks) : SheetChoice.named(grids, sheet);
        if (grid.rows().isEmpty()) {
            throw BadInput.of(
                            "file-empty",
                            "the " + (grid.name().isEmpty() ? "file" : "sheet") + " is empty; it should hold {subject}",
                            subject.name())
                    .map(grid::locate);
        }
        try {
            Reading<T> reading = new GuessedReading<>(subject, grid, colors).read();
            return new Reading<>(
                    reading.value(),
                    reading.mapping(),
                    Stream.concat(remarks.warnings().stream(), reading.warnings().stream())
                            .toList());
        } catch (BadInput refusal) {
            throw refusal.map(grid::locate);
        }
    }

    private Reading<T> read() {
        List<Doubts.Outcome<Guess>> outcomes = Doubts.explore(doubts -> {
            Remarks remarks = new Remarks();
            return new Guess(subject.guess(grid, doubts, remarks), remarks);
        });
        if (outcomes.get(0).value().blocks().isEmpty()) {
            throw new Refusal(List.of(Notice.of("table-not-found", subject.notFound())), List.of(blank()));
        }
        List<Mapping> mappings = outcomes.stream().map(this::mapping).toList();
        List<Reading<T>> readings = new ArrayList<>();
        List<List<Notice>> faults = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            Guess guess = outcomes.get(i).value();
            try {
                T value = MappedReading.read(guess.blocks(), mappings.get(i), subject, guess.remarks());
                readings.add(
                        new Reading<>(value, mappings.get(i), guess.remarks().warnings()));
            } catch (BadInputException refusal) {
                faults.add(refusal.notices());
            }
        }
        if (faults.isEmpty()
                && Doubts.areAll(outcomes)
                && readings.stream().map(Reading::value).distinct().count() == 1) {
            return readings.get(0);
        }
        boolean oneFault = readings.isEmpty() && faults.stream().distinct().count() == 1;
        throw new Refusal(oneFault ? faults.get(0) : List.of(describe(outcomes)), mappings);
    }

    private static Notice describe(List<Doubts.Outcome<Guess>> outcomes) {
        List<String> doubts = outcomes.stream()
                .flatMap(outcome -> outcome.doubts().stream())
                .distinct()
                .toList();
        List<String> readings = outcomes.stream()
                .map(outcome -> String.join(", and ", outcome.answers()))
                .toList();
        return new Notice(
                "reading-in-doubt",
                "",
                Map.of("doubts", doubts, "readings", readings),
                String.join("; and ", doubts) + ". The readings are: "
                        + IntStream.range(0, readings.size())
                                .mapToObj(i -> "(" + (i + 1) + ") " + readings.get(i))
                                .collect(Collectors.joining("; "))
                        + ". Choose one, or pass a mapping");
    }

    private Mapping mapping(Doubts.Outcome<Guess> outcome) {
        List<String> notes = new ArrayList<>();
        if (!outcome.answers().isEmpty()) {
            notes.add("This reading will " + String.join(", and ", outcome.answers()) + ".");
        }
        outcome.value().remarks().warnings().forEach(warning -> notes.add(warning.message()));
        return new Mapping(notes, tables(outcome.value().blocks()), colors);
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
            if (outline(new Locator(grid, tables, subject).blocks(new Remarks()))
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
        List<Row> rows = grid.rows();
        int top = IntStream.range(0, Math.min(rows.size(), 100))
                .boxed()
                .max(Comparator.comparingLong(i -> rows.get(i).filled().count()))
                .orElse(0);
        boolean headed =
                rows.get(top).filled().noneMatch(k -> rows.get(top).cell(k).isNumber());
        Area area = Area.of(grid, Heading.at(rows, top, headed ? 1 : 0), rows.size(), true);
        Table table = area.table(area.columns()
                .limit(Limits.MAX_SIZES)
                .mapToObj(k -> Column.of(k, headed ? area.heading().text(k) : null, Role.UNDECIDED))
                .toList());
        return Mapping.of(List.of(table.withRange(table.range().downTo(Range.OPEN))));
    }
}
