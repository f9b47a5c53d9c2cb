package org.cutorder.core.bounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.StopSignal;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.archive.Scored;
import org.cutorder.core.model.Model;
import org.cutorder.core.rolls.RollMarker;
import org.cutorder.core.rolls.Shelf;
import org.cutorder.core.rolls.Sources;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * The exact front of a tiny problem, by dynamic programming over what has been cut.
 *
 * <p>First each locked lay gets its rolls, in every way. Then markers are taken in turn, and each may add any number of
 * lays. A state is the cut of each cell; where a cell's overcut has no limit of its own, the state stops at the need
 * and the rest is carried as a resource. Of the partial plans in one state, only those are kept that no other beats in
 * cost and in every limited resource. What is taken from a roll that has a price must be equal, since it decides the
 * waste.
 */
public final class ExactFront {
    private static final int MOST_CELLS = 40;
    private static final int MOST_SOURCES = 40;
    private static final long MOST_STATES = 2_000_000;
    private static final long MOST_WORK = 6_000_000;
    private static final double NANOS_A_STEP = 15;
    private static final int MOST_LABELS = 150_000;

    /** The steps that making one lay counts for. */
    private static final int STEPS_A_CHOICE = 20;

    /** The resources. Each colour's fabric follows, and then the ticks of each source. */
    private static final int COST = 0;

    private static final int SURPLUS = 1;
    private static final int LAYS = 2;
    private static final int LOW_LAYS = 3;
    private static final int MARKERS = 4;
    private static final int FABRIC = 5;

    /**
     * Whole plans, with their locked lays and rolls.
     *
     * @param complete whether they are proved to be the front; if there are none, no plan is valid
     */
    public record Front(List<List<Lay>> plans, boolean complete) {}

    private static final class Label {
        final int[] cut;
        final double[] used;
        final @Nullable Label parent;
        final @Nullable Lay lay;
        boolean beaten;

        Label(int[] cut, double[] used, @Nullable Label parent, @Nullable Lay lay) {
            this.cut = cut;
            this.used = used;
            this.parent = parent;
            this.lay = lay;
        }
    }

    private record State(long cut, long rolls) {}

    private record Finished(Label label, double violation, long error, double cost) implements Scored {}

    private final Model model;
    private final Sources sources;
    private final StopSignal stop;
    private final double mostWork;
    private final int[] need;
    private final int[] top;
    private final boolean[] saturates;

    /** The place of the first source among the resources. */
    private final int taken;

    private final double[] limits;
    private final boolean[] compared;
    private final boolean[] equal;
    private Map<State, List<Label>> settled = new LinkedHashMap<>();
    private long work;
    private int labels;

    private ExactFront(Sources sources, double mostWork, StopSignal stop) {
        this.mostWork = mostWork;
        this.sources = sources;
        this.stop = stop;
        model = sources.shelf.model;
        need = Arrays.stream(model.need).flatMapToInt(Arrays::stream).toArray();
        top = new int[need.length];
        saturates = new boolean[need.length];
        for (int cell = 0; cell < need.length; cell++) {
            int over = model.cut.over(cell / model.sizes, cell % model.sizes);
            saturates[cell] = over >= Math.min(Counts.UNLIMITED, model.cut.allowedError);
            top[cell] = Math.max(0, need[cell] + (saturates[cell] ? 0 : over));
        }
        taken = FABRIC + model.colors;
        limits = Stream.of(
                        DoubleStream.of(
                                Double.POSITIVE_INFINITY,
                                (double) model.cut.allowedError,
                                model.plan.newLays,
                                model.lays.remainders,
                                model.plan.newMarkers),
                        IntStream.range(0, model.colors).mapToDouble(model.stock::left),
                        Arrays.stream(sources.room))
                .flatMapToDouble(part -> part)
                .toArray();
        compared = new boolean[limits.length];
        equal = new boolean[limits.length];
        for (int i = 0; i < limits.length; i++) {
            compared[i] = i <= SURPLUS || (i >= FABRIC ? Double.isFinite(limits[i]) : limits[i] < model.totalNeed);
            equal[i] = i >= taken && compared[i] && model.prices.perLength[sources.color[i - taken]] > 0;
        }
    }

