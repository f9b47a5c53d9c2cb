package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Problem;
import org.jspecify.annotations.Nullable;

/** The rules for one marker, and the markers that exist already. */
public final class MarkerRules {

    /** Lets a sum of doubles pass a limit that the exact sum just meets. The evaluator has the last word. */
    static final double ROUNDING_ROOM = 1 + 1e-13;

    private static final int MOST_ASKED = 100_000;

    /** The garments that a marker's length leaves over, on average. */
    private static final double UNFILLED = 0.3;

    /** Keeps a list of all markers to some megabytes. */
    private static final int MOST_LISTED_COUNTS = 1_500_000;

    public final int maxPerSize;
    public final int minGarments;
    public final int maxSizes;

    /** Of a marker that is not yet nested; without the marker allowance, as {@link Ratio#length} is. */
    public final double maxLength;
    /** By size; all 0 if not known. */
    public final double[] sizeLength;

    public final boolean libraryOnly;
    /** The most garments in a marker whose length is estimated. */
    public final int maxGarments;
    /** The most garments in any legal marker; 0 if there is none. */
    public final int capacity;
    /** The most garments of each size in any legal marker. */
    public final int[] sizeCapacity;
    /** The legal markers of the library and the locked lays. */
    public final List<Ratio> existing;

    /** The most garments in a marker, however short they are. */
    public final int garmentLimit;

    /** The same for a marker that exists. */
    private final double tableLength;

    /** The same as {@link #maxLength}, which is by the size lengths, for the length that an estimator gives. */
    private final double longestEstimate;

    private final BigDecimal allowance;
    private final PricedLengths priced;
    private final Problem problem;
    private final HouseRules house;

    /** The markers that the plug-ins have been asked about; null if none has a say. */
    private final @Nullable Map<Ratio, Ratio> asked;

    private final Map<Ratio, Ratio> known = new LinkedHashMap<>();

    /** The rules, with room on the table for the errors of estimates. */
    public MarkerRules(Problem problem, LengthErrors errors) {
        this.problem = problem;
        Constraints rules = problem.constraints();
        house = new HouseRules(problem);
        asked = house.judgeMarkers() || rules.estimator().isPresent() ? new ConcurrentHashMap<>() : null;
        int sizes = problem.sizeCount();
        garmentLimit = Math.min(rules.maxGarments().orElse(Counts.UNLIMITED), Limits.MAX_MARKER_GARMENTS);
        maxPerSize = Math.min(rules.maxPerSize().orElse(garmentLimit), garmentLimit);
        minGarments = rules.minGarments().orElse(1);
        maxSizes = Math.min(rules.maxSizesPerMarker().orElse(sizes), sizes);
        allowance = rules.fabric().markerAllowance();
        double limit = rules.maxMarkerLength().map(this::withoutAllowance).orElse(Double.POSITIVE_INFINITY);
        tableLength = limit < 0 ? limit : limit * ROUNDING_ROOM;
        longestEstimate = tableLength
                - rules.maxMarkerLength()
                        .map(BigDecimal::doubleValue)
                        .map(table -> table - errors.longestEstimate(table))
                        .orElse(0.0);
        List<BigDecimal> lengths = rules.fabric().sizeLengths();
        sizeLength = lengths.isEmpty()
                ? new double[sizes]
                : lengths.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        libraryOnly = rules.libraryOnly();
        maxLength = longestEstimate * roomOfEstimator();
        maxGarments = libraryOnly || maxLength < 0 ? 0 : mostThatFit();
        priced = new PricedLengths(problem, errors);
        rules.markerLibrary().forEach(marker -> remember(marker, false));
        rules.lockedLays().forEach(lay -> remember(problem.marker(lay), true));
        existing = known.values().stream().filter(ratio -> ratio.legal).toList();
        int most = maxGarments < minGarments ? 0 : maxGarments;
        sizeCapacity = new int[sizes];
        for (int s = 0; s < sizes; s++) {
            sizeCapacity[s] = Math.min(Math.min(most, maxPerSize), (int) Math.max(0, maxLength / sizeLength[s]));
        }
        for (Ratio ratio : existing) {
            most = Math.max(most, ratio.garments);
            for (int s : ratio.support) {
                sizeCapacity[s] = Math.max(sizeCapacity[s], ratio.counts[s]);
            }
        }
        capacity = most;
    }

