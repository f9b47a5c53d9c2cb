package org.cutorder.core.bounds;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostItem;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Problem;
import org.cutorder.api.internal.Figures;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.ColorRolls;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.WithoutRolls;
import org.cutorder.core.rules.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds for a problem with rolls: those of its relaxation without rolls, plus the least that the rolls add.
 * Thread-safe.
 *
 * <p>Each colour's rolls must meet a <em>demand</em>: the length that its garments take in the relaxation, and the
 * plies of locked lays that have no rolls yet.
 */
public final class RollBounds implements FrontBound {
    /** The ply lengths of all markers are listed if there are no more markers than this. */
    private static final int MOST_MARKERS = 400;

    private final Shelf shelf;
    private final Bounds relaxed;

    /**
     * What the locked lays cost more than in the relaxation, with the roll loss and the changes of those that state
     * their rolls.
     */
    private final BigDecimal lockedExtra;

    /** By colour, the ticks of the locked plies that have no rolls yet. */
    private final double[] lockedTicks;

    /** The most of a new ply's length that its garments take. */
    private final double share;

    /** By colour. */
    private final List<RollYield> anyLays;

    /** The same for plans without new lays; none if the locked lays leave something to cut. */
    private final List<RollYield> lockedLays;

    /**
     * The bounds of the shelf's problem, given those of {@link WithoutRolls#relaxed} and the plan of its locked lays
     * alone.
     */
    public RollBounds(Shelf shelf, WithoutRolls plain, Bounds relaxed, CutPlan lockedOnly) {
        this.shelf = shelf;
        this.relaxed = relaxed;
        Model model = shelf.model;
        Constraints rules = model.problem.constraints();
        lockedExtra = surelyPaid(lockedOnly).subtract(relaxed.lockedCost());
        List<Lay> waiting =
                rules.lockedLays().stream().filter(Shapes::awaitsRolls).toList();
        CutPlan unspread = Figures.of(model.problem, waiting).build();
        lockedTicks = IntStream.range(0, model.colors)
                .mapToDouble(c -> shelf.ticks.down(unspread.fabric(c)))
                .toArray();
        share = rules.maxMarkerLength()
                .map(length -> length.add(rules.fabric().endLoss()).doubleValue())
                .map(ply -> Math.max(0.5, 1 - relaxed.plyOverhead.doubleValue() / ply))
                .orElse(1.0);
        List<Ratio> ratios = model.markers.all(MOST_MARKERS).orElse(List.of());
        anyLays = IntStream.range(0, model.colors)
                .mapToObj(c -> yieldOf(c, waiting, newUnits(c, ratios), plain.leastScale))
                .toList();
        lockedLays = model.totalNeed > 0 && model.plan.newLays > 0
                ? List.of()
                : IntStream.range(0, model.colors)
                        .mapToObj(c -> yieldOf(c, waiting, new double[0], plain.leastScale))
                        .toList();
    }

    /** The cost of the locked lays without the leftovers of their rolls, which later lays may still use. */
    private static BigDecimal surelyPaid(CutPlan lockedOnly) {
        Problem problem = lockedOnly.problem();
        BigDecimal cost =
                lockedOnly.cost().subtract(lockedOnly.costBreakdown().getOrDefault(CostItem.WASTE, BigDecimal.ZERO));
        for (OpenedRoll opened : lockedOnly.openedRolls()) {
            BigDecimal price = problem.fabricPrice(
                    problem.order().colors().indexOf(opened.roll().color()));
            cost = cost.add(price.multiply(problem.constraints().fabric().rollLoss()));
        }
        return cost;
    }

    /**
     * The ticks of a unit of each legal marker; null if they are not known, as where a marker may be made for any width
     * up to a roll's.
     */
    private double @Nullable [] newUnits(int color, List<Ratio> ratios) {
        Fabric fabric = shelf.model.problem.constraints().fabric();
        boolean listed = !ratios.isEmpty()
                && fabric.width().isEmpty()
                && fabric.groups().isEmpty()
                && shelf.colors.get(color).count() > 0;
        return listed
                ? ratios.stream()
                        .mapToDouble(ratio ->
                                shelf.marker(ratio.counts, shelf.usualKind()).ticks())
                        .toArray()
                : null;
    }

