package org.cutorder.core.search.markers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.core.linear.Vectors;
import org.cutorder.core.model.Model;
import org.cutorder.core.model.Run;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;

/**
 * The markers that an order is likeliest to be made of, if few markers can cut it.
 *
 * <p>Each colour's row is then a mix of the same few markers. So the rows differ from their mean only in the ways that
 * those markers do. If every colour that has more S than usual also has more XL, some marker holds both.
 *
 * <p>This takes a marker to be drawn from a normal law, with the mean and the covariance of the colours' rows, and
 * lists the legal ones that lie nearest to its middle.
 */
final class LikelyMarkers {
    /** With fewer colours, the rows say too little of how markers differ. */
    private static final int FEWEST_COLORS = 3;
    /** The partial markers that are kept after each size, and the deviations within which a count is tried. */
    private static final int BEAM = 100;

    private static final double REACH = 3;
    /** The share of a size's variance that the colours do not explain. It is unknown, so each trial draws one. */
    private static final double LEAST_NOISE = 0.001;

    private static final double MOST_NOISE = 0.05;
    /** The variance of the number of garments in a marker, and about how many times the fewest it may have. */
    private static final double FULLNESS = 0.3;

    private static final double FULLER = 3;
    /**
     * In choosing a set: what it counts for that two markers lie on the same side of the mean, and what chance does.
     */
    private static final double ALIKE = 1.5;

    private static final double CHANCE = 0.2;

    /**
     * The counts of the sizes so far, by how many deviations each is off what those before it foretell, and the sum of
     * the squares of those.
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never written to
    private record Guess(int[] counts, double[] offsets, double distance) {}

    private final Trial trial;
    private final Model model;
    /** The garments of a marker, and a marker of so many in the order's proportions. */
    private final double garments;

    private final double[] mean;
    /** The likeliest first. */
    private final List<Guess> guesses;

    LikelyMarkers(Trial trial) {
        this.trial = trial;
        model = trial.model;
        int[] need = IntStream.range(0, model.sizes)
                .map(s -> Stream.of(model.need)
                        .mapToInt(row -> Math.max(0, row[s]))
                        .sum())
                .toArray();
        // Fuller markers than the lays need have few plies, which cannot be rounded finely.
        double least =
                1 + (double) model.totalNeed / model.step / model.lays.highest / Math.max(1, trial.goal.maxLays());
        double drawn = trial.random.logUniform(least, FULLER * least + model.sizes);
        garments = Math.min(model.markers.fitting(need), trial.chance(0.5) ? drawn : FULLER * least + model.sizes);
        mean = asMarker(need);
        double[][] factor = factorOfCovariance();
        List<Guess> beam = List.of(new Guess(new int[model.sizes], new double[model.sizes], 0));
        for (int s = 0; s < model.sizes; s++) {
            beam = extended(beam, s, factor[s]);
        }
        guesses = beam.stream()
                .filter(guess -> model.markers.ratio(guess.counts).legal)
                .toList();
    }

    /** Whether there are enough colours, and fewer markers than sizes. With more, nearly any markers would do. */
    static boolean applies(Model model, int markers) {
        return model.colors >= FEWEST_COLORS
                && markers < model.sizes
                && !model.markers.libraryOnly
                && model.totalNeed > 0;
    }

    private double[] asMarker(int[] row) {
        double times = garments
                / Math.max(1, Arrays.stream(row).filter(need -> need > 0).sum());
        return Arrays.stream(row).mapToDouble(need -> times * Math.max(0, need)).toArray();
    }

    /** Cholesky's factor. Mixing has evened the rows out, so their spread is widened to that of markers. */
    private double[][] factorOfCovariance() {
        double[][] matrix = new double[model.sizes][model.sizes];
        double spread = Double.MIN_NORMAL;
        for (int[] need : model.need) {
            double weight = Math.max(0, Arrays.stream(need).sum());
            double[] off = asMarker(need);
            Vectors.addTo(off, -1, mean);
            spread += weight * Vectors.dot(off, off);
            for (int s = 0; s < off.length; s++) {
                Vectors.addTo(matrix[s], weight * off[s], off);
            }
        }

        double noise = trial.random.logUniform(LEAST_NOISE, MOST_NOISE);
        double[][] factor = new double[model.sizes][model.sizes];
        for (int s = 0; s < factor.length; s++) {
            for (int t = 0; t <= s; t++) {
                double left = matrix[s][t] / spread * garments
                        + FULLNESS * mean[s] * mean[t] / (garments * garments)
                        - Vectors.dot(factor[s], factor[t]);
                factor[s][t] = t < s ? left / factor[t][t] : Math.sqrt(left + noise * (mean[s] + LEAST_NOISE));
            }
        }
        return factor;
    }

    private List<Guess> extended(List<Guess> beam, int size, double[] factor) {
        List<Guess> longer = new ArrayList<>();
        for (Guess guess : beam) {
            double expected = mean[size] + Vectors.dot(factor, guess.offsets);
            double reach = REACH * factor[size];
            int room = model.markers.room(size, guess.counts);
            int most = (int) Math.max(0, Math.min(room, expected + reach + 1));
            for (int count = (int) Math.min(most, Math.max(0, expected - reach)); count <= most; count++) {
                int[] counts = guess.counts.clone();
                double[] offsets = guess.offsets.clone();
                counts[size] = count;
                offsets[size] = (count - expected) / factor[size];
                longer.add(new Guess(counts, offsets, Vectors.dot(offsets, offsets)));
            }
        }
        trial.spend(200L * longer.size());
        longer.sort(Comparator.comparingDouble(guess -> guess.distance));
        return longer.subList(0, Math.min(longer.size(), BEAM));
    }

    /** One of them, mostly of the first; or the given one if none is legal. */
    Ratio anyOr(Ratio other) {
        double draw = trial.random.nextDouble();
        return guesses.isEmpty()
                ? other
                : model.markers.ratio(guesses.get((int) (guesses.size() * draw * draw * draw)).counts);
    }

    /**
     * Gives runs likely markers that lie around the mean, and an even share of all their units. Says whether there were
     * any.
     */
    boolean replace(List<Run> runs) {
        int[] units = IntStream.range(0, model.colors)
                .map(c -> runs.stream().mapToInt(run -> run.units[c]).sum() / runs.size())
                .toArray();
        double[] scores = guesses.stream()
                .mapToDouble(guess -> guess.distance * (1 + CHANCE * trial.exponential()))
                .toArray();
        for (int b = 0; b < Math.min(runs.size(), scores.length); b++) {
            int best = 0;
            for (int i = 1; i < scores.length; i++) {
                best = scores[i] < scores[best] ? i : best;
            }
            Guess chosen = guesses.get(best);
            runs.set(b, new Run(model, model.markers.ratio(chosen.counts), units));
            Arrays.setAll(scores, i -> scores[i] + ALIKE * Vectors.dot(guesses.get(i).offsets, chosen.offsets));
            scores[best] = Double.POSITIVE_INFINITY;
        }
        return !guesses.isEmpty();
    }
}
