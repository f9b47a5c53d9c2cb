package org.cutorder.io.order.guess;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.order.Cartons;
import org.cutorder.io.order.Meaning;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Profile;
import org.cutorder.io.words.Term;

/** Finds out whether a table is a packing list, whose quantities are those of one carton. */
final class CartonColumns {
    /** More garments than this in a row are not one carton's. */
    static final int FULLEST = 150;

    private static final int MOST_COLUMNS = 16;
    private static final int MOST_ROWS = 200;

    private final ColumnDraft draft;
    private final Profile profile;
    private final List<Integer> quantities;
    private final List<Integer> packing;
    private final List<Integer> numbers;

    private CartonColumns(ColumnDraft draft, List<Integer> quantities) {
        this.draft = draft;
        profile = draft.profile;
        this.quantities = quantities;
        packing = draft.free(
                k -> draft.meaning(k) == Meaning.CARTONS || draft.words(k).only(Term.FILLER));
        numbers = draft
                .free(k -> profile.isCounts(k)
                        && draft.meaning(k).isAny(Meaning.CARTONS, Meaning.NONE, Meaning.QUANTITY, Meaning.TOTAL))
                .stream()
                .limit(MOST_COLUMNS)
                .toList();
    }

    /** Gives the columns of cartons and of totals their roles, if the quantities are to be multiplied. */
    static boolean guess(ColumnDraft draft, List<Integer> quantities) {
        CartonColumns list = new CartonColumns(draft, quantities);
        List<Cartons> counts = list.candidates();
        return list.findByTotal(counts) || list.findByWords(counts);
    }

    private long sum(Row row) {
        return Profile.sum(row, quantities);
    }

    private List<Cartons> candidates() {
        return Stream.concat(
                        Stream.concat(numbers.stream(), packing.stream())
                                .distinct()
                                .filter(k -> profile.agreement(k, this::sum) < 1)
                                .map(List::of),
                        packing.stream()
                                .filter(k -> profile.isCounts(k) && packing.contains(k + 1))
                                .map(k -> List.of(k, k + 1)))
                .map(columns -> Cartons.of(draft.area, columns))
                .filter(cartons -> profile.rows().stream().anyMatch(row -> cartons.count(row) > 1))
                .toList();
    }

    /** Rows of a single carton say nothing of whether the figures are multiplied. A product may be money too. */
    private boolean findByTotal(List<Cartons> counts) {
        for (Cartons cartons : counts) {
            List<Row> several = profile.rows().stream()
                    .filter(row -> cartons.count(row) > 1 && sum(row) > 0)
                    .limit(MOST_ROWS)
                    .toList();
            for (int total : numbers) {
                long agreeing = several.stream()
                        .filter(row -> row.cell(total).count() == sum(row) * cartons.count(row))
                        .count();
                boolean packed =
                        packing.contains(cartons.first()) || draft.meaning(cartons.first()) == Meaning.QUANTITY;
                if (2 * agreeing > several.size()
                        && !cartons.columns().contains(total)
                        && (packed || (isSmall() && isWanted(cartons, total)))) {
                    take(cartons, total);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isWanted(Cartons cartons, int total) {
        return draft.words(total).has(Term.QUANTITY)
                || !draft.doubts.first(
                        draft.quoted(total) + " is the quantities times " + draft.quoted(cartons.first())
                                + ", which may be a price or a number of cartons",
                        "take it as a price",
                        "take it as cartons");
    }

    private boolean isSmall() {
        return profile.rows().stream().allMatch(row -> sum(row) <= FULLEST);
    }

    private boolean findByWords(List<Cartons> candidates) {
        List<Cartons> counts = candidates.stream()
                .filter(cartons ->
                        packing.contains(cartons.first()) && !isContents(cartons.first()) && !isNumbering(cartons))
                .toList();
        boolean garments = counts.stream()
                .anyMatch(cartons -> numbers.stream()
                        .anyMatch(each -> !cartons.columns().contains(each)
                                && profile.rows().stream()
                                        .allMatch(row ->
                                                sum(row) == row.cell(each).count() * cartons.count(row))));
        if (counts.isEmpty() || garments || !isSmall()) {
            return false;
        }
        Cartons cartons = counts.get(0);
        boolean perCarton = !draft.free(k -> draft.meaning(k) == Meaning.CARTONS && profile.isSum(k, quantities))
                .isEmpty();
        if (!perCarton
                && !draft.doubts.first(
                        "the quantities may be those of one carton, of which " + draft.quoted(cartons.columns())
                                + " gives the number",
                        "multiply them by the cartons",
                        "read them as they are")) {
            return false;
        }
        take(
                cartons,
                draft
                        .free(k -> draft.meaning(k).isAny(Meaning.TOTAL, Meaning.QUANTITY)
                                && profile.isCounts(k)
                                && !profile.isSum(k, quantities))
                        .stream()
                        .findFirst()
                        .orElse(-1));
        draft.remarks.add(
                "cartons-multiplied",
                "The quantities were multiplied by the cartons in {columns}.",
                draft.quoted(cartons.columns()));
        return true;
    }

    /** "Pcs per carton", "Qty/ctn". */
    private boolean isContents(int column) {
        return draft.words(column).has(Term.PER)
                || (draft.words(column).has(Term.QUANTITY)
                        && draft.heading.text(column).contains("/"));
    }

    /** Whether a column has the cartons' own numbers, and not how many they are. */
    private boolean isNumbering(Cartons cartons) {
        int column = cartons.first();
        if (cartons.columns().size() > 1) {
            return !draft.words(column + 1).has(Term.FILLER)
                    || draft.words(column + 1).has(Term.CODE, Term.QUANTITY);
        }
        long[] figures = profile.counts(column).toArray();
        boolean rising = figures.length > 0
                && figures[0] == 1
                && IntStream.range(1, figures.length).allMatch(i -> figures[i] >= figures[i - 1]);
        boolean end = draft.heading.name(column).matches("(?i)(.*\\W)?(from|to)");
        return !cartons.numbered()
                && (end
                        || (rising
                                && draft.heading
                                        .name(column)
                                        .matches("(?i).*(no\\.?|#|nr\\.?|number|号)|(ctn|carton|box)")));
    }

    private void take(Cartons cartons, int total) {
        cartons.columns().forEach(k -> draft.set(k, Role.CARTONS));
        if (total >= 0) {
            draft.set(total, Role.TOTAL);
        }
        draft.free(k -> profile.isSum(k, quantities)).forEach(k -> draft.set(k, Role.IGNORE));
    }
}
