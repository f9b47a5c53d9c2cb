package org.cutorder.core.search.portfolio;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.cutorder.core.bounds.Bounds;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.Trial;
import org.cutorder.core.search.exact.ExactSearch;
import org.cutorder.core.search.exact.HeightEnumeration;
import org.cutorder.core.search.exact.MarkerProgram;
import org.cutorder.core.search.exact.MarkerSetEnumeration;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the exact searches are to prove, and gives them their trials.
 *
 * <p>A front is proved by a few claims of the form "no plan within this error is cheaper than that". Each has an
 * {@link ExactSearch} of its own. The claims that matter most come first: about the cheapest plan, the most accurate
 * one, and that none is more accurate.
 */
final class Prover implements Search {
    /** So many claims are worked on in turn. */
    private static final int AT_ONCE = 3;

    private final Model model;
    private final Bounds bounds;
    private final Map<Long, Claim> open = new HashMap<>();
    private final Set<Question> finished = new HashSet<>();
    /** The claim whose trial is in flight. Only that trial touches it until {@link #conclude}. */
    private @Nullable Claim running;

    /** The last front and count of proofs that left nothing to prove. */
    private List<Draft> settledFront = List.of();

    private int settledProofs;

    /** Whether there is any plan within an error is one question, and what the cheapest costs is another. */
    private record Question(long error, boolean ofCost) {
        Question(long error, double cutoff) {
            this(error, Double.isFinite(cutoff));
        }
    }

    private static final class Claim {
        final long error;
        double cutoff;
        int trials;
        /** Made in its first trial, since that may take a while. */
        @Nullable
        ExactSearch search;

        Claim(long error) {
            this.error = error;
        }
    }

    Prover(Model model, Bounds bounds) {
        this.model = model;
        this.bounds = bounds;
    }

    boolean applies() {
        return byProgram() || HeightEnumeration.applies(model) || MarkerSetEnumeration.applies(model);
    }

    private boolean byProgram() {
        return model.markers.libraryOnly && MarkerProgram.fits(model, model.markers.existing.size());
    }

    /** Picks a claim for the next trial, and says whether there is one and no other is in flight. */
    boolean prepare(List<Draft> front) {
        if (running != null || (bounds.proofs() == settledProofs && front.equals(settledFront))) {
            return false;
        }
        Map<Long, Double> cutoffs = cutoffs(front);
        List<Long> errors = cutoffs.keySet().stream()
                .filter(error -> error >= 0
                        && !finished.contains(new Question(error, cutoffs.getOrDefault(error, 0.0)))
                        && !bounds.unreachable(error)
                        && bounds.leastNewCost(error) <= cutoffs.getOrDefault(error, 0.0))
                .limit(AT_ONCE)
                .toList();
        open.values()
                .removeIf(claim -> !errors.contains(claim.error)
                        || Double.isFinite(claim.cutoff) != Double.isFinite(cutoffs.getOrDefault(claim.error, 0.0)));
        Claim claim = errors.stream()
                .map(error -> open.computeIfAbsent(error, Claim::new))
                .min(Comparator.comparingInt(each -> each.trials))
                .orElse(null);
        if (claim != null) {
            claim.cutoff = cutoffs.getOrDefault(claim.error, 0.0);
            claim.trials++;
        } else {
            settledProofs = bounds.proofs();
            settledFront = List.copyOf(front);
        }
        running = claim;
        return claim != null;
    }

    /** By error, in order of importance: the cost that a plan must be under to better the front. */
    private Map<Long, Double> cutoffs(List<Draft> front) {
        Map<Long, Double> cutoffs = new LinkedHashMap<>();
        if (front.get(0).violation() > 0) {
            return Map.of(model.cut.allowedError, Double.POSITIVE_INFINITY);
        }
        double locked = model.prices.perOvercut * (double) model.lockedOvercut;
        ToDoubleFunction<Draft> under = draft -> bounds.justUnder(draft.cost() - locked);
        cutoffs.put(model.cut.allowedError, under.applyAsDouble(front.get(front.size() - 1)));
        if (front.size() > 1) {
            cutoffs.put(front.get(0).error(), under.applyAsDouble(front.get(0)));
        }
        cutoffs.put(front.get(0).error() - 1, Double.POSITIVE_INFINITY);
        for (int i = 1; i < front.size(); i++) {
            cutoffs.put(front.get(i).error() - 1, under.applyAsDouble(front.get(i - 1)));
        }
        return cutoffs;
    }

    @Override
    public void run(Trial trial) {
        Claim claim = Objects.requireNonNull(running);
        if (claim.search == null) {
            claim.search = searchFor(claim).orElse(null);
        }
        if (claim.search != null) {
            claim.search.advance(trial, claim.cutoff);
        }
    }

    private Optional<ExactSearch> searchFor(Claim claim) {
        if (byProgram()) {
            return Optional.of(
                    new MarkerProgram(model, model.markers.existing, claim.error, Double.isFinite(claim.cutoff)));
        }
        return HeightEnumeration.applies(model)
                ? Optional.of(new HeightEnumeration(model, bounds, claim.error))
                : MarkerSetEnumeration.of(model, claim.error);
    }

    /** Raises the bounds by what the trial has proved. */
    void conclude(boolean found) {
        Claim claim = Objects.requireNonNull(running);
        running = null;
        if (claim.search == null || (claim.search.isOver() && (Double.isFinite(claim.cutoff) || !found))) {
            finished.add(new Question(claim.error, claim.cutoff));
        }
        // The exact searches take shortcuts that house rules may forbid, so under those they only find plans.
        if (claim.search != null && !model.house.any() && claim.search.bound() > bounds.leastNewCost(claim.error)) {
            bounds.prove(claim.error, claim.search.bound());
        }
    }
}
