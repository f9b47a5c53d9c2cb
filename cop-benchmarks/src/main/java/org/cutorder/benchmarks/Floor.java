package org.cutorder.benchmarks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.Evaluator;
import org.cutorder.core.random.SeededRandom;
import org.cutorder.style.RollReport;

/**
 * A simulated cutting room, which knows the true lengths. Each is off by the error that the problem states, in a normal
 * law: half of the variance is common to the job, and half is the roll's or the marker's own.
 */
final class Floor {
    /**
     * A spreader measures what is left of a roll if it is shorter than so many of the table's lengths, for each ply of
     * a pair.
     */
    private static final double MEASURED_TABLES = 1.5;

    private static final double USUAL_TABLE = 10;

    private final Problem problem;
    private final Fabric fabric;
    private final long seed;
    private final double rejected;
    private final Map<String, BigDecimal> lengths = new HashMap<>();
    private final Map<String, BigDecimal> left = new HashMap<>();
    private final Map<Marker, Marker> nested = new LinkedHashMap<>();
    private final List<Lay> spread = new ArrayList<>();
    private int unfinished;

    /** What a job came to. Its plies are priced at their estimates, so that a lucky marker is no gain. */
    record Outcome(CutPlan cut, double cost, int nested, double unfinished) {
        /** The leftovers that do not go back to stock, as a share of the fabric in the plies. */
        double ends() {
            return RollStudy.ends(cut);
        }
    }

    /** @param rejected the share of rolls that turn out to be of no use */
    Floor(Problem problem, long seed, double rejected) {
        this.problem = problem;
        this.seed = seed;
        this.rejected = rejected;
        fabric = problem.constraints().fabric();
        for (Roll roll : fabric.rolls()) {
            BigDecimal length = roll.isMeasured()
                    ? roll.length()
                    : real(roll.length(), fabric.rollLengthBias(), fabric.rollLengthError(), "roll", roll.id());
            lengths.put(roll.id(), length);
            left.put(roll.id(), length.subtract(fabric.rollLoss()));
        }
    }

    private SeededRandom draws(String what) {
        return new SeededRandom(new SeededRandom(seed).nextLong() + what.hashCode());
    }

    private BigDecimal real(BigDecimal stated, BigDecimal bias, BigDecimal error, String kind, String name) {
        double deviation = (draws(kind).nextGaussian() + draws(kind + name).nextGaussian()) / Math.sqrt(2);
        return BigDecimal.valueOf(stated.doubleValue() * (1 + bias.doubleValue() + error.doubleValue() * deviation))
                .setScale(3, RoundingMode.HALF_UP);
    }

    boolean isNested(Lay lay) {
        return problem.marker(lay).isMeasured() || nested.containsKey(problem.marker(lay));
    }

    /** The lay's marker with its true length. */
    Marker nest(Lay lay) {
        Marker estimate = problem.marker(lay);
        return estimate.isMeasured()
                ? estimate
                : nested.computeIfAbsent(estimate, any -> {
                    Marker marker = Marker.measured(
                            lay.ratio(),
                            real(
                                    estimate.length(),
                                    fabric.markerLengthBias(),
                                    fabric.markerLengthError(),
                                    "marker",
                                    Arrays.toString(lay.ratio()) + estimate.length()));
                    Marker wide = lay.width().map(marker::withWidth).orElse(marker);
                    return lay.group().map(wide::withGroup).orElse(wide);
                });
    }

    /** Spreads a lay as its sheet says, and reports each roll that was mounted. */
    List<RollReport> spread(Lay lay) {
        BigDecimal ply = nest(lay).length().add(fabric.endLoss());
        int step = problem.constraints().plyMultiple().orElse(1);
        double measured = MEASURED_TABLES
                * problem.constraints()
                        .maxMarkerLength()
                        .map(BigDecimal::doubleValue)
                        .orElse(USUAL_TABLE);
        int[] plies = new int[problem.colorCount()];
        List<RollReport> reports = new ArrayList<>();
        List<RollUse> uses = new ArrayList<>();
        for (RollUse use : Stream.concat(
                        lay.rolls().stream(), lay.spareRolls().stream().map(id -> new RollUse(id, lay.totalPlies())))
                .toList()) {
            int color = problem.order()
                    .colors()
                    .indexOf(fabric.roll(use.id()).orElseThrow().color());
            int wanted = Math.min(
                    lay.plies(color) - plies[color],
                    lay.rollsToEnd().contains(use.id()) ? Integer.MAX_VALUE : use.plies());
            if (wanted > 0 && draws("rejected" + use.id()).nextDouble() < rejected) {
                reports.add(RollReport.of(use.id(), 0).asRejected());
            } else if (wanted > 0) {
                BigDecimal before = left.getOrDefault(use.id(), BigDecimal.ZERO);
                int given = Math.min(wanted, before.divideToIntegralValue(ply).intValue() / step * step);
                BigDecimal after = before.subtract(ply.multiply(BigDecimal.valueOf(given)));
                left.put(use.id(), after);
                plies[color] += given;
                if (given > 0) {
                    uses.add(new RollUse(use.id(), given));
                }
                boolean thick = after.doubleValue() >= step * measured;
                unfinished += thick ? 1 : 0;
                reports.add(
                        thick
                                ? RollReport.of(use.id(), given)
                                : RollReport.of(use.id(), given)
                                        .withLeft(after.setScale(2, RoundingMode.FLOOR)
                                                .doubleValue()));
            }
        }
        if (!uses.isEmpty()) {
            Lay real = Lay.of(lay.ratio(), plies).withRolls(uses);
            Lay wide = lay.width().map(real::withWidth).orElse(real);
            spread.add(lay.group().map(wide::withGroup).orElse(wide));
        }
        return reports;
    }

    /**
     * What has been spread, at the true lengths. Every marker that was nested is paid for, whether it was used or not.
     */
    Outcome outcome() {
        Constraints rules = problem.constraints();
        Problem real = Problem.of(
                problem.order(),
                rules.toBuilder()
                        .markerLibrary(Stream.concat(rules.markerLibrary().stream(), nested.values().stream())
                                .toList())
                        .fabric(fabric.toBuilder()
                                .rolls(fabric.rolls().stream()
                                        .map(roll ->
                                                Shapes.withLength(roll, lengths.getOrDefault(roll.id(), roll.length())))
                                        .toList())
                                .build())
                        .build());
        CutPlan cut = Evaluator.evaluate(real, spread);
        double cost = cut.cost().doubleValue() + rules.costs().perMarker().doubleValue() * nested.size();
        long colorsOfLays = 0;
        for (Lay lay : spread) {
            double luck = problem.marker(lay)
                    .length()
                    .subtract(real.marker(lay).length())
                    .doubleValue();
            for (int c = 0; c < problem.colorCount(); c++) {
                cost += luck * lay.plies(c) * problem.fabricPrice(c).doubleValue();
                colorsOfLays += lay.plies(c) > 0 ? 1 : 0;
            }
        }
        return new Outcome(cut, cost, nested.size(), (double) unfinished / Math.max(1, colorsOfLays));
    }
}
