package org.cutorder.core.bounds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Marker;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Status;
import org.cutorder.api.StopSignal;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.MarkerRules;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on the error and cost of any valid plan. A cost model is taken to charge nothing for new lays. They rise
 * as more is proved. Thread-safe.
 */
public final class Bounds implements FrontBound {
    private static final MathContext DOWN = new MathContext(12, RoundingMode.FLOOR);

    private final Model model;
    private final CapacityBound capacity;
    private final CutPlan lockedOnly;

    /** What every ply takes besides its garments. */
    final BigDecimal plyOverhead;

    private final BigDecimal[] garmentLength;
    final long leastError;
    private final BigDecimal fabricCost;
    private final BigDecimal dearestGarment;
    private final BigDecimal mustFabricCost;
    /** Every plan's cost, less that of the locked lays and of a cost model, is a multiple of this. */
    private final BigDecimal grain;

    private volatile @Nullable RelaxedUnits relaxed;
    /** By error: the least cost that a search has proved for new lays within it; infinite if there are none. */
    private final NavigableMap<Long, Double> proved = new ConcurrentSkipListMap<>();

    private final AtomicInteger proofs = new AtomicInteger();

    /** The bounds of a problem, whose locked lays alone make the plan {@code lockedOnly}. */
    public Bounds(Model model, CutPlan lockedOnly) {
        this.model = model;
        this.lockedOnly = lockedOnly;
        capacity = new CapacityBound(model);
        Constraints rules = model.problem.constraints();
        BigDecimal allowance = rules.markerLibrary().stream()
                .map(Marker::length)
                .reduce(rules.fabric().markerAllowance(), BigDecimal::min);
        plyOverhead = rules.fabric().endLoss().add(allowance);
        garmentLength = shortestGarments(allowance);
        long error = 0;
        BigDecimal all = BigDecimal.ZERO;
        BigDecimal must = BigDecimal.ZERO;
        BigDecimal dearest = BigDecimal.ZERO;
        for (int c = 0; c < model.colors; c++) {
            BigDecimal price = model.problem.fabricPrice(c);
            for (int s = 0; s < model.sizes; s++) {
                error += Math.min(shortBy(c, s), overBy(c, s));
                if (price.signum() > 0) {
                    BigDecimal garment = price.multiply(garmentLength[s]);
                    dearest = dearest.max(garment);
                    all = all.add(times(garment, model.need[c][s]));
                    must = must.add(times(garment, (long) model.need[c][s] - model.cut.under(c, s)));
                }
            }
        }
        leastError = error;
        fabricCost = all;
        mustFabricCost = must;
        dearestGarment = dearest;
        grain = CostGrain.of(model);
    }

    /** Tightens them by linear programming where counting garments does not say it all. It takes some milliseconds. */
    public void relax(StopSignal stop) {
        MarkerRules rules = model.markers;
        boolean useful = Double.isFinite(rules.maxLength)
                || rules.libraryOnly
                || rules.maxSizes * rules.maxPerSize < rules.maxGarments;
        relaxed = useful ? new RelaxedUnits(model, stop) : null;
    }

    /** Takes in the proof that a plan with at most this error costs so much at least beyond its locked lays. */
    public void prove(long error, double cost) {
        proved.merge(error, cost, Math::max);
        proofs.incrementAndGet();
    }

    /** The proofs that were taken in. While this stays the same, so do the bounds. */
    public int proofs() {
        return proofs.get();
    }

    /** Takes in what a solve of the same problem has proved. */
    public void adopt(PlanningResult result) {
        List<CutPlan> plans = result.plans();
        boolean whole = result.status() == Status.OPTIMAL;
        if (result.status() == Status.IMPOSSIBLE) {
            prove(model.cut.allowedError, Double.POSITIVE_INFINITY);
        } else if (whole && plans.get(0).error() > 0) {
            prove(plans.get(0).error() - 1, Double.POSITIVE_INFINITY);
        }
        for (int i = 0; i < plans.size(); i++) {
            long next = i + 1 < plans.size() ? plans.get(i + 1).error() - 1 : model.cut.allowedError;
            prove(
                    whole ? next : plans.get(i).error(),
                    plans.get(i).lowerBound().subtract(lockedOnly.cost()).doubleValue());
        }
    }

    /**
     * A cost below this one, but above any cheaper plan's: proving that no plan costs so little proves this cost the
     * least.
     */
    public double justUnder(double cost) {
        return cost - Math.max(0.99 * grain.doubleValue(), 1e-9 * (1 + cost));
    }

    private double provedCost(long error) {
        return proved.tailMap(error, true).values().stream().reduce(0.0, Math::max);
    }

    /**
     * The least fabric that a garment of each size takes: its estimate, scaled down as far as any measured marker goes.
     */
    private BigDecimal[] shortestGarments(BigDecimal allowance) {
        Constraints rules = model.problem.constraints();
        List<BigDecimal> estimates = rules.fabric().sizeLengths();
        List<BigDecimal> weights = estimates.isEmpty() ? Collections.nCopies(model.sizes, BigDecimal.ONE) : estimates;
        List<BigDecimal> scales = new ArrayList<>();
        if (!rules.libraryOnly()) {
            scales.add(estimates.isEmpty() ? BigDecimal.ZERO : BigDecimal.ONE);
        }
        for (Marker marker : rules.markerLibrary()) {
            int[] ratio = marker.ratio();
            BigDecimal weight = IntStream.range(0, ratio.length)
                    .filter(s -> ratio[s] > 0)
                    .mapToObj(s -> times(weights.get(s), ratio[s]))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            scales.add(marker.length().subtract(allowance).divide(weight, DOWN));
        }
        BigDecimal scale = Collections.min(scales);
        return weights.stream().map(scale::multiply).toArray(BigDecimal[]::new);
    }

