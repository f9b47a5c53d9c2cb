package org.cutorder.core.bounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutorder.api.Lay;
import org.cutorder.api.StopSignal;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.archive.Scored;
import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * The exact front of a tiny problem, by dynamic programming over what has been cut.
 *
 * <p>Markers are taken in turn, and each may add any number of lays. A state is the cut of each cell; where a cell's
 * overcut has no limit of its own, the state stops at the need and the rest is carried as a resource. Of the partial
 * plans in one state, only those are kept that no other beats in cost and in every limited resource.
 */
public final class ExactFront {
    private static final int MOST_CELLS = 40;
    private static final long MOST_STATES = 2_000_000;
    private static final long MOST_WORK = 6_000_000;
    private static final double NANOS_A_STEP = 15;
    private static final int MOST_LABELS = 150_000;

    private static final int COST = 0;
    private static final int SURPLUS = 1;
    private static final int LAYS = 2;
    private static final int MARKERS = 3;
    private static final int FABRIC = 4;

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

    private record Finished(Label label, double violation, long error, double cost) implements Scored {}

    private final Model model;
    private final StopSignal stop;
    private final double mostWork;
    private final int[] need;
    private final int[] top;
    private final boolean[] saturates;
    private final double[] limits;
    private final boolean[] compared;
    private final Map<Long, List<Label>> settled = new LinkedHashMap<>();
    private long work;
    private int labels;

    private ExactFront(Model model, double mostWork, StopSignal stop) {
        this.mostWork = mostWork;
        this.model = model;
        this.stop = stop;
        need = Arrays.stream(model.need).flatMapToInt(Arrays::stream).toArray();
        top = new int[need.length];
        saturates = new boolean[need.length];
        for (int cell = 0; cell < need.length; cell++) {
            int over = model.over[cell / model.sizes][cell % model.sizes];
            saturates[cell] = over >= Math.min(Model.UNLIMITED, model.allowedError);
            top[cell] = Math.max(0, need[cell] + (saturates[cell] ? 0 : over));
        }
        limits = new double[FABRIC + model.colors];
        limits[COST] = Double.POSITIVE_INFINITY;
        limits[SURPLUS] = (double) model.allowedError;
        limits[LAYS] = model.maxLays;
        limits[MARKERS] = model.maxMarkers;
        System.arraycopy(model.stock, 0, limits, FABRIC, model.colors);
        compared = new boolean[limits.length];
        for (int i = 0; i < limits.length; i++) {
            compared[i] = i <= SURPLUS || (i >= FABRIC ? Double.isFinite(limits[i]) : limits[i] < model.totalNeed);
        }
    }

    /**
     * The new lays of each plan on the exact front, none if there is no valid plan; empty if the problem is too large.
     *
     * @param nanos about the most time that it may take, in counted work
     */
    public static Optional<List<List<Lay>>> front(Model model, double nanos, StopSignal stop) {
        if (model.colors * model.sizes > MOST_CELLS) {
            return Optional.empty();
        }
        ExactFront enumeration = new ExactFront(model, Math.min(MOST_WORK, nanos / NANOS_A_STEP), stop);
        double states =
                Arrays.stream(enumeration.top).mapToDouble(most -> most + 1.0).reduce(1, (a, b) -> a * b);
        LayChoices choices = states > MOST_STATES ? null : LayChoices.of(model);
        if (choices == null) {
            return Optional.empty();
        }
        enumeration.keep(
                enumeration.settled,
                new Label(new int[enumeration.need.length], new double[enumeration.limits.length], null, null));
        for (Ratio ratio : choices.ratios) {
            if (!enumeration.addLaysOf(ratio, choices.stacks)) {
                return Optional.empty();
            }
        }
        return Optional.of(enumeration.finish());
    }

    private boolean addLaysOf(Ratio ratio, List<int[]> stacks) {
        List<Lay> lays = stacks.stream().map(stack -> model.lay(ratio, stack)).toList();
        double[] costs = stacks.stream()
                .mapToDouble(stack -> model.prices.perLay
                        + model.modelCost(ratio, stack)
                        + IntStream.range(0, stack.length)
                                .mapToDouble(c -> stack[c] * model.unitCost(ratio, c))
                                .reduce(0, Double::sum))
                .toArray();
        Map<Long, List<Label>> open = new LinkedHashMap<>();
        Deque<Label> queue = new ArrayDeque<>();
        settled.values().forEach(queue::addAll);
        for (int unopened = queue.size(); !queue.isEmpty(); unopened--) {
            Label from = queue.remove();
            for (int i = 0; i < costs.length && !from.beaten; i++) {
                Label next = extend(from, ratio, lays.get(i), costs[i], unopened > 0);
                if (next != null && keep(open, next)) {
                    queue.add(next);
                }
            }
            work += costs.length + 1;
            if ((double) work > mostWork || labels > MOST_LABELS || stop.shouldStop()) {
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
    private @Nullable Label extend(Label from, Ratio ratio, Lay lay, double cost, boolean firstOfMarker) {
        int[] cut = from.cut.clone();
        double[] used = from.used.clone();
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
        used[COST] += cost + (firstOfMarker && !ratio.exists ? model.prices.perMarker : 0);
        used[LAYS]++;
        used[MARKERS] += firstOfMarker && !ratio.locked ? 1 : 0;
        for (int i = 0; i < used.length; i++) {
            useful &= used[i] <= limits[i];
        }
        return useful ? new Label(cut, used, from, lay) : null;
    }

    private boolean keep(Map<Long, List<Label>> states, Label label) {
        long key = 0;
        for (int cell = 0; cell < top.length; cell++) {
            key = key * (top[cell] + 1) + label.cut[cell];
        }
        List<Label> rivals = states.computeIfAbsent(key, any -> new ArrayList<>(2));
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
            if (compared[i] && first.used[i] > second.used[i]) {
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
                .forEach(front::add);
        List<List<Lay>> plans = new ArrayList<>();
        for (Finished done : front.members()) {
            List<Lay> lays = new ArrayList<>();
            for (Label label = done.label(); label != null && label.lay != null; label = label.parent) {
                lays.add(label.lay);
            }
            plans.add(lays);
        }
        return plans;
    }

    private Finished finished(Label label) {
        long over = (long) label.used[SURPLUS];
        long under = 0;
        long outside = 0;
        for (int cell = 0; cell < need.length; cell++) {
            long deviation = (long) label.cut[cell] - need[cell];
            over += Math.max(0, deviation);
            under += Math.max(0, -deviation);
            outside += model.outside(cell / model.sizes, cell % model.sizes, deviation);
        }
        return new Finished(
                label,
                (double) (outside + Math.max(0, over + under - model.allowedError)),
                over + under,
                label.used[COST] + model.prices.perOvercut * (double) over);
    }
}
