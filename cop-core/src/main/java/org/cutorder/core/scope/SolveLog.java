package org.cutorder.core.scope;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.cutorder.api.Algorithm;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Decoupler;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Problem;
import org.cutorder.api.Progress;
import org.cutorder.api.SolveOptions;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What one solve tells the host's log, under the name of the {@code Planner}. Each line starts with the solve's number,
 * since several may run at once.
 */
final class SolveLog {
    private static final AtomicLong SOLVES = new AtomicLong();

    private final Logger logger = LoggerFactory.getLogger("org.cutorder.core.Planner");
    private final long number = SOLVES.incrementAndGet();

    void started(Problem problem, SolveOptions options, Algorithm algorithm, Decoupler decoupler) {
        if (logger.isInfoEnabled()) {
            logger.info(
                    "Solve {} started: {} colors x {} sizes, {} garments, algorithm {}, decoupler {}, seed {}, threads {}, time limit {}",
                    number,
                    problem.colorCount(),
                    problem.sizeCount(),
                    problem.order().total(),
                    oneLine(algorithm.name()),
                    oneLine(decoupler.name()),
                    options.seed(),
                    options.threads(),
                    options.timeLimit()
                            .map(limit -> limit.toSeconds() + limit.toMillisPart() / 1000.0 + " s")
                            .orElse("none"));
        }
    }

    void improved(Progress progress) {
        if (logger.isDebugEnabled()) {
            logger.debug(
                    "Solve {} improved after {} ms: {}",
                    number,
                    progress.elapsed().toMillis(),
                    ends(progress.plans()));
        }
    }

    void warned(String warning, @Nullable Throwable cause) {
        logger.warn("Solve " + number + ": " + oneLine(warning), cause);
    }

    void ended(PlanningResult result, Duration elapsed) {
        if (logger.isInfoEnabled()) {
            ended(
                    "status " + result.status() + ", stop reason " + result.stopReason() + ", " + ends(result.plans()),
                    elapsed);
        }
    }

    void ended(String outcome, Duration elapsed) {
        logger.info("Solve {} ended after {} ms: {}", number, elapsed.toMillis(), outcome);
    }

    private static String ends(List<CutPlan> front) {
        return front.isEmpty()
                ? "no plan"
                : front.size() + " plan(s), most accurate " + figures(front.get(0)) + ", cheapest "
                        + figures(front.get(front.size() - 1));
    }

    private static String figures(CutPlan plan) {
        return "(error " + plan.error() + ", cost " + plan.cost().toPlainString() + ")";
    }

    /** A name with a line break in it must not pass for a line of the log. */
    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
    }
}
