package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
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
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Messages;

/**
 * Reads a file's tables, by the user's mapping or else by their headings. Headings only make a mapping, and the same
 * code reads by it.
 *
 * @param colors the user's names for the file's colours
 */
public record SheetReading<T>(List<Grid> grids, Subject<T> subject, Pointers pointers, Map<String, String> colors) {
    /** The tables that were found with some answers, and what the user has to know of them. */
    private record Found(List<Block> blocks, Mapping mapping, Doubts doubts, Remarks remarks) {}

    public Reading<T> read() {
        if (pointers.mapping() != null
                && (pointers.range() != null || !pointers.columns().isEmpty())) {
            throw BadInput.of(
                    "mapping-with-pointers",
                    "a mapping says all of how a sheet is read; give no range or column with it");
        }
        Found found = find(pointers.readings());
        try {
            T value = readBlocks(found);
            found.doubts.checkAllAsked();
            if (found.doubts.open().isEmpty()) {
                return new Reading<>(value, found.mapping, Preview.roles(found.blocks), found.remarks.warnings());
            }
        } catch (BadInputException refusal) {
            // A fault may come from an answer that was not the user's, but no answer makes several styles one.
            if (found.doubts.open().isEmpty() || refusal.notices().get(0).code().equals("several-styles")) {
                throw refusal(refusal.notices(), List.of(found.mapping), found.blocks.get(0));
            }
        }
        Doubts.Question question = found.doubts.open().orElseThrow();
        List<Mapping> options = IntStream.rangeClosed(1, question.options().size())
                .mapToObj(answer -> find(Stream.concat(pointers.readings().stream(), Stream.of(answer))
                                .toList())
                        .mapping)
                .toList();
        throw refusal(List.of(question.notice()), options, found.blocks.get(0));
    }

    private static BadInput refusal(List<Notice> faults, List<Mapping> mappings, Block first) {
        return new Refusal(faults, mappings, Preview.of(first)).map(first.area().grid()::locate);
    }

    private T readBlocks(Found found) {
        for (Block block : found.blocks) {
            List<Column> undecided = block.table().all(Role.UNDECIDED);
            if (!undecided.isEmpty()) {
                throw BadInput.of(
                        "roles-undecided",
                        "row {row}: it is not clear what is in {columns:list}; give each its role in a mapping",
                        block.area().top(),
                        undecided.stream().map(Column::quoted).toList());
            }
        }
        CellChecks.run(found.blocks, found.remarks);
        return subject.read(found.blocks, found.mapping, found.remarks);
    }

    private Found find(List<Integer> answers) {
        Doubts doubts = new Doubts(answers);
        Remarks remarks = new Remarks();
        Mapping given = pointers.mapping();
        List<Block> found = given == null
                ? byHeadings(doubts, remarks)
                : byMapping(given, remarks).stream()
                        .map(block -> subject.settle(block, doubts))
                        .toList();
        List<Block> blocks =
                found.stream().map(block -> MarkedRows.settle(block, doubts)).toList();
        Mapping mapping = given == null
                ? new Mapping(List.of(), tables(blocks), Map.of())
                : new Mapping(
                        given.notes(),
                        blocks.stream().map(Block::table).distinct().toList(),
                        given.colors());
        return new Found(blocks, mapping.withColors(colors), doubts, remarks);
    }

    private List<Block> byHeadings(Doubts doubts, Remarks remarks) {
        Grid whole = pointers.sheet() == null
                ? SheetChoice.only(grids, this::holdsTable, subject, remarks)
                : SheetChoice.named(grids, pointers.sheet());
        if (whole.rows().isEmpty()) {
            throw BadInput.of(
                            "file-empty",
                            "the " + (whole.name().isEmpty() ? "file" : "sheet")
                                    + " is empty; it should hold {subject}",
                            subject.name())
                    .map(whole::locate);
        }
        List<Block> blocks = subject.tables(areas(whole), pointers, doubts, remarks);
        if (blocks.isEmpty()) {
            Block blank = undecided(whole);
            Notice fault = pointers.isEmpty()
                    ? Notice.of("table-not-found", subject.notFound())
                    : Notice.of(
                            "column-wrong",
                            "no table was found at {pointers:list}; give the range from the heading down, and each column's letters, such as C, or its heading",
                            Stream.concat(
                                            Stream.ofNullable(pointers.range()).map(Range::toString),
                                            pointers.columns().values().stream().map(Messages::quote))
                                    .toList());
            throw refusal(List.of(fault), List.of(new Mapping(List.of(), List.of(blank.table()), Map.of())), blank);
        }
        if (pointers.range() != null) {
            noteRowsLeftOut(whole, blocks, remarks);
        }
        return blocks;
    }

