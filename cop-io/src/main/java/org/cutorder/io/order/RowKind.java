package org.cutorder.io.order;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/** What a row under an order's heading is. */
enum RowKind {
    LINE,
    /** Calls itself a total. */
    TOTAL,
    /** Has quantities and no name, so it must be the total of the rows above or below it. */
    UNNAMED,
    /** Names the colour of the rows below it, in the column of their sizes, and may have their total. */
    PARENT,
    RATIO,
    /** Has figures that could be garments, but says that they are not the order: cut, shipped, with extras. */
    STAGE,
    /** Has no quantities: a title, a remark, prices. */
    NOTE;

    /** A short text with a digit in it, a spreadsheet's error or a formula: meant as a quantity, not as a note. */
    private static final Pattern MISTYPED = Pattern.compile("(?=.*\\d).{1,8}|[#=].*");

    private static final Pattern LIKE_TOTAL = Pattern.compile("(?i).*total|(?:sub|grand).*|.*[计計]|.*\\d.*|.*:.*");
    private static final int MOST_LABELS = 12;

    /**
     * Sorts a row.
     *
     * @param colors those of the lines before it in its table
     */
    static RowKind of(Row row, Layout layout, Set<String> colors) {
        List<Cell> cells = layout.values.stream()
                .map(row::cell)
                .filter(cell -> !cell.isBlank())
                .toList();
        String own = row.text(layout.name());
        String name = own.isEmpty() ? labels(row, layout).findFirst().orElse("") : own;
        boolean sums = layout.sums().anyMatch(column -> row.cell(column.index()).isNumber());
        Meaning meaning = Meaning.ofLabel(name);
        if (isTotal(row, layout, colors) && meaning != Meaning.STAGE) {
            return (cells.isEmpty() && !sums)
                            || meaning.isAny(
                                    Meaning.MONEY, Meaning.OTHER, Meaning.CARTONS, Meaning.MARKER, Meaning.RATIO)
                    ? NOTE
                    : TOTAL;
        }
        RowKind aside =
                isChosen(row, layout) ? LINE : aside(name, own.isEmpty(), cells.size() < layout.values.size(), layout);
        if (aside == LINE
                && layout.size == null
                && Words.of(own).has(Term.STAGE)
                && own.contains(" ")
                && !Words.of(own.substring(0, own.indexOf(' '))).has(Term.STAGE)
                && isAboutEarlier(own, colors)) {
            return STAGE;
        }
        if (aside != LINE) {
            return cells.isEmpty() || (aside == STAGE && cells.stream().noneMatch(Cell::isNumber)) ? NOTE : aside;
        }
        boolean sized = layout.size != null && SizeNames.isSize(own);
        if (layout.size != null
                && layout.color < 0
                && layout.block.table().titles() == Role.COLOR
                && !own.isEmpty()
                && !sized) {
            return PARENT;
        }
        boolean figures = cells.stream()
                .anyMatch(cell -> cell.isNumber()
                        || cell.kind() == Cell.Kind.NOTHING
                        || MISTYPED.matcher(cell.text()).matches());
        boolean full = cells.size() == layout.values.size() && !own.isEmpty();
        boolean zeros = cells.isEmpty() && sums && !own.isEmpty();
        if (!figures && !full && !zeros && !(sized && row.filled().count() > 1)) {
            return sums && cells.isEmpty() && name.isEmpty() ? UNNAMED : NOTE;
        }
        return isUnnamed(row, layout, colors) ? UNNAMED : LINE;
    }

    private static Stream<String> labels(Row row, Layout layout) {
        return IntStream.range(0, layout.labels)
                .mapToObj(row::cell)
                .filter(cell -> cell.kind() == Cell.Kind.TEXT && !cell.merged())
                .limit(MOST_LABELS)
                .map(Cell::text);
    }

    /** Whether the mapping names the row's label as one to keep. */
    private static boolean isChosen(Row row, Layout layout) {
        return layout.filters.stream()
                .anyMatch(column -> !column.keep().isEmpty() && column.lets(row.text(column.index())));
    }

