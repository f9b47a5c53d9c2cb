package org.cutorder.io.rolls;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Measure;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Heading;
import org.cutorder.io.view.ShelfLabels;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/** Finds the rows that head lists of rolls, and says what each heading means. */
final class RollHeadings {
    private static final int ROWS_BELOW = 6;

    private static final Pattern GSM = Pattern.compile("(?iu).*(\\bgsm\\b|g ?/ ?m[2²]|grammage|gramaj|gramatura|克重).*");

    private static final Pattern GROSS = Pattern.compile("(?iu)gross|brut|brüt|\\bg\\W*w\\b|tare|core|tube|total|毛重");

    private RollHeadings() {}

    /** All that a heading says of a column, with the text that stands over several. */
    static String text(Heading heading, int column) {
        return (heading.group(column) + " " + heading.name(column)).strip();
    }

    static Role role(String text) {
        Words words = Words.of(text);
        if (GSM.matcher(text).matches()) {
            return Role.GSM;
        }
        if (words.only(Term.LOCATION, Term.PLACE) && words.has(Term.LOCATION)) {
            return Role.LOCATION;
        }
        if (words.has(Term.MONEY, Term.PERCENT, Term.DATE, Term.AMOUNT)
                && !words.has(Term.METRE, Term.YARD, Term.COLOR)) {
            return Role.IGNORE;
        }
        if (words.has(Term.PER, Term.MONEY)
                || (words.has(Term.OTHER) && !words.has(Term.TICKET, Term.GROUP, Term.SHADE))
                || text.matches("(?i).*(g|oz|pts?) ?/.*")) {
            return Role.IGNORE;
        }
        if (words.has(Term.WEIGHT, Term.WIDTH)) {
            return words.has(Term.WEIGHT) ? Role.WEIGHT : Role.WIDTH;
        }
        boolean counted = words.has(Term.QUANTITY, Term.REMAINING)
                && !words.has(Term.ROLL, Term.CODE, Term.CARTON)
                && !text.matches("(?i).*\\bpcs?\\b.*");
        boolean measured = words.has(Term.METRE, Term.YARD, Term.FOOT) || words.only(Term.ACTUAL, Term.TICKET);
        boolean numbering =
                words.has(Term.CODE) && !text.toLowerCase(Locale.ROOT).startsWith("số");
        if (words.has(Term.LENGTH) || counted || (measured && !numbering)) {
            return Role.LENGTH;
        }
        if (words.has(Term.SHADE, Term.LOT)) {
            return words.has(Term.SHADE) ? Role.SHADE : words.has(Term.ROLL) ? Role.ROLL : Role.LOT;
        }
        if (words.has(Term.COLOR, Term.ROLL)) {
            return words.has(Term.COLOR) ? Role.COLOR : Role.ROLL;
        }
        return words.only(Term.GROUP) ? Role.GROUP : words.only(Term.UNIT) ? Role.UNIT : Role.IGNORE;
    }

    /** Whether a heading of weights is of the fabric alone. */
    static boolean isNet(String text) {
        return !GROSS.matcher(text).find();
    }

    static List<Heading> find(Grid grid) {
        List<Row> rows = grid.rows();
        List<Heading> headings = new ArrayList<>();
        int i = 0;
        while (i < rows.size()) {
            Heading heading = Heading.at(
                    rows,
                    i,
                    i + 1 < rows.size() && isWords(rows.get(i)) && continues(rows.get(i), rows.get(i + 1)) ? 2 : 1);
            if (isWords(rows.get(i)) && isHeading(heading, rows)) {
                headings.add(heading);
                i = heading.end();
            } else {
                i++;
            }
        }
        return headings;
    }

    private static boolean isWords(Row row) {
        return row.filled().count() > 1
                && row.filled()
                        .noneMatch(k -> row.cell(k).isNumber() || row.text(k).endsWith(":"));
    }

    /** "Roll | Length | | Width" over " | Ticket | Actual | (cm)". */
    private static boolean continues(Row upper, Row lower) {
        return lower.filled().noneMatch(k -> lower.cell(k).isNumber())
                && lower.filled()
                        .allMatch(k -> Words.of(lower.text(k)).isLabel()
                                || lower.text(k).matches("\\p{IsHan}+"))
                && lower.filled().anyMatch(k -> !upper.cell(k).isBlank())
                && upper.filled().filter(k -> Words.of(upper.text(k)).isLabel()).count() * 2
                        > upper.filled().count()
                && lower.filled().noneMatch(k -> role(lower.text(k)) == Role.ROLL && role(upper.text(k)) != Role.ROLL);
    }

    /** In an order, "M" is no metre, and "Quantity" no length. */
    private static boolean namesSizes(Heading heading, List<Row> below) {
        return IntStream.range(0, heading.width())
                .anyMatch(k -> (SizeNames.isLettered(heading.name(k)) && SizeNames.isLettered(heading.name(k + 1)))
                        || (Words.of(heading.name(k)).only(Term.SIZE)
                                && below.stream().anyMatch(row -> SizeNames.isSize(row.text(k)))));
    }

    private static boolean isHeading(Heading heading, List<Row> rows) {
        if (heading.rows().get(0).texts().contains(ShelfLabels.SOURCE)
                && heading.name(0).equals("Roll")) {
            return true; // a shelf, which may be empty
        }
        List<Row> below = rows.subList(heading.end(), Math.min(rows.size(), heading.end() + ROWS_BELOW)).stream()
                .takeWhile(row -> !isWords(row)
                        || row.filled()
                                .noneMatch(k -> role(row.text(k)) == Role.LENGTH
                                        && Measure.of(row.cell(k)).isEmpty()))
                .toList();
        IntPredicate measured = k -> below.stream()
                .anyMatch(row ->
                        Measure.of(row.cell(k)).isPresent() || row.text(k).startsWith("="));
        Set<Role> roles = EnumSet.noneOf(Role.class);
        boolean figures = false;
        for (int k = 0; k < heading.width(); k++) {
            String text = text(heading, k);
            Words words = Words.of(text);
            Role role = (words.has(Term.NUMBER) && !words.isLabel())
                            || Measure.of(heading.cell(k)).isPresent()
                    ? Role.IGNORE
                    : role(text);
            roles.add(words.only(Term.CODE, Term.SERIAL) ? Role.ROLL : role);
            figures |= (role == Role.LENGTH
                            || role == Role.WEIGHT
                            || (roles.contains(Role.ROLL) && !text.isEmpty() && role == Role.IGNORE))
                    && measured.test(k);
        }
        roles.remove(Role.IGNORE);
        boolean hues = IntStream.range(0, heading.width())
                .anyMatch(k -> Words.of(heading.name(k)).has(Term.HUE) && measured.test(k));
        return figures
                && (roles.contains(Role.ROLL) || !namesSizes(heading, below))
                && (roles.size() > 1 || (hues && roles.contains(Role.ROLL)));
    }
}
