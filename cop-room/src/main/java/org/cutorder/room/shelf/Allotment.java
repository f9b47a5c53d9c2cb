package org.cutorder.room.shelf;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.RollPlan;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.scope.Scope;
import org.cutorder.core.search.rolls.SpreadAnnealing;

/**
 * Gives the rolls of one pile to lays of any jobs. It poses that as the problem of one order, whose locked lays each
 * have a marker of their own. So one job's ends serve another, by the same search that serves a single job.
 */
public final class Allotment {
    /** Lays that are nearer to each other than so many minutes may well be on the tables at once. */
    private static final int MARGIN = 10;

    /** The ratios count the lays, in three digits of this base. */
    private static final int BASE = 22;

    /** Stands for what has been spread from a roll that is open. */
    private static final BigDecimal SLIVER = new BigDecimal("0.001");

    private static final double HEAT = 0.1;
    private static final String COLOR = "color";

    /**
     * One lay's plies of the pile's colour.
     *
     * @param units of {@code step} plies each
     * @param start with {@code end}, in working minutes
     */
    public record Claim(int job, Constraints rules, Marker marker, int units, int step, int start, int end) {}

    private Allotment() {}

    /**
     * For each claim, in the order of their starts, a lay with just its rolls. None if some plies get no roll.
     *
     * @param free by roll, what it has for them
     * @param apart whether lays that are on the tables at once share a roll only if they must
     */
    public static Optional<List<Lay>> of(
            Shelves.Terms terms, Map<Piece, BigDecimal> free, List<Claim> claims, boolean apart, Scope scope) {
        if (free.isEmpty()) {
            return Optional.empty();
        }
        Problem problem = problem(terms, free, claims);
        int count = claims.size();
        Shelf shelf = new Shelf(
                new Model(problem),
                (first, second) -> apart
                        && first < count
                        && second < count
                        && claims.get(first).start < claims.get(second).end + MARGIN
                        && claims.get(second).start < claims.get(first).end + MARGIN);
        SpreadAnnealing annealing = new SpreadAnnealing(shelf, scope.seed, scope);
        RollPlan plan = annealing.improve(
                annealing.start(List.of(), true), Long.MAX_VALUE, (long) scope.budget(Double.POSITIVE_INFINITY), HEAT);
        List<Lay> lays = plan.toLays();
        return Optional.of(IntStream.range(0, count)
                        .mapToObj(b -> inPlies(lays.get(b), claims.get(b).step))
                        .toList())
                .filter(any -> !plan.lacksRolls(0));
    }

    private static Lay inPlies(Lay lay, int step) {
        return lay.withRolls(lay.rolls().stream()
                        .map(use -> new RollUse(use.id(), use.plies() * step))
                        .toList())
                .withRollsToEnd(lay.rollsToEnd());
    }

    private static Problem problem(Shelves.Terms terms, Map<Piece, BigDecimal> free, List<Claim> claims) {
        List<Marker> markers = new ArrayList<>();
        List<Lay> lays = new ArrayList<>();
        for (Claim claim : claims) {
            Lay lay = Shapes.like(Shapes.of(claim.marker), ratio(lays.size()), new int[] {claim.units});
            markers.add(Shapes.measured(
                    lay,
                    claim.marker.length().add(claim.rules.fabric().endLoss()).multiply(BigDecimal.valueOf(claim.step)),
                    ""));
            lays.add(lay);
        }
        Fabric first = terms.rules().fabric().toBuilder().rolls(List.of()).build();
        List<Roll> rolls = new ArrayList<>();
        List<RollUse> opened = new ArrayList<>();
        free.forEach((piece, length) -> {
            boolean open = piece.opened() || piece.end() || length.compareTo(piece.left()) < 0;
            Roll roll = Shapes.like(
                    piece.roll(), COLOR, length.add(first.rollLoss()).add(open ? SLIVER : BigDecimal.ZERO));
            rolls.add(piece.measured() ? roll.asMeasured() : roll);
            opened.addAll(open ? List.of(new RollUse(roll.id(), 1)) : List.of());
        });
        if (!opened.isEmpty()) {
            Lay spread = Lay.of(ratio(lays.size()), new int[] {opened.size()})
                    .withRolls(opened)
                    .asFact();
            markers.add(Shapes.measured(spread, SLIVER, ""));
            lays.add(spread);
        }
        Fabric.Builder fabric = Fabric.builder()
                .rolls(rolls)
                .rollLoss(first.rollLoss())
                .minRemnant(first.minRemnant())
                .rollLengthBias(first.rollLengthBias())
                .markerLengthError(0)
                .rollLengthError(claims.stream()
                        .map(claim -> claim.rules.fabric().toBuilder()
                                .rolls(List.of())
                                .build()
                                .rollLengthError())
                        .reduce(BigDecimal.ZERO, BigDecimal::max))
                .maxRemnants(claims.stream()
                        .collect(Collectors.toMap(
                                Claim::job,
                                claim -> Math.min(
                                        rolls.size(), claim.rules.fabric().maxRemnants()),
                                Math::max))
                        .values()
                        .stream()
                        .reduce(0, Integer::sum));
        first.width().ifPresent(fabric::width);
        claims.forEach(claim -> claim.rules.fabric().groups().forEach(fabric::group));
        Constraints.Builder rules = Constraints.builder()
                .fabric(fabric.build())
                .markerLibrary(markers)
                .libraryOnly(true)
                .lockedLays(lays)
                .maxLays(lays.size())
                .costs(Costs.builder()
                        .perLength(terms.price())
                        .perRollChange(terms.rules().costs().perRollChange())
                        .build());
        claims.stream()
                .flatMapToInt(claim -> claim.rules.maxShadesPerLay().stream())
                .min()
                .ifPresent(rules::maxShadesPerLay);
        int units = Math.min(
                Limits.MAX_GARMENTS, claims.stream().mapToInt(Claim::units).sum());
        return Problem.of(Order.of(List.of(COLOR), List.of("a", "b", "c"), new int[][] {{units, 0, 0}}), rules.build());
    }

    private static int[] ratio(int lay) {
        return new int[] {1 + lay % BASE, lay / BASE % BASE, lay / BASE / BASE};
    }
}
