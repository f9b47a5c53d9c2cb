package org.cutorder.io.sheet;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cutorder.api.Limits;
import org.cutorder.json.input.BadInput;

/** Reads a cell as a number of garments or plies. */
public final class Quantities {
    private static final Pattern ROUND_THOUSANDS = Pattern.compile("\\d+[.,]000");

    private Quantities() {}

    /**
     * Whether the cell could be a thousand or a one with three decimals. Beside semicolons a comma is as doubtful as a
     * point.
     */
    public static boolean isAmbiguous(Cell cell, Grid grid) {
        return (grid.text().separator() == ';' || !cell.text().contains(","))
                && Double.isNaN(cell.stored())
                && ROUND_THOUSANDS.matcher(cell.text()).matches();
    }

    /** The quantity in a cell under this heading. */
    public static long require(Row row, int column, String heading) {
        Cell cell = row.cell(column);
        long quantity = cell.count();
        if (quantity == 0 || (quantity > 0 && quantity <= Limits.MAX_GARMENTS && !cell.merged())) {
            return quantity;
        }
        String code;
        String fault;
        if (cell.text().startsWith("=")) {
            throw uncalculated(row, column);
        }
        if (quantity < 0) {
            code = "quantity-wrong";
            fault = "is not a quantity; write a whole number, 0 or more, or leave the cell empty";
        } else if (quantity > Limits.MAX_GARMENTS) {
            code = "quantity-too-large";
            fault = String.format(Locale.ROOT, "is over the limit of %,d garments in an order", Limits.MAX_GARMENTS);
        } else {
            code = "quantity-merged";
            fault = "is merged over several cells; unmerge it and give each its own quantity";
        }
        throw BadInput.of(
                code,
                "{place} ({heading:q}): {text:q} " + fault,
                row.place(column),
                heading,
                cell.exact()
                        .filter(any -> cell.suffix().isEmpty())
                        .map(BigDecimal::toString)
                        .orElse(cell.text()));
    }

    /** The refusal of a formula whose value is needed. */
    public static BadInput uncalculated(Row row, int column) {
        return BadInput.of(
                "formula-without-value",
                "{place} is a formula without a saved value, or with only a placeholder of 0; open the file in a spreadsheet, let it calculate, and save it. If it really is 0, type that",
                row.place(column));
    }
}
