package org.cutorder.style.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.RollUse;
import org.cutorder.api.internal.Faults;
import org.cutorder.api.internal.Shapes;
import org.cutorder.api.internal.Values;
import org.cutorder.style.Edit;
import org.jspecify.annotations.Nullable;

/** The lays and markers that one fabric of a job has had, by their numbers, and the planner's edits to them. */
public final class Lays {
    /** Marker 1, 2 and so on. */
    public final List<Revision.Named> markers = new ArrayList<>();

    /** The latest revision's, in the order of spreading. */
    public final Map<Integer, Lay> planned = new LinkedHashMap<>();

    /** The same for the revision before. */
    public final Map<Integer, Lay> previous = new LinkedHashMap<>();

    /** The latest revision's, as they have been edited since. */
    public final Map<Integer, Lay> current = new LinkedHashMap<>();

    /** Those that an edit has added, changed or dropped since. */
    public final Set<Integer> edited = new HashSet<>();

    public final Set<Integer> pinned = new HashSet<>();

    private final FabricFacts facts;

    /** Each lay by the revision from which it was so. An edit stands under the revision to come. */
    private final NavigableMap<Integer, NavigableMap<Integer, Lay>> history = new TreeMap<>();

    private final Map<Lay, Integer> markerNumbers = new HashMap<>();

    /** The job's first colours and sizes. A report may be from before it gained others. */
    private final Order first;

    private int revision;
    private @Nullable Revision latest;

    Lays(FabricFacts facts) {
        this.facts = facts;
        first = facts.order;
    }

    int revision() {
        return revision;
    }

    /** What the latest revision did. */
    public Revision latest() {
        return Objects.requireNonNull(latest);
    }

    /** The highest number that a lay has had. */
    public int last() {
        return history.isEmpty() ? 0 : history.lastKey();
    }

    /** The number of a lay's marker, if it has one yet. */
    public Optional<Integer> marker(Lay lay) {
        return Optional.ofNullable(markerNumbers.get(facts.shape(lay)));
    }

    /** The lays that are neither spread nor issued, in their order. */
    public Map<Integer, Lay> open() {
        Map<Integer, Lay> open = new LinkedHashMap<>(current);
        open.keySet().removeIf(facts::isFixed);
        return open;
    }

    /** A lay as the sheet of a revision has it, or of the latest if that is 0. None if it came later. */
    public Optional<Lay> sheet(int lay, int seen) {
        return Optional.ofNullable(history.get(lay))
                .map(versions -> versions.floorEntry(seen == 0 ? revision : seen))
                .map(Map.Entry::getValue);
    }

    /** The same, or else as it first was. */
    public Lay nearest(int lay, int seen) {
        check(lay);
        return sheet(lay, seen)
                .orElseGet(() ->
                        Objects.requireNonNull(history.get(lay)).firstEntry().getValue());
    }

    void check(int lay) {
        Faults.require(
                history.containsKey(lay),
                "/lay",
                "lay-unknown",
                "there is no lay {lay}; the job's are numbered from 1 to {last}",
                lay,
                last());
    }

    void revise(int number, Revision next) {
        Log.checkWhole(Set.copyOf(next.lays()).size() == next.lays().size()
                && next.changed().keySet().stream().allMatch(lay -> lay > 0));
        revision = number;
        latest = next;
        markers.addAll(next.markers());
        next.changed().forEach((lay, own) -> remember(lay, number, facts.padded(own)));
        previous.clear();
        previous.putAll(planned);
        planned.clear();
        for (int lay : next.lays()) {
            Lay own = next.changed().containsKey(lay) ? nearest(lay, number) : previous.get(lay);
            Log.checkWhole(own != null);
            planned.put(lay, remember(lay, number, Objects.requireNonNull(own)));
        }
        current.clear();
        current.putAll(planned);
        edited.clear();
        pinned.clear();
        pinned.addAll(next.locked());
        renumber();
        Log.checkWhole(planned.values().stream().allMatch(lay -> marker(lay).isPresent()));
    }

    private Lay remember(int lay, int since, Lay own) {
        history.computeIfAbsent(lay, any -> new TreeMap<>()).put(since, own);
        return own;
    }

    /** Gives every lay and marker the fabric's present colours, sizes and width. */
    void reshape() {
        Stream.concat(Stream.of(planned, previous, current), history.values().stream())
                .forEach(lays -> lays.replaceAll((key, lay) -> facts.padded(lay)));
        markerNumbers.clear();
        renumber();
    }

    private void renumber() {
        for (int m = markerNumbers.size(); m < markers.size(); m++) {
            markers.set(
                    m,
                    new Revision.Named(
                            facts.shape(markers.get(m).shape()), markers.get(m).name()));
            markerNumbers.put(markers.get(m).shape(), m + 1);
        }
    }

    /** Garments of each of the present sizes. */
    int[] ratio(List<Integer> counts) {
        int sizes = facts.order.sizes().size();
        Faults.require(
                counts.size() >= first.sizes().size() && counts.size() <= sizes,
                "/ratio",
                "not-one-a-size",
                "the ratio has {entries} entries for {sizes} sizes; give one for each size",
                counts.size(),
                sizes);
        return Values.array(counts, sizes);
    }

