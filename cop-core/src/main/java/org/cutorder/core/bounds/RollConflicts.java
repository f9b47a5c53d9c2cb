package org.cutorder.core.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.Shapes;
import org.cutorder.core.rolls.ColorRolls;
import org.cutorder.core.rolls.MarkerKind;
import org.cutorder.core.rolls.RollMarker;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rules.Breach;

/**
 * Finds out that the rolls cannot give what any plan needs, and words it with its numbers. It never calls a solvable
 * problem impossible.
 */
public final class RollConflicts {
    private final Shelf shelf;
    private final Problem problem;
    private final List<Breach> found = new ArrayList<>();

    private RollConflicts(Shelf shelf) {
        this.shelf = shelf;
        problem = shelf.model.problem;
    }

    /** The conflicts of the shelf's problem; none if nothing is proved. */
    public static List<Breach> find(Shelf shelf, RollBounds bounds) {
        RollConflicts conflicts = new RollConflicts(shelf);
        for (int c = 0; c < shelf.colors.size(); c++) {
            if (shelf.colors.get(c).count() > 0 && !conflicts.checkLocked(c)) {
                conflicts.checkTotal(c, bounds);
            }
        }
        return conflicts.found;
    }

    private String name(int color) {
        return problem.order().colors().get(color);
    }

    private void checkTotal(int color, RollBounds bounds) {
        bounds.lack(color)
                .ifPresent(lack -> add(
                        color,
                        lack.needed() - lack.available(),
                        Notice.of(
                                "more-rolls-needed",
                                "its plies need {needed:2} or more, and its rolls give {available:2} at most",
                                lack.needed(),
                                lack.available())));
    }

    /** Says whether a locked lay has more plies than the rolls that suit it could give, if they served no other. */
    private boolean checkLocked(int color) {
        List<Lay> locked = problem.constraints().lockedLays();
        Map<RollMarker, Long> held = new HashMap<>();
        for (int b = 0; b < locked.size(); b++) {
            Lay lay = locked.get(b);
            int plies = Shapes.awaitsRolls(lay) ? lay.plies(color) : 0;

            if (plies > 0 && shelf.ticks.exact) {
                RollMarker marker = shelf.lockedMarker(lay);
                long most = held.computeIfAbsent(marker, any -> mostPlies(shelf.colors.get(color), marker));
                if (most < plies) {
                    double missing = shelf.ticks.length(marker.ticks()) * (double) (plies - most) / marker.step();
                    Notice lacking = Notice.of(
                            "locked-lay-lacks-rolls",
                            "locked lay {lay} has {plies:,} plies of it, and its rolls",
                            b + 1,
                            plies);
                    add(
                            color,
                            missing,
                            suiting(lacking, shelf.colors.get(color), marker.kind())
                                    .and(" give {most:,} at most", most)
                                    .at(Rule.LOCKED_LAYS.path() + "/" + b));
                    return true;
                }
            }
        }
        return false;
    }

    private long mostPlies(ColorRolls rolls, RollMarker marker) {
        Map<Integer, Long> byShade = new HashMap<>();
        for (int r = 0; r < rolls.count(); r++) {
            ColorRolls.Pool pool = rolls.pools.get(rolls.pool[r]);
            if (marker.kind().fits(pool.kind())) {
                byShade.merge(pool.shade(), (long) ((rolls.room[r] + 0.5) / marker.ticks()), Long::sum);
            }
        }
        return marker.step()
                * byShade.values().stream()
                        .sorted(Comparator.reverseOrder())
                        .limit(Math.max(1, rolls.shadeLimit))
                        .reduce(0L, Long::sum);
    }

    /** Adds which of the rolls suit a marker. */
    private Notice suiting(Notice notice, ColorRolls rolls, MarkerKind kind) {
        Notice shaded = rolls.shadeLimit == 0
                ? notice
                : notice.and(rolls.shadeLimit == 1 ? " of any one shade" : " of any " + rolls.shadeLimit + " shades")
                        .with("shades", rolls.shadeLimit);
        Notice grouped = kind.group() != null
                ? shaded.and(" in group {group}", kind.group())
                : shaded.and(problem.constraints().fabric().groups().isEmpty() ? "" : " without a group");
        return kind.width() == null ? grouped : grouped.and(" that are at least {width} wide", kind.width());
    }

    private void add(int color, double length, Notice reason) {
        found.add(Breach.of(
                Rule.ROLLS,
                length,
                reason.after("{color} lacks at least {length:2} of fabric: ", name(color), length)));
    }
}
