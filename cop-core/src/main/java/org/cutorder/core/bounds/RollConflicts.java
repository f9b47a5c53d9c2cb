package org.cutorder.core.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Formatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.api.Violation;
import org.cutorder.core.rolls.ColorRolls;
import org.cutorder.core.rolls.MarkerKind;
import org.cutorder.core.rolls.RollMarker;
import org.cutorder.core.rolls.Shelf;

/**
 * Finds out that the rolls cannot give what any plan needs, and words it with its numbers. It never calls a solvable
 * problem impossible.
 */
public final class RollConflicts {
    private final Shelf shelf;
    private final Problem problem;
    private final List<Violation> found = new ArrayList<>();

    private RollConflicts(Shelf shelf) {
        this.shelf = shelf;
        problem = shelf.model.problem;
    }

    /** The conflicts of the shelf's problem; none if nothing is proved. */
    public static List<Violation> find(Shelf shelf, RollBounds bounds) {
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
                        Rule.ROLLS,
                        lack.needed() - lack.available(),
                        "%s lacks at least %,.2f of fabric: its plies need %,.2f or more, and its rolls give %,.2f at most",
                        name(color),
                        lack.needed() - lack.available(),
                        lack.needed(),
                        lack.available()));
    }

    /** Says whether a locked lay has more plies than the rolls that suit it could give, if they served no other. */
    private boolean checkLocked(int color) {
        List<Lay> locked = problem.constraints().lockedLays();
        Map<RollMarker, Long> held = new HashMap<>();
        for (int b = 0; b < locked.size(); b++) {
            Lay lay = locked.get(b);
            int plies = lay.rolls().isEmpty() ? lay.plies(color) : 0;
            if (plies % shelf.model.step != 0) {
                add(
                        Rule.PLY_MULTIPLE,
                        1,
                        "locked lay %d has %,d plies of %s, but rolls give them in multiples of plyMultiple %,d",
                        b + 1,
                        plies,
                        name(color),
                        shelf.model.step);
                return true;
            }
            if (plies > 0 && shelf.ticks.exact) {
                RollMarker marker = shelf.marker(lay);
                long most = held.computeIfAbsent(marker, any -> mostPlies(shelf.colors.get(color), marker));
                if (most < plies) {
                    double missing = shelf.ticks.length(marker.ticks()) * (double) (plies - most) / shelf.model.step;
                    add(
                            Rule.ROLLS,
                            missing,
                            "%s lacks at least %,.2f of fabric: locked lay %d has %,d plies of it, and %s give %,d at most",
                            name(color),
                            missing,
                            b + 1,
                            plies,
                            rollsFor(shelf.colors.get(color), marker.kind()),
                            most);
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
        return shelf.model.step
                * byShade.values().stream()
                        .sorted(Comparator.reverseOrder())
                        .limit(Math.max(1, rolls.shadeLimit))
                        .reduce(0L, Long::sum);
    }

    private String rollsFor(ColorRolls rolls, MarkerKind kind) {
        boolean grouped = !problem.constraints().fabric().groups().isEmpty();
        return "its rolls"
                + (rolls.shadeLimit == 0
                        ? ""
                        : rolls.shadeLimit == 1 ? " of any one shade" : " of any " + rolls.shadeLimit + " shades")
                + (kind.group() != null ? " in group " + kind.group() : grouped ? " without a group" : "")
                + (kind.width() == null
                        ? ""
                        : " that are at least " + kind.width().toPlainString() + " wide");
    }

    private void add(Rule rule, double excess, String template, Object... arguments) {
        found.add(new Violation(
                rule,
                excess,
                new Formatter(Locale.ROOT).format(template, arguments).toString()));
    }
}
