package org.cutorder.style;

import java.util.List;
import org.cutorder.api.internal.Values;

/**
 * A planner's change to a lay that is not yet on the table. cop gives the lay its rolls, and plans the rest around it.
 *
 * <pre>{@code
 * Job edited = job.edit(Edit.plies(4, 60, 0), Edit.drop(6));
 * }</pre>
 *
 * @param lay its number; 0 to add one
 * @param ratio its garments of each size; empty to keep them
 * @param plies its plies of each colour; empty to keep them
 * @param merged the number of another lay with the same marker, whose plies it takes over; or 0
 * @param pinned whether it keeps its ratio and plies from now on
 */
public record Edit(int lay, List<Integer> ratio, List<Integer> plies, int merged, boolean dropped, boolean pinned) {
    /** Copies the lists. */
    public Edit {
        ratio = List.copyOf(ratio);
        plies = List.copyOf(plies);
    }

    /** Gives a lay other plies, one entry a colour, and pins it. */
    public static Edit plies(int lay, int... plies) {
        return new Edit(lay, List.of(), Values.list(plies), 0, false, true);
    }

    /** Gives a lay another marker, one entry a size, and pins it. */
    public static Edit ratio(int lay, int... ratio) {
        return new Edit(lay, Values.list(ratio), List.of(), 0, false, true);
    }

    /** Adds a pinned lay. */
    public static Edit add(int[] ratio, int[] plies) {
        return new Edit(0, Values.list(ratio), Values.list(plies), 0, false, true);
    }

    /** Takes a lay out of the plan. */
    public static Edit drop(int lay) {
        return new Edit(lay, List.of(), List.of(), 0, true, true);
    }

    /** Puts the plies of another lay with the same marker on a lay, pins that, and drops the other. */
    public static Edit merge(int lay, int other) {
        return new Edit(lay, List.of(), List.of(), other, false, true);
    }

    /** Keeps a lay's ratio and plies as they are, or with {@code false} lets cop change them again. */
    public static Edit pin(int lay, boolean pinned) {
        return new Edit(lay, List.of(), List.of(), 0, false, pinned);
    }
}
