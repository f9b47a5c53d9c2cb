package org.cutorder.core.search.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutorder.core.linear.BranchAndBound;
import org.cutorder.core.linear.Column;
import org.cutorder.core.linear.LinearProgram;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;

/**
 * The integer program that chooses among given markers: how many lays each gets, and how many units of each colour.
 *
 * <p>It states every rule but the packing of colours into lays, of which it knows only that a lay has so many places
 * for colours. So its bound always holds, and a solution now and then needs a lay more than it says.
 */
public final class MarkerProgram implements ExactSearch {
    /** The basis is dense, so a program with more rows than this is too slow to be of use. */
    private static final int MOST_ROWS = 700;
    /**
     * What is split first: the number of lays, then which markers are used, their lays, their colours, and last the
     * units.
     */
    private static final int TOTAL = 1;

    private static final int USE = 2;
    private static final int LAYS = 3;
    private static final int PLACES = 4;
    private static final int UNITS = 5;

    private final Model model;
    private final List<Ratio> markers;
    private final long error;
    private final boolean priced;
    private final LinearProgram program = new LinearProgram();
    private final List<Integer> ranks = new ArrayList<>();
    /** By marker and colour: the most units, and their variable. */
    private final int[][] most;

    private final int[][] units;
    /** The rows that markers share; −1 where a rule is not in force. */
    private final int[][] cellRows;

    private final int[] stockRows;
    private final int errorRow;
    private final int laysRow;
    private final int markersRow;
    private final BranchAndBound tree;
    /**
     * Rows of one marker: its height from above and below, its use, its places for colours, and each colour's height.
     */
    private record Rows(int top, int bottom, int use, int places, List<Integer> colorTop, List<Integer> colorBottom) {}

