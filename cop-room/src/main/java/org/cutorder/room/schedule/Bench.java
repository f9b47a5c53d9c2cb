package org.cutorder.room.schedule;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.LengthErrors;
import org.cutorder.core.rules.Ratio;
import org.cutorder.room.Minutes;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.shelf.Pile;
import org.cutorder.room.shelf.Shelves;
import org.cutorder.style.Style;
import org.cutorder.style.fabrics.Fabrics;

/** One fabric of one job: what its lays take in time and money, and which shapes they may have. Immutable. */
public final class Bench {
    /** Until a lay has its rolls, it is taken to mount one for each colour, and so many for the length of each roll. */
    private static final double LAYS_A_ROLL = 1.7;

    public final int job;
    public final int fabric;
    public final String material;
    public final Problem problem;
    final Model model;
    final Floor floor;
    final Shelves shelves;

    /** The first of its cells among those of the job. */
    final int firstCell;

    /** The mean length of its rolls; infinite if it has none. */
    final double meanRoll;

    /** By colour, the index of its pile if the lengths of those rolls are exact, and otherwise −1. */
    final int[] exactPiles;

    /** Whether its plies may move between the lays of a marker, as far as no rule for one lay says otherwise. */
    final boolean pliable;

    public Bench(Floor floor, Shelves shelves, int job, Style style, int fabric) {
        this.floor = floor;
        this.shelves = shelves;
        this.job = job;
        this.fabric = fabric;
        material = Shelves.materialOf(style, fabric);
        problem = Fabrics.problem(style, fabric, style.order());
        Constraints rules = problem.constraints();
        Fabric onRolls = rules.fabric().material().isPresent()
                ? rules.fabric().toBuilder().rolls(List.of()).build()
                : rules.fabric();
        model = new Model(problem, LengthErrors.of(rules, onRolls));
        firstCell = IntStream.range(0, fabric)
                .map(f -> Fabrics.colors(style, f).size() * model.sizes)
                .sum();
        meanRoll = problem.order().colors().stream()
                .flatMap(color -> shelves.pile(new Pile(material, color)).stream())
                .mapToDouble(piece -> piece.roll().length().doubleValue())
                .average()
                .orElse(Double.POSITIVE_INFINITY);
        exactPiles = problem.order().colors().stream()
                .mapToInt(color -> model.errors.ofRolls() ? -1 : shelves.piles().indexOf(new Pile(material, color)))
                .toArray();
        pliable = !model.house.judgePlans() && rules.maxShadesPerLay().isEmpty();
    }

    /** The length of one of a lay's plies. */
    public BigDecimal plyLength(Lay lay) {
        return problem.marker(lay).length().add(problem.constraints().fabric().endLoss());
    }

    double plyLength(Ratio ratio) {
        Fabric own = problem.constraints().fabric();
        return ratio.length
                + own.markerAllowance().doubleValue()
                + own.endLoss().doubleValue();
    }

    /** By roll, what a lay takes. */
    public Map<Piece, BigDecimal> takes(Lay lay) {
        BigDecimal ply = plyLength(lay);
        return lay.rolls().stream()
                .collect(Collectors.toMap(
                        use -> shelves.find(material, use.id()).orElseThrow(),
                        use -> ply.multiply(BigDecimal.valueOf(use.plies())),
                        BigDecimal::add,
                        LinkedHashMap::new));
    }

    /** The roll changes that are expected of so many plies in so many colours. */
    double changes(Ratio ratio, int plies, int colors) {
        return Double.isInfinite(meanRoll)
                ? 0
                : colors + LAYS_A_ROLL / meanRoll * plies * (ratio.length + model.prices.endLoss);
    }

    double minutes(Ratio ratio, int plies, double rollChanges) {
        Minutes each = floor.room.minutes();
        return each.perLay().doubleValue()
                + each.perRollChange().doubleValue() * rollChanges
                + plies * (each.perPly().doubleValue() + each.perLength().doubleValue() * plyLength(ratio))
                + each.perGarment().doubleValue() * ratio.garments;
    }

    /** Whether the rules allow a lay with these plies of each colour. */
    boolean allows(Ratio ratio, int[] plies) {
        int[] units = Arrays.stream(plies).map(count -> count / model.step).toArray();
        int height = Arrays.stream(units).sum();
        return height >= model.lays.lowest
                && height <= model.lays.highest
                && Arrays.stream(units).filter(count -> count > 0).count() <= model.lays.places
                && model.houseExcess(ratio, units) == 0;
    }

    /** The price of a lay, without its marker and its waste. */
    double cost(Ratio ratio, int[] plies, double rollChanges) {
        double cost = model.prices.perLay + model.prices.perRollChange * rollChanges;
        for (int c = 0; c < plies.length; c++) {
            cost += plies[c] * model.unitCost(ratio, c) / model.step;
        }
        return model.prices.model == null
                ? cost
                : cost
                        + model.modelCost(
                                ratio,
                                Arrays.stream(plies)
                                        .map(count -> count / model.step)
                                        .toArray());
    }
}
