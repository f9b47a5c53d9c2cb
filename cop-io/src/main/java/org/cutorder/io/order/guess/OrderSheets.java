package org.cutorder.io.order.guess;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.order.OrderTables;
import org.cutorder.io.order.Selection;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Area;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.table.Heading;
import org.cutorder.io.table.Pointers;
import org.cutorder.io.table.Profile;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.table.Subject;
import org.cutorder.io.table.Title;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * Sheets that hold an order. The guess goes from the headings to each table's columns, then to the tables that belong
 * to the order, and last to the rows. At each step the sheet's own arithmetic comes before its words.
 */
public final class OrderSheets implements Subject<Style> {
    private final Selection selection;
    private final IdentityHashMap<List<Row>, OrderHeadings> headings = new IdentityHashMap<>();

    public OrderSheets(Selection selection) {
        this.selection = selection;
    }

    @Override
    public String name() {
        return "an order";
    }

    @Override
    public String notFound() {
        return "no table of sizes and quantities was found; it needs a heading row such as Color,S,M,L or Color,Size,Quantity with quantities under it,"
                + " and cells separated by commas, semicolons or tabs, or else a mapping";
    }

    private OrderHeadings headingsOf(Grid grid) {
        return headings.computeIfAbsent(grid.rows(), any -> new OrderHeadings(grid, selection));
    }

    @Override
    public List<Heading> headings(Grid grid) {
        return headingsOf(grid).found;
    }

    private List<Area> areas(Grid grid, Pointers pointers) {
        return Area.under(
                        grid,
                        pointers.headings(
                                grid, own -> pointers.isEmpty() || headingsOf(own).clear ? headings(own) : List.of()))
                .stream()
                .flatMap(area ->
                        area.splitAt(name -> Meaning.ofLabel(name).isAny(Meaning.COLOR, Meaning.SIZE)).stream())
                .toList();
    }

    /**
     * A sheet is surest with sizes and colours; less so by a name such as "Cutting" or "Prices", or without the style.
     */
    @Override
    public int likeness(Grid grid, Pointers pointers) {
        int best = 0;
        for (Area area : areas(grid, pointers)) {
            Profile profile = new Profile(area);
            boolean counts = area.columns().anyMatch(k -> profile.isCounts(k) || profile.isUncalculated(k));
            boolean colors = area.columns()
                    .anyMatch(k -> Meaning.of(area.heading().name(k)).isAny(Meaning.COLOR, Meaning.HUE)
                            || profile.share(k, Term.HUE) >= 0.5);
            if (counts && !TableChoice.isAboutOtherThings(area, profile)) {
                best = Math.max(best, !headingsOf(grid).clear ? 1 : colors ? SURE + 1 : SURE);
            }
        }
        Words name = Words.of(grid.name());
        boolean aside = name.isLabel()
                && !name.has(Term.ORDER, Term.WANTED)
                && name.has(Term.STAGE, Term.MONEY, Term.RATIO, Term.MARKER, Term.CARTON, Term.TICKET, Term.MEASURE);
        String style = selection.style();
        boolean styled = style != null
                && best > 1
                && grid.rows().stream()
                        .anyMatch(row -> row.filled()
                                .anyMatch(k ->
                                        row.text(k).toLowerCase(Locale.ROOT).contains(style.toLowerCase(Locale.ROOT))));
        return (aside && best > 1 ? SURE - 2 : best) + (styled ? 2 : 0);
    }

    @Override
    public List<Block> guess(Grid grid, Pointers pointers, Doubts doubts, Remarks remarks) {
        List<Block> blocks = new ArrayList<>();
        List<Area> others = new ArrayList<>();
        List<Area> areas = areas(grid, pointers);
        for (Area area : areas) {
            ColumnDraft draft = new ColumnDraft(area, pointers, doubts, remarks);
            boolean wanted =
                    (!pointers.isEmpty() && areas.size() == 1) || !TableChoice.isAboutOtherThings(area, draft.profile);
            if (wanted && isTableOfSizes(draft, areas.size())) {
                blocks.add(draft.block());
            } else if (wanted
                    && area.columns().anyMatch(draft::couldCount)
                    && !area.body().stream().allMatch(Title::isOne)) {
                others.add(area);
            }
        }
        if (blocks.isEmpty()) {
            return blocks;
        }
        others.forEach(area -> remarks.leftOut(area.quoted()));
        if (pointers.isEmpty() && !headingsOf(grid).clear) {
            remarks.add(
                    "heading-guessed",
                    "Row {row} was taken as the heading.",
                    blocks.get(0).area().top());
        }
        LineCache cache = new LineCache();
        TableChoice tables = new TableChoice(cache, doubts, remarks);
        List<Block> styled = (pointers.columns().containsKey(Role.COLOR)
                        ? tables.ordered(blocks)
                        : tables.withColors(tables.ordered(blocks)))
                .stream()
                        .map(block -> StyleColumns.guess(block, cache, selection, doubts))
                        .toList();
        return tables.added(styled).stream()
                .map(block -> withDate(RowChoice.guess(block, cache, selection, doubts, remarks)))
                .toList();
    }

    /**
     * Beside purchase orders, the column of the dates on which they are due, and not of those on which they were
     * placed.
     */
    private static Block withDate(Block block) {
        List<Row> rows = block.area().body();
        return block.table().all(Role.IGNORE).stream()
                .filter(column -> block.table().first(Role.DELIVERY).isPresent() && !column.filters())
                .filter(column -> rows.stream()
                        .limit(20)
                        .anyMatch(row -> row.cell(column.index()).kind() == Cell.Kind.DATE))
                .filter(column ->
                        !column.words().has(Term.ORDER) || column.words().has(Term.PLACE))
                .findFirst()
                .map(column -> block.with(column.as(Role.DATE)))
                .orElse(block);
    }

    /** Gives an area's columns their roles, and tells whether it has sizes and quantities. */
    private boolean isTableOfSizes(ColumnDraft draft, int areas) {
        Area area = draft.area;
        boolean sized = area.columns()
                .anyMatch(k -> !ColumnDraft.sizeOf(draft.heading, k).isEmpty()
                        || draft.words(k).has(Term.SIZE)
                        || selection.namesSize(draft.heading.name(k))
                        || draft.profile.share(k, SizeNames::isClearlySize) > 0.5);
        if (!sized && areas > 1 && headingsOf(area.grid()).clear) {
            return false;
        }
        NameColumns.guess(draft, selection);
        return draft.first(Role.QUANTITY) >= 0 || draft.first(Role.UNDECIDED) >= 0;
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
                        && !ColumnDraft.isShare(name)
                ? quantity.as(Role.IGNORE)
                : null;
    }

    @Override
    public Style read(List<Block> blocks, Mapping mapping, Remarks remarks) {
        return OrderTables.read(blocks, mapping, selection, remarks);
    }
}
