package org.cutorder.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;

/**
 * The whole problem as one integer program in SCIP: a variable for the plies of each colour on every legal marker, and
 * one for its lays.
 *
 * <p>Where lays may mix some colours but not all, it counts places for colours and does not pack them, which can only
 * favour it. It knows nothing of locked lays, stock or a cost model.
 */
final class AllMarkersProgram implements AutoCloseable {
    private static final int MOST_VARIABLES = 150_000;
    private final Problem problem;
    private final Constraints rules;
    private final MPSolver solver;
    private final MPConstraint cost;
    private final MPConstraint errors;
    private final MPConstraint lays;
    private final MPConstraint markers;
    private final MPConstraint[][] cells;

    private AllMarkersProgram(Problem problem, List<int[]> ratios, long error) {
        Loader.loadNativeLibraries();
        this.problem = problem;
        rules = problem.constraints();
        solver = MPSolver.createSolver("SCIP");
        cost = solver.makeConstraint();
        errors = solver.makeConstraint(0, (double) Math.min(error, problem.allowedError()));
        lays = solver.makeConstraint(0, rules.maxLays().orElse(Limits.MAX_LAYS));
        markers = solver.makeConstraint(0, rules.maxMarkers().orElse(Limits.MAX_LAYS));
        cells = new MPConstraint[problem.colorCount()][problem.sizeCount()];
        for (int c = 0; c < cells.length; c++) {
            for (int s = 0; s < cells[c].length; s++) {
                addCell(c, s);
            }
        }
        ratios.forEach(this::addMarker);
    }

    /** The program for plans with at most this error, unless there are too many markers. */
    static Optional<AllMarkersProgram> of(Problem problem, long error) {
        List<int[]> ratios = new ArrayList<>();
        if (problem.constraints().libraryOnly()) {
            problem.constraints().markerLibrary().forEach(marker -> ratios.add(marker.ratio()));
        } else {
            list(problem, new int[problem.sizeCount()], 0, ratios);
        }
        if (isTooMany(problem, ratios)) {
            return Optional.empty();
        }
        ratios.removeIf(ratio ->
                Arrays.stream(ratio).sum() < problem.constraints().minGarments().orElse(1) || !fits(problem, ratio));
        return Optional.of(new AllMarkersProgram(problem, ratios, error));
    }

    private static boolean isTooMany(Problem problem, List<int[]> ratios) {
        return ratios.size() * (problem.colorCount() + 2) > MOST_VARIABLES;
    }

    private static void list(Problem problem, int[] counts, int from, List<int[]> into) {
        for (int s = from; s < counts.length && !isTooMany(problem, into); s++) {
            counts[s]++;
            if (fits(problem, counts)) {
                into.add(counts.clone());
                list(problem, counts, s, into);
            }
            counts[s]--;
        }
    }

    private static boolean fits(Problem problem, int[] counts) {
        Constraints rules = problem.constraints();
        IntSummaryStatistics present =
                Arrays.stream(counts).filter(count -> count > 0).summaryStatistics();
        return present.getSum() <= rules.maxGarments().orElse(Limits.MAX_MARKER_GARMENTS)
                && present.getMax() <= rules.maxPerSize().orElse(Integer.MAX_VALUE)
                && present.getCount() <= rules.maxSizesPerMarker().orElse(counts.length)
                && rules.maxMarkerLength()
                        .map(most -> problem.marker(counts).length().compareTo(most) <= 0)
                        .orElse(true);
    }

    private void addCell(int color, int size) {
        int quantity = problem.order().quantity(color, size);
        cells[color][size] = solver.makeConstraint(quantity, quantity);
        MPVariable over = priced(
                solver.makeNumVar(0, (double) problem.allowedOvercut(color, size), ""),
                rules.costs().perOvercut());
        MPVariable under = solver.makeNumVar(0, (double) problem.allowedUndercut(color, size), "");
        cells[color][size].setCoefficient(over, -1);
        cells[color][size].setCoefficient(under, 1);
        errors.setCoefficient(over, 1);
        errors.setCoefficient(under, 1);
    }

