package org.cutorder.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Consumer;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.FabricLayerPlan;
import org.cutorder.api.Problem;
import org.cutorder.api.SizeCombination;
import org.cutorder.core.Evaluator;

/**
 * The paper's whole problem as one CP-SAT model: least error, then least cost. Lays are ordered by height to break
 * their symmetry, and each product's domain is cut down to what its cell can take.
 */
final class CpSatPlanner {
    /**
     * CP-SAT needs this many workers to run its whole portfolio, neighbourhood search included. They share the same
     * cores.
     */
    private static final int WORKERS = 8;

    private final Problem problem;
    private final CpModel model;
    private final IntVar[][] ratios;
    private final IntVar[][] plies;
    private final int maxPlies;
    private final int maxPerSize;

    CpSatPlanner(Problem problem) {
        Loader.loadNativeLibraries();
        this.problem = problem;
        model = new CpModel();
        Constraints rules = problem.constraints();
        int lays = rules.maxLays().orElseThrow();
        maxPlies = rules.maxPlies().orElseThrow();
        maxPerSize = rules.maxPerSize().orElseThrow();
        ratios = new IntVar[lays][problem.sizeCount()];
        plies = new IntVar[lays][problem.colorCount()];
        long perLay = rules.costs().perLay().longValueExact();
        long perPly = rules.costs().perPly().longValueExact();
        LinearExprBuilder objective = LinearExpr.newBuilder();
        for (int b = 0; b < lays; b++) {
            objective.addTerm(addLay(b), perLay).addTerm(LinearExpr.sum(plies[b]), perPly);
        }
        for (int c = 0; c < problem.colorCount(); c++) {
            for (int s = 0; s < problem.sizeCount(); s++) {
                objective.addTerm(addCell(c, s), lays * (perLay + perPly * maxPlies));
            }
        }
        model.minimize(objective);
    }

    private BoolVar addLay(int b) {
        Arrays.setAll(ratios[b], s -> model.newIntVar(0, maxPerSize, ""));
        Arrays.setAll(plies[b], c -> model.newIntVar(0, maxPlies, ""));
        BoolVar used = model.newBoolVar("");
        model.addLessOrEqual(LinearExpr.sum(plies[b]), LinearExpr.term(used, maxPlies));
        model.addGreaterOrEqual(LinearExpr.sum(plies[b]), used);
        model.addGreaterOrEqual(LinearExpr.sum(ratios[b]), used);
        model.addEquality(LinearExpr.sum(ratios[b]), 0).onlyEnforceIf(used.not());
        if (b > 0) {
            model.addGreaterOrEqual(LinearExpr.sum(plies[b - 1]), LinearExpr.sum(plies[b]));
        }
        return used;
    }

    private IntVar addCell(int color, int size) {
        int quantity = problem.order().quantity(color, size);
        LinearExprBuilder deviation = LinearExpr.newBuilder().add(-quantity);
        for (int b = 0; b < ratios.length; b++) {
            IntVar cut =
                    model.newIntVar(0, Math.min((long) maxPlies * maxPerSize, quantity + problem.allowedError()), "");
            model.addMultiplicationEquality(cut, ratios[b][size], plies[b][color]);
            deviation.add(cut);
        }
        IntVar error = model.newIntVar(0, Math.max(quantity, problem.allowedError()), "");
        model.addAbsEquality(error, deviation);
        return error;
    }

    /** Searches so long, and hands over each better plan, evaluated. */
    void solve(Duration limit, Consumer<CutPlan> listener) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(limit.toMillis() / 1000.0)
                .setCatchSigintSignal(false)
                .setNumWorkers(Math.max(WORKERS, Runtime.getRuntime().availableProcessors()));
        solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                listener.accept(Evaluator.evaluate(
                        problem, SizeCombination.of(values(ratios)).lays(FabricLayerPlan.of(values(plies)))));
            }

            private int[][] values(IntVar[][] rows) {
                return Arrays.stream(rows)
                        .map(row -> Arrays.stream(row)
                                .mapToInt(variable -> (int) value(variable))
                                .toArray())
                        .toArray(int[][]::new);
            }
        });
    }
}