    private RollYield yieldOf(int color, List<Lay> waiting, double @Nullable [] newUnits, BigDecimal leastScale) {
        ColorRolls rolls = shelf.colors.get(color);
        Constraints rules = shelf.model.problem.constraints();
        double[] units = newUnits == null || !shelf.ticks.exact
                ? new double[0]
                : DoubleStream.concat(
                                Arrays.stream(newUnits),
                                waiting.stream()
                                        .filter(lay -> lay.plies(color) > 0)
                                        .mapToDouble(
                                                lay -> shelf.lockedMarker(lay).ticks()))
                        .distinct()
                        .toArray();
        boolean estimated = lockedTicks[color] == 0 && rules.markerLibrary().isEmpty();
        double[] stretch = rolls.pools.stream()
                .mapToDouble(pool ->
                        estimated ? pool.kind().scale(rules.fabric()).doubleValue() / leastScale.doubleValue() : 1)
                .toArray();
        return new RollYield(rolls, units, share, stretch);
    }

    /** The bounds of the relaxation. */
    public Bounds relaxed() {
        return relaxed;
    }

    private RollYield yieldOf(int color, long error) {
        Model model = shelf.model;
        boolean noNewLays = !lockedLays.isEmpty() && (model.plan.newLays <= 0 || error <= model.lockedOvercut);
        return (noNewLays ? lockedLays : anyLays).get(color);
    }

    private double demand(int color, long error) {
        return shelf.colors.get(color).count() == 0
                ? 0
                : shelf.ticks.down(relaxed.leastFabric(color, error)) + share * lockedTicks[color];
    }

    /** The fabric that a colour's plies need at least, and the most that its rolls give. */
    record Lack(double needed, double available) {}

    /** Empty if the colour's rolls may be enough. */
    Optional<Lack> lack(int color) {
        RollYield rolls = yieldOf(color, allowedError());
        double demand = demand(color, allowedError());
        return rolls.canMeet(demand)
                ? Optional.empty()
                : Optional.of(new Lack(shelf.ticks.length(demand / share), shelf.ticks.length(rolls.capacity / share)));
    }

    @Override
    public BigDecimal leastCost(long error) {
        BigDecimal cost = relaxed.leastCost(error).add(lockedExtra);
        for (int c = 0; c < lockedTicks.length; c++) {
            double demand = demand(c, error);
            if (demand > 0) {
                RollYield rolls = yieldOf(c, error);
                cost = cost.add(
                        ofSoMany(c, rolls.fewestRolls(demand)).max(BigDecimal.valueOf(rolls.leastCost(demand))));
            }
        }
        return cost;
    }

    /** In exact decimals, so that it can prove a plan optimal. */
    private BigDecimal ofSoMany(int color, int count) {
        Problem problem = shelf.model.problem;
        ColorRolls rolls = shelf.colors.get(color);
        long toOpen = count
                - IntStream.range(0, rolls.count()).filter(r -> rolls.open[r]).count();
        BigDecimal loss = problem.constraints().fabric().rollLoss().multiply(problem.fabricPrice(color));
        return problem.constraints()
                .costs()
                .perRollChange()
                .multiply(BigDecimal.valueOf(count))
                .add(loss.multiply(BigDecimal.valueOf(Math.max(0, toOpen))));
    }

    @Override
    public boolean unreachable(long error) {
        return relaxed.unreachable(error)
                || IntStream.range(0, lockedTicks.length)
                        .anyMatch(c -> !yieldOf(c, error).canMeet(demand(c, error)));
    }

    @Override
    public long allowedError() {
        return shelf.model.cut.allowedError;
    }
}
