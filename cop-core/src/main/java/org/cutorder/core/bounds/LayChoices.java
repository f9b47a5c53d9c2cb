package org.cutorder.core.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.CostModel;
import org.cutorder.api.Lay;
import org.cutorder.api.internal.PluginFailure;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.RollMarker;
import org.cutorder.core.rolls.Sources;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.MarkerRules;

/**
 * Every marker that a best plan might use, and every way to spread it, if they are few.
 *
 * <p>More of a size in a marker, or more plies of a colour, than any cell needs can be lowered by one without harm, so
 * such choices are left out. That argument fails where a measured length or a cost model can make more cost less, and
 * under house rules.
 */
final class LayChoices {
    private static final int MOST = 3_000;

    /** A lay with its units from each source, and what it costs without the making of its marker and the waste. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never written to
    record Choice(Lay lay, int[] units, double cost) {}

    private final Sources sources;
    private final Model model;
    private final int[] perSize;
    private final int[] perColor;

    LayChoices(Sources sources) {
        this.sources = sources;
        model = sources.shelf.model;
        MarkerRules rules = model.markers;
        boolean monotone = model.prices.model == null && !model.house.any();
        boolean estimated = rules.existing.isEmpty()
                && model.problem.constraints().markerLibrary().isEmpty();
        int full = model.lays.missing(0, 1);
        perSize = new int[model.sizes];
        perColor = new int[model.colors];
        for (int c = 0; c < model.colors; c++) {
            for (int s = 0; s < model.sizes; s++) {
                int units = Counts.ceilDiv(Math.max(0, model.need[c][s]), model.step);
                perSize[s] = Math.max(
                        perSize[s], monotone && estimated ? Math.max(units, rules.minGarments) : rules.maxPerSize);
                perColor[c] = Math.max(perColor[c], monotone ? Math.max(units, full) : model.lays.highest);
            }
        }
        // A wider marker holds more than one of the usual kind.
        Arrays.setAll(
                perSize,
                s -> Math.min(perSize[s], sources.kinds.size() > 1 ? rules.maxPerSize : rules.sizeCapacity[s]));
    }

    /** The legal markers, unless there are too many. */
    Optional<List<RollMarker>> markers() {
        MarkerRules rules = model.markers;
        Constraints stated = model.problem.constraints();
        List<int[]> counts = new ArrayList<>();
        stated.markerLibrary().forEach(marker -> counts.add(marker.ratio()));
        stated.lockedLays().forEach(lay -> counts.add(lay.ratio()));
        int most = rules.libraryOnly ? 0 : sources.kinds.size() > 1 ? rules.garmentLimit : rules.maxGarments;
        return !list(
                        new int[model.sizes],
                        0,
                        (vector, s) -> Math.min(
                                perSize[s],
                                most - Arrays.stream(vector).limit(s).sum()),
                        counts)
                ? Optional.empty()
                : Optional.of(counts.stream()
                        .flatMap(ratio -> sources.kinds.stream().map(kind -> sources.shelf.marker(ratio, kind)))
                        .filter(marker -> marker.ratio().legal)
                        .distinct()
                        .toList());
    }

    /** The new lays of a marker, unless there are too many. */
    Optional<List<Choice>> of(RollMarker marker) {
        return spreads(marker, perColor, model.lays.highest)
                .map(all -> all.stream()
                        .filter(units -> model.lays.mayStand(sources.byColor(units))
                                && model.houseExcess(marker.ratio(), sources.byColor(units)) == 0)
                        .map(units -> choice(
                                sources.lay(marker, units),
                                units,
                                model.prices.perLay
                                        + IntStream.range(0, units.length)
                                                .mapToDouble(i ->
                                                        units[i] * model.unitCost(marker.ratio(), sources.color[i]))
                                                .reduce(0, Double::sum)))
                        .toList());
    }

    /** The ways to give rolls to a locked lay, unless there are too many. One that states its rolls has those. */
    Optional<List<Choice>> ofLocked(Lay lay) {
        RollMarker marker = sources.shelf.lockedMarker(lay);
        int[] wanted = IntStream.range(0, model.colors)
                .map(c ->
                        Shapes.awaitsRolls(lay) && sources.isRoll(sources.first[c]) ? lay.plies(c) / marker.step() : 0)
                .toArray();
        return spreads(marker, wanted, Counts.UNLIMITED)
                .map(all -> all.stream()
                        .filter(units -> Arrays.equals(sources.byColor(units), wanted))
                        .map(units ->
                                choice(Shapes.awaitsRolls(lay) ? sources.withRolls(lay, marker, units) : lay, units, 0))
                        .toList());
    }

    private Choice choice(Lay lay, int[] units, double plain) {
        CostModel formula = model.prices.model;
        double charge = formula == null ? 0 : PluginFailure.checkedCost(formula, lay, model.problem.marker(lay));
        return new Choice(
                lay,
                units,
                plain + charge + model.prices.perRollChange * lay.rolls().size());
    }

    /** The units by source that the rolls have room for, with at most so many of each colour and in all. */
    private Optional<List<int[]>> spreads(RollMarker marker, int[] most, int highest) {
        boolean[] suits = sources.suiting(marker);
        List<int[]> all = new ArrayList<>();
        ToIntBiFunction<int[], Integer> room = (units, i) -> {
            int c = sources.color[i];
            int left = Math.min(
                    most[c] - Arrays.stream(units, sources.first[c], i).sum(),
                    highest - Arrays.stream(units, 0, i).sum());
            return suits[i] && sources.mayJoin(units, i) ? Math.min(left, Sources.fitting(sources.room[i], marker)) : 0;
        };
        return list(new int[sources.count], 0, room, all) ? Optional.of(all) : Optional.empty();
    }

    /**
     * Lists the vectors whose entries are each within the room that the earlier ones leave, and says whether they are
     * few enough.
     */
    private static boolean list(int[] vector, int at, ToIntBiFunction<int[], Integer> room, List<int[]> into) {
        if (at == vector.length) {
            into.add(vector.clone());
            return into.size() <= MOST;
        }
        for (int most = room.applyAsInt(vector, at); vector[at] <= most; vector[at]++) {
            if (!list(vector, at + 1, room, into)) {
                return false;
            }
        }
        vector[at] = 0;
        return true;
    }
}