    private List<Area> areas(Grid whole) {
        Grid grid = pointers.cropped(whole);
        return Area.under(grid, pointers.headings(grid, subject.headings(grid)));
    }

    private boolean holdsTable(Grid grid) {
        return !subject.tables(areas(grid), pointers, new Doubts(List.of()), new Remarks())
                .isEmpty();
    }

    /** A table that decides nothing, for the user to fill in. It starts at the first of the widest rows. */
    private static Block undecided(Grid grid) {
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
        return new Block(area, table.withRange(table.range().downTo(Range.OPEN)));
    }

    /** Open ranges, which serve the buyer's next file too, if they stand for just these blocks; else closed ones. */
    private List<Table> tables(List<Block> blocks) {
        Map<Object, Table> open = new LinkedHashMap<>();
        blocks.forEach(block -> open.putIfAbsent(
                block.table().withRange(blocks.get(0).table().range()),
                block.table().withRange(block.table().range().downTo(Range.OPEN))));
        Grid whole = grids.stream()
                .filter(grid -> grid.name().equals(blocks.get(0).area().grid().name()))
                .findFirst()
                .orElseThrow();
        List<Table> closed = blocks.stream().map(Block::table).toList();
        try {
            List<Table> again = new Locator(whole, List.copyOf(open.values()), subject)
                    .blocks(new Remarks()).stream()
                            .map(block -> block.table().withRange(block.area().range()))
                            .toList();
            return again.equals(closed) ? List.copyOf(open.values()) : closed;
        } catch (BadInput otherTableWithNearlyTheseHeadings) {
            return closed;
        }
    }

    private List<Block> byMapping(Mapping mapping, Remarks remarks) {
        String sheet = pointers.sheet();
        Map<String, List<Table>> bySheet = mapping.tables().stream()
                .collect(Collectors.groupingBy(
                        table -> sheet != null ? sheet : Objects.requireNonNullElse(table.sheet(), ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Block> blocks = new ArrayList<>();
        bySheet.forEach((name, tables) -> {
            // A buyer's next file may call its sheet by another name.
            boolean stated = sheet != null
                    || bySheet.size() > 1
                    || grids.stream()
                            .anyMatch(grid -> !name.isEmpty() && grid.name().equalsIgnoreCase(name));
            Grid grid = stated
                    ? SheetChoice.named(grids, name)
                    : SheetChoice.only(grids, own -> new Locator(own, tables, subject).fits(), subject, remarks);
            try {
                List<Block> found = new Locator(grid, tables, subject).blocks(remarks);
                noteRowsLeftOut(grid, found, remarks);
                blocks.addAll(found);
            } catch (BadInput refusal) {
                throw refusal.map(grid::locate);
            }
        });
        return blocks;
    }

    /** A mapping or a range that was made for another file may miss rows of this one. */
    private static void noteRowsLeftOut(Grid grid, List<Block> blocks, Remarks remarks) {
        BitSet read = new BitSet();
        blocks.forEach(
                block -> read.set(block.area().top(), block.area().range().bottom() + 1));
        grid.rows().stream()
                .filter(row -> !read.get(row.number())
                        && !Title.isOne(row)
                        && row.filled().noneMatch(k -> Words.of(row.text(k)).only(Term.TOTAL)))
                .forEach(row -> remarks.leftOut(row.quoted()));
    }
}