    /** What a row's name says that it is, if not a line. */
    private static RowKind aside(String name, boolean borrowed, boolean sparse, Layout layout) {
        Words words = Words.of(name);
        Meaning meaning = Meaning.ofLabel(name);
        // "Marker 1" is one, but not a style "Lay 100", a delivery "Week 12" or a colour's code.
        boolean coded = borrowed && words.has(Term.NUMBER) && !words.has(Term.PERCENT, Term.MARKER);
        if (SizeNames.isSize(name) || coded || Cell.of(name).kind() == Cell.Kind.DATE) {
            return LINE;
        }
        if (meaning == Meaning.RATIO || (words.has(Term.RATIO) && !borrowed)) {
            return RATIO;
        }
        if (meaning == Meaning.STAGE
                || (!borrowed && words.has(Term.STAGE) && words.has(Term.QUANTITY, Term.PERCENT))) {
            return STAGE;
        }
        boolean dated = words.has(Term.DATE) && !sparse && layout.name() < 0;
        if (meaning.isAny(Meaning.MONEY, Meaning.OTHER, Meaning.MARKER, Meaning.CARTONS) && !dated) {
            // A word of ours may be somebody's colour, so a full row of counts is not dropped in silence.
            return meaning == Meaning.OTHER && !sparse && !borrowed && !words.has(Term.MEASURE, Term.WEIGHT)
                    ? STAGE
                    : NOTE;
        }
        boolean key = name.endsWith(":")
                ? meaning != Meaning.QUANTITY || layout.name() >= 0
                : meaning.isAny(Meaning.STYLE, Meaning.FABRIC, Meaning.DELIVERY, Meaning.ARTICLE, Meaning.COLOR)
                        && !words.has(Term.NUMBER);
        return key && (sparse || (borrowed && layout.size != null)) ? NOTE : LINE;
    }

    /** "Total", "Subtotal", or either beside a name that the table has had: "Navy total". */
    private static boolean isTotal(Row row, Layout layout, Set<String> colors) {
        String own = row.text(layout.name());
        Stream<String> texts = own.isEmpty()
                ? row.filled()
                        .filter(k -> row.cell(k).kind() == Cell.Kind.TEXT
                                && (k < layout.labels || Words.of(row.text(k)).only(Term.TOTAL)))
                        .mapToObj(row::text)
                : labels(row, layout);
        return texts.anyMatch(text -> {
            Words words = Words.of(text);
            if (!words.has(Term.TOTAL)) {
                return false;
            }
            if (text.equals(own) || own.isEmpty()) {
                boolean colorName = layout.size == null && text.equals(own) && words.has(Term.UNKNOWN, Term.HUE);
                return !colorName
                        || isAboutEarlier(text, colors)
                        || LIKE_TOTAL.matcher(text).matches();
            }
            // Beside a name, "Overall" is a garment and not a sum.
            return words.only(Term.TOTAL, Term.QUANTITY, Term.COLOR)
                    && !text.toLowerCase(Locale.ROOT).startsWith("overall");
        });
    }

    private static boolean isUnnamed(Row row, Layout layout, Set<String> colors) {
        Cell own = row.cell(layout.name());
        Words words = Words.of(own.text());
        if (layout.size != null) {
            return own.kind() == Cell.Kind.NOTHING
                    || own.text().equals("*")
                    || (words.only(Term.ALL, Term.SIZE) && words.has(Term.ALL));
        }
        boolean anonymous =
                IntStream.range(0, layout.labels).noneMatch(k -> row.cell(k).isOwn());
        if (layout.color < 0) {
            return anonymous
                    && layout.block.table().columns().stream().anyMatch(column -> column.index() < layout.labels);
        }
        boolean counted = !colors.isEmpty()
                && Meaning.ofLabel(own.text()) == Meaning.QUANTITY
                && !words.has(Term.WANTED, Term.ORDER);
        return (anonymous && own.isBlank()) || counted || (words.has(Term.ALL) && words.only(Term.ALL, Term.COLOR));
    }

    private static boolean isAboutEarlier(String text, Set<String> colors) {
        return colors.stream()
                .anyMatch(color -> !color.equals(text)
                        && (text.contains(color)
                                || (Words.of(color).has(Term.ORDER, Term.WANTED)
                                        && text.startsWith(color.split(" ", -1)[0]))));
    }
}
