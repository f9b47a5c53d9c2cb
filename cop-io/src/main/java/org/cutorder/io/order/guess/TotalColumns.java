package org.cutorder.io.order.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Profile;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;

/**
 * Finds out how the figures under the sizes relate to the other counts in their row. They may add up to a total, or be
 * the contents of one carton, or a ratio by which a number of units is shared out.
 */
final class TotalColumns {
    private final ColumnDraft draft;
    private final Profile profile;
    private final List<Integer> sizes;

    private TotalColumns(ColumnDraft draft, List<Integer> sizes) {
        this.draft = draft;
        profile = draft.profile;
        this.sizes = sizes;
    }

    static void guess(ColumnDraft draft, List<Integer> sizes) {
        TotalColumns table = new TotalColumns(draft, sizes);
        if (!CartonColumns.guess(draft, sizes) && !table.findRatio()) {
            table.findTotals();
        }
        draft.free(k -> draft.meaning(k).isAny(Meaning.STAGE, Meaning.QUANTITY, Meaning.TOTAL)
                        && draft.couldCount(k)
                        && !table.isMoney(k))
                .forEach(draft::leaveOut);
    }

    private long sum(Row row) {
        return Profile.sum(row, sizes);
    }

    private boolean isSmall() {
        return profile.rows().stream().allMatch(row -> sum(row) <= CartonColumns.FULLEST);
    }

    /** The columns that could state a row's garments. */
    private List<Integer> stated() {
        return draft.free(k -> (draft.meaning(k).isAny(Meaning.TOTAL, Meaning.QUANTITY)
                        || draft.words(k).only(Term.ORDER))
                && profile.isCounts(k)
                && !isMoney(k));
    }

    private boolean isMoney(int column) {
        return draft.words(column).has(Term.AMOUNT, Term.TOTAL)
                && !profile.isSum(column, sizes)
                && (draft.words(column).has(Term.AMOUNT) || isPriced(column));
    }

    private boolean isPriced(int column) {
        return !draft.words(column).has(Term.QUANTITY)
                && draft.area
                        .columns()
                        .anyMatch(k -> draft.meaning(k) == Meaning.MONEY
                                && profile.agreement(column, row -> Math.round((double) sum(row) * price(row.text(k))))
                                        > 0.5);
    }

    private static double price(String text) {
        String figure = text.replace(',', '.').replaceAll("[^\\d.]", "");
        return figure.matches("\\d{1,9}(\\.\\d+)?") ? Double.parseDouble(figure) : 0;
    }

    private boolean findRatio() {
        List<Integer> units = stated().stream()
                .filter(k -> profile.agreement(k, this::sum) == 0
                        && profile.counts(k).sum() > 0)
                .toList();
        boolean said = Words.of(draft.qualifier(sizes.get(0))).has(Term.RATIO, Term.PERCENT)
                || draft.area.titles().stream()
                        .anyMatch(row -> row.filled().count() <= 2
                                && row.texts().stream()
                                        .anyMatch(text -> Words.of(text).has(Term.RATIO)));
        boolean above = profile.rows().stream().allMatch(row -> sum(row) == 0)
                && draft.area.body().stream()
                        .anyMatch(row -> sum(row) > 0
                                && row.texts().stream()
                                        .anyMatch(text -> Words.of(text).has(Term.RATIO)));
        if (units.isEmpty()) {
            if (said && stated().isEmpty() && profile.rows().stream().allMatch(row -> sum(row) <= 24)) {
                throw BadInput.of(
                        "units-missing",
                        "row {row}: the figures under the sizes are called a ratio, and no column gives the units to share out by it; add one headed Quantity",
                        draft.area.top());
            }
            return false;
        }
        int column = units.get(0);
        boolean percent = sizes.stream()
                .anyMatch(k -> profile.share(k, text -> text.endsWith("%") || text.matches("0[.,]\\d+")) > 0.5);
        boolean larger = profile.rows().stream()
                .allMatch(row -> row.cell(column).count() >= 2 * sum(row)
                        || row.cell(column).count() == 0);
        boolean divides = profile.rows().stream()
                .allMatch(row -> sum(row) == 0 || row.cell(column).count() % sum(row) == 0);
        if (!above && !percent && !(isSmall() && larger)) {
            return false;
        }
        String doubt = "the figures under the sizes do not add up to " + draft.quoted(column)
                + ", and may be a size ratio or the contents of a carton";
        if (!((said && divides) || above)
                && !draft.doubts.first(doubt, "share that column out by the ratio", "read the figures as garments")) {
            draft.set(column, Role.IGNORE);
            return true;
        }
        draft.set(column, Role.UNITS);
        draft.free(k -> profile.isSum(k, sizes)).forEach(k -> draft.set(k, Role.IGNORE));
        draft.remarks.add(
                "units-shared-out", "The units in {place} were shared out by the size ratio.", draft.place(column));
        return true;
    }

    private void findTotals() {
        List<Integer> whole = new ArrayList<>(draft.sums(sizes));
        whole.removeIf(k -> sizes.size() == 1 && draft.meaning(k) == Meaning.MONEY);
        List<Integer> stated = stated();
        // A number under no heading is a total, and one that is not the total is refused as such.
        List<Integer> unheaded = draft.free(k -> draft.heading.text(k).isEmpty()
                && k > Math.max(draft.first(Role.COLOR), sizes.get(0) - 2)
                && profile.isCounts(k)
                && (sizes.contains(k - 1) || sizes.contains(k + 1)));
        Stream.of(whole, stated, unheaded)
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of())
                .forEach(k -> draft.set(k, Role.TOTAL));
        IntFunction<List<Integer>> before = total -> IntStream.iterate(total - 1, sizes::contains, k -> k - 1)
                .boxed()
                .toList();
        draft.free(k -> stated.contains(k) && profile.isSum(k, before.apply(k)))
                .forEach(k -> draft.set(k, Role.IGNORE));
        draft.free(k -> draft.heading.text(k).isEmpty() && k > sizes.get(0) && draft.couldCount(k))
                .forEach(draft::leaveOut);
    }
}
