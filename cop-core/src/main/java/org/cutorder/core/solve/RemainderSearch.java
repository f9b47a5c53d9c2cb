package org.cutorder.core.solve;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Remedy;
import org.cutorder.api.SolveOptions;
import org.cutorder.api.Status;
import org.cutorder.api.StopReason;
import org.cutorder.api.Violation;
import org.cutorder.core.Auto;
import org.cutorder.core.Evaluator;
import org.cutorder.core.bounds.FrontBound;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.scope.Stop;
import org.jspecify.annotations.Nullable;

/**
 * Plans under a minimum height from which a few remainder lays are exempt.
 *
 * <p>The searches and bounds know only a minimum for all lays, so this solves such problems and offers their plans to
 * the real one. Without any minimum, it gets bounds that hold, and often plans that do. With the minimum for all, it
 * gets plans that need no remainder. Then it locks the lowest lays of the plans that it has seen, and plans the rest
 * under the minimum.
 */
final class RemainderSearch {
    private static final double FREE_SHARE = 0.35;
    private static final double STRICT_SHARE = 0.3;
    private static final double LOCKED_SHARE = 0.3;
    private static final int LOCKED_SOLVES = 6;
    private static final double LOCKED_WORK = 3e8;
    private static final int FEW_LAYS = 60;

    /** Runs a solve of another problem as part of this one. */
    @FunctionalInterface
    interface Solver {
        Solve prepare(Problem problem, SolveOptions options);
    }

    private final Problem problem;
    private final Constraints rules;
    private final SolveOptions options;
    private final Stop stop;
    private final BestPlans best;
    private final Solver solver;

    /** Sets of low lays to lock, in the order in which they were met, each with the lays that stood beside it. */
    private final Map<List<Lay>, List<Lay>> candidates = new LinkedHashMap<>();

    private int solves;
    long iterations;
    List<Violation> conflicts = List.of();
    List<Remedy> remedies = List.of();

    RemainderSearch(Problem problem, SolveOptions options, Stop stop, BestPlans best, Solver solver) {
        this.problem = problem;
        rules = problem.constraints();
        this.options = options;
        this.stop = stop;
        this.best = best;
        this.solver = solver;
    }

    static boolean isNeeded(Problem problem) {
        return problem.constraints().maxRemainderLays() > 0
                && problem.constraints().minPlies().orElse(1) > 1;
    }

    /** Searches, and returns what is proved. */
    @Nullable
    FrontBound run() {
        Solve free = prepare(rules.toBuilder().minPlies(1), FREE_SHARE, options.toBuilder());
        PlanningResult unlimited = take(free);
        conflicts = unlimited.conflicts();
        boolean allValid = unlimited.plans().stream()
                .allMatch(plan -> Evaluator.evaluate(problem, plan.lays()).isValid());
        if (allValid && (unlimited.status() == Status.OPTIMAL || unlimited.status() == Status.IMPOSSIBLE)) {
            stop.because(StopReason.PROVED);
        } else if (!allValid || stop.timeLeft().isPresent()) {
            PlanningResult strict = take(prepare(rules.toBuilder(), STRICT_SHARE, options.toBuilder()));
            remedies = strict.remedies();
            addSmallCells();
            List<Lay> few = fewLowLays();
            few.forEach(lay -> candidates.putIfAbsent(List.of(lay), List.of()));
            lockLowLays(strict.status() == Status.OPTIMAL || strict.status() == Status.IMPOSSIBLE, !few.isEmpty());
        }
        return free.frontBound();
    }

    private Solve prepare(Constraints.Builder changed, double share, SolveOptions.Builder own) {
        stop.timeLeft()
                .ifPresent(left ->
                        own.timeLimit(Duration.ofNanos(Math.max(1, (long) ((double) left.toNanos() * share)))));
        return solver.prepare(
                Problem.of(problem.order(), changed.maxRemainderLays(0).build()),
                own.seed(options.seed() + solves++).build());
    }

    private PlanningResult take(Solve solve) {
        PlanningResult result = solve.run();
        iterations += result.iterations();
        result.failure()
                .filter(failure -> result.stopReason() == StopReason.FAILED)
                .ifPresent(failure -> {
                    result.warnings().forEach(warning -> best.warn(warning, failure));
                    stop.failed();
                });
        Stream.concat(result.plans().stream(), result.closestPlans().stream())
                .forEach(plan -> note(Evaluator.evaluate(problem, plan.lays())));
        best.progress((double) solves / (2 + LOCKED_SOLVES));
        return result;
    }

