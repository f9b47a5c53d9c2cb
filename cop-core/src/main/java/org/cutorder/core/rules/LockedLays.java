package org.cutorder.core.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;
import org.cutorder.api.internal.Shapes;

/** Finds a problem's locked lays in a plan. One that states no rolls matches its lay whichever rolls that was given. */
public final class LockedLays {
    static final Check CHECK = new Check() {
        @Override
        public Rule rule() {
            return Rule.LOCKED_LAYS;
        }

        @Override
        public void check(Tally plan, Breaches broken) {
            plan.locked.missing.forEach((lay, places) -> broken.add(
                    rule(),
                    places.size(),
                    () -> Notice.of("locked-lay-missing", "the locked lay with {description} is missing", lay)
                            .with("lay", places.element() + 1)
                            .at(rule().path() + "/" + places.element())));
        }
    };

    /** The indices of the plan's lays that are locked ones. */
    public final Set<Integer> found = new HashSet<>();

    private final Problem problem;

    /** The places of each locked lay that the plan does not have often enough. */
    private final Map<Lay, Deque<Integer>> missing = new LinkedHashMap<>();

    private final List<Lay> asInThePlan;

    public LockedLays(Problem problem, List<Lay> lays) {
        this.problem = problem;
        asInThePlan = new ArrayList<>(problem.constraints().lockedLays());
        for (int place = 0; place < asInThePlan.size(); place++) {
            Lay lay = asInThePlan.get(place);
            missing.computeIfAbsent(withWidth(lay).withRolls(lay.rolls()), any -> new ArrayDeque<>())
                    .add(place);
        }
        match(lays, lay -> withWidth(lay).withRolls(lay.rolls()));
        match(lays, lay -> withWidth(lay).withRolls(List.of()));
    }

    private Lay withWidth(Lay lay) {
        return lay.width()
                .or(problem.constraints().fabric()::width)
                .map(lay::withWidth)
                .orElse(lay);
    }

    private void match(List<Lay> lays, UnaryOperator<Lay> asLocked) {
        for (int b = 0; b < lays.size() && !missing.isEmpty(); b++) {
            Lay key = asLocked.apply(lays.get(b));
            Deque<Integer> places = missing.get(key);
            if (places != null && found.add(b)) {
                int place = places.remove();
                asInThePlan.set(place, Shapes.withRollsOf(asInThePlan.get(place), lays.get(b)));
                if (places.isEmpty()) {
                    missing.remove(key);
                }
            }
        }
    }

    /** The locked lays with the rolls that the plan gives them, and then the plan's others. */
    public List<Lay> withOthers(List<Lay> lays) {
        return Stream.concat(asInThePlan.stream(), others(lays).stream()).toList();
    }

    /** The plan's lays that are not locked. */
    public List<Lay> others(List<Lay> lays) {
        return IntStream.range(0, lays.size())
                .filter(b -> !found.contains(b))
                .mapToObj(lays::get)
                .toList();
    }
}
