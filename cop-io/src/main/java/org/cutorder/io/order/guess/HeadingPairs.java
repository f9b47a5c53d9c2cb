package org.cutorder.io.order.guess;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.SizeNames;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/** Tells whether two rows make one heading. */
final class HeadingPairs {
    /** What may head a column from the upper row alone. */
    private static final Set<Meaning> ALONE = EnumSet.of(
            Meaning.COLOR,
            Meaning.SIZE,
            Meaning.STYLE,
            Meaning.ARTICLE,
            Meaning.TOTAL,
            Meaning.QUANTITY,
            Meaning.PLACE,
            Meaning.DELIVERY);

    private HeadingPairs() {}

    static boolean belongTogether(Row upper, Row lower) {
        int[] own = lower.filled().toArray();
        boolean sizesBelow =
                Arrays.stream(own).filter(k -> SizeNames.isSize(lower.text(k))).count() > 1;
        boolean counts = Arrays.stream(own).anyMatch(k -> lower.cell(k).isNumber());
        if (own.length < 2
                || lower.number() > upper.number() + 2
                || (counts && (OrderHeadings.rising(lower) < 2 || !sizesBelow))) {
            return false;
        }
        if (upper.filled().filter(k -> SizeNames.isClearlySize(upper.text(k))).count() > 1) {
            return subdividesSizes(upper, lower, counts);
        }
        if (counts
                && Arrays.stream(own)
                        .anyMatch(k -> !lower.cell(k).isNumber()
                                && !SizeNames.isSize(lower.text(k))
                                && !Words.of(lower.text(k)).isLabel())) {
            return false;
        }
        return (sizesBelow && groupsSizes(upper, lower)) || completes(upper, lower, sizesBelow);
    }

    /** "S | | M |" over "Order | Cut | Order | Cut", or "S | M | L" over another scale's "36 | 38 | 40". */
    private static boolean subdividesSizes(Row upper, Row lower, boolean counts) {
        int first = upper.filled()
                .filter(k -> SizeNames.isSize(upper.text(k)))
                .findFirst()
                .orElse(0);
        if (lower.filled()
                .anyMatch(k -> k < first
                        && !Words.of(lower.text(k)).only(Term.COLOR, Term.SIZE, Term.STYLE, Term.DESCRIPTION))) {
            return false;
        }
        long step = lower.cell(first + 1).count() - lower.cell(first).count();
        return counts
                ? lower.filled()
                                .filter(k -> k > first)
                                .allMatch(k -> lower.cell(k).count()
                                                - lower.cell(k - 1).count()
                                        == step)
                        && step <= 6
                        && OrderHeadings.rising(lower) > 2
                : lower.filled()
                                .filter(k -> k >= first)
                                .allMatch(k -> Words.of(lower.text(k)).isKnown() || SizeNames.isSize(lower.text(k)))
                        && lower.cell(first).isOwn();
    }

    /** Markets, colours or the like over blocks of the same sizes; or a word that says what the sizes' figures are. */
    private static boolean groupsSizes(Row upper, Row lower) {
        List<Integer> sizes = lower.filled()
                .filter(k -> SizeNames.isSize(lower.text(k)))
                .boxed()
                .toList();
        List<String> over = sizes.stream()
                .filter(k -> upper.cell(k).isOwn())
                .map(upper::text)
                .toList();
        boolean repeated = sizes.stream().map(lower::text).distinct().count() < sizes.size();
        boolean tables = lower.filled()
                                .filter(k -> Meaning.ofLabel(lower.text(k)) == Meaning.COLOR)
                                .count()
                        > 1
                && repeated;
        return !over.isEmpty()
                && !tables
                && (repeated
                        || (over.size() == 1
                                && !over.get(0).endsWith(":")
                                && Meaning.ofLabel(over.get(0)).isAny(Meaning.RATIO, Meaning.CARTONS)));
    }

    /** "Color | Size | | | Total" over " | S | M | L | ". */
    private static boolean completes(Row upper, Row lower, boolean sizesBelow) {
        boolean labelled = upper.filled()
                .anyMatch(k -> !lower.cell(k).isOwn()
                        && !upper.text(k).endsWith(":")
                        && ALONE.contains(Meaning.of(upper.text(k))));
        boolean spanned = lower.filled().anyMatch(k -> upper.cell(k).isBlank());
        boolean above = lower.filled()
                .filter(k -> upper.cell(k).isOwn())
                .mapToObj(upper::text)
                .allMatch(text -> Meaning.of(text).canSpan() || Words.of(text).only(Term.ORDER));
        boolean words = lower.filled()
                .allMatch(k -> SizeNames.isSize(lower.text(k))
                        ? sizesBelow
                        : !lower.cell(k).isNumber());
        boolean ownCorner = lower.filled()
                .anyMatch(k -> Meaning.ofLabel(lower.text(k)).isAny(Meaning.COLOR, Meaning.SIZE)
                        && upper.cell(k).isBlank());
        return labelled
                && spanned
                && above
                && words
                && (!ownCorner || upper.filled().count() > 2);
    }
}
