package org.cutorder.io.order.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.order.Selection;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.table.Profile;
import org.cutorder.io.words.Names;
import org.cutorder.io.words.SizeNames;
import org.cutorder.json.input.BadInput;

/** Guesses the columns of figures in a table that has a column for each size. */
final class SizesAcross {
    private final ColumnDraft draft;
    private final Profile profile;
    private final List<Integer> sizes;

    private SizesAcross(ColumnDraft draft, List<Integer> sizes) {
        this.draft = draft;
        profile = draft.profile;
        this.sizes = new ArrayList<>(sizes);
    }

    /**
     * Gives the columns their roles.
     *
     * @param named the columns whose headings look like sizes, or that the caller named
     */
    static void guess(ColumnDraft draft, List<Integer> named, Selection selection) {
        SizesAcross table = new SizesAcross(draft, draft.pointed.isEmpty() ? named : draft.pointed);
        if (!selection.sizes().isEmpty()) {
            table.keepTo(selection);
        } else if (draft.pointed.isEmpty()) {
            table.findSizes();
        }
        if (!table.sizes.isEmpty()) {
            List<Integer> read = SizeBlocks.guess(draft, table.sizes);
            TotalColumns.guess(draft, read);
        }
    }

    private void keepTo(Selection selection) {
        if (sizes.stream().map(k -> Names.key(draft.heading.name(k))).distinct().count()
                < selection.sizes().size()) {
            throw BadInput.of(
                    "sizes-not-found",
                    "row {row} has the headings {headings:list}, which lack some of the sizes {sizes}; correct those",
                    draft.area.top(),
                    draft.area
                            .columns()
                            .mapToObj(draft.heading::name)
                            .filter(name -> !name.isEmpty())
                            .toList(),
                    selection.sizes());
        }
        draft.free(k -> !sizes.contains(k) && isUnknown(k) && !profile.isSum(k, sizes))
                .forEach(draft::leaveOut);
    }

    private boolean isUnknown(int column) {
        boolean dated = draft.heading.cell(column).kind() == Cell.Kind.DATE;
        return !draft.heading.name(column).isEmpty()
                && (dated || draft.meaning(column).isAny(Meaning.NONE, Meaning.HUE))
                && draft.couldCount(column);
    }

    private void findSizes() {
        if (sizes.isEmpty()) {
            takeUnknownHeadings();
            return;
        }
        List<Integer> sure = sizes.stream().filter(k -> !isInitials(k)).toList();
        if (!sure.isEmpty()) {
            sizes.removeIf(
                    k -> isInitials(k) && (k < sure.get(0) || k > sure.get(sure.size() - 1) || !isBesideSize(k)));
        }
        draft.free(k -> k > sizes.get(0)
                        && k < sizes.get(sizes.size() - 1)
                        && !sizes.contains(k)
                        && isUnknown(k)
                        && isBesideSize(k)
                        && !isTotal(k))
                .forEach(sizes::add);
        Collections.sort(sizes);
        List<Integer> unknown = draft.free(k -> !sizes.contains(k) && isUnknown(k) && !isTotal(k));
        if (!settleByTotals(unknown)) {
            unknown.stream().filter(k -> k > sizes.get(0)).toList().forEach(this::settle);
            unknown.stream()
                    .filter(k -> k < sizes.get(0))
                    .sorted(Comparator.reverseOrder())
                    .toList()
                    .forEach(this::settle);
        }
        Collections.sort(sizes);
    }

    /** Sizes of any name stand where nothing else explains the columns. */
    private void takeUnknownHeadings() {
        sizes.addAll(draft.free(k -> k > draft.first(Role.COLOR)
                && !draft.heading.name(k).isEmpty()
                && (draft.heading.cell(k).kind() == Cell.Kind.DATE || draft.meaning(k) == Meaning.NONE)
                && (draft.couldCount(k) || profile.isEmpty(k))));
        if (sizes.size() > 2 && isTotal(sizes.get(sizes.size() - 1))) {
            sizes.remove(sizes.size() - 1);
        }
        if (sizes.stream().noneMatch(profile::hasNumbers)) {
            sizes.clear();
        } else {
            draft.remarks.add(
                    "sizes-guessed",
                    "The headings {sizes:qlist} were taken as sizes.",
                    sizes.stream().map(draft.heading::name).toList());
        }
    }

    private boolean isTotal(int column) {
        List<Integer> others = sizes.stream().filter(k -> k != column).toList();
        List<Integer> left = others.stream().filter(k -> k < column).toList();
        boolean repeats = sizes.stream()
                        .map(k -> ColumnDraft.sizeOf(draft.heading, k))
                        .distinct()
                        .count()
                < sizes.size();
        return Stream.of(repeats ? left : others, others)
                .anyMatch(parts -> parts.size() > 1 && profile.isExactSum(column, parts));
    }