    /** Plies of each of the present colours. */
    int[] plies(List<Integer> counts) {
        List<String> colors = facts.order.colors();
        Faults.require(
                counts.size() >= first.colors().size() && counts.size() <= colors.size(),
                "/plies",
                "not-one-a-color",
                "plies has {entries} entries for the colors {colors}; give one for each color",
                counts.size(),
                colors);
        return Lay.of(new int[0], Values.array(counts, colors.size())).plies();
    }

    /** A lay in words. */
    public String describe(Lay lay) {
        return (words(lay.pliesByColor(facts.order)) + " plies on " + words(lay.ratioBySize(facts.order))).strip()
                + (lay.rolls().isEmpty()
                        ? ""
                        : " from " + lay.rolls().stream().map(RollUse::toString).collect(Collectors.joining(", ")));
    }

    private static String words(Map<String, Integer> counts) {
        return counts.isEmpty()
                ? "no"
                : counts.entrySet().stream()
                        .map(count -> count.getKey() + ":" + count.getValue())
                        .collect(Collectors.joining(" "));
    }

    /** Whether two lays have the same marker and plies, from the same rolls in whatever order. */
    public static boolean areAlike(Lay first, Lay second) {
        return Arrays.equals(first.ratio(), second.ratio())
                && Arrays.equals(first.plies(), second.plies())
                && byRoll(first).equals(byRoll(second));
    }

    private static Map<String, Integer> byRoll(Lay lay) {
        return lay.rolls().stream().collect(Collectors.toMap(RollUse::id, RollUse::plies, Integer::sum));
    }

    boolean edit(Edit edit) {
        Faults.require(
                edit.lay() != 0 || !(edit.ratio().isEmpty() || edit.plies().isEmpty() || edit.dropped()),
                "/lay",
                "key-missing",
                "{field} has no {key:q}; add it, or to add a lay give its ratio and its plies",
                "the edit",
                "lay");
        int number = edit.lay() == 0 ? last() + 1 : edit.lay();
        Lay before = edit.lay() == 0 ? Lay.of(new int[0], new int[0]) : checkOpen(number, "/lay");
        int[] ratio = edit.ratio().isEmpty() ? before.ratio() : ratio(edit.ratio());
        int[] plies = edit.plies().isEmpty() ? before.plies() : plies(edit.plies());
        if (edit.merged() != 0) {
            Lay other = checkOpen(edit.merged(), "/merge");
            Faults.require(
                    edit.merged() != number && facts.shape(other).equals(facts.shape(before)),
                    "/merge",
                    "markers-differ",
                    "lays {lay} and {other} are not two lays of one marker; change the plies of the one, and drop the other",
                    number,
                    edit.merged());
            Arrays.setAll(plies, c -> plies[c] + other.plies(c));
            drop(edit.merged());
        }
        Lay lay = Shapes.like(edit.lay() == 0 ? kindFor(ratio, plies) : before, ratio, plies);
        if (edit.dropped() || (lay.totalPlies() == 0 && edit.lay() != 0)) {
            drop(number);
            return true;
        }
        Faults.require(
                lay.markerGarments() > 0 && lay.totalPlies() > 0,
                "",
                "locked-lay-empty",
                "lay {lay} would cut nothing; give it garments and plies",
                number);
        Faults.require(
                !facts.fabric().sizeLengths().isEmpty()
                        || !facts.hasLengths()
                        || facts.lengths(true).marker(lay).isMeasured()
                        || Arrays.equals(ratio, before.ratio()),
                "/ratio",
                "marker-length-unknown",
                "lay {lay} would have a marker of unknown length; report that marker as nested first",
                number);
        boolean other = !Arrays.equals(ratio, before.ratio()) || !Arrays.equals(plies, before.plies());
        if (other) {
            current.put(number, remember(number, revision + 1, lay));
            edited.add(number);
        }
        return (edit.pinned() ? pinned.add(number) : pinned.remove(number)) || other;
    }

    private Lay checkOpen(int lay, String path) {
        Faults.require(
                history.containsKey(lay),
                path,
                "lay-unknown",
                "there is no lay {lay}; the job's are numbered from 1 to {last}",
                lay,
                last());
        Faults.require(
                !facts.isFixed(lay),
                path,
                "lay-not-open",
                "lay {lay} is {status}, so it cannot be edited; "
                        + (facts.issued.contains(lay) ? "withdraw it first" : "correct its lay sheet"),
                lay,
                facts.issued.contains(lay) ? "issued" : "spread");
        return Optional.ofNullable(current.get(lay))
                .orElseThrow(() -> Faults.refusal(
                        path, "lay-dropped", "lay {lay} is no longer in the plan; add a lay in its place", lay));
    }

    private void drop(int lay) {
        current.remove(lay);
        pinned.remove(lay);
        edited.add(lay);
    }

    /** A new lay has the width and the group of one that shares a colour with it, and if possible its ratio too. */
    private Lay kindFor(int[] ratio, int[] plies) {
        return current.values().stream()
                .filter(lay -> IntStream.range(0, plies.length).anyMatch(c -> plies[c] > 0 && lay.plies(c) > 0))
                .max(Comparator.comparing(lay -> Arrays.equals(lay.ratio(), ratio)))
                .orElse(Lay.of(ratio, plies));
    }
}
