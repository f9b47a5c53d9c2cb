package org.cutorder.io.order;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Area;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Context;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.table.Roles;
import org.cutorder.io.table.Title;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Gives the columns of an order's table their roles, by their headings. What is in a column never gives it a role. It
 * only shows whether a column that cop does not know could matter, and so whether to ask.
 */
final class OrderColumns {
    private static final int MOST_OFFERED = 5;

    private final Roles roles;
    private final Area area;
    private final Selection selection;
    private final Doubts doubts;

    OrderColumns(Roles roles, Selection selection, Doubts doubts) {
        this.roles = roles;
        this.selection = selection;
        this.doubts = doubts;
        area = roles.area;
    }

    private Words words(int column) {
        return Words.of(roles.name(column));
    }

    /** A vendor's style is a style, and "Color 1" or "Ivory color" over figures is a name. */
    private Meaning meaning(int column) {
        Meaning meaning = Meaning.of(roles.name(column));
        if (meaning == Meaning.OTHER
                && words(column).has(Term.STYLE)
                && !words(column).has(Term.DATE)) {
            return Meaning.STYLE;
        }
        boolean name = words(column).has(Term.NUMBER)
                || (words(column).has(Term.UNKNOWN) && !words(column).has(Term.CODE) && roles.hasFigures(column));
        return meaning == Meaning.COLOR && name ? Meaning.NONE : meaning;
    }

    /** The free columns of some meanings that have anything in them. */
    private List<Integer> headed(Meaning... meanings) {
        return roles.free(k -> meaning(k).isAny(meanings) && !roles.isEmpty(k));
    }

    private List<Integer> preferring(List<Integer> columns, Predicate<Words> better) {
        return columns.stream()
                .sorted(Comparator.comparing(k -> !better.test(words(k))))
                .toList();
    }

    /** The table, unless it has no sizes with quantities. */
    Optional<Block> block() {
        roles.give(
                Role.COLOR,
                preferring(
                        preferring(headed(Meaning.COLOR), own -> !own.has(Term.CODE, Term.SHADE)),
                        own -> own.has(Term.DESCRIPTION)));
        roles.give(Role.STYLE, headed(Meaning.STYLE));
        roles.give(Role.VARIANT, headed(Meaning.VARIANT));
        List<Integer> sizes = sizesAcross();
        if (sizes.isEmpty() || !roles.isOpen(Role.COLOR) || !roles.isOpen(Role.QUANTITY)) {
            roles.give(Role.SIZE, headed(Meaning.SIZE));
            roles.give(
                    Role.SIZE,
                    roles.free(k -> k == area.left() && roles.name(k).isEmpty() && meaning(k + 1) == Meaning.HUE));
        }
        if (roles.isOpen(Role.QUANTITY) && !sizes.isEmpty()) {
            readAcross(sizes);
        } else if (roles.isOpen(Role.QUANTITY) && !roles.with(Role.SIZE).isEmpty()) {
            readDown();
        } else if (roles.isOpen(Role.QUANTITY)) {
            askAboutSizes(roles.free(k -> meaning(k) == Meaning.NONE && roles.hasFigures(k)));
        }
        if (roles.with(Role.QUANTITY).isEmpty()) {
            return Optional.empty();
        }
        roles.give(Role.DELIVERY, preferring(headed(Meaning.DELIVERY), own -> own.only(Term.ORDER)));
        roles.give(
                Role.DATE,
                roles.free(k -> !roles.with(Role.DELIVERY).isEmpty()
                        && words(k).has(Term.DATE)
                        && (!words(k).has(Term.ORDER) || words(k).has(Term.PLACE))));
        roles.free(k -> meaning(k) == Meaning.TOTAL
                        || (meaning(k) == Meaning.QUANTITY
                                && roles.with(Role.SIZE).isEmpty()))
                .forEach(k -> roles.set(k, Role.TOTAL));
        new Multipliers(roles, doubts).ask();
        askAboutKinds(
                Role.STYLE,
                selection.style(),
                preferring(headed(Meaning.ARTICLE), own -> !roles.isOpen(Role.STYLE) || own.only(Term.ARTICLE)));
        askAboutKinds(Role.FABRIC, selection.fabric(), headed(Meaning.FABRIC));
        return Optional.of(withColors());
    }

