package org.cutorder.core.solve;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.api.Violation;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.archive.Scored;
import org.cutorder.core.floor.Forecaster;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.LengthErrors;
import org.jspecify.annotations.Nullable;

/** The best plans of one problem so far, or the closest while none is valid. Thread-safe. */
final class BestPlans {
    /** More plans than this help nobody choose; the most crowded go. */
    private static final int MOST_PLANS = 128;

    /**
     * Fewer are kept of plans so large that together they would have more numbers than this, and outgrow a result file.
     */
    private static final long MOST_ENTRIES = 1_500_000;

    private static final int MOST_CLOSEST = 10;

    /** Less than any real violation. */
    private static final double HARDLY = 1e-100;

    private static final Comparator<Entry> TIDIEST = Comparator.comparing(
            Entry::plan,
            Comparator.comparing(CutPlan::cost)
                    .thenComparingInt(plan -> plan.lays().size())
                    .thenComparingInt(plan -> plan.markers().size())
                    .thenComparing(plan ->
                            plan.openedRolls().stream().map(OpenedRoll::waste).reduce(BigDecimal.ZERO, BigDecimal::add))
                    .thenComparingLong(BestPlans::colorChanges)
                    .thenComparingInt(plan ->
                            plan.lays().stream().mapToInt(Lay::totalPlies).max().orElse(0)));

    private record Entry(CutPlan plan, double violation, long error, double cost) implements Scored {}

    private final Problem problem;
    private final boolean cheapestOnly;
    private final Consumer<List<CutPlan>> watcher;
    private final LengthErrors errors;
    private @Nullable Forecaster forecaster;
    private EliteArchive<Entry> archive = new EliteArchive<>(MOST_PLANS, TIDIEST);
    private boolean thinned;
    private boolean closed;
    private volatile boolean planned;

    BestPlans(Problem problem, boolean cheapestOnly, Consumer<List<CutPlan>> watcher) {
        this.problem = problem;
        this.cheapestOnly = cheapestOnly;
        errors = LengthErrors.of(problem);
        this.watcher = watcher;
    }

    private static long entries(CutPlan plan) {
        return (plan.lays().size() + 1L)
                        * (plan.problem().colorCount() + plan.problem().sizeCount() + 20)
                + 20 * plan.lays().stream().mapToLong(lay -> lay.rolls().size()).sum();
    }

    private static long colorChanges(CutPlan plan) {
        return plan.lays().stream()
                .flatMapToInt(lay -> Arrays.stream(lay.plies()))
                .filter(plies -> plies > 0)
                .count();
    }

    /**
     * Plans that miss only the error rate all count as equally close, so that their whole trade-off is kept. One that
     * only lacks rolls is closer still, since it says what fabric to get. A valid plan that leaves no room for errors
     * of length only serves while there is no other.
     */
    private Entry entry(CutPlan plan) {
        List<Violation> broken = plan.violations();
        Rule only = broken.size() == 1 ? broken.get(0).rule() : null;
        double excess = broken.stream().mapToDouble(Violation::excess).reduce(0, Double::sum);
        double violation =
                only == Rule.MAX_ERROR_RATE ? HARDLY : only == Rule.ROLLS ? HARDLY * HARDLY * excess : excess;
        return new Entry(
                plan,
                plan.isValid() && !errors.areAllowedForIn(plan) ? Double.MIN_NORMAL : violation,
                plan.error(),
                plan.expected()
                        .map(forecast -> forecaster().merit(plan))
                        .orElseGet(() -> plan.cost().doubleValue()));
    }

    private CutPlan withForecast(CutPlan plan) {
        return plan.isValid() && LengthErrors.areStated(problem.constraints().fabric())
                ? forecaster().on(plan)
                : plan;
    }

    private Forecaster forecaster() {
        if (forecaster == null) {
            forecaster = new Forecaster(new Model(problem));
        }
        return forecaster;
    }

    synchronized void add(CutPlan plan) {
        Entry entry = entry(withForecast(plan));
        boolean better = archive.isImprovedBy(entry);
        if (closed || !archive.add(entry)) {
            return;
        }
        int room = (int) Math.max(2, Math.min(MOST_PLANS, MOST_ENTRIES / entries(plan)));
        thinned |= plan.isValid() && archive.members().size() >= room;
        archive.trimTo(room);
        if (plan.isValid() && better) {
            planned = true;
            watcher.accept(plans());
        }
    }

    /** Whether there is a valid plan. */
    boolean hasPlan() {
        return planned;
    }

    /** Takes no more plans. Thinning may have dropped the plan that covered the starting plan, so that comes back. */
    synchronized void close(@Nullable CutPlan start) {
        closed = true;
        if (start != null && thinned) {
            List<Entry> members = archive.members();
            archive = new EliteArchive<>(MOST_PLANS + 1, TIDIEST);
            archive.addAll(members);
            archive.add(entry(withForecast(start)));
        }
    }

    /**
     * They are chosen by their expected cost, if they have one. But their stated costs too fall as their errors rise.
     */
    synchronized List<CutPlan> plans() {
        Deque<CutPlan> plans = new ArrayDeque<>();
        for (Entry entry : archive.members()) {
            CutPlan plan = entry.plan();
            while (cheapestOnly
                    && errors.any()
                    && !plans.isEmpty()
                    && plans.getLast().cost().compareTo(plan.cost()) <= 0) {
                plans.removeLast();
            }
            if (plan.isValid()
                    && (!errors.any()
                            || plans.isEmpty()
                            || plans.getLast().cost().compareTo(plan.cost()) > 0)) {
                plans.add(plan);
            }
        }
        return List.copyOf(plans);
    }

    synchronized List<CutPlan> closest() {
        return archive.members().stream().map(Entry::plan).limit(MOST_CLOSEST).toList();
    }

    synchronized boolean wasThinned() {
        return thinned;
    }
}
