package org.cutorder.io.order.guess;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Column;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.order.Line;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.order.Selection;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.words.Names;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns that tell a table's styles and fabrics apart.
 *
 * <p>A heading alone does not say: "Material" may hold fabrics, styles, or one code for each colour of a single style.
 * So the column's values are set against the colours and sizes of their lines.
 */
final class StyleColumns {
    /** The part of "A100-410" that is the style: up to the first separator after a digit. */
    private static final Pattern STEM = Pattern.compile("(\\D*\\d[^-_ ./]*)[-_ ./].+");

    private final Block block;
    private final Doubts doubts;
    private final List<Line> lines;

    private StyleColumns(Block block, LineCache cache, Doubts doubts) {
        this.block = block;
        this.doubts = doubts;
        lines = cache.of(block);
    }

    static Block guess(Block block, LineCache cache, Selection selection, Doubts doubts) {
        StyleColumns columns = new StyleColumns(block, cache, doubts);
        Optional<Column> fabric = columns.fabric(selection.fabric());
        Block withFabric = fabric.map(block::with).orElse(block);
        return block.table().first(Role.STYLE).isPresent()
                ? withFabric
                : columns.style(selection.style(), fabric.map(Column::index).orElse(-1))
                        .map(withFabric::with)
                        .orElse(withFabric);
    }

    /** The ignored columns with one of these meanings that have values, codes before names. */
    private List<Column> with(Meaning... meanings) {
        return block.table().all(Role.IGNORE).stream()
                .filter(column -> meaning(column).isAny(meanings)
                        && values(column).findAny().isPresent()
                        && !isOfRowKinds(column))
                .sorted(Comparator.comparing(column -> !column.words().has(Term.CODE)))
                .toList();
    }

    /** Whether a column says what kind of figures each row has, or names panels, whatever its heading. */
    private boolean isOfRowKinds(Column column) {
        return values(column)
                .allMatch(text -> Words.of(text).only(Term.PIECE)
                        || Meaning.ofLabel(text).isAny(Meaning.QUANTITY, Meaning.STAGE, Meaning.RATIO)
                        || Words.of(text).only(Term.ORDER));
    }

    private static Meaning meaning(Column column) {
        Meaning meaning = Meaning.of(column);
        return meaning == Meaning.COLOR && column.words().has(Term.STYLE, Term.ARTICLE) ? Meaning.ARTICLE : meaning;
    }

    private Stream<String> values(Column column) {
        return lines.stream()
                .map(line -> code(line, column))
                .filter(text -> !text.isEmpty())
                .distinct();
    }

    private boolean varies(Column column) {
        return values(column).map(Names::key).distinct().limit(2).count() > 1;
    }

    private boolean holds(Column column, @Nullable String wanted) {
        return wanted != null && values(column).anyMatch(wanted.strip()::equalsIgnoreCase);
    }

    /** Whether each value has one colour, and each colour and size one value. */
    private boolean followsColor(Column column) {
        return decides(column, line -> code(line, column), Line::color)
                && decides(
                        column,
                        line -> List.of(line.color(), line.size() + line.variant()),
                        line -> code(line, column));
    }

    private static String code(Line line, Column column) {
        return line.row().text(column.index());
    }

    /** Whether lines with a value in a column that agree in one thing always agree in another. */
    private boolean decides(Column column, Function<Line, Object> one, Function<Line, String> other) {
        Map<Object, String> seen = new HashMap<>();
        return lines.stream()
                .filter(line -> !code(line, column).isEmpty())
                .allMatch(line -> seen.computeIfAbsent(one.apply(line), any -> other.apply(line))
                        .equals(other.apply(line)));
    }

    private Optional<Column> fabric(@Nullable String wanted) {
        Stream<Column> chosen = with(Meaning.FABRIC, Meaning.ARTICLE, Meaning.PANEL, Meaning.NONE).stream()
                .filter(column -> column.words().has(Term.FABRIC, Term.ARTICLE, Term.PANEL) && holds(column, wanted));
        Stream<Column> layered =
                with(Meaning.FABRIC, Meaning.ARTICLE, Meaning.PANEL, Meaning.NONE, Meaning.DESCRIPTION).stream()
                        .filter(column -> varies(column)
                                && values(column)
                                        .limit(50)
                                        .allMatch(text -> Words.of(text).has(Term.LAYER)));
        Stream<Column> named = with(Meaning.FABRIC).stream()
                .filter(column ->
                        !followsColor(column) || !values(column).allMatch(text -> text.matches("\\S*\\d\\S*")))
                .sorted(Comparator.comparing(column -> !varies(column)));
        return Stream.of(chosen, layered, named)
                .flatMap(Function.identity())
                .findFirst()
                .map(column -> column.as(Role.FABRIC));
    }