    /** Sizes such as 3-4 that a spreadsheet has made dates count too, so that they are refused and not passed over. */
    private List<Integer> sizesAcross() {
        if (!selection.sizes().isEmpty()) {
            return roles.free(k -> selection.namesSize(roles.name(k)));
        }
        boolean down = !roles.with(Role.SIZE).isEmpty()
                || (!roles.with(Role.COLOR).isEmpty() && !headed(Meaning.SIZE).isEmpty());
        List<Integer> sizes = roles.free(k -> (SizeNames.isSize(roles.name(k))
                        && !words(k).only(Term.SIZE)
                        && !SizeNames.couldBeInitials(roles.name(k)))
                || (!down && area.heading().cell(k).kind() == Cell.Kind.DATE));
        return down && !headed(Meaning.QUANTITY).isEmpty() ? List.of() : sizes;
    }

    private void readAcross(List<Integer> sizes) {
        Map<String, List<Integer>> sets = sizes.stream()
                .collect(Collectors.groupingBy(area.heading()::group, LinkedHashMap::new, Collectors.toList()));
        boolean repeated = sizes.stream().map(roles::name).distinct().count() < sizes.size();
        for (int k : repeated ? chosenSets(sets, sizes) : sizes) {
            asSize(k);
            if (repeated
                    && roles.isOpen(Role.COLOR)
                    && Meaning.of(area.heading().group(k)) == Meaning.HUE) {
                roles.add(k, Detail.COLOR, area.heading().group(k));
            }
        }
        // One column without a heading after the sizes is their total, or is refused when it is not.
        int last = sizes.get(sizes.size() - 1);
        roles.free(k -> k == last + 1 && roles.name(k).isEmpty() && roles.hasFigures(k) && !roles.hasFigures(k + 1))
                .forEach(k -> roles.set(k, Role.TOTAL));
        IntPredicate unknown = k -> roles.with(Role.IGNORE).contains(k)
                && meaning(k) == Meaning.NONE
                && !sizes.contains(k)
                && roles.hasFigures(k);
        int from =
                unknown.test(sizes.get(0) - 1) && !roles.with(Role.COLOR).isEmpty() ? sizes.get(0) - 1 : sizes.get(0);
        int to = IntStream.iterate(last + 1, k -> k + 1)
                .filter(unknown.negate())
                .findFirst()
                .orElseThrow();
        askAboutSizes(
                selection.sizes().isEmpty()
                        ? IntStream.range(from, to).filter(unknown).boxed().toList()
                        : List.of());
    }

    /** Sets of sizes for markets or colours are added up, and those for cutting, ratios or totals are left out. */
    private List<Integer> chosenSets(Map<String, List<Integer>> sets, List<Integer> sizes) {
        List<String> kept = sets.keySet().stream()
                .filter(name -> !Meaning.of(name)
                        .isAny(Meaning.STAGE, Meaning.RATIO, Meaning.TOTAL, Meaning.MONEY, Meaning.OTHER))
                .toList();
        List<Integer> all = sizes.stream()
                .filter(k -> kept.contains(area.heading().group(k)))
                .toList();
        Set<String> seen = new HashSet<>();
        List<Integer> first =
                all.stream().takeWhile(k -> seen.add(roles.name(k))).toList();
        if (first.size() == all.size()
                || kept.stream()
                        .allMatch(name -> Meaning.of(name).isAny(Meaning.PLACE, Meaning.DELIVERY, Meaning.HUE))) {
            return all;
        }
        return doubts.first(
                        "the size " + Messages.quote(roles.name(all.get(first.size()))) + " is there twice in row "
                                + area.top(),
                        "read only " + roles.quoted(first),
                        "add them all up")
                ? first
                : all;
    }

    private void asSize(int column) {
        roles.set(column, Role.QUANTITY);
        roles.add(column, Detail.SIZE, roles.name(column));
    }