    private boolean isBesideSize(int column) {
        return sizes.contains(column - 1) || sizes.contains(column + 1);
    }

    /**
     * Whether a heading that could be a size may be something else here: "SP" beside S, M and L, but not "P" beside M
     * and G.
     */
    private boolean isInitials(int column) {
        String size = ColumnDraft.sizeOf(draft.heading, column);
        boolean usual = sizes.stream()
                .map(k -> ColumnDraft.sizeOf(draft.heading, k))
                .anyMatch(other -> other.matches("(?i)S|L|\\d+"));
        boolean ownScale = !usual && size.matches("(?i)PP?|GG?|EG|SM|MD|LG|CH|NB|OS");
        return SizeNames.couldBeInitials(size) && !ownScale;
    }

    /** Lets a column of totals say which of the unknown columns, and of the sizes beyond it, are garments. */
    private boolean settleByTotals(List<Integer> unknown) {
        for (int total : draft.free(k -> !sizes.contains(k) && profile.isCounts(k))) {
            List<Integer> others = unknown.stream().filter(k -> k != total).toList();
            List<Integer> near = sizes.stream().filter(k -> k < total).toList();
            List<List<Integer>> choices = new ArrayList<>(List.of(List.copyOf(sizes)));
            for (int from = 0; from < Math.min(others.size(), 12); from++) {
                for (int to = from + 1; to <= Math.min(others.size(), 12); to++) {
                    choices.add(Stream.concat(sizes.stream(), others.subList(from, to).stream())
                            .toList());
                }
            }
            boolean headed = draft.meaning(total).isAny(Meaning.TOTAL, Meaning.QUANTITY);
            if (headed && !near.isEmpty() && 2 * (sizes.size() - near.size()) < near.size() + 2) {
                choices.add(near);
            }
            Optional<List<Integer>> parts = choices.stream()
                    .filter(some ->
                            headed ? profile.isSum(total, some) : some.size() > 1 && profile.isExactSum(total, some))
                    .findFirst();
            if (parts.isPresent()) {
                sizes.clear();
                sizes.addAll(parts.get());
                return true;
            }
        }
        return false;
    }

    /** Decides on a column of counts with an unknown heading, where no total does. */
    private void settle(int column) {
        String name = draft.heading.name(column);
        boolean date = draft.heading.cell(column).kind() == Cell.Kind.DATE;
        if (isBesideSize(column) && (date || hasKin(column))) {
            sizes.add(column);
        } else if (!isBesideSize(column)
                || isLikePrices(column)
                || (name.matches("[A-Z.&/]{2,5}")
                        && !SizeNames.isSize(name)
                        && !name.matches("KIDS?|TALL|PLUS|BABY|MINI|MAXI|TU|UNI|[XYJ].*"))) {
            draft.leaveOut(column);
        } else if (draft.isWanted(column, "size")) {
            sizes.add(column);
        } else {
            draft.set(column, Role.IGNORE);
        }
    }

    /** Whether "LT" has an "XLT" beside it, or "SP" an "MP" and an "LP". */
    private boolean hasKin(int column) {
        String name = draft.heading.name(column).toUpperCase(Locale.ROOT);
        List<String> kin = draft.area
                .columns()
                .mapToObj(k -> draft.heading.name(k).toUpperCase(Locale.ROOT))
                .filter(other -> SizeNames.isLettered(other) && other.length() > 1 && other.endsWith(name.substring(1)))
                .toList();
        return name.matches("[SML][TPR]")
                && (kin.size() > 2 || kin.stream().anyMatch(other -> other.length() > 2))
                && !isLikePrices(column);
    }

    /** Prices and lead times repeat from colour to colour, end in 9, or dwarf the quantities. */
    private boolean isLikePrices(int column) {
        long[] figures = profile.counts(column).filter(count -> count > 0).toArray();
        List<Integer> beside = sizes.stream().filter(k -> k != column).toList();
        long variety = beside.stream()
                .mapToLong(k -> profile.counts(k).distinct().count())
                .min()
                .orElse(0);
        long largest = beside.stream().flatMapToLong(profile::counts).max().orElse(0);
        return figures.length > 0
                && (Arrays.stream(figures).distinct().count() < Math.min(variety, figures.length / 2 + 1)
                        || Arrays.stream(figures)
                                .allMatch(figure -> figure % 10 == 9 && (figures.length > 1 || figure > largest))
                        || Arrays.stream(figures).allMatch(figure -> figure > 2 * largest)
                        || draft.meaning(column - 1) == Meaning.MONEY);
    }
}