    /**
     * The front, or no plans and no proof if the problem is too large.
     *
     * @param nanos about the most time that it may take, in counted work
     */
    public static Front of(Shelf shelf, double nanos, StopSignal stop) {
        Model model = shelf.model;
        Constraints rules = model.problem.constraints();
        Front unknown = new Front(List.of(), false);
        int rolls = rules.fabric().rolls().size();
        if (model.colors * model.sizes > MOST_CELLS || rolls > MOST_SOURCES || (rolls > 0 && !shelf.ticks.exact)) {
            return unknown;
        }
        ExactFront search = new ExactFront(new Sources(shelf), Math.min(MOST_WORK, nanos / NANOS_A_STEP), stop);
        double states =
                Arrays.stream(search.top).mapToDouble(most -> most + 1.0).reduce(1, (a, b) -> a * b);
        // A marker a hair narrower than the library's has an estimated length, which may be the shorter one.
        boolean allWidths = rolls == 0
                || rules.fabric().width().isEmpty()
                || rules.markerLibrary().isEmpty()
                || rules.libraryOnly();
        // It knows nothing of the rules for a whole plan, and tries only the markers that fit by their size lengths.
        boolean complete =
                allWidths && !model.house.judgePlans() && rules.estimator().isEmpty();
        return states <= MOST_STATES && search.run() ? new Front(search.finish(), complete) : unknown;
    }

    private boolean run() {
        LayChoices choices = new LayChoices(sources);
        keep(settled, new Label(new int[need.length], new double[limits.length], null, null));
        for (Lay lay : model.problem.constraints().lockedLays()) {
            if (choices.ofLocked(lay)
                    .filter(ways -> addLocked(sources.shelf.lockedMarker(lay), ways))
                    .isEmpty()) {
                return false;
            }
        }
        return choices.markers()
                .filter(markers -> markers.stream()
                        .allMatch(marker -> choices.of(marker)
                                .filter(ways -> addLaysOf(marker, ways))
                                .isPresent()))
                .isPresent();
    }

    private boolean mayGoOn(long steps) {
        work += steps;
        return (double) work <= mostWork && labels <= MOST_LABELS && !stop.shouldStop();
    }

    private boolean addLocked(RollMarker marker, List<LayChoices.Choice> ways) {
        List<Label> before = settled.values().stream().flatMap(List::stream).toList();
        settled = new LinkedHashMap<>();
        labels = 0;
        for (Label from : before) {
            for (LayChoices.Choice way : ways) {
                double[] used = spread(from, marker, way);
                if (IntStream.range(taken, used.length).allMatch(i -> used[i] <= limits[i])) {
                    keep(settled, new Label(from.cut, used, from, way.lay()));
                }
            }
            if (!mayGoOn(ways.size() + 1L)) {
                return false;
            }
        }
        return true;
    }

    private double[] spread(Label from, RollMarker marker, LayChoices.Choice way) {
        double[] used = from.used.clone();
        used[COST] += way.cost();
        for (int i = 0; i < way.units().length; i++) {
            used[taken + i] += way.units()[i] * marker.ticks();
        }
        return used;
    }

    private boolean addLaysOf(RollMarker marker, List<LayChoices.Choice> ways) {
        Map<State, List<Label>> open = new LinkedHashMap<>();
        Deque<Label> queue = new ArrayDeque<>();
        settled.values().forEach(queue::addAll);
        work += (long) STEPS_A_CHOICE * ways.size();
        for (int unopened = queue.size(); !queue.isEmpty(); unopened--) {
            Label from = queue.remove();
            int count = from.used[LAYS] < limits[LAYS] ? ways.size() : 0;
            for (int i = 0; i < count && !from.beaten; i++) {
                Label next = extend(from, marker, ways.get(i), unopened > 0);
                if (next != null && keep(open, next)) {
                    queue.add(next);
                }
            }
            if (!mayGoOn(count + 1L)) {
                return false;
            }
        }
        for (List<Label> state : open.values()) {
            labels -= state.size();
            state.forEach(label -> keep(settled, label));
        }
        return true;
    }

