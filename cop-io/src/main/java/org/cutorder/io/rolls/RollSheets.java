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
import org.cutorder.io.table.Area;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.table.Heading;
import org.cutorder.io.table.Pointers;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.table.Roles;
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

    private static boolean namesRolls(Heading heading) {
        return IntStream.range(0, heading.width())
                .mapToObj(heading::name)
                .anyMatch(name -> RollHeadings.role(name) == Role.ROLL && !name.matches("(?i).*(rolls|pieces).*"));
    }

    @Override
    public List<Block> tables(List<Area> areas, Pointers pointers, Doubts doubts, Remarks remarks) {
        // A summary by colour counts its rolls, and does not name them.
        boolean named = areas.stream().anyMatch(area -> namesRolls(area.heading()));
        List<Block> blocks = areas.stream()
                .filter(area -> !named || namesRolls(area.heading()))
                .flatMap(area -> area.splitAt(name -> true).stream())
                .flatMap(area -> new RollColumns(new Roles(area, pointers), options, doubts).block().stream())
                .map(block ->
                        withFabric(pointers.columns().containsKey(Role.COLOR) ? block : withColors(block, doubts)))
                .toList();
        return blocks.isEmpty() ? blocks : withUniqueIds(blocks, doubts);
    }

    /** Titles that are not labelled as colours could be anything. */
    private static Block withColors(Block block, Doubts doubts) {
        Table table = block.table();
        List<Title> titles = Stream.concat(
                        block.area().above().stream(),
                        block.area().body().stream().filter(row -> row.filled().count() == 1))
                .map(Title::of)
                .toList();
        boolean doubtful = table.columns().stream()
                        .noneMatch(column ->
                                column.role() == Role.COLOR || column.details().containsKey(Detail.COLOR))
                && titles.stream().noneMatch(title -> title.named().containsKey(Role.COLOR))
                && titles.stream()
                        .anyMatch(title -> !title.rest().isEmpty()
                                && !Words.of(title.rest()).isLabel());
        return doubtful
                        && doubts.first(
                                "no column is headed as the colors",
                                "take the titles as colors",
                                "there is one color, without a name")
                ? block.with(table.withTitles(Role.COLOR))
                : block;
    }

    /**
     * A column of fabrics or articles matters if one is asked for, or if a colour comes in several, as a shell and a
     * lining may.
     */
    private Block withFabric(Block block) {
        for (Column column : block.table().all(Role.IGNORE)) {
            if (block.table().first(Role.FABRIC).isEmpty()
                    && column.words().only(Term.FABRIC, Term.ARTICLE, Term.DESCRIPTION)) {
                Block named = block.with(column.as(Role.FABRIC));
                List<RollRow> rows = new ListRows(List.of(named), new Remarks()).rolls;
                Set<String> fabrics = rows.stream().map(RollRow::fabric).collect(Collectors.toSet());
                long kinds = rows.stream()
                        .map(roll -> List.of(roll.color(), roll.fabric()))
                        .distinct()
                        .count();
                boolean mixed =
                        kinds > rows.stream().map(RollRow::color).distinct().count()
                                && (kinds < rows.size() || column.words().has(Term.FABRIC));
                String wanted = options.wanted(fabrics);
                if (wanted == null ? mixed : fabrics.stream().anyMatch(wanted.strip()::equalsIgnoreCase)) {
                    return named;
                }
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
