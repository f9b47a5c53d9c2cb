package org.cutorder.core.rolls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cutorder.api.Lay;
import org.cutorder.core.model.DraftFigures;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Counts;

/**
 * The plies that are cut with one marker from the same shades, however many lays they need. Immutable.
 *
 * <p>A <em>free</em> spread is stacked into lays as the planner sees fit. A <em>given</em> one stands for lays that
 * were locked or offered, which keep their plies.
 */
public final class Spread {
    /**
     * A given lay, or a part of one that had to be split between rolls of different kinds or shades.
     *
     * @param index the lay's place in {@link Shelf#given}
     */
    record Given(int index, Lay lay) {}

    public final RollMarker marker;

    /** By colour, the shades that its rolls may have, in order; none where any will do. */
    public final List<List<Integer>> shades;

    /** By colour. */
    public final int[] units;

    public final int total;
    public final int lays;

    /** Whether it is of the problem's locked lays, and so is not part of the {@link Model}'s need. */
    public final boolean locked;

    /** Whether its marker's width and group were stated, and so must stay. */
    public final boolean keepsKind;

    final List<Given> given;

    /** Its plies as they would be without rolls. */
    public final Run run;

    /** A free spread with these units, which must not be written to afterwards. */
    public Spread(Model model, RollMarker marker, List<List<Integer>> shades, int[] units) {
        this(model, marker, shades, units, List.of(), false);
    }

    Spread(
            Model model,
            RollMarker marker,
            List<List<Integer>> shades,
            int[] units,
            List<Given> given,
            boolean keepsKind) {
        this.marker = marker;
        this.shades = shades;
        this.units = units;
        this.given = given;
        this.keepsKind = keepsKind;
        locked = !given.isEmpty()
                && given.get(0).index()
                        < model.problem.constraints().lockedLays().size();
        run = new Run(
                model,
                marker.ratio(),
                units,
                given.isEmpty()
                        ? null
                        : given.stream()
                                .map(part -> Arrays.stream(part.lay().plies())
                                        .map(plies -> plies / marker.step())
                                        .toArray())
                                .toArray(int[][]::new));
        total = run.total;
        lays = run.lays;
    }

    /** A free spread of a lay's plies, in the shades of its rolls. */
    public static Spread of(Shelf shelf, RollMarker marker, Lay lay) {
        return new Spread(
                shelf.model,
                marker,
                shelf.colors.stream().map(rolls -> rolls.shadesOf(lay)).toList(),
                Arrays.stream(lay.plies()).map(plies -> plies / marker.step()).toArray());
    }

    /**
     * The figures of spreads before they have rolls, without those of the locked lays. Rolls can only add to the cost
     * and the violation.
     */
    public static DraftFigures figures(Model model, List<Spread> spreads) {
        Set<RollMarker> made = new HashSet<>();
        List<Run> runs = new ArrayList<>();
        List<Run> repeats = new ArrayList<>();
        for (Spread spread : spreads) {
            if (!spread.locked && spread.total > 0) {
                runs.add(spread.run);
                if (!made.add(spread.marker)) {
                    repeats.add(spread.run);
                }
            }
        }
        return new DraftFigures(model, runs, repeats);
    }

    public boolean isFree() {
        return given.isEmpty();
    }

    /** The same plies with another marker or other shades. */
    public Spread at(Model model, RollMarker otherMarker, List<List<Integer>> otherShades) {
        return new Spread(model, otherMarker, otherShades, units, given, keepsKind);
    }

    /** A free spread like this one, with other units. */
    public Spread with(Model model, int[] otherUnits) {
        return new Spread(model, marker, shades, otherUnits);
    }

    /** Whether its plies of a colour may come from this pool. */
    public boolean takes(int color, ColorRolls.Pool pool) {
        return marker.kind().fits(pool.kind())
                && (shades.get(color).isEmpty() || shades.get(color).contains(pool.shade()));
    }

    /** What tells its plies of a colour from those of the plan's other spreads. */
    public List<Object> key(int color) {
        return List.of(
                marker, shades.get(color), given.isEmpty() ? -1 : given.get(0).index());
    }

    /** This spread and another of the same marker as one, if their plies can share lays. */
    Optional<Spread> plus(Model model, Spread other) {
        // Where rolls go to their ends, what a locked lay finds on them depends on its place.
        boolean alike = !(locked && model.errors.ofRolls())
                && isFree() == other.isFree()
                && locked == other.locked
                && keepsKind == other.keepsKind;
        List<List<Integer>> both = new ArrayList<>(shades);
        int[] sum = units.clone();
        for (int c = 0; c < sum.length && alike; c++) {
            if (other.units[c] > 0) {
                alike = units[c] > 0 ? shades.get(c).equals(other.shades.get(c)) : !model.lays.isUnmixed();
                both.set(c, other.shades.get(c));
                sum[c] = Math.min(Counts.UNLIMITED, sum[c] + other.units[c]);
            }
        }
        // Given lays stay apart while each has shades of its own to choose.
        if (!alike || (!isFree() && both.stream().anyMatch(some -> !some.isEmpty()))) {
            return Optional.empty();
        }
        return Optional.of(new Spread(
                model,
                marker,
                both,
                sum,
                Stream.concat(given.stream(), other.given.stream()).toList(),
                keepsKind));
    }

    /** The index of its first lay among the locked ones, or a number beyond them. */
    int lockedPlace() {
        return locked ? given.get(0).index() : Integer.MAX_VALUE;
    }
}
