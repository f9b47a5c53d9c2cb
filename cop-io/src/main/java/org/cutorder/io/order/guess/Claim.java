package org.cutorder.io.order.guess;

import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.table.Profile;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/**
 * How good a column's claim is to hold the garments that are ordered, the best first. All that its heading and the look
 * of its values say is weighed here. Only a sheet's own totals count for more.
 */
enum Claim {
    /** "Order qty", unless a revised one stands beside it. */
    ORDERED,
    /** "Quantity", or "Order" over counts that are not the number of one. */
    NAMED,
    /** "Amount", which may be money. */
    AMOUNT,
    /** Counts under a total or an unknown heading. */
    UNNAMED,
    /** The same, but they never vary or have no heading. */
    FAINT,
    /** "Cut", "Open". */
    STAGED,
    /** "No.", "Value". */
    BARE,
    NONE;

    static Claim of(ColumnDraft draft, int k) {
        Profile profile = draft.profile;
        Words words = draft.words(k);
        Meaning meaning = draft.meaning(k);
        String name = draft.heading.name(k);
        boolean after = k > draft.first(Role.SIZE);
        boolean open = draft.isOpen(k);
        boolean figures = !profile.isEmpty(k)
                && !profile.isDates(k)
                && (profile.hasNumbers(k) || words.has(Term.QUANTITY) || profile.isUncalculated(k));
        if (figures
                && (meaning == Meaning.QUANTITY
                        || (words.only(Term.ORDER) && !NameColumns.isNumberOfOrder(draft, k)))) {
            boolean revised = !draft.free(other -> draft.meaning(other) == Meaning.QUANTITY
                            && draft.words(other).has(Term.REVISED))
                    .isEmpty();
            boolean wanted = words.has(Term.WANTED, Term.ORDER)
                    && !words.has(Term.UNKNOWN)
                    && !revised
                    && meaning == Meaning.QUANTITY;
            return words.has(Term.AMOUNT) ? open ? AMOUNT : NONE : wanted ? ORDERED : NAMED;
        }
        if (open
                && (meaning == Meaning.NONE
                        ? after || !name.isEmpty()
                        : meaning == Meaning.TOTAL ? !isProduct(draft, k) : after && ColumnDraft.isShare(name))) {
            return meaning == Meaning.TOTAL || (profile.values(k).size() > 1 && !name.isEmpty()) ? UNNAMED : FAINT;
        }
        boolean bare =
                after && profile.isCounts(k) && !profile.isCodes(k) && name.matches("(?i)value|number|no\\.?|#|n");
        return open && meaning == Meaning.STAGE ? STAGED : bare ? BARE : NONE;
    }

    /** Whether the heading itself calls it a quantity. */
    boolean isSaid() {
        return compareTo(AMOUNT) <= 0;
    }

    /** Whether a total is some other column times a price. */
    private static boolean isProduct(ColumnDraft draft, int total) {
        return draft.area
                .columns()
                .filter(price -> draft.meaning(price) == Meaning.MONEY)
                .anyMatch(price -> draft.area
                        .columns()
                        .anyMatch(k -> k != total
                                && draft.profile.agreement(
                                                total,
                                                row -> row.cell(k).count()
                                                        * row.cell(price).count())
                                        > 0.5));
    }
}
