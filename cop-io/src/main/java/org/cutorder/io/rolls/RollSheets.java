package org.cutorder.io.rolls;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.mapping.Mapping;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Measure;
import org.cutorder.io.table.Area;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.table.Heading;
import org.cutorder.io.table.Pointers;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.table.Subject;
import org.cutorder.io.table.Title;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.Messages;
import org.jspecify.annotations.Nullable;

/** Sheets that hold rolls: packing lists, stock exports and inspection reports. */
public final class RollSheets implements Subject<ListedRolls> {
    private final RollOptions options;

    public RollSheets(RollOptions options) {
        this.options = options;
    }

    @Override
    public String name() {
        return "a list of rolls";
    }

    @Override
    public String notFound() {
        return "no list of rolls with their lengths was found; it needs a heading row such as Roll,Color,Length with a row for each roll under it, or else a mapping";
    }

    @Override
    public List<Heading> headings(Grid grid) {
        return RollHeadings.find(grid);
    }

    @Override
    public int likeness(Grid grid, Pointers pointers) {
        return pointers.headings(grid, this::headings).stream()
                .mapToInt(heading -> namesRolls(heading) ? SURE : 2)
                .max()
                .orElse(0);
    }

    private static boolean namesRolls(Heading heading) {
        return IntStream.range(0, heading.width())
                .mapToObj(heading::name)
                .anyMatch(name -> RollHeadings.role(name) == Role.ROLL && !name.matches("(?i).*(rolls|pieces).*"));
    }

    @Override
    public List<Block> guess(Grid grid, Pointers pointers, Doubts doubts, Remarks remarks) {
        List<Area> areas = Area.under(grid, pointers.headings(grid, this::headings));
        // A summary by colour counts its rolls, and does not name them.
        boolean named = areas.stream().anyMatch(area -> namesRolls(area.heading()));
        List<Block> blocks = areas.stream()
                .filter(area -> !named || namesRolls(area.heading()))
                .flatMap(area -> area.splitAt(name -> true).stream())
                .filter(area -> area.body().stream()
                        .anyMatch(row -> row.filled()
                                .anyMatch(k -> Measure.of(row.cell(k)).isPresent())))
                .map(area -> withColors(RollColumns.guess(area, pointers, options, doubts)))
                .filter(block -> Stream.of(Role.LENGTH, Role.WEIGHT, Role.UNDECIDED)
                        .anyMatch(role -> block.table().first(role).isPresent()))
                .toList();
        List<Block> sorted = blocks.stream().map(this::withFabric).toList();
        return blocks.isEmpty() ? blocks : withUniqueIds(sorted, doubts);
    }

    private static Block withColors(Block block) {
        Table table = block.table();
        if (table.first(Role.COLOR).isPresent()
                || table.columns().stream().anyMatch(column -> column.details().containsKey(Detail.COLOR))) {
            return block;
        }
        Heading heading = block.area().heading();
        List<Title> titles = Stream.concat(
                        block.area().titles().stream(),
                        block.area().body().stream().filter(row -> row.filled().count() == 1))
                .map(Title::of)
                .toList();
        boolean labelled = Stream.concat(block.area().above().stream().map(Title::of), titles.stream())
                .anyMatch(title -> title.named().containsKey(Role.COLOR));
        boolean titled = titles.stream()
                        .anyMatch(title -> Words.of(title.rest()).has(Term.HUE))
                || (block.area().right() < heading.width() && block.area().left() > 0);
        return titled && !labelled ? block.with(table.withTitles(Role.COLOR)) : block;
    }

    /** A column of articles matters where one colour comes in several, as a navy shell and a navy lining do. */
    private Block withFabric(Block block) {
        List<RollRow> rows = new ListRows(List.of(block), new Remarks()).rolls;

        for (Column column : block.table().all(Role.IGNORE)) {
            Words words = column.words();
            Map<String, Set<String>> fabrics = rows.stream()
                    .filter(roll -> !roll.row().text(column.index()).isEmpty())
                    .collect(Collectors.groupingBy(
                            RollRow::color,
                            Collectors.mapping(roll -> roll.row().text(column.index()), Collectors.toSet())));
            String wanted = options.wanted(
                    fabrics.values().stream().flatMap(Set::stream).toList());
            boolean mixed = fabrics.values().stream().anyMatch(names -> names.size() > 1)
                    && fabrics.values().stream().mapToInt(Set::size).sum()
                            < rows.size() + (words.has(Term.FABRIC) ? 1 : 0);
            boolean chosen = wanted != null
                    && fabrics.values().stream().flatMap(Set::stream).anyMatch(wanted.strip()::equalsIgnoreCase);
            boolean headed = words.has(Term.FABRIC, Term.ARTICLE, Term.DESCRIPTION)
                    && !words.has(
                            Term.WEIGHT,
                            Term.WIDTH,
                            Term.LENGTH,
                            Term.OTHER,
                            Term.COLOR,
                            Term.LOT,
                            Term.ROLL,
                            Term.DATE);
            if (chosen || (headed && mixed && wanted == null)) {
                return block.with(column.as(Role.FABRIC));
            }
        }
        return block;
    }

    /** Mills often number each colour's or lot's rolls from 1. That is offered as a reading, and not assumed. */
    private static List<Block> withUniqueIds(List<Block> blocks, Doubts doubts) {
        List<RollRow> rows = new ListRows(blocks, new Remarks()).rolls;
        Map<String, List<RollRow>> byId = rows.stream()
                .collect(Collectors.groupingBy(
                        roll -> roll.fabric() + "\n" + roll.id(), LinkedHashMap::new, Collectors.toList()));
        Optional<List<RollRow>> twice = byId.values().stream()
                .filter(same -> same.size() > 1 && !same.get(0).id().isEmpty())
                .findFirst();
        if (twice.isEmpty()
                || rows.stream()
                                .map(roll -> List.of(roll.color(), roll.lot(), roll.id()))
                                .distinct()
                                .count()
                        < rows.size()) {
            return blocks;
        }
        RollRow first = twice.get().get(0);
        String doubt = "the roll " + Messages.quote(first.id()) + " is in rows "
                + first.row().number() + " and " + twice.get().get(1).row().number()
                + ", so the numbers may start again for each color or lot";
        return doubts.first(
                        doubt,
                        "put the color and lot in front of each number",
                        "take the numbers as they are, once they are corrected")
                ? blocks.stream()
                        .map(block -> block.with(block.table()
                                .withColumns(block.table().columns().stream()
                                        .map(column -> column.role() == Role.ROLL
                                                ? column.with(Detail.PREFIX, "{color}/{lot}/")
                                                : column)
                                        .toList())))
                        .toList()
                : blocks;
    }

    @Override
    public @Nullable Column adopt(Table table, Heading heading, int column) {
        Words words = Words.of(heading.text(column));
        Role role = RollHeadings.role(RollHeadings.text(heading, column));
        return words.isLabel() && (role == Role.IGNORE || role == Role.WEIGHT)
                ? Column.of(column, heading.text(column), Role.IGNORE)
                : null;
    }

    @Override
    public ListedRolls read(List<Block> blocks, Mapping mapping, Remarks remarks) {
        return new RollList(options, remarks).read(blocks, mapping);
    }
}