    /** If an estimator makes a full marker of all sizes shorter than its size lengths, by what factor. */
    private double roomOfEstimator() {
        if (problem.constraints().estimator().isEmpty() || libraryOnly || Double.isInfinite(longestEstimate)) {
            return 1;
        }
        int[] counts = new int[sizeLength.length];
        double length = 0;
        for (int g = 0; g == 0 || (length < longestEstimate && g < garmentLimit); g++) {
            counts[g % counts.length]++;
            length += sizeLength[g % counts.length];
        }
        return Math.max(
                1,
                ROUNDING_ROOM
                        * length
                        / Math.max(
                                length / 2,
                                withoutAllowance(problem.marker(counts).length())));
    }

    private int mostThatFit() {
        double[] shortestFirst = sizeLength.clone();
        Arrays.sort(shortestFirst);
        int garments = 0;
        double length = 0;
        for (int i = 0; i < maxSizes; i++) {
            int count = Math.min(
                    Math.min(maxPerSize, garmentLimit - garments), (int) ((maxLength - length) / shortestFirst[i]));
            garments += count;
            length += count * shortestFirst[i];
        }
        return garments;
    }

    private double withoutAllowance(BigDecimal length) {
        return length.subtract(allowance).doubleValue();
    }

    /** Of one ratio at several widths or in several groups, a legal one is kept. */
    private void remember(Marker marker, boolean locked) {
        Ratio ratio = measure(marker, true, locked);
        known.merge(ratio, ratio, (earlier, later) -> earlier.legal && !later.legal ? earlier : later);
    }

    /** A marker of any width and group, with the length that it has there. */
    public Ratio ratio(Marker marker, boolean locked) {
        return measure(marker, locked || marker.isMeasured(), locked).of(marker);
    }

    private Ratio measure(Marker marker, boolean exists, boolean locked) {
        Ratio bare = bySizeLengths(marker.ratio());
        double length = withoutAllowance(marker.length());
        boolean legal = (marker.isMeasured() || !libraryOnly)
                && length <= (exists ? tableLength : longestEstimate)
                && fits(bare.counts, bare.support.length, bare.garments)
                && (asked == null || house.marker(bare.counts) == 0);
        return new Ratio(
                bare.counts, bare.support, bare.garments, length, priced.of(marker, length), exists, locked, legal);
    }

    /** The markers of the locked lays that new lays may use too. */
    public int reusableLocked() {
        return (int) existing.stream().filter(ratio -> ratio.locked).count();
    }

    /** The marker with these counts, which must not be written to afterwards. */
    public Ratio ratio(int[] counts) {
        Ratio ratio = estimate(counts);
        return known.isEmpty() ? ratio : known.getOrDefault(ratio, ratio);
    }

    private Ratio estimate(int[] counts) {
        Ratio rough = bySizeLengths(counts);
        if (asked == null || libraryOnly || !fits(counts, rough.support.length, rough.garments)) {
            return rough;
        }
        if (asked.size() > MOST_ASKED) {
            asked.clear();
        }
        return asked.computeIfAbsent(rough, any -> measure(problem.marker(counts), false, false));
    }

    private Ratio bySizeLengths(int[] counts) {
        int used = Counts.present(counts);
        int[] support = new int[used];
        int garments = 0;
        double length = 0;
        int next = 0;
        for (int s = 0; next < used; s++) {
            if (counts[s] != 0) {
                support[next++] = s;
                garments += counts[s];
                length += counts[s] * sizeLength[s];
            }
        }
        return new Ratio(
                counts,
                support,
                garments,
                length,
                priced.of(length),
                false,
                false,
                !libraryOnly && length <= maxLength && fits(counts, used, garments));
    }

    private boolean fits(int[] counts, int used, int garments) {
        if (garments < minGarments || garments > garmentLimit || used > maxSizes) {
            return false;
        }
        for (int count : counts) {
            if (count < 0 || count > maxPerSize) {
                return false;
            }
        }
        return true;
    }

    /** How many more garments of a size fit in a new marker that has these counts, garments, sizes and length. */
    public int room(int size, int count, int garments, int used, double length) {
        if (count == 0 && used >= maxSizes) {
            return 0;
        }
        return Math.min(
                Math.min(maxPerSize - count, maxGarments - garments), (int) ((maxLength - length) / sizeLength[size]));
    }