    /**
     * The program for plans with at most this error. If it is not {@code priced}, it minimises the error, which is the
     * quicker way to any plan at all.
     */
    public MarkerProgram(Model model, List<Ratio> markers, long error, boolean priced) {
        this.priced = priced;
        this.model = model;
        this.markers = markers;
        this.error = error;
        most = markers.stream()
                .map(ratio -> IntStream.range(0, model.colors)
                        .map(c -> mostUnits(ratio, c))
                        .toArray())
                .toArray(int[][]::new);
        units = new int[markers.size()][model.colors];
        cellRows = new int[model.colors][model.sizes];
        stockRows = new int[model.colors];
        for (int c = 0; c < model.colors; c++) {
            for (int s = 0; s < model.sizes; s++) {
                cellRows[c][s] = row(true, Math.max(0, model.need[c][s]), Math.max(0, model.need[c][s]));
            }
            stockRows[c] = row(model.stock.limits(c), 0, Math.max(0, model.stock.left(c)));
        }
        errorRow = row(error < Counts.UNLIMITED, 0, (double) Math.max(0, error - model.lockedOvercut));
        laysRow = row(true, 0, 0);
        markersRow = row(model.plan.newMarkers < markers.size(), 0, Math.max(0, model.plan.newMarkers));
        List<Rows> own =
                IntStream.range(0, markers.size()).mapToObj(this::addRows).toList();
        for (int m = 0; m < markers.size(); m++) {
            addMarker(m, own.get(m));
        }
        for (int c = 0; c < model.colors; c++) {
            for (int s = 0; s < model.sizes; s++) {
                addDeviations(c, s);
            }
        }
        variable(TOTAL, 0, model.plan.newLays, new Column().with(laysRow, -1));
        tree = new BranchAndBound(
                program, ranks.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Whether the program for so many markers is small enough. */
    public static boolean fits(Model model, int markers) {
        int each = 2 + (model.lays.limitsColors() ? model.colors : 0);
        return model.colors * model.sizes + markers * each <= MOST_ROWS;
    }

    /** More units than finish every size of the marker are of no use, unless they fill a lay to its minimum. */
    private int mostUnits(Ratio ratio, int color) {
        long allowed = Long.MAX_VALUE;
        long useful = 0;
        for (int s : ratio.support) {
            long cut = (long) ratio.counts[s] * model.step;
            allowed = Math.min(allowed, model.cut.mostCut(color, s, error) / cut);
            useful = Math.max(useful, Counts.ceilDiv(Math.max(0, model.need[color][s]), cut));
        }
        return (int) Math.min(allowed, !model.lays.hasMinimum() ? useful : model.totalNeed * model.lays.lowest);
    }

    private long mostUnits(int m) {
        return Arrays.stream(most[m]).asLongStream().sum();
    }

    private int mostLays(int m) {
        long separately = Arrays.stream(most[m])
                .mapToLong(each -> model.lays.fewestFor(each))
                .sum();
        return (int) Math.min(Math.min(model.plan.newLays, separately), mostUnits(m) / model.lays.lowest);
    }

    private Rows addRows(int m) {
        double lays = mostLays(m);
        double span = lays * Math.min(model.lays.highest, mostUnits(m)) + (double) mostUnits(m);
        boolean placed = model.lays.places
                < Arrays.stream(most[m]).filter(each -> each > 0).count();
        boolean low = model.lays.hasMinimum();
        Ratio ratio = markers.get(m);
        boolean counted = (markersRow >= 0 && !ratio.locked) || (!ratio.exists && model.prices.perMarker > 0);
        return new Rows(
                row(!placed || !model.lays.isUnmixed(), -span, 0),
                row(low && (!placed || !model.lays.isUnmixed()), 0, span),
                row(counted, -lays, 0),
                row(placed, -lays * model.lays.places, 0),
                Arrays.stream(most[m])
                        .mapToObj(each -> row(placed && each > 0, -span, 0))
                        .toList(),
                Arrays.stream(most[m])
                        .mapToObj(each -> row(placed && each > 0 && low && model.lays.isUnmixed(), 0, span))
                        .toList());
    }

    private void addMarker(int m, Rows rows) {
        Ratio ratio = markers.get(m);
        variable(
                LAYS,
                model.prices.perLay,
                mostLays(m),
                new Column()
                        .with(laysRow, 1)
                        .with(rows.top(), (double) -Math.min(model.lays.highest, mostUnits(m)))
                        .with(rows.bottom(), -model.lays.lowest)
                        .with(rows.use(), 1)
                        .with(rows.places(), -model.lays.places));
        if (rows.use() >= 0) {
            variable(
                    USE,
                    ratio.exists ? 0 : model.prices.perMarker,
                    1,
                    new Column().with(rows.use(), -mostLays(m)).with(markersRow, ratio.locked ? 0 : 1));
        }
        for (int c = 0; c < model.colors; c++) {
            int top = rows.colorTop().get(c);
            int bottom = rows.colorBottom().get(c);
            Column column = new Column()
                    .with(rows.top(), 1)
                    .with(rows.bottom(), 1)
                    .with(top, 1)
                    .with(bottom, 1)
                    .with(stockRows[c], model.unitLength(ratio));
            for (int s : ratio.support) {
                column.with(cellRows[c][s], ratio.counts[s] * model.step);
            }
            units[m][c] = variable(UNITS, model.unitCost(ratio, c), most[m][c], column);
            if (top >= 0) {
                variable(
                        PLACES,
                        0,
                        mostLays(m),
                        new Column()
                                .with(rows.places(), 1)
                                .with(top, -Math.min(model.lays.highest, most[m][c]))
                                .with(bottom, -model.lays.lowest));
            }
        }
    }

    /** A cut is a multiple of the step, so a cell that is not short is at least so far over as the next multiple. */
    private void addDeviations(int c, int s) {
        int need = Math.max(0, model.need[c][s]);
        long reach = IntStream.range(0, markers.size())
                .mapToLong(m -> (long) most[m][c] * markers.get(m).counts[s] * model.step)
                .sum();
        long top = Math.min(reach, model.cut.mostCut(c, s, error)) / model.step * model.step;
        int least = model.cut.leastCut(c, s, error);
        int over = add(
                0,
                priced ? model.prices.perOvercut : 1,
                (double) Math.max(0, top - need),
                new Column().with(cellRows[c][s], -1).with(errorRow, 1));
        if (least < need) {
            add(
                    0,
                    priced ? 0 : 1,
                    need - least,
                    new Column().with(cellRows[c][s], 1).with(errorRow, 1));
        } else if (top > need) {
            program.setRange(over, Math.floorMod(-need, model.step), (double) (top - need));
        }
    }

    private int row(boolean wanted, double least, double top) {
        if (wanted) {
            ranks.add(0);
        }
        return wanted ? program.addRow(least, top) : -1;
    }

    /** Without prices, lays and markers need be whole only where a rule counts them. */
    private int variable(int rank, double cost, double top, Column column) {
        boolean counted = priced
                || rank == UNITS
                || (rank == USE ? markersRow >= 0 : model.lays.hasMinimum() || model.plan.limitsLays);
        return add(counted ? rank : 0, priced ? cost : 0, top, column);
    }

    private int add(int rank, double cost, double top, Column column) {
        ranks.add(rank);
        return program.add(cost, 0, top, column);
    }

    @Override
    public void advance(Trial trial, double cutoff) {
        double limit = priced ? cutoff : Double.POSITIVE_INFINITY;
        while (!tree.isOver() && trial.goesOn()) {
            long before = tree.work();
            if (tree.step(limit, trial.stop)) {
                Draft draft = trial.offer(IntStream.range(0, markers.size())
                        .mapToObj(m -> new Run(
                                model,
                                markers.get(m),
                                Arrays.stream(units[m])
                                        .map(j -> (int) Math.round(tree.value(j)))
                                        .toArray()))
                        .toList());
                limit = priced && draft.violation() == 0 ? Math.min(limit, draft.cost()) : limit;
            }
            trial.spend(500 + tree.work() - before);
        }
    }

    @Override
    public double bound() {
        return priced || Double.isInfinite(tree.bound()) ? Math.max(0, tree.bound()) : 0;
    }

    @Override
    public boolean isOver() {
        return tree.isOver();
    }
}