    private void askAboutSizes(List<Integer> unknown) {
        if (unknown.isEmpty()) {
            return;
        }
        String doubt = "cop does not know the heading of " + roles.quoted(unknown) + ", which has figures";
        boolean others = !roles.with(Role.QUANTITY).isEmpty();
        if (others
                ? doubts.first(doubt, "read each as a size", "leave each out")
                : doubts.choose(doubt, Map.of("read each as a size", true))) {
            unknown.forEach(this::asSize);
        }
    }

    /** A row a size: its garments are in one column, or in one for each colour or market. */
    private void readDown() {
        List<Integer> figures =
                roles.free(k -> roles.hasFigures(k) || meaning(k).isAny(Meaning.QUANTITY, Meaning.HUE));
        Function<IntPredicate, List<Integer>> those =
                test -> figures.stream().filter(test::test).toList();
        List<Integer> colors = those.apply(k -> meaning(k) == Meaning.HUE && roles.isOpen(Role.COLOR));
        List<Integer> markets = those.apply(
                k -> words(k).only(Term.REGION) || area.heading().cell(k).kind() == Cell.Kind.DATE);
        List<Integer> unknown = those.apply(k -> meaning(k).isAny(Meaning.NONE, Meaning.COLOR)
                && k > roles.with(Role.SIZE).get(0)
                && !markets.contains(k));
        List<Integer> named = those.apply(k -> meaning(k) == Meaning.QUANTITY);
        List<Integer> best = Stream.of(
                        those.apply(k -> named.contains(k) && words(k).has(Term.WANTED, Term.ORDER, Term.REVISED)),
                        those.apply(k -> named.contains(k) && words(k).has(Term.QUANTITY)),
                        named)
                .filter(some -> !some.isEmpty()
                        && (some.size() == named.size() || named.stream().noneMatch(k -> words(k).has(Term.REVISED))))
                .findFirst()
                .orElse(List.of());
        List<Integer> parts = colors.isEmpty() ? markets : colors;
        List<Integer> totals = those.apply(k -> meaning(k) == Meaning.TOTAL);
        List<Integer> unheaded = those.apply(k -> best.contains(k - 1)
                && roles.name(k).isEmpty()
                && area.body().get(0).cell(k).kind() == Cell.Kind.TEXT);
        if (!unheaded.isEmpty()) {
            askAboutQuantities(best, those.apply(k -> best.contains(k) || unknown.contains(k)));
        } else if (!parts.isEmpty() && unknown.isEmpty()) {
            asQuantities(parts, !colors.isEmpty());
            named.forEach(k -> roles.set(k, Role.TOTAL));
        } else if (best.size() == 1
                || (best.isEmpty()
                        && parts.isEmpty()
                        && totals.size() == 1
                        && (unknown.isEmpty() || !roles.isOpen(Role.COLOR)))) {
            asQuantities(best.isEmpty() ? totals : best, false);
        } else if (!best.isEmpty()) {
            askAboutQuantities(best, List.of());
        } else {
            List<Integer> several = those.apply(k -> unknown.contains(k) || parts.contains(k));
            askAboutQuantities(
                    those.apply(
                            k -> k > roles.with(Role.SIZE).get(0) && !meaning(k).isAny(Meaning.MONEY, Meaning.OTHER)),
                    several);
        }
    }

    private void asQuantities(List<Integer> columns, boolean ofColors) {
        columns.forEach(k -> roles.set(k, Role.QUANTITY));
        columns.stream().filter(k -> ofColors).forEach(k -> roles.add(k, Detail.COLOR, roles.name(k)));
    }

