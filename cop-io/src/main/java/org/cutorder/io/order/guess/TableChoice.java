package org.cutorder.io.order.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.mapping.Table;
import org.cutorder.io.order.Layout;
import org.cutorder.io.order.Line;
import org.cutorder.io.order.Lines;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Area;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.table.Profile;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.table.Title;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.Messages;

/** Decides which of a sheet's tables make up the order, and what their titles name. */
final class TableChoice {
    private final LineCache cache;
    private final Doubts doubts;
    private final Remarks remarks;

    TableChoice(LineCache cache, Doubts doubts, Remarks remarks) {
        this.cache = cache;
        this.doubts = doubts;
        this.remarks = remarks;
    }

    /** Whether an area says of itself that it holds markers, prices, ratios or measurements. */
    static boolean isAboutOtherThings(Area area, Profile profile) {
        List<String> names = area.columns()
                .mapToObj(area.heading()::name)
                .filter(name -> !name.isEmpty())
                .toList();
        boolean colored = names.stream().anyMatch(name -> Meaning.of(name) == Meaning.COLOR);
        boolean plies = names.stream()
                        .anyMatch(name -> Meaning.ofLabel(name) == Meaning.MARKER
                                && !Words.of(name).has(Term.NUMBER))
                && (!colored || isSmall(area, profile));
        boolean cornered = !colored
                && !names.isEmpty()
                && (Meaning.ofLabel(names.get(0)).isAny(Meaning.RATIO, Meaning.MONEY)
                        || Words.of(names.get(0)).has(Term.MEASURE));
        boolean measured = area.columns()
                .limit(3)
                .anyMatch(k -> profile.share(
                                        k,
                                        text -> Words.of(text)
                                                        .has(
                                                                Term.MEASURE,
                                                                Term.LENGTH,
                                                                Term.WIDTH,
                                                                Term.MARKER,
                                                                Term.MONEY)
                                                && !Words.of(text).has(Term.HUE)
                                                && !SizeNames.isSize(text))
                                >= 0.5
                        && !colored);
        return plies || cornered || measured;
    }

    private static boolean isSmall(Area area, Profile profile) {
        return area.columns()
                .filter(k -> SizeNames.isSize(area.heading().name(k)))
                .allMatch(k -> profile.counts(k).allMatch(count -> count <= 20));
    }

    /** The last title of a table that labels nothing, or its corner cell if that is a word of ours; may be empty. */
    private static String title(Block block) {
        List<String> titles = block.area().titles().stream()
                .map(row -> Title.of(row).rest())
                .filter(text -> !text.isEmpty())
                .toList();
        return titles.stream()
                .filter(text -> Words.of(text).has(Term.HUE))
                .reduce((first, second) -> second)
                .orElse(titles.isEmpty() ? "" : titles.get(titles.size() - 1));
    }

