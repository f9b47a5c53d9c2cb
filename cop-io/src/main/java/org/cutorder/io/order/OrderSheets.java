package org.cutorder.io.order;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Area;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.table.Heading;
import org.cutorder.io.table.Pointers;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.table.Roles;
import org.cutorder.io.table.Subject;
import org.cutorder.io.table.Title;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.style.Style;
import org.jspecify.annotations.Nullable;

/** Sheets that hold an order. */
public record OrderSheets(Selection selection) implements Subject<Style> {
    private static final int MOST_OFFERED = 4;

    @Override
    public String name() {
        return "an order";
    }

    @Override
    public String notFound() {
        return "no table of sizes and quantities was found; it needs a heading row such as Color,S,M,L or Color,Size,Quantity with quantities under it,"
                + " and cells separated by commas, semicolons or tabs, or else a mapping";
    }

    @Override
    public List<Heading> headings(Grid grid) {
        return new OrderHeadings(grid.rows(), selection).find();
    }

    @Override
    public List<Block> tables(List<Area> areas, Pointers pointers, Doubts doubts, Remarks remarks) {
        List<Block> blocks = new ArrayList<>();
        for (Area whole : areas) {
            for (Area area : whole.splitAt(name -> Meaning.ofLabel(name).isAny(Meaning.COLOR, Meaning.SIZE))) {
                if ((areas.size() == 1 && !pointers.isEmpty())
                        || (!isAboutOtherThings(area) && !area.body().stream().allMatch(OrderSheets::isNote))) {
                    new OrderColumns(new Roles(area, pointers), selection, doubts)
                            .block()
                            .ifPresentOrElse(blocks::add, () -> remarks.leftOut(area.quoted()));
                }
            }
        }
        return chosen(blocks, doubts, remarks).stream()
                .map(new DoubtfulRows(doubts)::settle)
                .toList();
    }

    @Override
    public Block settle(Block block, Doubts doubts) {
        return block.table().first(Role.QUANTITY).isEmpty() ? block : new DoubtfulRows(doubts).withoutCancelled(block);
    }

    /** "Order qty: | 900" is a note. "Quantity | 900" is not, nor is a formula without its value. */
    private static boolean isNote(Row row) {
        return Title.isOne(row)
                && row.filled()
                        .noneMatch(k -> row.text(k).startsWith("=")
                                || (row.cell(k).isNumber()
                                        && Title.of(row).named().isEmpty()
                                        && row.texts().stream().noneMatch(text -> text.endsWith(":"))));
    }

    /** A table of markers or measurements has sizes too. */
    private static boolean isAboutOtherThings(Area area) {
        return area.columns().mapToObj(area.heading()::name).anyMatch(name -> Meaning.ofLabel(name) == Meaning.MARKER)
                || Words.of(area.heading().name(area.left())).only(Term.MEASURE);
    }

    /**
     * Tables add up if they have the same headings and order different things. Any others may be versions, sums or
     * other styles.
     */
    private static List<Block> chosen(List<Block> blocks, Doubts doubts, Remarks remarks) {
        Map<List<String>, Layout> seen = new HashMap<>();
        boolean apart = blocks.size() < 2
                || (new Lines(blocks, new Remarks())
                                .lines.stream()
                                        .allMatch(line -> seen.computeIfAbsent(line.key(), any -> line.layout())
                                                .equals(line.layout()))
                        && blocks.stream().skip(1).allMatch(block -> continues(block, blocks.get(0))));
        if (apart) {
            return blocks;
        }
        Map<String, List<Block>> options = new LinkedHashMap<>(Map.of("add them all up", blocks));
        blocks.stream()
                .limit(MOST_OFFERED)
                .forEach(block -> options.put("read only " + block.area().quoted(), List.of(block)));
        List<Block> chosen = doubts.choose(
                "the sheet has " + blocks.size()
                        + " tables of sizes, which may be parts of the order, versions of it, or several styles",
                options);
        blocks.stream()
                .filter(block -> !chosen.contains(block))
                .forEach(block -> remarks.leftOut(block.area().quoted()));
        return chosen;
    }

    private static boolean continues(Block block, Block first) {
        Function<Block, List<Role>> names = own ->
                own.table().columns().stream().map(Column::role).distinct().toList();
        return names.apply(block).equals(names.apply(first))
                && (block.table().titles() != null
                        || block.area().titles().stream()
                                .map(Title::of)
                                .allMatch(title -> title.rest().isEmpty()
                                        || Words.of(title.rest()).only(Term.SERIAL, Term.NUMBER)));
    }

    @Override
    public @Nullable Column adopt(Table table, Heading heading, int column) {
        List<Column> quantities = table.all(Role.QUANTITY);
        String name = heading.name(column);
        Column quantity = Column.of(column, heading.text(column), Role.QUANTITY);
        // With sizes in several sets, or scaled, a new column's place among them is the user's to say.
        boolean plain = table.headingRows() == 1
                && quantities.stream().allMatch(own -> own.details().size() == 1)
                && table.columns().stream().noneMatch(own -> name.equalsIgnoreCase(own.heading()));
        if (plain
                && quantities.stream().allMatch(own -> own.details().containsKey(Detail.SIZE))
                && SizeNames.isSize(name)
                && !SizeNames.couldBeInitials(name)) {
            return quantity.with(Detail.SIZE, name);
        }
        if (plain
                && quantities.stream().allMatch(own -> own.details().containsKey(Detail.COLOR))
                && Meaning.of(name) == Meaning.HUE) {
            return quantity.with(Detail.COLOR, name);
        }
        return Meaning.of(name).isAny(Meaning.MONEY, Meaning.OTHER, Meaning.STAGE, Meaning.TOTAL)
                ? quantity.as(Role.IGNORE)
                : null;
    }

    @Override
    public Style read(List<Block> blocks, Mapping mapping, Remarks remarks) {
        return OrderTables.read(blocks, mapping, selection, remarks);
    }
}
