package org.cutorder.core.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Lay;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Progress;
import org.cutorder.api.ProgressListener;
import org.cutorder.api.Rule;
import org.cutorder.api.Violation;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.archive.Scored;
import org.cutorder.core.plugins.PluginFailure;
import org.cutorder.core.scope.SolveLog;
import org.cutorder.core.scope.Stop;
import org.jspecify.annotations.Nullable;

/** What a solve has found so far, and the telling of it to listeners. Thread-safe. */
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

    private static final long REPORT_NANOS = 50_000_000;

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

    private record Report(List<CutPlan> plans, boolean improved, double fraction, Duration elapsed)
            implements Progress {}

    private final Stop stop;
    private final SolveLog log;
    private final ProgressListener observer;
    private final List<String> warnings = new ArrayList<>();
    private EliteArchive<Entry> archive = new EliteArchive<>(MOST_PLANS, TIDIEST);
    private @Nullable ProgressListener listener;
    private @Nullable Throwable failure;
    private double fraction;
    private long lastReport;
    private boolean thinned;
    private boolean closed;

    BestPlans(Stop stop, SolveLog log, ProgressListener observer, @Nullable ProgressListener listener) {
        this.stop = stop;
        this.log = log;
        this.observer = observer;
        this.listener = listener;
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
     * only lacks rolls is closer still, since it says what fabric to get.
     */
    private static Entry entry(CutPlan plan) {
        List<Violation> broken = plan.violations();
        Rule only = broken.size() == 1 ? broken.get(0).rule() : null;
        double excess = broken.stream().mapToDouble(Violation::excess).reduce(0, Double::sum);
        double violation =
                only == Rule.MAX_ERROR_RATE ? HARDLY : only == Rule.ROLLS ? HARDLY * HARDLY * excess : excess;
        return new Entry(plan, violation, plan.error(), plan.cost().doubleValue());
    }

    synchronized void add(CutPlan plan) {
        Entry entry = entry(plan);
        boolean better = archive.isImprovedBy(entry);
        if (closed || !archive.add(entry)) {
            return;
        }
        int room = (int) Math.max(2, Math.min(MOST_PLANS, MOST_ENTRIES / entries(plan)));
        thinned |= plan.isValid() && archive.members().size() >= room;
        archive.trimTo(room);
        if (plan.isValid() && better) {
            report(true);
        }
    }

    /** Takes the caller's own plan, and warns of what it breaks. */
    synchronized void addStart(CutPlan plan) {
        add(plan);
        plan.violations().forEach(broken -> warn("The starting plan breaks a rule: " + broken.message() + ".", null));
    }

    synchronized void progress(double share) {
        fraction = Math.max(fraction, share);
        if (!closed && stop.elapsed().toNanos() - lastReport >= REPORT_NANOS) {
            report(false);
        }
    }

    private void report(boolean improved) {
        lastReport = stop.elapsed().toNanos();
        Report report = new Report(plans(), improved, Math.min(1, Math.max(fraction, stop.fraction())), stop.elapsed());
        if (improved) {
            log.improved(report);
        }
        observer.onProgress(report);
        ProgressListener current = listener;
        try {
            if (current != null) {
                PluginFailure.guardRun(
                        "progress listener", () -> current.getClass().getName(), () -> current.onProgress(report));
            }
        } catch (PluginFailure failed) {
            listener = null;
            Throwable thrown = Objects.requireNonNullElse(failed.getCause(), failed);
            warn("The progress listener failed and was not called again: " + thrown, thrown);
        }
    }

    /** Takes no more plans. Thinning may have dropped the plan that covered the starting plan, so that comes back. */
    synchronized void close(@Nullable CutPlan start) {
        closed = true;
        if (start != null && thinned) {
            List<Entry> members = archive.members();
            archive = new EliteArchive<>(MOST_PLANS + 1, TIDIEST);
            archive.addAll(members);
            archive.add(entry(start));
        }
    }

    synchronized void warn(String warning, @Nullable Throwable cause) {
        warnings.add(warning);
        log.warned(warning, cause);
        failure = cause == null ? failure : cause;
    }

    synchronized List<CutPlan> plans() {
        return archive.members().stream()
                .map(Entry::plan)
                .filter(CutPlan::isValid)
                .toList();
    }

    synchronized List<CutPlan> closest() {
        return archive.members().stream().map(Entry::plan).limit(MOST_CLOSEST).toList();
    }

    synchronized boolean wasThinned() {
        return thinned;
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    synchronized @Nullable Throwable failure() {
        return failure;
    }
}
