package org.cutorder.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.StopSignal;

/**
 * Eqs. 22 to 29 for a group of colours, in the room that the other colours leave.
 *
 * <p>The y of Eqs. 25 and 26 is written as over + under, with cut − over + under = need: the same model with half the
 * rows. The two objectives are joined by pricing a ply so low that error always comes first.
 */
final class PlyModel {
    /** GLOP solves a model with fewer variables than this in a few milliseconds, so it needs no watching. */
    private static final int QUICK = 400;

    /** Left alone, SCIP takes over the process's SIGINT handler. */
    private static final String OWN_SIGNALS = "misc/catchctrlc = FALSE\n";
    /** These parts of SCIP run on without seeing an interrupt, which on a large model takes too long. */
    private static final String PROMPT = Stream.of(
                    "rens", "rins", "alns", "crossover", "gins", "clique", "vbounds", "locks", "feaspump")
            .map(heuristic -> "heuristics/" + heuristic + "/freq = -1\n")
            .collect(Collectors.joining("", "", """
                    presolving/maxrounds = 0
                    separating/maxrounds = 0
                    separating/maxroundsroot = 0
                    lp/iterlim = 2000
                    """));

    private final Plies plies;
    private final int[] group;
    private final MPSolver solver;
    private final MPObjective objective;
    private final MPVariable[][] units;
    private final boolean integer;

    private PlyModel(Plies plies, int[] group, MPSolver solver, boolean integer) {
        this.plies = plies;
        this.group = group;
        this.solver = solver;
        this.integer = integer;
        objective = solver.objective();
        units = new MPVariable[group.length][plies.lays];
    }

    static Optional<double[][]> relaxed(Plies plies, int[] group, StopSignal stop) {
        MPSolver solver = new MPSolver("plies", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
        try {
            return new PlyModel(plies, group, solver, false).solve(stop);
        } finally {
            solver.delete();
        }
    }

    static Optional<double[][]> exact(Plies plies, int[] group, Duration limit, StopSignal stop) {
        MPSolver solver = new MPSolver("plies", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        try {
            // A time limit of 0 would mean none.
            solver.setTimeLimit(Math.max(
                    1, Math.min(limit.toMillis(), stop.timeLeft().orElse(limit).toMillis())));
            return new PlyModel(plies, group, solver, true).solve(stop);
        } finally {
            solver.delete();
        }
    }

    private Optional<double[][]> solve(StopSignal stop) {
        for (int b = 0; b < plies.lays; b++) {
            addLay(b);
        }
        for (int i = 0; i < group.length; i++) {
            for (int s = 0; s < plies.sizes; s++) {
                if (stop.shouldStop()) {
                    return Optional.empty();
                }
                addCell(i, s);
            }
        }
        objective.setMinimization();
        if (integer
                && !solver.setSolverSpecificParametersAsString(
                        OWN_SIGNALS + (solver.numVariables() > QUICK ? PROMPT : ""))) {
            throw new IllegalStateException(
                    "SCIP refused its parameters; use the OR-Tools version that cop-lp-ortools declares");
        }
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            MPSolver.ResultStatus status = integer || solver.numVariables() > QUICK
                    ? Watchdog.watch(stop, solver::interruptSolve, () -> solver.solve(parameters))
                    : solver.solve(parameters);
            if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
                return Optional.empty();
            }
            return Optional.of(Arrays.stream(units)
                    .map(row -> Arrays.stream(row)
                            .mapToDouble(MPVariable::solutionValue)
                            .toArray())
                    .toArray(double[][]::new));
        } finally {
            parameters.delete();
        }
    }

    /** Eq. 28, and for whole plies also the least height and the colour limit, which the paper lacks. */
    private void addLay(int lay) {
        int others = plies.height(lay)
                - Arrays.stream(group).map(c -> plies.units[c][lay]).sum();
        int otherColors = plies.colorsIn(lay)
                - (int) Arrays.stream(group)
                        .filter(c -> plies.units[c][lay] > 0)
                        .count();
        int room = otherColors < plies.maxColors
                ? Math.min(plies.maxUnits - others, plies.problem.order().total() + plies.minUnits)
                : 0;
        MPConstraint height =
                solver.makeConstraint(integer && others > 0 ? Math.max(0, plies.minUnits - others) : 0, room);
        for (int i = 0; i < group.length; i++) {
            units[i][lay] = solver.makeVar(0, room, integer, "");
            height.setCoefficient(units[i][lay], 1);
            objective.setCoefficient(units[i][lay], plies.unitPrice());
        }
        if (integer && plies.minUnits > 1 && others == 0) {
            MPVariable used = solver.makeBoolVar("");
            MPConstraint atLeast = solver.makeConstraint(0, MPSolver.infinity());
            atLeast.setCoefficient(used, -plies.minUnits);
            height.setBounds(-MPSolver.infinity(), 0);
            height.setCoefficient(used, -room);
            Arrays.stream(units).forEach(row -> atLeast.setCoefficient(row[lay], 1));
        }
        if (integer && otherColors + group.length > plies.maxColors) {
            MPConstraint colors = solver.makeConstraint(0, Math.max(0, plies.maxColors - otherColors));
            for (MPVariable[] row : units) {
                MPVariable present = solver.makeBoolVar("");
                colors.setCoefficient(present, 1);
                MPConstraint link = solver.makeConstraint(-MPSolver.infinity(), 0);
                link.setCoefficient(row[lay], 1);
                link.setCoefficient(present, -room);
            }
        }
    }

    /** Eqs. 23, 25 and 26. */
    private void addCell(int member, int size) {
        int color = group[member];
        double need = (double) plies.problem.remaining(color, size);
        MPConstraint cell = solver.makeConstraint(need, need);
        for (int b = 0; b < plies.lays; b++) {
            if (plies.cuts[b][size] != 0) {
                cell.setCoefficient(units[member][b], plies.cuts[b][size]);
            }
        }
        addDeviation(cell, -1, plies.problem.allowedOvercut(color, size));
        addDeviation(cell, 1, plies.problem.allowedUndercut(color, size));
    }

    private void addDeviation(MPConstraint cell, int sign, long allowed) {
        boolean limited = allowed != Long.MAX_VALUE;
        MPVariable inside = solver.makeVar(0, limited ? (double) allowed : MPSolver.infinity(), integer, "");
        cell.setCoefficient(inside, sign);
        objective.setCoefficient(inside, 1);
        if (limited) {
            MPVariable outside = solver.makeVar(0, MPSolver.infinity(), integer, "");
            cell.setCoefficient(outside, sign);
            objective.setCoefficient(outside, 1 + Plies.OUTSIDE);
        }
    }
}
