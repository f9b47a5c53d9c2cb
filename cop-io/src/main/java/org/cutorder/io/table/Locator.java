package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Range;
import org.cutorder.io.sheet.Row;
import org.cutorder.json.input.BadInput;

/** Finds the places on a sheet that a mapping's tables stand for. */
final class Locator {
    private static final int SEARCHED_ROWS = 1_000;

    private record Found(Table table, Heading heading) {}

    private final Grid grid;
    private final List<Table> tables;
    private final Subject<?> subject;
    private final List<Heading> headings;

    Locator(Grid grid, List<Table> tables, Subject<?> subject) {
        this.grid = grid;
        this.tables = tables;
        this.subject = subject;
        headings = subject.headings(grid);
    }

    /** Whether the sheet has headings that one of the tables names. */
    boolean fits() {
        return tables.stream()
                .anyMatch(table ->
                        !new TableFit(table).isByPlace() && !places(table).isEmpty());
    }

    List<Block> blocks(Remarks remarks) {
        List<Found> found = new ArrayList<>();
        tables.forEach(table -> places(table).forEach(heading -> found.add(new Found(table, heading))));
        for (Table table : tables) {
            if (found.isEmpty() || (!table.range().isOpen() && places(table).isEmpty())) {
                throw BadInput.of(
                        "headings-not-found",
                        (table.range().isOpen()
                                        ? "no row has"
                                        : "row " + table.range().top() + " lacks")
                                + " the mapping's headings {headings}; correct the mapping, or read the file without it",
                        new TableFit(table).missing());
            }
        }
        List<Found> best = found.stream()
                .collect(Collectors.toMap(
                        place -> List.of(
                                place.heading().index(),
                                isBeside(place.table())
                                                || !place.table().range().isOpen()
                                        ? place.table().range().left()
                                        : 0),
                        place -> place,
                        (first, second) -> fit(second) > fit(first) ? second : first))
                .values()
                .stream()
                .sorted(Comparator.<Found>comparingInt(place -> place.heading().index())
                        .thenComparingInt(place -> place.table().range().left()))
                .toList();
        NavigableSet<Integer> starts = Stream.concat(
                        headings.stream(), best.stream().map(Found::heading))
                .map(Heading::index)
                .collect(Collectors.toCollection(TreeSet::new));
        starts.add(grid.rows().size());
        List<Block> blocks = new ArrayList<>();
        for (Found place : best) {
            Area area = area(
                    place,
                    starts,
                    place.heading().index() == best.get(0).heading().index());
            blocks.add(new Block(area, new TableFit(place.table()).bind(area, subject, remarks)));
        }
        return blocks;
    }

    private static int fit(Found place) {
        return new TableFit(place.table()).isExact(place.heading())
                ? 1 + place.table().columns().size()
                : 0;
    }

    /** Whether another of the tables stands beside this one. */
    private boolean isBeside(Table table) {
        return tables.stream()
                .anyMatch(other -> other.range().top() == table.range().top()
                        && other.range().left() != table.range().left());
    }

    private List<Heading> places(Table table) {
        TableFit fit = new TableFit(table);
        List<Row> rows = grid.rows();
        int top = grid.indexOf(table.range().top());
        Heading stated = Heading.at(rows, top, grid.indexOf(table.range().top() + table.headingRows()) - top);
        if (fit.isByPlace()) {
            return List.of(stated);
        }
        Predicate<Heading> fits = heading -> fit.isExact(heading) || (!isBeside(table) && fit.isNear(heading));
        if (!table.range().isOpen()) {
            return fits.test(stated) ? List.of(stated) : List.of();
        }
        List<Heading> places = new ArrayList<>();
        Set<Integer> known = headings.stream().map(Heading::index).collect(Collectors.toSet());
        for (int i = 0; i + table.headingRows() <= rows.size(); i++) {
            Row row = rows.get(i);
            boolean candidate = known.contains(i)
                    || i == top
                    || (places.isEmpty() && i < SEARCHED_ROWS)
                    || row.filled().noneMatch(k -> row.cell(k).isNumber());
            Heading heading = Heading.at(rows, i, table.headingRows());
            if (candidate
                    && (places.isEmpty() || i >= places.get(places.size() - 1).end())
                    && fits.test(heading)) {
                places.add(heading);
            }
        }
        // A stray row of sizes may fit too, but has no quantities under it.
        List<Heading> headed = places.stream()
                .filter(heading -> known.contains(heading.index()))
                .toList();
        return headed.isEmpty()
                ? places
                : places.stream()
                        .filter(heading -> heading.index() >= headed.get(0).index())
                        .toList();
    }

    private Area area(Found place, NavigableSet<Integer> starts, boolean first) {
        Range range = place.table().range();
        Heading heading = place.heading();
        int end = range.isOpen()
                ? Objects.requireNonNullElse(
                        starts.ceiling(Math.max(heading.end(), heading.index() + 1)),
                        grid.rows().size())
                : grid.indexOf(range.bottom() + 1);
        Area area = Area.of(grid, heading, end, first);
        if (!isBeside(place.table())) {
            return area;
        }
        boolean last = tables.stream()
                .noneMatch(other ->
                        other.range().top() == range.top() && other.range().left() > range.left());
        return area.within(range.left(), last ? Math.max(range.right(), area.right()) : range.right());
    }
}
