package org.cutorder.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One spread on the cutting table: a marker's ratio of sizes, over so many plies of each colour. In a plan from rolls
 * it also says which rolls it is spread from.
 *
 * <pre>{@code
 * // 1 S and 2 M, on 40 plies of the first colour and none of the second
 * Lay lay = Lay.of(new int[] {1, 2}, new int[] {40, 0});
 * }</pre>
 */
public final class Lay {
    static final Field RATIO = Field.in("", "ratio");
    static final Field GARMENTS = new Field("/ratio", "garments in a marker");
    private static final Field PLIES = Field.in("", "plies");
    private static final Field HEIGHT = new Field("/plies", "plies in a lay");

    private final int[] ratio;
    private final int[] plies;
    private final int garments;
    private final int height;
    private final @Nullable BigDecimal width;
    private final @Nullable String group;
    private final List<RollUse> rolls;
    private final Set<String> rollsToEnd;
    private final List<String> spareRolls;
    private final boolean fact;

    private Lay(
            int[] ratio,
            int[] plies,
            @Nullable BigDecimal width,
            @Nullable String group,
            List<RollUse> rolls,
            Set<String> rollsToEnd,
            List<String> spareRolls,
            boolean fact) {
        this.fact = fact;
        this.width = width;
        this.group = group;
        this.rolls = rolls;
        this.rollsToEnd = rollsToEnd;
        this.spareRolls = spareRolls;
        this.ratio = RATIO.counts(ratio);
        this.plies = PLIES.counts(plies);
        this.garments = GARMENTS.sum(this.ratio, Limits.MAX_MARKER_GARMENTS);
        this.height = HEIGHT.sum(this.plies, Limits.MAX_GARMENTS);
    }

    /** A lay with one {@code ratio} entry a size and one {@code plies} entry a colour. */
    public static Lay of(int[] ratio, int[] plies) {
        return new Lay(ratio, plies, null, null, List.of(), Set.of(), List.of(), false);
    }

    /** This lay with a marker made for another width than {@link Fabric#width()}. */
    public Lay withWidth(double markerWidth) {
        return withWidth(new Field("/width", "the lay's width").amount(markerWidth));
    }

    /** This lay with a marker made for another width than {@link Fabric#width()}. */
    public Lay withWidth(BigDecimal markerWidth) {
        return new Lay(
                ratio,
                plies,
                new Field("/width", "the lay's width").length(markerWidth),
                group,
                rolls,
                rollsToEnd,
                spareRolls,
                fact);
    }

    /** This lay with a marker made for one of {@link Fabric#groups()}. */
    public Lay withGroup(String name) {
        return new Lay(
                ratio,
                plies,
                width,
                new Field("/group", "the lay's group").name(name),
                rolls,
                rollsToEnd,
                spareRolls,
                fact);
    }

    /**
     * This lay, spread from these rolls in this order, each for its plies and with no spares. With none, the choice is
     * left to the planner.
     */
    public Lay withRolls(List<RollUse> uses) {
        new Field("/rolls", "rolls in a lay").withinLimit(uses.size(), Limits.MAX_ROLLS);
        return new Lay(ratio, plies, width, group, List.copyOf(uses), Set.of(), List.of(), fact);
    }

    /** This lay, with those of its rolls that have these ids spread to their ends. */
    public Lay withRollsToEnd(Set<String> ids) {
        Set<String> own = rolls.stream()
                .map(RollUse::id)
                .filter(ids::contains)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new Lay(ratio, plies, width, group, rolls, Collections.unmodifiableSet(own), spareRolls, fact);
    }

    /** This lay, with the ids of the rolls to go on with if its own run out. */
    public Lay withSpareRolls(List<String> ids) {
        new Field("/spareRolls", "spare rolls of a lay").withinLimit(ids.size(), Limits.MAX_ROLLS);
        return new Lay(ratio, plies, width, group, rolls, rollsToEnd, List.copyOf(ids), fact);
    }

    /**
     * This lay as one that is spread already, to be locked. No rule judges it, and it keeps just the rolls that it
     * states.
     */
    public Lay asFact() {
        return new Lay(ratio, plies, width, group, rolls, rollsToEnd, spareRolls, true);
    }

    /** Whether it is {@linkplain #asFact() a fact}. */
    public boolean isFact() {
        return fact;
    }

    /** A copy of the marker's garments of each size. */
    public int[] ratio() {
        return ratio.clone();
    }

    /** Garments in the marker of the size at an index from 0. */
    public int ratio(int size) {
        return ratio[size];
    }

    /** A copy of the plies of each colour. */
    public int[] plies() {
        return plies.clone();
    }

    /** Plies of the colour at an index from 0. */
    public int plies(int color) {
        return plies[color];
    }

    /** The marker's garments by the names of an order's sizes, in their order, without those that it has none of. */
    public Map<String, Integer> ratioBySize(Order order) {
        return named(RATIO, ratio, order.sizes());
    }

    /** The plies by the names of an order's colours, in their order, without those that it has none of. */
    public Map<String, Integer> pliesByColor(Order order) {
        return named(PLIES, plies, order.colors());
    }

    private static Map<String, Integer> named(Field field, int[] counts, List<String> names) {
        field.require(
                counts.length == names.size(),
                "lay-shape",
                "has {entries} entries for {names}; use the order of the lay's own plan",
                counts.length,
                names);
        Map<String, Integer> named = new LinkedHashMap<>();
        IntStream.range(0, counts.length).filter(i -> counts[i] > 0).forEach(i -> named.put(names.get(i), counts[i]));
        return Collections.unmodifiableMap(named);
    }

    /** Garments in the marker. */
    public int markerGarments() {
        return garments;
    }

    /** Plies of all colours together. */
    public int totalPlies() {
        return height;
    }

    /** The marker's width, if stated; otherwise it is {@link Fabric#width()}. */
    public Optional<BigDecimal> width() {
        return Optional.ofNullable(width);
    }

    /** The marker's shrinkage group, if any. */
    public Optional<String> group() {
        return Optional.ofNullable(group);
    }

    /** The rolls in the order of spreading, from the table up; none if the lay is not planned from rolls. */
    public List<RollUse> rolls() {
        return rolls;
    }

    /**
     * The ids of the rolls that are spread until no whole ply is left, or until their colour has its plies. The plies
     * that {@link #rolls()} gives them are what is expected.
     */
    public Set<String> rollsToEnd() {
        return rollsToEnd;
    }

    /** The ids of the rolls to go on with, in this order and each to its end, while a colour still lacks plies. */
    public List<String> spareRolls() {
        return spareRolls;
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Lay that
                && Arrays.equals(ratio, that.ratio)
                && Arrays.equals(plies, that.plies)
                && Objects.equals(width, that.width)
                && Objects.equals(group, that.group)
                && rolls.equals(that.rolls)
                && rollsToEnd.equals(that.rollsToEnd)
                && spareRolls.equals(that.spareRolls)
                && fact == that.fact;
    }

    @Override
    public int hashCode() {
        return 1_000_003 * Arrays.hashCode(ratio) + Arrays.hashCode(plies);
    }

    @Override
    public String toString() {
        return "ratio " + Arrays.toString(ratio) + " x plies " + Arrays.toString(plies) + Marker.describe(width, group)
                + (rolls.isEmpty() ? "" : ", rolls " + rolls) + (spareRolls.isEmpty() ? "" : ", spare " + spareRolls);
    }
}