    private static String corner(Block block) {
        return block.area()
                .columns()
                .mapToObj(block.area().heading()::name)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The tables that hold garments as they were ordered. */
    List<Block> ordered(List<Block> blocks) {
        List<Block> left = new ArrayList<>(blocks);
        boolean colored = blocks.stream().anyMatch(TableChoice::hasColorHeading);
        ColumnDraft.drop(
                left,
                block -> cache.of(block).stream()
                        .allMatch(
                                line -> Title.isOne(line.row()) && line.color().isEmpty()));
        ColumnDraft.drop(
                left,
                block -> block.table().all(Role.QUANTITY).stream()
                        .map(Column::index)
                        .noneMatch(new Profile(block.area())::isCounts));
        ColumnDraft.drop(
                left,
                block -> says(block, Meaning.RATIO, Meaning.MONEY, Meaning.MARKER)
                        || Words.of(title(block)).has(Term.MEASURE));
        Predicate<Block> staged = block -> says(block, Meaning.STAGE, Meaning.CARTONS)
                && !Words.of(title(block)).has(Term.ORDER);
        for (Predicate<Block> test : List.of(staged, block -> colored && isColorless(block))) {
            ColumnDraft.drop(left, test).forEach(block -> remarks.leftOut(describe(block)));
        }
        return left;
    }

    private static boolean says(Block block, Meaning... meanings) {
        return (Words.of(title(block)).isKnown() && Meaning.of(title(block)).isAny(meanings))
                || (Meaning.ofLabel(corner(block)).isAny(meanings)
                        && Meaning.ofLabel(corner(block)) != Meaning.CARTONS);
    }

    private static String describe(Block block) {
        return block.area().quoted() + (title(block).isEmpty() ? "" : " (" + Messages.quote(title(block)) + ")");
    }

    /** The titles over a table's lines: its own, and those among its rows that have lines under them. */
    private List<String> sections(Block block) {
        List<Line> lines = cache.of(block);
        Set<Integer> numbers = lines.stream().map(line -> line.row().number()).collect(Collectors.toSet());
        List<Row> body = block.area().body();
        Set<Integer> carried = block.table().columns().stream()
                .filter(column -> column.role() == Role.STYLE || column.role() == Role.DELIVERY)
                .map(Column::index)
                .collect(Collectors.toSet());
        List<String> inner = IntStream.range(0, body.size() - 1)
                .filter(i -> !numbers.contains(body.get(i).number())
                        && numbers.contains(body.get(i + 1).number())
                        && Title.isOne(body.get(i))
                        && body.get(i).filled().noneMatch(carried::contains))
                .mapToObj(i -> Title.of(body.get(i)).rest())
                .filter(text -> !text.isEmpty())
                .toList();
        boolean opens = !lines.isEmpty()
                && !inner.isEmpty()
                && body.get(0).number() < lines.get(0).row().number();
        return opens
                ? inner
                : Stream.concat(Stream.of(title(block)), inner.stream()).toList();
    }

    /** Lets titles name the colours, where no column does. */
    List<Block> withColors(List<Block> blocks) {
        List<String> titles = blocks.stream()
                .flatMap(block -> sections(block).stream())
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        boolean hues = titles.stream().anyMatch(text -> Words.of(text).has(Term.HUE));
        boolean several = titles.size() > 1
                && titles.stream()
                        .noneMatch(text ->
                                ColumnDraft.isShare(text) || Words.of(text).has(Term.LAYER));
        return blocks.stream().map(block -> withColor(block, hues, several)).toList();
    }

    private Block withColor(Block block, boolean hues, boolean several) {
        Table table = block.table();
        Profile profile = new Profile(block.area());
        Optional<Column> column = table.first(Role.COLOR);
        boolean cornered = Meaning.of(corner(block)) == Meaning.HUE
                && table.columns().stream().noneMatch(own -> own.details().containsKey(Detail.COLOR));
        boolean labelled = block.area().titles().stream()
                .anyMatch(row -> Title.of(row).named().containsKey(Role.COLOR));
        if (table.columns().stream().anyMatch(own -> own.details().containsKey(Detail.COLOR))) {
            return block;
        }
        if (column.isPresent()) {
            int index = column.get().index();
            boolean headed = column.get().words().has(Term.COLOR, Term.SHADE) && !cornered;
            boolean places = profile.share(index, ColumnDraft::isShare) > 0.5 && profile.isText(index);
            if (profile.share(index, Term.HUE) > 0
                    || !column.get().details().isEmpty()
                    || (headed && !(places && hues))) {
                return block;
            }
            if (!hues && !cornered && !labelled) {
                remarks.add(
                        "colors-guessed",
                        "The colors were taken from {place}.",
                        column.get().place());
                return block;
            }
            table = table.with(column.get().as(Role.IGNORE));
        }
        boolean outlined = table.first(Role.SIZE)
                .filter(size -> profile.share(size.index(), Term.HUE) > 0
                        && size.details().isEmpty())
                .isPresent();
        if (cornered) {
            return block.with(table.withColor(corner(block)));
        }
        if (several && !hues && !labelled) {
            remarks.add("colors-from-titles", "The colors were taken from the titles.");
        }
        return block.with((hues || several || outlined) && !labelled ? table.withTitles(Role.COLOR) : table);
    }

    /** Decides on tables, or sections of one, that nothing tells apart but their titles. */
    List<Block> added(List<Block> tables) {
        List<Block> blocks = new ArrayList<>(tables);

        if (blocks.size() > 2 || blocks.stream().anyMatch(block -> says(block, Meaning.TOTAL))) {
            List<Block> all = List.copyOf(blocks);
            long sum = all.stream().mapToLong(this::total).sum();
            all.stream()
                    .filter(block -> all.size() > 1 && 2 * total(block) == sum && isSummary(block, all))
                    .findFirst()
                    .ifPresent(blocks::remove);
        }
        List<String> titles = blocks.stream()
                .filter(block -> block.table().titles() == null)
                .flatMap(block -> sections(block).stream())
                .distinct()
                .toList();
        List<String> named = titles.stream().filter(text -> !text.isEmpty()).toList();
        List<Line> lines = blocks.size() == 1 ? cache.of(blocks.get(0)) : new Lines(blocks, new Remarks()).lines;
        boolean tagged = lines.stream()
                        .map(line -> List.of(line.style(), line.fabric(), line.delivery()))
                        .distinct()
                        .count()
                >= Math.max(2, blocks.size());
        if (named.size() > 1 && named.stream().allMatch(text -> Words.of(text).has(Term.LAYER))) {
            return titled(blocks, Role.FABRIC);
        }
        if (named.size() > 1 && named.stream().allMatch(ColumnDraft::isShare)) {
            return named.stream().allMatch(text -> Words.of(text).has(Term.ORDER))
                    ? titled(blocks, Role.DELIVERY)
                    : blocks;
        }
        if (overlap(lines)) {
            return doubts.oneOrAll("several tables have the same colors and sizes", blocks, TableChoice::describe);
        }
        boolean styles = !tagged
                && named.size() > 1
                && named.stream()
                        .noneMatch(text ->
                                Words.of(text).has(Term.HUE) || Words.of(text).isLabel())
                && !doubts.first(
                        "the titles "
                                + Messages.listed(
                                        named.stream().map(Messages::quote).toList()) + " may be several styles",
                        "read them as one order",
                        "read them as styles, of which one is chosen");
        return styles ? titled(blocks, Role.STYLE) : blocks;
    }

    /** Whether a table beside one with a column of colours has none, and no names of colours either. */
    private boolean isColorless(Block block) {
        return !hasColorHeading(block)
                && !Words.of(title(block)).has(Term.HUE)
                && cache.of(block).stream()
                        .noneMatch(line -> Words.of(line.color()).has(Term.HUE));
    }

    private static boolean hasColorHeading(Block block) {
        return block.table().all(Role.COLOR).stream()
                .anyMatch(column -> column.words().has(Term.COLOR));
    }

    private static List<Block> titled(List<Block> blocks, Role role) {
        return blocks.stream()
                .map(block -> block.with(block.table().withTitles(role)))
                .toList();
    }

    private long total(Block block) {
        return cache.of(block).stream()
                .flatMapToLong(line -> Arrays.stream(line.written()))
                .sum();
    }

    /**
     * Whether a table that has as many garments as all the others either says that it is their sum, or repeats their
     * colours.
     */
    private boolean isSummary(Block block, List<Block> all) {

        Set<String> others = all.stream()
                .filter(other -> !other.equals(block))
                .flatMap(other -> cache.of(other).stream())
                .map(Line::color)
                .collect(Collectors.toSet());
        boolean own = ColumnDraft.isShare(title(block))
                || block.area().titles().stream()
                        .anyMatch(row -> Title.of(row).named().containsKey(Role.DELIVERY));
        return says(block, Meaning.TOTAL)
                || (!own && cache.of(block).stream().allMatch(line -> others.contains(line.color())));
    }

    /** Whether two tables order the same garments, with nothing in their rows to say for whom. */
    private static boolean overlap(List<Line> lines) {
        Map<List<Object>, Layout> seen = new HashMap<>();
        for (Line line : lines.isEmpty()
                        || lines.get(0)
                                .layout()
                                .equals(lines.get(lines.size() - 1).layout())
                ? List.<Line>of()
                : lines) {
            Block block = line.layout().block;
            List<String> shares = block.table().all(Role.IGNORE).stream()
                    .filter(column -> Meaning.of(column).isAny(Meaning.PLACE, Meaning.CARTONS)
                            || ColumnDraft.isShare(line.row().text(column.index())))
                    .map(column -> line.row().text(column.index()))
                    .toList();
            List<String> above = block.area().titles().stream()
                    .flatMap(row -> row.texts().stream())
                    .filter(ColumnDraft::isShare)
                    .toList();
            for (Column column : block.table().all(Role.QUANTITY)) {
                if (line.row().cell(column.index()).count() > 0
                        && !seen.computeIfAbsent(
                                        List.of(line.key(), column.details(), shares, above), any -> line.layout())
                                .equals(line.layout())) {
                    return true;
                }
            }
        }
        return false;
    }
}