    private Optional<Column> style(@Nullable String wanted, int fabric) {
        List<Column> styles = with(Meaning.STYLE);
        List<Column> articles = with(Meaning.ARTICLE).stream()
                .filter(column -> column.index() != fabric && !isLineNumber(column))
                .toList();
        List<Column> descriptions = with(Meaning.DESCRIPTION).stream()
                .filter(column -> column.index() != fabric)
                .toList();
        if (wanted != null) {
            Optional<Column> holder = Stream.of(styles, articles, descriptions, with(Meaning.NONE))
                    .flatMap(List::stream)
                    .filter(column -> holds(column, wanted))
                    .findFirst();
            if (holder.isPresent()) {
                return holder.map(column -> column.as(Role.STYLE));
            }
        }
        boolean oneGarment = !descriptions.isEmpty() && descriptions.stream().noneMatch(this::namesSeveralGarments);
        // "Product" beside "Style" is a description as a rule, and an "Article" beside it may be finer, but never
        // coarser.
        for (Column column : styles.isEmpty() ? articles : styles) {
            Optional<Column> style = varies(column) ? asStyle(column, oneGarment) : Optional.empty();
            if (style.isPresent()) {
                return style;
            }
        }
        Optional<Column> constant = Stream.concat(styles.stream(), articles.stream())
                .filter(column -> !varies(column))
                .findFirst();
        Optional<Column> described = descriptions.stream()
                .filter(column -> constant.isEmpty() && styles.isEmpty() && namesSeveralGarments(column))
                .findFirst()
                .filter(this::isSeveralStyles);
        return described.or(() -> constant).map(column -> column.as(Role.STYLE));
    }

    private boolean isLineNumber(Column column) {
        return values(column).allMatch(text -> text.matches("\\d{1,4}|0\\d{4,5}"))
                && lines.stream()
                                .map(line -> List.of(line.delivery(), code(line, column)))
                                .distinct()
                                .count()
                        == lines.size()
                && !column.words().has(Term.STYLE)
                && column.title().toLowerCase(Locale.ROOT).contains("item");
    }

    /** Whether descriptions differ in more than the colour and size that they repeat. */
    private boolean namesSeveralGarments(Column column) {
        return lines.stream()
                        .map(line -> {
                            Set<String> own = new HashSet<>(Arrays.asList(
                                    Names.key(line.color() + " " + line.size()).split("[^\\p{L}\\p{N}]+", -1)));
                            return Arrays.stream(Names.key(code(line, column)).split("[^\\p{L}\\p{N}]+", -1))
                                    .filter(word -> !word.isEmpty()
                                            && !own.contains(word)
                                            && !Words.of(word).has(Term.HUE, Term.SIZE, Term.COLOR)
                                            && !SizeNames.isLettered(word))
                                    .toList();
                        })
                        .filter(words -> !words.isEmpty())
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    /** The column as one of styles; empty if its values are the colours or sizes of one. */
    private Optional<Column> asStyle(Column column, boolean oneGarment) {
        List<String> values = values(column).toList();
        boolean article = meaning(column) == Meaning.ARTICLE;
        if (article && !namesSeveralGarments(column)) {
            return Optional.empty();
        }
        boolean stemmed = values.stream().allMatch(text -> STEM.matcher(text).matches())
                && decides(column, line -> code(line, column), Line::color);
        if (stemmed
                && (article || oneGarment || endsInColor(column))
                && (values.stream().map(StyleColumns::stem).distinct().count() < values.size()
                        || endsInColor(column))) {
            return Optional.of(column.as(Role.STYLE).with(Detail.PATTERN, STEM.pattern()));
        }
        if (!followsColor(column)
                || lines.stream()
                                .map(line -> line.color() + line.size())
                                .distinct()
                                .count()
                        < 2) {
            return Optional.of(column.as(Role.STYLE));
        }
        boolean alike = values.stream()
                .allMatch(text ->
                        text.length() > 4 && text.regionMatches(0, values.get(0), 0, 4) && text.matches("\\S*\\d\\S*"));
        boolean perSize =
                values.size() > lines.stream().map(Line::color).distinct().count();
        if (article
                && (perSize
                        || (alike && (oneGarment || endsInColor(column)))
                        || ((oneGarment || alike) && column.title().matches("(?i).*(material|sku).*")))) {
            return Optional.empty();
        }
        return (article || stemmed) && !isSeveralStyles(column) ? Optional.empty() : Optional.of(column.as(Role.STYLE));
    }

    private static String stem(String code) {
        return STEM.matcher(code).replaceFirst("$1");
    }

    /** Whether each code holds its colour's name or letters from it, or ends in a code that stands beside it. */
    private boolean endsInColor(Column column) {
        return lines.stream()
                .limit(200)
                .filter(line -> !code(line, column).isEmpty())
                .allMatch(line -> {
                    String code = code(line, column);
                    String tail = STEM.matcher(code).matches()
                            ? code.substring(stem(code).length() + 1).split("[-_ ./]", -1)[0]
                            : code.replaceFirst(".*\\d", "");
                    String letters = Names.bare(tail);
                    boolean abbreviates = letters.length() > 1
                            && letters.length() < 12
                            && Names.bare(line.color())
                                    .matches(letters.chars()
                                            .mapToObj(letter -> Pattern.quote(Character.toString(letter)) + ".*")
                                            .collect(Collectors.joining()));
                    return abbreviates
                            || (!tail.isEmpty()
                                    && line.row()
                                            .filled()
                                            .anyMatch(k -> Words.of(block.area()
                                                                    .heading()
                                                                    .text(k))
                                                            .has(Term.COLOR)
                                                    && line.row().text(k).equals(tail)));
                });
    }

    /** A value for each colour may be a style for each colour too. Choosing one would then lose the other colours. */
    private boolean isSeveralStyles(Column column) {
        return !followsColor(column)
                || !doubts.first(
                        column.quoted() + " has a value for each color ("
                                + Messages.listed(
                                        values(column).map(Messages::quote).toList())
                                + "), which may or may not be several styles",
                        "read them as one style",
                        "read them as styles, of which one is chosen");
    }
}