    /** The same for a marker that has just these counts. */
    public int room(int size, int[] counts) {
        Ratio ratio = bySizeLengths(counts);
        return room(size, counts[size], ratio.garments, ratio.support.length, ratio.length);
    }

    /** About how many garments a full marker holds, if its sizes are in the proportions of this need. */
    public double fitting(int[] need) {
        double garments = 0;
        double length = Double.MIN_NORMAL;
        for (int s = 0; s < need.length; s++) {
            garments += Math.max(0, need[s]);
            length += Math.max(0, need[s]) * sizeLength[s];
        }
        return Math.max(1, Math.min(maxGarments, maxLength * Math.max(1, garments) / length - UNFILLED));
    }

    /**
     * A legal marker near these counts, or the counts as they are if none is found. The same counts give the same
     * marker.
     */
    public Ratio nearestLegal(int[] counts) {
        Ratio wanted = ratio(counts);
        if (wanted.legal || wanted.garments == 0) {
            return wanted;
        }
        Ratio refilled = libraryOnly ? wanted : trimmed(refill(wanted));
        return refilled.legal
                ? refilled
                : existing.stream()
                        .min(Comparator.comparingInt(ratio -> distance(ratio, wanted)))
                        .orElse(wanted);
    }

    /**
     * A marker that the plug-ins refuse loses garments until they take it: each time the one that breaks the house
     * rules most, or else the longest.
     */
    private Ratio trimmed(Ratio start) {
        Ratio ratio = start;
        while (asked != null && !ratio.legal && ratio.garments > minGarments) {
            int[] counts = ratio.counts;
            ratio = Arrays.stream(ratio.support)
                    .mapToObj(s -> {
                        int[] fewer = counts.clone();
                        fewer[s]--;
                        return ratio(fewer);
                    })
                    .min(Comparator.<Ratio>comparingDouble(fewer -> house.marker(fewer.counts))
                            .thenComparingDouble(fewer -> fewer.length))
                    .orElseThrow();
        }
        return ratio;
    }

    /** Builds a marker a garment at a time, each from the size that lags most behind the wanted proportions. */
    private Ratio refill(Ratio wanted) {
        int[] counts = new int[sizeLength.length];
        int used = 0;
        double length = 0;
        for (int garments = 0; garments < Math.max(wanted.garments, minGarments); garments++) {
            int best = -1;
            double bestClaim = -1;
            for (int s = 0; s < counts.length; s++) {
                double claim = wanted.counts[s] / (counts[s] + 0.5);
                if (claim > bestClaim
                        && (claim > 1 || garments < minGarments)
                        && room(s, counts[s], garments, used, length) > 0) {
                    best = s;
                    bestClaim = claim;
                }
            }
            if (best < 0) {
                break;
            }
            used += counts[best] == 0 ? 1 : 0;
            counts[best]++;
            length += sizeLength[best];
        }
        return ratio(counts);
    }

    private static int distance(Ratio first, Ratio second) {
        return IntStream.range(0, first.counts.length)
                .map(s -> Math.abs(first.counts[s] - second.counts[s]))
                .sum();
    }

    /** Every legal marker, unless that takes looking at more than so many, or much memory. */
    public Optional<List<Ratio>> all(int most) {
        List<Ratio> all = new ArrayList<>(existing);
        int[] budget = {Math.min(most, MOST_LISTED_COUNTS / (sizeLength.length + 20))};
        return libraryOnly || list(new int[sizeLength.length], 0, all, budget) ? Optional.of(all) : Optional.empty();
    }

    /** Adds the markers that have these counts and more garments of the sizes from {@code from} on. */
    private boolean list(int[] counts, int from, List<Ratio> into, int[] budget) {
        budget[0]--;
        Ratio bare = estimate(counts.clone());
        if (bare.legal && !known.containsKey(bare)) {
            into.add(bare);
        }
        for (int s = from; s < counts.length && budget[0] > 0; s++) {
            if (room(s, counts[s], bare.garments, bare.support.length, bare.length) > 0) {
                counts[s]++;
                list(counts, s, into, budget);
                counts[s]--;
            }
        }
        return budget[0] > 0;
    }
}
