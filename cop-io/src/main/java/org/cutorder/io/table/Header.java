package org.cutorder.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * The row that heads an order's table.
 *
 * @param headings its cells, joined with those of the next row where the heading takes two
 * @param firstData the index of the row after it
 * @param strength how surely it is a heading, from 1 to {@link #CLEAR}
 * @param labels shared by everything that reads this sheet
 */
public record Header(Grid.Row headings, int index, int firstData, int strength, Labels labels) {
    private static final int CLEAR = 3;
    /** The heading must be among so many rows at the top. */
    private static final int SEARCHED_ROWS = 200;

    /** The first of the likeliest headings that has quantities under it. */
    public static Optional<Header> find(Grid grid, SheetChoices selection) {
        Header best = null;
        Labels labels = new Labels();
        for (int i = 0; i < Math.min(SEARCHED_ROWS, grid.rows().size()) && (best == null || !best.isClear()); i++) {
            Header header = at(grid, i, selection, labels);
            if (header.strength > (best == null ? 0 : best.strength) && header.hasData(grid, selection)) {
                best = header;
            }
        }
        return Optional.ofNullable(best);
    }

    static Header at(Grid grid, int index, SheetChoices selection, Labels labels) {
        Grid.Row row = grid.rows().get(index);
        Grid.Row joined = index + 1 < grid.rows().size() ? join(row, grid.rows().get(index + 1)) : null;
        return joined == null
                ? new Header(row, index, index + 1, strength(row, selection, labels), labels)
                : new Header(joined, index, index + 2, strength(joined, selection, labels), labels);
    }

    public boolean isClear() {
        return strength == CLEAR;
    }

    /**
     * A heading such as "Color | Size | | | Total" over " | S | M | L | " as one row; null if the rows are not such a
     * pair.
     */
    private static Grid.@Nullable Row join(Grid.Row upper, Grid.Row lower) {
        List<Grid.Cell> cells = new ArrayList<>();
        int sizes = 0;
        boolean labelled = false;
        for (int k = 0; k < Math.max(upper.cells().size(), lower.cells().size()); k++) {
            boolean own = !lower.cell(k).isBlank() && !lower.cell(k).merged();
            if (own && !SizeNames.isSize(lower.text(k))) {
                return null;
            }
            Role above = upper.cell(k).isBlank() ? Role.NONE : Role.ofHeading(upper.text(k));
            if (own && !upper.cell(k).isBlank() && above != Role.SIZE && above != Role.QUANTITY) {
                return null;
            }
            sizes += own ? 1 : 0;
            labelled |= !own && above != Role.NONE && !upper.text(k).endsWith(":");
            cells.add(own ? lower.cell(k) : upper.cell(k));
        }
        boolean longFormat = upper.texts().stream()
                        .map(Role::ofHeading)
                        .filter(role -> role == Role.SIZE || role == Role.QUANTITY)
                        .distinct()
                        .count()
                == 2;
        return sizes >= 2 && labelled && !longFormat ? new Grid.Row(lower.number(), cells) : null;
    }

    private static int strength(Grid.Row row, SheetChoices selection, Labels labels) {
        List<String> texts = row.texts();
        if (texts.size() < 2) {
            return texts.size() == 1 && SizeNames.isLettered(texts.get(0)) ? 1 : 0;
        }
        long sizes = texts.stream().filter(SizeNames::isClearlySize).count();
        List<Role> roles = texts.stream()
                .map(text -> text.endsWith(":") && !SizeNames.isSize(texts.get(texts.size() - 1))
                        ? Role.NONE
                        : labels.role(text))
                .toList();
        boolean corner = roles.contains(Role.COLOR) || roles.contains(Role.SIZE);
        List<Role> loose = texts.stream()
                .filter(text -> !text.endsWith(":"))
                .map(Role::ofHeading)
                .toList();
        if (sizes >= 2
                || (corner && (sizes == 1 || texts.size() >= 3))
                || (loose.contains(Role.SIZE) && loose.contains(Role.QUANTITY))
                || (!selection.sizes().isEmpty()
                        && texts.stream().filter(selection::namesSize).count()
                                == selection.sizes().size())) {
            return CLEAR;
        }
        if (corner || isRunOfSizes(texts)) {
            return 2;
        }
        return row.cell(0).isBlank() || row.cells().stream().noneMatch(Quantities::isNumber) ? 1 : 0;
    }

    /** Whether the row has three numbers that rise in small equal steps, as 38, 40, 42 do. */
    private static boolean isRunOfSizes(List<String> texts) {
        int[] numbers = texts.stream()
                .filter(text -> text.matches("\\d{1,3}"))
                .mapToInt(Integer::parseInt)
                .toArray();
        int step = numbers.length < 3 ? 0 : numbers[1] - numbers[0];
        return step >= 1
                && step <= 6
                && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] - numbers[i - 1] == step);
    }

    private boolean hasData(Grid grid, SheetChoices selection) {
        for (Grid.Row row : grid.rows().subList(firstData, Math.min(grid.rows().size(), firstData + 4))) {
            if (strength(row, selection, labels) == CLEAR && !isData(row)) {
                return false;
            }
            boolean figures = IntStream.range(0, row.cells().size())
                    .anyMatch(k -> !headings.cell(k).isBlank() && Quantities.isNumber(row.cell(k)));
            if (figures || (isClear() && row.texts().size() >= headings.texts().size())) {
                return true;
            }
        }
        return false;
    }

    /** The heading of the next table on the sheet, if there is one. */
    @Nullable
    Header next(Grid grid, SheetChoices selection) {
        for (int i = firstData; i < grid.rows().size(); i++) {
            Grid.Row row = grid.rows().get(i);
            Header other = isData(row) ? null : at(grid, i, selection, labels);
            if (other != null && other.isClear() && other.hasData(grid, selection)) {
                return other;
            }
        }
        return null;
    }

    /** Whether a row has a number under one of these headings, and does not call itself a row of colours or sizes. */
    private boolean isData(Grid.Row row) {
        boolean figures = false;
        for (int k = 0; k < row.cells().size(); k++) {
            boolean number = Quantities.isNumber(row.cell(k));
            Role role = number ? Role.NONE : labels.role(row.text(k));
            if (role == Role.COLOR || role == Role.SIZE) {
                return false;
            }
            figures |= number && !headings.cell(k).isBlank() && !row.text(k).equals(headings.text(k));
        }
        return figures;
    }
}
