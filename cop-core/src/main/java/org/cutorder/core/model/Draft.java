package org.cutorder.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutorder.api.Lay;
import org.cutorder.core.rules.Ratio;

/**
 * A plan as the searches see it: one run a marker, with approximate figures, and without the locked lays. Immutable.
 */
public final class Draft extends DraftFigures {
    /** Of two drafts with the same figures, a cutting room wants fewer lays, markers and colour changes. */
    public static final Comparator<Draft> SIMPLEST = Comparator.<Draft>comparingInt(draft -> draft.lays)
            .thenComparingInt(draft -> draft.runs.size())
            .thenComparingInt(
                    draft -> draft.runs.stream().mapToInt(run -> run.colors).sum());

    /** Adds runs up. Those with the same marker merge, and those that cut nothing go. */
    public Draft(Model model, List<Run> parts) {
        super(model, merge(model, parts), List.of());
    }

    /** The draft of lays made elsewhere. Plies are rounded to the ply multiple. */
    public static Draft of(Model model, List<Lay> lays) {
        List<Run> runs = new ArrayList<>();
        for (Lay lay : lays) {
            int[] units = Arrays.stream(lay.plies())
                    .map(plies -> (plies + model.step / 2) / model.step)
                    .toArray();
            runs.add(new Run(model, model.markers.nearestLegal(lay.ratio()), units));
        }
        return new Draft(model, runs);
    }

    private static List<Run> merge(Model model, List<Run> parts) {
        Map<Ratio, Run> merged = new LinkedHashMap<>(2 * parts.size());
        for (Run run : parts) {
            if (run.total > 0 && run.ratio.garments > 0) {
                merged.merge(run.ratio, run, (first, second) -> first.plus(model, second));
            }
        }
        return new ArrayList<>(merged.values());
    }

    /**
     * This draft with the change that made {@code to} of {@code from}, if it still has the very runs that the change
     * took out.
     */
    public Optional<Draft> withEdit(Draft from, Draft to) {
        Set<Run> before = new HashSet<>(from.runs);
        Set<Run> removed = new HashSet<>(before);
        to.runs.forEach(removed::remove);
        List<Run> edited = new ArrayList<>(runs);
        edited.removeAll(removed);
        if (runs.size() - edited.size() < removed.size()) {
            return Optional.empty();
        }
        to.runs.stream().filter(run -> !before.contains(run)).forEach(edited::add);
        return Optional.of(new Draft(model, edited));
    }

    /** The lays in the order that a cutting room gets them: the marker that cuts most first, its lays together. */
    public List<Lay> toLays() {
        List<Run> sorted = new ArrayList<>(runs);
        sorted.sort(Comparator.<Run>comparingLong(run -> -(long) run.total * run.ratio.garments)
                .thenComparing((first, second) -> Arrays.compare(second.ratio.counts, first.ratio.counts)));
        List<Lay> result = new ArrayList<>();
        for (Run run : sorted) {
            int[][] stacks = run.stacks(model);
            Arrays.sort(stacks, (first, second) -> Arrays.compare(second, first));
            for (int[] stack : stacks) {
                result.add(model.lay(run.ratio, stack));
            }
        }
        return result;
    }
}