    private void note(CutPlan plan) {
        best.add(plan);
        List<Lay> own = IntStream.range(0, plan.lays().size())
                .filter(b -> !plan.isLocked(b))
                .mapToObj(b -> plan.lays().get(b).withRolls(List.of()))
                .toList();
        List<Lay> low = own.stream()
                .filter(lay -> lay.totalPlies() < rules.minPlies().orElse(1))
                .sorted(Comparator.comparingInt(Lay::totalPlies))
                .toList();
        for (int from = 0; from < Math.min(2, low.size()); from++) {
            List<Lay> locked = low.subList(from, Math.min(low.size(), from + rules.maxRemainderLays()));
            List<Lay> others = new ArrayList<>(own);
            locked.forEach(others::remove);
            candidates.putIfAbsent(locked, others);
        }
    }

    /** Cells with fewer garments than a full-height lay would cut of them can only come from a remainder lay. */
    private void addSmallCells() {
        int least = rules.minPlies().orElse(1);
        List<Lay> lays = new ArrayList<>();
        for (int c = 0; c < problem.colorCount(); c++) {
            int color = c;
            int[] need = IntStream.range(0, problem.sizeCount())
                    .map(s -> problem.remaining(color, s) < least ? (int) Math.max(0, problem.remaining(color, s)) : 0)
                    .toArray();
            int height = Arrays.stream(need)
                    .reduce(
                            0,
                            (first, second) -> BigInteger.valueOf(first)
                                    .gcd(BigInteger.valueOf(second))
                                    .intValue());
            int[] plies = new int[problem.colorCount()];
            plies[c] = height;
            if (height > 0 && Arrays.stream(need).sum() / height <= Limits.MAX_MARKER_GARMENTS) {
                lays.add(Lay.of(Arrays.stream(need).map(count -> count / height).toArray(), plies));
            }
        }
        if (!lays.isEmpty() && lays.size() <= rules.maxRemainderLays()) {
            Map<List<Lay>, List<Lay>> others = new LinkedHashMap<>(candidates);
            candidates.clear();
            candidates.put(lays, List.of());
            others.forEach(candidates::putIfAbsent);
        }
    }

    /** Every low lay of one colour, if there are so few that each can be tried. */
    private List<Lay> fewLowLays() {
        int step = rules.plyMultiple().orElse(1);
        int heights = (rules.minPlies().orElse(1) - 1) / step;
        List<Ratio> markers = new Model(problem).markers.all(2 * FEW_LAYS).orElse(List.of());
        List<Lay> lays = new ArrayList<>();
        if ((long) markers.size() * heights * problem.colorCount() <= FEW_LAYS) {
            for (Ratio marker : markers) {
                for (int i = 0; i < heights * problem.colorCount(); i++) {
                    int[] plies = new int[problem.colorCount()];
                    plies[i / heights] = step * (1 + i % heights);
                    lays.add(Lay.of(marker.counts, plies));
                }
            }
        }
        return lays;
    }

    /**
     * Plans around each set of low lays in turn. Every third solve looks for other sets, or goes on with the minimum
     * for all.
     *
     * @param strictSettled whether there is nothing more to find without a remainder
     * @param tiny whether solves are so quick that all sets are tried, even without a time limit
     */
    private void lockLowLays(boolean strictSettled, boolean tiny) {
        Set<List<Lay>> tried = new HashSet<>();
        boolean timed = stop.timeLeft().isPresent();
        for (int round = 0;
                (timed || round < LOCKED_SOLVES || (tiny && tried.size() < Math.min(candidates.size(), 2 * FEW_LAYS)))
                        && !stop.shouldStop();
                round++) {
            SolveOptions.Builder own = options.toBuilder();
            if (!timed
                    && options.algorithm()
                            .filter(algorithm -> !(algorithm instanceof Auto))
                            .isEmpty()) {
                own.algorithm(new Auto(LOCKED_WORK));
            }
            // A short limit would only be spent on setting up, so the last solve takes all that is left.
            double share = stop.fraction() > 0.9 ? 1 : LOCKED_SHARE;
            Optional<List<Lay>> low = candidates.keySet().stream()
                    .filter(lays -> !tried.contains(lays))
                    .findFirst();
            Constraints.Builder changed = rules.toBuilder();
            if (low.isEmpty() || (round % 3 == 1 && !tiny)) {
                int least = rules.minPlies().orElse(1);
                changed.minPlies(round % 2 == 1 && !strictSettled ? least : 1 + (least - 1) * (round / 2 % 2) / 2);
            } else {
                tried.add(low.get());
                changed.lockedLays(Stream.concat(rules.lockedLays().stream(), low.get().stream())
                        .toList());
                own.startFrom(candidates.getOrDefault(low.get(), List.of()));
            }
            take(prepare(changed, share, own));
        }
    }
}
