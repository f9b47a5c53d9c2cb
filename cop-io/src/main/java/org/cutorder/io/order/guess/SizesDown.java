package org.cutorder.io.order.guess;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.table.Profile;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;

/** Guesses the columns of quantities in a table that has a row for each size: one in all, or one a colour or market. */
final class SizesDown {
    private final ColumnDraft draft;
    private final Profile profile;

    private SizesDown(ColumnDraft draft) {
        this.draft = draft;
        profile = draft.profile;
    }

    /**
     * Gives the columns their roles.
     *
     * @param numbered the columns whose headings look like sizes too
     */
    static void guess(ColumnDraft draft, List<Integer> numbered) {
        SizesDown table = new SizesDown(draft);
        List<Integer> lengths = numbered.stream()
                .filter(k -> draft.heading.name(k).matches("(?i)L? ?[23]\\d\"?"))
                .toList();
        boolean inseams = draft.first(Role.COLOR) >= 0
                || draft.words(draft.first(Role.SIZE)).has(Term.VARIANT, Term.LENGTH)
                || numbered.stream().anyMatch(k -> draft.words(k).has(Term.VARIANT, Term.LENGTH));
        if (!draft.pointed.isEmpty()) {
            boolean colors = draft.first(Role.COLOR) < 0
                    && draft.pointed.stream().anyMatch(k -> draft.words(k).has(Term.HUE));
            draft.pointed.forEach(k -> draft.set(
                    colors
                            ? draft.quantity(k, "").with(Detail.COLOR, table.colorOf(k))
                            : draft.quantity(k, draft.heading.text(k))));
            return;
        }
        if (inseams && lengths.size() > 1) {
            lengths.forEach(k -> draft.set(draft.column(k, Role.QUANTITY).with(Detail.SIZE, draft.heading.name(k))));
            table.addTotals(lengths);
        } else if (draft.first(Role.COLOR) >= 0 || !table.findColors()) {
            table.findQuantities();
        }

        draft.free(k -> draft.couldCount(k)
                        && draft.meaning(k).isAny(Meaning.STAGE, Meaning.QUANTITY, Meaning.NONE, Meaning.HUE)
                        && !draft.words(k).has(Term.AMOUNT))
                .forEach(draft::leaveOut);
    }

    /** Takes the columns that are headed by colours. */
    private boolean findColors() {
        List<Integer> columns =
                draft.free(k -> (draft.isOpen(k) || profile.isEmpty(k) || draft.meaning(k) == Meaning.HUE)
                        && !draft.heading.name(k).isEmpty()
                        && k > draft.first(Role.SIZE)
                        && isColor(k));
        boolean hues = columns.stream()
                .anyMatch(k -> draft.words(k).has(Term.HUE)
                        || Words.of(draft.heading.group(k)).has(Term.HUE));
        columns = withoutTotal(columns);
        List<Integer> parts = columns;
        if (columns.isEmpty()
                || (!hues
                        && (!draft.free(k -> Claim.of(draft, k).isSaid() && !profile.isSum(k, parts))
                                        .isEmpty()
                                || columns.stream().allMatch(k -> ColumnDraft.isShare(draft.heading.name(k)))))) {
            return false;
        }
        List<Integer> read = new ArrayList<>(columns);
        for (int k : draft.free(other -> draft.isOpen(other)
                && !parts.contains(other)
                && other > draft.first(Role.SIZE)
                && isPartlyUnknown(other))) {
            if (hasTotal(Stream.concat(read.stream(), Stream.of(k)).toList())
                    || (!hasTotal(read) && draft.isWanted(k, "color"))) {
                read.add(k);
            }
        }
        if (hues && !hasTotal(read)) {
            read.removeIf(k -> draft.heading.name(k).matches("[A-Z]{2,3}")
                    && draft.meaning(k) != Meaning.HUE
                    && !draft.isWanted(k, "color"));
        }
        read.forEach(k -> draft.set(draft.quantity(k, "").with(Detail.COLOR, colorOf(k))));
        addTotals(read);
        return true;
    }

    private boolean isColor(int column) {
        Meaning meaning = draft.meaning(column);
        boolean under = Meaning.of(draft.heading.group(column)) == Meaning.HUE
                && meaning.isAny(Meaning.QUANTITY, Meaning.DELIVERY, Meaning.PLACE);
        return under
                || (meaning.isAny(Meaning.HUE, Meaning.NONE, Meaning.COLOR)
                        && draft.heading.cell(column).kind() != Cell.Kind.DATE);
    }

    /** "Ship Cove" and "Extra Dark" may be colours for all their known words. */
    private boolean isPartlyUnknown(int column) {
        return draft.words(column).has(Term.UNKNOWN, Term.HUE)
                && !draft.meaning(column).isAny(Meaning.MONEY, Meaning.RATIO, Meaning.QUANTITY)
                && !draft.words(column).has(Term.QUANTITY);
    }

    private String colorOf(int column) {
        String group = draft.heading.group(column);
        return Meaning.of(group) == Meaning.HUE && draft.meaning(column) != Meaning.HUE
                ? group
                : draft.heading
                        .name(column)
                        .replaceFirst("(?i)[ _(]+(?:qty|quantity|pcs)\\)?$|^(?:qty|quantity)[ _]", "");
    }

