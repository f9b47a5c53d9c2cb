package org.cutorder.room.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cutorder.room.shelf.Piece;
import org.cutorder.room.shelf.Pile;
import org.cutorder.room.shelf.Shelves;

/**
 * Estimates what the roll ends will cost, for lays that were drafted without rolls. Not thread-safe.
 *
 * <p>A roll is used up by mixing plies of two lengths: 54.5 m leaves 6.5 m of plies of 8 m, and 0.5 m if two of them
 * are of 3 m. That does not help if all markers just fill the table, or if one is half as long as another. So the
 * estimate deals a pile's plies to its rolls in one quick pass. That depends only on the plies of each length, which
 * few changes to a queue alter, so it is remembered.
 */
final class Ends {
    /** A search for the rolls leaves about this share of what the one pass does. */
    private static final double SEARCHED = 0.7;

    /** A roll may take a length's share of so many rolls ahead. */
    private static final double AHEAD = 4;

    private final Shelves shelves;

    /** By the sum of all lays' {@link Work#hash}. */
    private final Map<Long, Double> ofQueues = new HashMap<>();

    /** By a pile and its plies of each length. */
    private final Map<List<Object>, Double> ofPiles = new HashMap<>();

    Ends(Shelves shelves) {
        this.shelves = shelves;
    }

    /** Of the whole shelf, for a queue whose lays' hashes have this sum. */
    double cost(Queue queue, long hash) {
        return hash == 0 ? 0 : ofQueues.computeIfAbsent(hash, any -> cost(queue, pile -> true));
    }

    /** Of the piles whose indices pass a test. */
    double cost(Queue queue, IntPredicate chosen) {
        Map<Integer, Map<Double, Double>> plies = new TreeMap<>();
        for (Turn turn : queue.turns) {
            Work work = turn.work();
            for (int c = 0; c < work.plies.length && work.rolls.length == 0; c++) {
                int pile = work.bench.exactPiles[c];
                if (pile >= 0 && work.plies[c] > 0 && chosen.test(pile)) {
                    plies.computeIfAbsent(pile, any -> new TreeMap<>())
                            .merge(work.plyLength, (double) work.plies[c], Double::sum);
                }
            }
        }
        return plies.entrySet().stream()
                .map(own -> ofPiles.computeIfAbsent(
                        List.of(own.getKey(), own.getValue()),
                        any -> cost(shelves.piles().get(own.getKey()), own.getValue())))
                .reduce(0.0, Double::sum);
    }

    private double cost(Pile pile, Map<Double, Double> plies) {
        return SEARCHED
                * shelves.terms(pile).price().doubleValue()
                * ends(
                        plies.keySet().stream().mapToDouble(length -> length).toArray(),
                        plies.values().stream().mapToDouble(count -> count).toArray(),
                        shelves.pile(pile));
    }

    /** Each roll takes the length that is most behind, and of one other as much as leaves least. */
    private static double ends(double[] lengths, double[] plies, List<Piece> rolls) {
        double total = IntStream.range(0, lengths.length)
                .mapToDouble(k -> lengths[k] * plies[k])
                .reduce(0, Double::sum);
        double[] dealt = new double[lengths.length];
        double passed = 0;
        double ends = 0;
        for (Piece piece : rolls) {
            double roll = piece.left().doubleValue();
            passed += roll;
            if (passed > total) {
                break;
            }
            double share = passed / total;
            int main = 0;
            for (int k = 1; k < lengths.length; k++) {
                main = (share * plies[k] - dealt[k]) * lengths[k] > (share * plies[main] - dealt[main]) * lengths[main]
                        ? k
                        : main;
            }
            int other = main;
            int others = 0;
            double least = roll % lengths[main];
            for (int k = 0; k < lengths.length; k++) {
                double most =
                        Math.min(roll / lengths[k], Math.min(1, share + AHEAD * roll / total) * plies[k] - dealt[k]);
                for (int count = 1; count <= most && k != main; count++) {
                    double rest = roll - count * lengths[k];
                    double end = rest - Math.floor(rest / lengths[main]) * lengths[main];
                    if (end < least) {
                        least = end;
                        other = k;
                        others = count;
                    }
                }
            }
            dealt[other] += others;
            dealt[main] += (roll - least - others * lengths[other]) / lengths[main];
            ends += least;
        }
        return ends;
    }
}