    /** The least that a cell can be cut under its need, or a huge number if its allowance forbids that. */
    long shortBy(int color, int size) {
        int need = model.need[color][size];
        int gap = need < smallestCut() || model.markers.sizeCapacity[size] == 0 ? need : need % model.step;
        return need < 0 || gap > model.cut.under(color, size) ? Counts.UNLIMITED : gap;
    }

    /** The least that a cell can be cut over its need, or a huge number if its allowance forbids that. */
    long overBy(int color, int size) {
        int need = model.need[color][size];
        long gap = need <= 0
                ? -need
                : Math.max(smallestCut(), (long) Counts.ceilDiv(need, model.step) * model.step) - need;
        boolean possible = need <= 0 || model.markers.sizeCapacity[size] > 0;
        return possible && gap <= model.problem.allowedOvercut(color, size)
                ? Math.min(gap, Counts.UNLIMITED - 1)
                : Counts.UNLIMITED;
    }

    /** The fewest garments of a cell that can be cut at all. */
    long smallestCut() {
        return (long) model.step * model.lays.leastOfColor();
    }

    BigDecimal lockedCost() {
        return lockedOnly.cost();
    }

    /** The least fabric that the garments of new lays take of a colour, in a plan with at most this error. */
    BigDecimal leastFabric(int color, long error) {
        BigDecimal length = BigDecimal.ZERO;
        BigDecimal all = BigDecimal.ZERO;
        for (int s = 0; s < model.sizes; s++) {
            length = length.add(times(garmentLength[s], (long) model.need[color][s] - model.cut.under(color, s)));
            all = all.add(times(garmentLength[s], model.need[color][s]));
        }
        BigDecimal spared = times(Collections.max(Arrays.asList(garmentLength)), undercut(error));
        return length.max(all.subtract(spared));
    }

    private long undercut(long error) {
        return Math.max(0, Math.min(error - model.lockedOvercut, model.totalNeed));
    }

    /** What new lays need at least, for a plan with at most this error. */
    CapacityBound.Needs needs(long error) {
        return needs(error, 0);
    }

    private CapacityBound.Needs needs(long error, int markers) {
        RelaxedUnits units = relaxed;
        long[] byColor = IntStream.range(0, model.colors)
                .mapToLong(c -> units == null ? 0 : units.least(c, error))
                .toArray();
        return capacity.within(
                undercut(error),
                error <= model.lockedOvercut,
                byColor,
                units == null ? 0 : units.least(error),
                markers);
    }

    /** The fewest units of any valid plan with at most this error. */
    public long fewestUnits(long error) {
        return needs(error).units();
    }

    /** The least that the fabric in the markers costs, without end loss, in a plan with at most this error. */
    public double leastFabricCost(long error) {
        return markerFabricCost(error).doubleValue();
    }

    private BigDecimal markerFabricCost(long error) {
        return mustFabricCost.max(fabricCost.subtract(times(dearestGarment, undercut(error))));
    }

    /**
     * The least that new lays cost in a plan with at most this error and at least so many markers; infinite if the
     * rules allow none.
     */
    public double leastCostWith(long error, int markers) {
        CapacityBound.Needs needs = needs(error, markers);
        return exceedsTheRules(needs)
                ? Double.POSITIVE_INFINITY
                : cost(needs, error).doubleValue();
    }

    /** The markers that new lays add at least to those of the locked lays. */
    long addedMarkers(CapacityBound.Needs needs) {
        return needs.markers() - model.markers.reusableLocked();
    }

    /** The fewest new lays of any valid plan. */
    public long fewestLays() {
        return needs(model.cut.allowedError).lays();
    }

    @Override
    public BigDecimal leastCost(long error) {
        double searched = provedCost(error);
        BigDecimal rounded = Double.isFinite(searched) ? CostGrain.roundUp(searched, grain) : BigDecimal.ZERO;
        return lockedOnly.cost().add(cost(needs(error), error).max(rounded));
    }

    /** The same without the locked lays. */
    public double leastNewCost(long error) {
        return leastCost(error).subtract(lockedOnly.cost()).doubleValue();
    }

    private BigDecimal cost(CapacityBound.Needs needs, long error) {
        Constraints rules = model.problem.constraints();
        Costs costs = rules.costs();
        BigDecimal cheapestFabric = IntStream.range(0, model.colors)
                .mapToObj(model.problem::fabricPrice)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        BigDecimal perPly = costs.perPly().add(cheapestFabric.multiply(plyOverhead));
        return times(costs.perLay(), needs.lays())
                .add(times(costs.perMarker(), needs.markers() - model.markers.existing.size()))
                .add(times(perPly, needs.units() * model.step))
                .add(markerFabricCost(error));
    }

    @Override
    public long allowedError() {
        return model.cut.allowedError;
    }

    @Override
    public boolean unreachable(long error) {
        return error < leastError || provedCost(error) == Double.POSITIVE_INFINITY || exceedsTheRules(needs(error));
    }

    private boolean exceedsTheRules(CapacityBound.Needs needs) {
        return needs.lays() > model.plan.newLays || addedMarkers(needs) > model.plan.newMarkers;
    }

    /** The product, with a negative count taken as 0. */
    private static BigDecimal times(BigDecimal amount, long count) {
        return amount.multiply(BigDecimal.valueOf(Math.max(0, count)));
    }
}