    /** The plan with one more lay, or null if that breaks a limit or cuts nothing that is needed. */
    private @Nullable Label extend(Label from, RollMarker marker, LayChoices.Choice way, boolean firstOfMarker) {
        Ratio ratio = marker.ratio();
        Lay lay = way.lay();
        int[] cut = from.cut.clone();
        double[] used = spread(from, marker, way);
        boolean useful = false;
        for (int c = 0; c < model.colors; c++) {
            used[FABRIC + c] += lay.plies(c) * (ratio.length + model.prices.endLoss);
            for (int s : ratio.support) {
                int cell = c * model.sizes + s;
                long sum = cut[cell] + (long) lay.plies(c) * ratio.counts[s];
                if (sum > top[cell] && !saturates[cell]) {
                    return null;
                }
                useful |= sum > cut[cell] && cut[cell] < need[cell];
                used[SURPLUS] += (double) Math.max(0, sum - top[cell]);
                cut[cell] = (int) Math.min(sum, top[cell]);
            }
        }
        used[COST] += firstOfMarker && !ratio.exists ? model.prices.perMarker : 0;
        used[LAYS]++;
        used[LOW_LAYS] += Integer.signum(model.lays.missing(lay.totalPlies() / model.step, 1));
        used[MARKERS] += firstOfMarker && !ratio.locked ? 1 : 0;
        for (int i = 0; i < used.length; i++) {
            useful &= used[i] <= limits[i];
        }
        Label next = new Label(cut, used, from, lay);
        return useful && (used[LAYS] < limits[LAYS] || finished(next).violation() == 0) ? next : null;
    }

    private boolean keep(Map<State, List<Label>> states, Label label) {
        long cut = 0;
        for (int cell = 0; cell < top.length; cell++) {
            cut = cut * (top[cell] + 1) + label.cut[cell];
        }
        long rolls = 0;
        for (int i = taken; i < equal.length; i++) {
            rolls = equal[i] ? rolls * 1_000_003 + (long) label.used[i] : rolls;
        }
        List<Label> rivals = states.computeIfAbsent(new State(cut, rolls), any -> new ArrayList<>(2));
        work += rivals.size();
        for (Label rival : rivals) {
            if (covers(rival, label)) {
                return false;
            }
        }
        rivals.forEach(rival -> rival.beaten = covers(label, rival));
        labels -= rivals.size();
        rivals.removeIf(rival -> rival.beaten);
        rivals.add(label);
        labels += rivals.size();
        return true;
    }

    private boolean covers(Label first, Label second) {
        for (int i = 0; i < compared.length; i++) {
            if (equal[i] ? first.used[i] != second.used[i] : compared[i] && first.used[i] > second.used[i]) {
                return false;
            }
        }
        return true;
    }

    private List<List<Lay>> finish() {
        EliteArchive<Finished> front = new EliteArchive<>(
                Integer.MAX_VALUE,
                Comparator.<Finished>comparingDouble(done -> done.label().used[LAYS])
                        .thenComparingDouble(done -> done.label().used[MARKERS]));
        settled.values().stream()
                .flatMap(List::stream)
                .map(this::finished)
                .filter(done -> done.violation() == 0)
                .map(done -> new Finished(
                        done.label(), 0, done.error(), done.cost() + sources.wasteCost(done.label().used, taken)))
                .forEach(front::add);
        List<List<Lay>> plans = new ArrayList<>();
        for (Finished done : front.members()) {
            List<Lay> lays = new ArrayList<>();
            for (Label label = done.label(); label != null && label.lay != null; label = label.parent) {
                lays.add(0, label.lay);
            }
            plans.add(lays);
        }
        return plans;
    }

    /** The figures of a label as a whole plan, without its waste. */
    private Finished finished(Label label) {
        long over = (long) label.used[SURPLUS];
        long under = 0;
        long outside = 0;
        for (int cell = 0; cell < need.length; cell++) {
            long deviation = (long) label.cut[cell] - need[cell];
            over += Math.max(0, deviation);
            under += Math.max(0, -deviation);
            outside += model.cut.outside(cell / model.sizes, cell % model.sizes, deviation);
        }
        return new Finished(
                label,
                (double) (outside + model.cut.beyond(over + under)),
                over + under,
                label.used[COST] + model.prices.perOvercut * (double) over);
    }
}