    private void addMarker(int[] ratio) {
        Marker marker = problem.marker(ratio);
        int step = rules.plyMultiple().orElse(1);
        int[] most = IntStream.range(0, cells.length)
                .map(c -> mostPlies(ratio, c) / step)
                .toArray();
        int tallest = Math.min(
                rules.maxPlies().orElse(Integer.MAX_VALUE) / step,
                Arrays.stream(most).sum());
        if (tallest == 0) {
            return;
        }
        int lowest = (rules.minPlies().orElse(1) + step - 1) / step;
        int colors = rules.maxColorsPerLay().orElse(cells.length);
        int mostLays = Arrays.stream(most)
                .map(units -> (units + tallest - 1) / tallest)
                .sum();
        MPVariable count =
                priced(solver.makeIntVar(0, mostLays, ""), rules.costs().perLay());
        MPVariable used = priced(
                solver.makeBoolVar(""),
                marker.isMeasured() ? BigDecimal.ZERO : rules.costs().perMarker());
        lays.setCoefficient(count, 1);
        markers.setCoefficient(used, 1);
        atMost(List.of(count), mostLays, used);
        List<MPVariable> units = new ArrayList<>();
        List<MPVariable> places = new ArrayList<>();
        for (int c = 0; c < cells.length; c++) {
            BigDecimal ply = rules.costs()
                    .perPly()
                    .add(problem.fabricPrice(c)
                            .multiply(marker.length().add(rules.fabric().endLoss())));
            units.add(priced(solver.makeIntVar(0, most[c], ""), ply.multiply(BigDecimal.valueOf(step))));
            for (int s = 0; s < ratio.length; s++) {
                cells[c][s].setCoefficient(units.get(c), step * ratio[s]);
            }
            if (colors < cells.length) {
                places.add(solver.makeIntVar(0, mostLays, ""));
                atMost(List.of(units.get(c)), tallest, places.get(c));
                atMost(List.of(units.get(c)), colors == 1 ? lowest : 0, places.get(c))
                        .setBounds(0, MPSolver.infinity());
            }
        }
        atMost(units, tallest, count);
        atMost(units, lowest, count).setBounds(0, MPSolver.infinity());
        atMost(places, colors, count);
    }

    private int mostPlies(int[] ratio, int color) {
        return (int) IntStream.range(0, ratio.length)
                .filter(s -> ratio[s] > 0)
                .mapToLong(s -> (problem.order().quantity(color, s)
                                + Math.min(
                                        (long) Math.min(errors.ub(), (double)
                                                problem.order().total()),
                                        problem.allowedOvercut(color, s)))
                        / ratio[s])
                .min()
                .orElse(0);
    }

    /** The row: sum of the terms ≤ factor × limit. */
    private MPConstraint atMost(List<MPVariable> terms, int factor, MPVariable limit) {
        MPConstraint row = solver.makeConstraint(-MPSolver.infinity(), 0);
        terms.forEach(term -> row.setCoefficient(term, 1));
        row.setCoefficient(limit, -factor);
        return row;
    }

    private MPVariable priced(MPVariable variable, BigDecimal price) {
        cost.setCoefficient(variable, price.doubleValue());
        solver.objective().setCoefficient(variable, price.doubleValue());
        return variable;
    }

    /** Whether it finds a plan of at most this cost in time. */
    boolean reaches(BigDecimal target, Duration limit) {
        cost.setUb(target.doubleValue() + 1e-4);
        MPSolver.ResultStatus status = solve(limit, "limits/solutions = 1");
        return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
    }

    /** The least cost, which is infinite if there is no plan; empty if it is not proved in time. */
    OptionalDouble leastCost(Duration limit) {
        return switch (solve(limit, "")) {
            case OPTIMAL -> OptionalDouble.of(solver.objective().value());
            case INFEASIBLE -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            default -> OptionalDouble.empty();
        };
    }

    private MPSolver.ResultStatus solve(Duration limit, String setting) {
        solver.setTimeLimit(limit.toMillis());
        solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE\n" + setting);
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        return solver.solve(parameters);
    }

    @Override
    public void close() {
        solver.delete();
    }
}