    private void askAboutQuantities(List<Integer> single, List<Integer> several) {
        Map<String, Runnable> options = new LinkedHashMap<>();
        if (several.size() > 1 && roles.isOpen(Role.COLOR)) {
            options.put("read each of " + roles.quoted(several) + " as a color", () -> asQuantities(several, true));
        }
        single.stream()
                .limit(MOST_OFFERED)
                .forEach(k -> options.put("read " + roles.quoted(List.of(k)), () -> asQuantities(List.of(k), false)));
        if (several.size() > 1) {
            options.put("add up " + roles.quoted(several), () -> asQuantities(several, false));
        }
        if (!options.isEmpty()) {
            doubts.choose(
                            "row " + area.top()
                                    + (single.size() > 1 || several.size() > 1
                                            ? " has several columns of quantities"
                                            : " has no heading that cop knows for the quantities"),
                            options)
                    .run();
        }
    }

    /** An article or a fabric code may tell styles or fabrics apart, or only the colours and sizes of one. */
    private void askAboutKinds(Role role, @Nullable String wanted, List<Integer> columns) {
        if (!roles.isOpen(role) || columns.isEmpty()) {
            return;
        }
        Function<Integer, List<String>> values = k -> area.body().stream()
                .filter(row -> !Title.isOne(row))
                .map(row -> row.text(k))
                .filter(text -> !text.isEmpty() && !Words.of(text).has(Term.TOTAL))
                .distinct()
                .map(Messages::quote)
                .toList();
        int column = columns.stream()
                .min(Comparator.comparing(k -> values.apply(k).size()))
                .orElseThrow();
        String kind = Column.key(role);
        if (wanted != null
                || values.apply(column).size() < 2
                || !doubts.first(
                        roles.quoted(List.of(column)) + " has " + Messages.listed(values.apply(column))
                                + ", which may be more than one " + kind,
                        "they are all of one " + kind,
                        "each is a " + kind + " of its own, of which you then choose one")) {
            roles.set(column, role);
        }
    }

    /**
     * Without a column or a title that is headed as colours, the corner's column has them, as in any table with sizes
     * across. Other columns and titles could hold anything.
     */
    private Block withColors() {
        Block block = roles.block();
        int first = roles.with(Role.QUANTITY).get(0);
        List<Row> titles = Stream.concat(
                        area.above().stream(), area.body().stream().filter(Title::isOne))
                .toList();
        if (!roles.isOpen(Role.COLOR)
                || block.table().at(first).details().containsKey(Detail.COLOR)
                || Context.colorOfForm(area).isPresent()
                || titles.stream().anyMatch(row -> Title.of(row).named().containsKey(Role.COLOR))) {
            return block;
        }
        List<Integer> texts = roles.free(k -> !roles.isEmpty(k)
                && meaning(k).isAny(Meaning.NONE, Meaning.HUE, Meaning.SIZE, Meaning.DESCRIPTION)
                && !SizeNames.isSize(roles.name(k)));
        boolean corner = first == area.left() + 1
                && texts.contains(area.left())
                && (roles.name(area.left()).isEmpty() || words(area.left()).only(Term.SIZE));
        if (corner
                && area.body().stream()
                        .noneMatch(row -> SizeNames.isSize(row.text(area.left()))
                                || (row.filled().count() == 1
                                        && Words.of(row.text(area.left())).has(Term.HUE)))) {
            return block.with(block.table().at(area.left()).as(Role.COLOR));
        }
        Map<String, Block> options = new LinkedHashMap<>();
        texts.stream()
                .filter(k -> meaning(k) == Meaning.HUE)
                .map(roles::name)
                .forEach(color -> options.put(
                        "take " + Messages.quote(color) + " as the color",
                        block.with(block.table().withColor(color))));
        if (titles.stream()
                .map(Title::of)
                .anyMatch(title ->
                        !title.rest().isEmpty() && !Words.of(title.rest()).isLabel())) {
            options.put("take the titles as colors", block.with(block.table().withTitles(Role.COLOR)));
        }
        texts.stream()
                .limit(MOST_OFFERED)
                .forEach(k -> options.put(
                        "take " + roles.quoted(List.of(k)) + " as colors",
                        block.with(block.table().at(k).as(Role.COLOR))));
        options.put("there is one color, without a name", block);
        return options.size() == 1
                ? block
                : doubts.choose("color-column-unknown", "no column is headed as the colors", options);
    }
}