    /** Takes from a list a first or last column that is the sum of the others. */
    private List<Integer> withoutTotal(List<Integer> columns) {
        for (int k :
                columns.size() < 3 ? List.<Integer>of() : List.of(columns.get(columns.size() - 1), columns.get(0))) {
            List<Integer> others = columns.stream().filter(other -> other != k).toList();
            if (draft.meaning(k) != Meaning.HUE && profile.isExactSum(k, others)) {
                return others;
            }
        }
        return columns;
    }

    private boolean hasTotal(List<Integer> parts) {
        return draft.sums(parts).stream().anyMatch(k -> draft.meaning(k) != Meaning.STAGE);
    }

    private void addTotals(List<Integer> parts) {
        List<Integer> sums = draft.sums(parts);
        List<Integer> stated = draft.free(k -> profile.isCounts(k)
                && (draft.meaning(k) == Meaning.TOTAL || (draft.heading.text(k).isEmpty() && parts.contains(k - 1))));
        (sums.isEmpty() ? stated : sums).forEach(k -> draft.set(k, Role.TOTAL));
    }

    private void findQuantities() {
        List<Integer> named = draft.free(k -> Claim.of(draft, k).isSaid());

        List<Integer> unknown = draft.free(k -> profile.isEmpty(k)
                ? ColumnDraft.isShare(draft.heading.name(k)) && k > draft.first(Role.SIZE)
                : draft.meaning(k) != Meaning.TOTAL
                        && EnumSet.of(Claim.UNNAMED, Claim.FAINT).contains(Claim.of(draft, k)));
        List<Integer> both =
                Stream.concat(named.stream(), unknown.stream()).sorted().toList();
        // Beside markets, a total may also count a column such as "Samples".
        List<Integer> all = draft.free(k -> draft.isOpen(k)
                && k > draft.first(Role.SIZE)
                && !named.contains(k)
                && !shares(unknown).isEmpty()
                && !draft.meaning(k).isAny(Meaning.TOTAL, Meaning.MONEY));
        for (List<Integer> some :
                List.of(withoutTotal(unknown), withoutTotal(named), withoutTotal(both), shares(unknown), all)) {
            if (some.size() > 1 && hasTotal(some) && !isSplit(some, named)) {
                takeShares(some);
                return;
            }
        }
        List<Integer> shares = shares(named.size() == 1 ? List.of() : both);
        if (shares.size() > 1 && (shares.size() == both.size() || named.isEmpty())) {
            takeShares(shares);
        } else {
            takeBest();
        }
    }

    private List<Integer> shares(List<Integer> columns) {
        return columns.stream()
                .filter(k -> ColumnDraft.isShare(draft.heading.name(k)))
                .toList();
    }

    /** Whether columns that add up to a named quantity are better left to it, since they are not markets. */
    private boolean isSplit(List<Integer> parts, List<Integer> named) {
        return shares(parts).isEmpty()
                && named.stream().anyMatch(k -> !parts.contains(k) && profile.isExactSum(k, parts));
    }

    private void takeShares(List<Integer> columns) {
        columns.forEach(k -> draft.set(draft.quantity(k, draft.heading.name(k))));
        addTotals(columns);
    }

    /** Takes the column with the best claim, and says so if nothing but its place speaks for it. */
    private void takeBest() {
        Map.Entry<Claim, List<Integer>> best = draft.free(k -> true).stream()
                .collect(Collectors.groupingBy(k -> Claim.of(draft, k), TreeMap::new, Collectors.toList()))
                .firstEntry();
        if (best == null || best.getKey() == Claim.NONE) {
            draft.free(k -> profile.hasNumbers(k) && !profile.isCodes(k)).forEach(k -> draft.set(k, Role.UNDECIDED));
            return;
        }
        takeOne(best.getValue());
        int taken = draft.first(Role.QUANTITY);
        long sum = profile.counts(taken).sum();
        boolean summed = profile.rows().size() > 1
                && draft.area.body().stream().anyMatch(row -> row.cell(taken).count() == sum);
        if (!best.getKey().isSaid() && draft.meaning(taken) != Meaning.TOTAL && !summed) {
            draft.remarks.add("quantities-guessed", "The quantities were taken from {columns}.", draft.quoted(taken));
        }
    }

    /** Takes one of several columns. If they differ, only the user can say which. */
    private void takeOne(List<Integer> candidates) {
        List<Integer> filled =
                candidates.stream().filter(k -> profile.counts(k).sum() > 0).toList();
        List<Integer> choice = filled.isEmpty() ? candidates.subList(0, 1) : filled;
        List<String> options = new ArrayList<>(
                choice.stream().map(k -> "read " + draft.quoted(k)).toList());
        boolean same = profile.rows().stream()
                .allMatch(row ->
                        choice.stream().map(k -> row.cell(k).count()).distinct().count() == 1);
        if (choice.stream().allMatch(k -> draft.words(k).has(Term.UNKNOWN, Term.NUMBER))) {
            options.add("add them up");
        }
        int answer = choice.size() == 1 || (same && options.size() == choice.size())
                ? 0
                : draft.doubts.choose("row " + draft.area.top() + " has several columns of quantities", options);
        (answer < choice.size() ? List.of(choice.get(answer)) : choice)
                .forEach(k -> draft.set(draft.quantity(k, draft.heading.text(k))));
        draft.free(choice::contains).forEach(k -> draft.set(k, Role.IGNORE));
        if (!draft.free(k -> draft.meaning(k) == Meaning.CARTONS).isEmpty() && answer < choice.size()) {
            CartonColumns.guess(draft, List.of(choice.get(answer)));
        }
    }
}
