package org.cutorder.core.rolls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Figures;

/** Makes problems without rolls, widths or groups out of one that has them. Immutable. */
public final class WithoutRolls {
    private static final BigDecimal LARGEST = new BigDecimal("1e12");

    /** Stands for the length of a marker that has no estimate. */
    private static final BigDecimal NO_LENGTH = new BigDecimal("1e-12");

    /** An estimate for another width or group is rounded up by as much as this. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.001");

    /** Rolls limit a stand-in only if they hold less than this many times the garments' own length. */
    private static final double TIGHT = 1.15;

    private final Problem problem;
    private final Constraints rules;
    private final Fabric fabric;

    /** The least scale of any marker that a plan could have. */
    public final BigDecimal leastScale;

    public WithoutRolls(Problem problem) {
        this.problem = problem;
        rules = problem.constraints();
        fabric = rules.fabric();
        Set<String> onRolls = fabric.rolls().stream().map(Roll::color).collect(Collectors.toSet());
        List<MarkerKind> kinds = new ArrayList<>();
        fabric.rolls().forEach(roll -> kinds.add(MarkerKind.of(fabric, roll)));
        rules.lockedLays().forEach(lay -> kinds.add(MarkerKind.of(fabric, problem.marker(lay))));
        if (onRolls.size() < problem.colorCount()) {
            kinds.add(MarkerKind.usual(fabric));
            fabric.groups()
                    .keySet()
                    .forEach(group -> kinds.add(new MarkerKind(fabric.width().orElse(null), group)));
        }
        leastScale = kinds.stream()
                .distinct()
                .map(kind -> kind.scale(fabric))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /**
     * A problem in which every valid plan of this one is valid too, and no dearer, once it is stripped of its rolls,
     * widths and groups.
     */
    public Problem relaxed() {
        Fabric.Builder lengths = lengths(leastScale, fabric.markerAllowance());
        Costs prices = rules.costs();
        Costs.Builder costs = Costs.builder()
                .perLay(prices.perLay())
                .perMarker(prices.perMarker())
                .perPly(prices.perPly())
                .perLength(prices.perLength())
                .perOvercut(prices.perOvercut());
        prices.perLengthByColor().forEach(costs::perLength);
        return problem(lengths, Map.of(), true, costs.build());
    }

    /**
     * A problem whose plans are a good start for this one.
     *
     * @param scale by which its garments are longer than the size lengths
     * @param yield the share of the rolls' fabric that its plies may take; infinite for no limit
     */
    public Problem standIn(BigDecimal scale, double yield) {
        boolean scaled =
                scale.compareTo(BigDecimal.ONE) != 0 && !fabric.sizeLengths().isEmpty();
        Fabric.Builder lengths =
                lengths(scale, scaled ? fabric.markerAllowance().add(ROUNDING) : fabric.markerAllowance());
        lengths.markerLengthError(fabric.markerLengthError()).markerLengthBias(fabric.markerLengthBias());
        Map<MarkerKind, Double> shares = new HashMap<>();
        Map<String, BigDecimal> held = new HashMap<>();
        for (Roll roll : Double.isFinite(yield) ? fabric.rolls() : List.<Roll>of()) {
            double share = shares.computeIfAbsent(
                    MarkerKind.of(fabric, roll),
                    kind -> yield * scale.doubleValue() / kind.scale(fabric).doubleValue());
            double length = share
                    * Math.max(0, roll.length().subtract(fabric.rollLoss()).doubleValue());
            held.merge(roll.color(), BigDecimal.valueOf(length).setScale(6, RoundingMode.HALF_UP), BigDecimal::add);
        }
        CutPlan unrolled = Figures.of(
                        problem,
                        rules.lockedLays().stream()
                                .filter(lay -> lay.isFact() && lay.rolls().isEmpty())
                                .toList())
                .build();
        held.replaceAll((color, length) ->
                length.add(unrolled.fabric(problem.order().colors().indexOf(color))));
        return problem(lengths, held, false, rules.costs());
    }

    /** A stand-in whose markers may take only this share of their greatest length, or of their most garments. */
    public static Problem onShorterTable(Problem standIn, double share) {
        Constraints rules = standIn.constraints();
        Constraints.Builder shorter = rules.toBuilder();
        rules.maxMarkerLength()
                .ifPresent(length ->
                        shorter.maxMarkerLength(length.multiply(BigDecimal.valueOf(share), new MathContext(4))));
        rules.maxGarments()
                .ifPresent(most ->
                        shorter.maxGarments(Math.max(rules.minGarments().orElse(1), (int) Math.ceil(share * most))));
        return rules.libraryOnly() ? standIn : Problem.of(standIn.order(), shorter.build());
    }

    private Fabric.Builder lengths(BigDecimal scale, BigDecimal allowance) {
        return Fabric.builder()
                .sizeLengths(fabric.sizeLengths().stream()
                        .map(length -> scale.compareTo(BigDecimal.ONE) == 0
                                ? length
                                : length.multiply(scale, new MathContext(7, RoundingMode.FLOOR))
                                        .min(LARGEST))
                        .toList())
                .markerAllowance(allowance)
                .endLoss(fabric.endLoss());
    }

    private Problem problem(Fabric.Builder lengths, Map<String, BigDecimal> held, boolean shortest, Costs costs) {
        Constraints.Builder plain = rules.toBuilder()
                .fabric(lengths.build())
                .costs(costs)
                .markerLibrary(List.of())
                .libraryOnly(false)
                .lockedLays(rules.lockedLays().stream()
                        .map(lay -> Lay.of(lay.ratio(), lay.plies()))
                        .toList());
        Fabric bare = lengths.build();
        boolean hasLengths = rules.libraryOnly() || !fabric.sizeLengths().isEmpty();
        for (int c = 0; c < problem.colorCount() && hasLengths; c++) {
            String color = problem.order().colors().get(c);
            problem.stock(c).ifPresent(stock -> lengths.stock(color, stock));
            BigDecimal length = held.get(color);
            if (length != null && isTight(bare, c, length)) {
                lengths.stock(color, length.min(fabric.stock().getOrDefault(color, LARGEST)));
            }
        }
        return Problem.of(
                problem.order(),
                plain.fabric(lengths.build())
                        .markerLibrary(library(bare, shortest))
                        .libraryOnly(rules.libraryOnly())
                        .build());
    }

    private boolean isTight(Fabric bare, int color, BigDecimal held) {
        List<BigDecimal> lengths = bare.sizeLengths();
        double needed = IntStream.range(0, lengths.size())
                .mapToDouble(
                        s -> problem.order().quantity(color, s) * lengths.get(s).doubleValue())
                .reduce(0, Double::sum);
        return lengths.isEmpty() ? rules.libraryOnly() : held.doubleValue() < TIGHT * needed;
    }

    /**
     * One marker a ratio, the shortest. If {@code shortest}, it is no longer than an estimate either, where a plan
     * could use one instead.
     */
    private List<Marker> library(Fabric bare, boolean shortest) {
        boolean oneKind = fabric.width().isEmpty() && fabric.groups().isEmpty();
        List<MarkerKind> onShelf = fabric.rolls().stream()
                .map(roll -> MarkerKind.of(fabric, roll))
                .distinct()
                .toList();
        List<Marker> usable = rules.markerLibrary().stream()
                .filter(marker -> shortest || onShelf.stream().anyMatch(MarkerKind.of(fabric, marker)::fits))
                .toList();
        Map<String, Marker> byRatio = new LinkedHashMap<>();
        for (Marker marker : usable.isEmpty() || !allOnRolls() ? rules.markerLibrary() : usable) {
            int[] ratio = marker.ratio();
            BigDecimal length = marker.length();
            if (shortest && !oneKind && (!rules.libraryOnly() || isLocked(ratio))) {
                length = length.min(IntStream.range(0, bare.sizeLengths().size())
                        .mapToObj(s -> bare.sizeLengths().get(s).multiply(BigDecimal.valueOf(ratio[s])))
                        .reduce(bare.markerAllowance(), BigDecimal::add)
                        .max(NO_LENGTH));
            }
            byRatio.merge(
                    Arrays.toString(ratio),
                    Marker.measured(ratio, length),
                    (first, second) -> first.length().compareTo(second.length()) <= 0 ? first : second);
        }
        return List.copyOf(byRatio.values());
    }

    private boolean allOnRolls() {
        return fabric.rolls().stream().map(Roll::color).distinct().count() == problem.colorCount();
    }

    private boolean isLocked(int[] ratio) {
        return rules.lockedLays().stream().anyMatch(lay -> Arrays.equals(lay.ratio(), ratio));
    }

    /** A stand-in in which these lays are cut already. */
    public static Problem after(Problem standIn, List<Lay> lays) {
        Constraints rules = standIn.constraints();
        return lays.isEmpty()
                ? standIn
                : Problem.of(
                        standIn.order(),
                        rules.toBuilder()
                                .lockedLays(Stream.concat(
                                                rules.lockedLays().stream(),
                                                lays.stream().map(lay -> Lay.of(lay.ratio(), lay.plies())))
                                        .toList())
                                .build());
    }
}
