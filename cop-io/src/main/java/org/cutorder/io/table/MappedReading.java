package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cutorder.api.BadInputException;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.mapping.Refusal;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads a file by a mapping that the user gave. */
public final class MappedReading {
    private MappedReading() {}

    /**
     * Reads the mapping's tables.
     *
     * @param sheet the sheet to read instead of those that the mapping names
     */
    public static <T> Reading<T> of(List<Grid> grids, @Nullable String sheet, Subject<T> subject, Mapping mapping) {
        Map<String, List<Table>> bySheet = mapping.tables().stream()
                .collect(Collectors.groupingBy(
                        table -> sheet != null ? sheet : Objects.requireNonNullElse(table.sheet(), ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Remarks remarks = new Remarks();
        List<Block> blocks = new ArrayList<>();
        bySheet.forEach((name, tables) -> {
            boolean stated = sheet != null
                    || bySheet.size() > 1
                    || grids.stream()
                            .anyMatch(grid -> !name.isEmpty() && grid.name().equalsIgnoreCase(name));
            Grid grid = stated ? SheetChoice.named(grids, name) : fitting(grids, tables, subject, remarks);
            try {
                List<Block> found = new Locator(grid, tables, subject).blocks(remarks);
                noteRowsLeftOut(grid, found, remarks);
                blocks.addAll(found);
            } catch (BadInput refusal) {
                throw refusal.map(grid::locate);
            }
        });
        try {
            return new Reading<>(read(blocks, mapping, subject, remarks), mapping, remarks.warnings());
        } catch (BadInputException refusal) {
            boolean undecided = blocks.stream()
                    .anyMatch(block -> block.table().first(Role.UNDECIDED).isPresent());
            Mapping bound = new Mapping(
                    List.of(), blocks.stream().map(Block::table).distinct().toList(), mapping.colors());
            Refusal offered = new Refusal(refusal.notices(), undecided ? List.of(bound) : List.of());
            throw bySheet.size() == 1 ? offered.map(blocks.get(0).area().grid()::locate) : offered;
        }
    }

    /** A buyer's next file may call its sheet by another name. */
    private static Grid fitting(List<Grid> grids, List<Table> tables, Subject<?> subject, Remarks remarks) {
        List<Grid> fitting = grids.stream()
                .filter(grid -> !grid.hidden() && new Locator(grid, tables, subject).fits())
                .toList();
        if (fitting.size() > 1) {
            throw BadInput.of(
                    "several-sheets",
                    "the sheets {choices:qlist} each have the mapping's headings; choose one",
                    SheetChoice.names(fitting));
        }
        return fitting.isEmpty()
                ? SheetChoice.likeliest(grids, grid -> subject.likeness(grid, Pointers.NONE), subject, remarks)
                : fitting.get(0);
    }

    /** A mapping that was saved for another file may miss rows of this one. */
    private static void noteRowsLeftOut(Grid grid, List<Block> blocks, Remarks remarks) {
        BitSet read = new BitSet();
        blocks.forEach(
                block -> read.set(block.area().top(), block.area().range().bottom() + 1));
        for (Row row : grid.rows()) {
            if (!read.get(row.number())
                    && !Title.isOne(row)
                    && row.filled().noneMatch(k -> Words.of(row.text(k)).only(Term.TOTAL))) {
                remarks.leftOut(row.quoted());
            }
        }
    }

    static <T> T read(List<Block> blocks, Mapping mapping, Subject<T> subject, Remarks remarks) {
        for (Block block : blocks) {
            List<Column> undecided = block.table().all(Role.UNDECIDED);
            if (!undecided.isEmpty()) {
                throw BadInput.of(
                        "roles-undecided",
                        "row {row}: it is not clear what is in {columns:list}; give each its role in a mapping",
                        block.area().top(),
                        undecided.stream().map(Column::quoted).toList());
            }
        }
        CellChecks.run(blocks, remarks);
        return subject.read(blocks, mapping, remarks);
    }
}
