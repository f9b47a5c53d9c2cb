package org.cutorder.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Notice;
import org.cutorder.core.fit.LengthRegression;
import org.cutorder.core.rolls.MarkerKind;

/**
 * The size lengths and the marker allowance that best explain the measured markers of a library, and how well they do.
 *
 * <pre>{@code
 * LengthFit fit = LengthFit.of(constraints);
 * Fabric fabric = fit.applyTo(constraints.fabric());
 * }</pre>
 *
 * <p>The sizes are taken to run from the smallest to the largest, which decides the lengths that the markers leave
 * open. Immutable.
 */
public final class LengthFit {
    /** Lengths are rounded to this many digits of the longest size. */
    private static final int DIGITS = 4;

    /** A larger library is left out in so many parts, not a marker at a time. */
    private static final int MOST_PARTS = 20;

    private final List<BigDecimal> sizeLengths;
    private final BigDecimal markerAllowance;
    private final int markers;
    private final double[] errors;

    private LengthFit(List<LengthRegression.Sample> samples) {
        LengthRegression all = fitted(samples, samples);
        BigDecimal longest =
                BigDecimal.valueOf(Arrays.stream(all.sizeLengths).max().orElseThrow());
        int decimals = Math.max(0, DIGITS - (longest.precision() - longest.scale()));
        sizeLengths = Arrays.stream(all.sizeLengths)
                .mapToObj(length -> rounded(length, decimals))
                .toList();
        markerAllowance = rounded(all.constant, decimals);
        markers = samples.size();
        errors = new double[markers > 1 ? markers : 0];
        int parts = Math.min(errors.length, MOST_PARTS);
        for (int part = 0; part < parts; part++) {
            int own = part;
            LengthRegression rest = fitted(
                    samples,
                    IntStream.range(0, markers)
                            .filter(i -> i % parts != own)
                            .mapToObj(samples::get)
                            .toList());
            for (int i = part; i < markers; i += parts) {
                errors[i] =
                        Math.abs(rest.estimate(samples.get(i)) / samples.get(i).length() - 1);
            }
        }
    }

    /** The arithmetic breaks down where the garments of two markers differ in length by many powers of ten. */
    private static LengthRegression fitted(List<LengthRegression.Sample> all, List<LengthRegression.Sample> some) {
        LengthRegression fit = new LengthRegression(some);
        if (Double.isFinite(fit.constant) && Arrays.stream(fit.sizeLengths).allMatch(Double::isFinite)) {
            return fit;
        }
        Comparator<LengthRegression.Sample> aGarment = Comparator.comparingDouble(
                sample -> sample.length() / sample.garments().stream().reduce(0.0, Double::sum));
        int longest = all.indexOf(Collections.max(all, aGarment));
        throw refusal(
                "/" + longest + "/length",
                Notice.of(
                        "lengths-far-apart",
                        "a garment is so much longer in marker {marker} of markerLibrary than in marker {other} that no lengths fit both; correct their lengths, and give all in one unit",
                        longest + 1,
                        all.indexOf(Collections.min(all, aGarment)) + 1));
    }

    private static BigDecimal rounded(double length, int decimals) {
        return new BigDecimal(BigDecimal.valueOf(length)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString());
    }

    /**
     * Fits the lengths to the constraints' marker library. They are for the fabric's width and no group; markers of
     * other widths and groups count too.
     *
     * @throws IllegalArgumentException if the library is empty, or its ratios differ in their number of sizes
     */
    public static LengthFit of(Constraints constraints) {
        List<Marker> library = constraints.markerLibrary();
        if (library.isEmpty()) {
            throw refusal(
                    "",
                    Notice.of(
                            "library-empty",
                            "markerLibrary is empty; add markers with their measured lengths to fit to"));
        }
        int sizes = library.get(0).ratio().length;
        if (sizes > Limits.MAX_SIZES) {
            throw refusal(
                    "/0/ratio",
                    Notice.of(
                            "over-limit",
                            "the markers have {count:,} sizes, over the limit of {limit}",
                            sizes,
                            Limits.MAX_SIZES));
        }
        List<LengthRegression.Sample> samples = new ArrayList<>();
        for (Marker marker : library) {
            if (marker.ratio().length != sizes) {
                throw refusal(
                        "/" + samples.size() + "/ratio",
                        Notice.of(
                                "not-one-a-size",
                                "marker {marker} of markerLibrary has {entries} ratio entries and marker 1 has {sizes}; give each one entry a size",
                                samples.size() + 1,
                                marker.ratio().length,
                                sizes));
            }
            double scale = MarkerKind.of(constraints.fabric(), marker)
                    .scale(constraints.fabric())
                    .doubleValue();
            samples.add(new LengthRegression.Sample(
                    Arrays.stream(marker.ratio())
                            .mapToObj(count -> scale * count)
                            .toList(),
                    marker.length().doubleValue()));
        }
        return new LengthFit(samples);
    }

    private static BadInputException refusal(String place, Notice fault) {
        return new BadInputException(List.of(fault.at("/constraints/markerLibrary" + place)));
    }

    /** The marker length that a garment of each size takes. */
    public List<BigDecimal> sizeLengths() {
        return sizeLengths;
    }

    /** The length that a marker takes besides its garments. */
    public BigDecimal markerAllowance() {
        return markerAllowance;
    }

    /**
     * How far off a new marker's estimate is likely to be, as a fraction: the mean error of each marker in a fit made
     * without it. Empty for a single marker.
     */
    public OptionalDouble meanError() {
        return errors.length == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Arrays.stream(errors).reduce(0, Double::sum) / errors.length);
    }

    /** The largest of those errors. */
    public OptionalDouble worstError() {
        return Arrays.stream(errors).max();
    }

    /** The fabric with the fitted lengths in place of its own. */
    public Fabric applyTo(Fabric fabric) {
        return fabric.toBuilder()
                .sizeLengths(sizeLengths)
                .markerAllowance(markerAllowance)
                .build();
    }

    /** The fit's error in a sentence, for a person to read. */
    @Override
    public String toString() {
        return errors.length == 0
                ? "Fitted to 1 marker, so its error is not known; add more markers."
                : String.format(
                        Locale.ROOT,
                        "Fitted to %,d markers. A marker that is left out of the fit is estimated %.1f%% off on average, and %.1f%% at worst.",
                        markers,
                        100 * meanError().orElseThrow(),
                        100 * worstError().orElseThrow());
    }
}
