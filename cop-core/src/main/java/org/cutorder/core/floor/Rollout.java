package org.cutorder.core.floor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cutorder.core.archive.Queue;
import org.cutorder.core.rolls.Allocation;
import org.cutorder.core.rolls.ColorRolls;
import org.jspecify.annotations.Nullable;

/**
 * Spreads one colour's demands in one scenario, as a floor would that plans again after each. Not thread-safe.
 *
 * <p>A demand takes the end bits and the whole rolls that cost it least, each to its end, until it has its units. It
 * knows the length of an end bit, and only the ticket of a roll. It finishes any long piece that is open before it
 * opens another.
 */
final class Rollout {
    /** By roll. */
    final double[] left;

    final boolean[] open;

    /** The open rolls, of which there are {@link #opened}. */
    final int[] pieces;

    int opened;
    int changes;

    /** By demand: the units that found no roll, and what one more would have cost. */
    final int[] lacking;

    final double[] margin;

    /** Only of the printed scenario. */
    final List<Allocation.Take> takes = new ArrayList<>();

    long work;

    private final Scenarios scenarios;
    private final ColorRolls rolls;
    private final List<Demand> demands;
    private final Queue ends;
    private final Queue longPieces;

    /** By roll, the demand that last took from it. */
    private final @Nullable Demand[] takers;

    private int scenario;

    Rollout(Scenarios scenarios, List<Demand> demands) {
        this.scenarios = scenarios;
        this.demands = demands;
        rolls = scenarios.rolls;
        left = new double[rolls.count()];
        open = new boolean[rolls.count()];
        pieces = new int[rolls.count()];
        takers = new Demand[rolls.count()];
        ends = new Queue(rolls.count());
        longPieces = new Queue(rolls.count());
        lacking = new int[demands.size()];
        margin = new double[demands.size()];
    }

    /** @param reserve the rolls to leave shut; the printed scenario opens them if it must */
    void run(int next, Outlook outlook, BitSet reserve) {
        scenario = next;
        System.arraycopy(scenarios.left[scenario], 0, left, 0, left.length);
        System.arraycopy(scenarios.open[scenario], 0, open, 0, open.length);
        Arrays.fill(takers, null);
        opened = 0;
        for (int r = 0; r < open.length; r++) {
            if (open[r]) {
                pieces[opened++] = r;
            }
        }
        changes = scenarios.changes[scenario];
        if (scenario == Scenarios.PRINTED) {
            takes.clear();
        }
        for (int j = 0; j < demands.size(); j++) {
            meet(j, outlook, reserve);
        }
        work += 3L * left.length + 22L * changes;
    }

    private void meet(int j, Outlook outlook, BitSet reserve) {
        Demand demand = demands.get(j);
        double nested = scenarios.ticks(demand.marker, scenario);
        offerPieces(demand, nested, outlook.after[j], outlook);
        Queue whole = outlook.rolls[j];
        Tariff tariff = outlook.tariff;
        int wanted = demand.units;
        int end = 0;
        int piece = 0;
        int rank = 0;
        double last = Double.NEGATIVE_INFINITY;
        double next;
        while (true) {
            while (rank < whole.size() && (open[whole.item(rank)] || reserve.get(whole.item(rank)))) {
                rank++;
            }
            int thick =
                    piece < longPieces.size() ? longPieces.item(piece) : rank < whole.size() ? whole.item(rank) : -1;
            double bar = thick < 0 ? tariff.remedy() : open[thick] ? tariff.usual() * demand.ticks : whole.score(rank);
            double offer = end < ends.size() ? ends.score(end) : Double.POSITIVE_INFINITY;
            next = Math.min(bar, offer);
            if (wanted == 0 || (thick < 0 && end == ends.size())) {
                break;
            }
            // A whole roll that is only begun leaves no end yet, and its change is shared among fewer units.
            boolean begun = thick >= 0 && wanted * demand.ticks < left[thick] - outlook.reach;
            if (thick < 0 || offer <= (begun ? tariff.usual() * demand.ticks + tariff.change() / wanted : bar)) {
                last = Math.max(last, offer);
                wanted -= take(demand, ends.item(end++), wanted, nested);
            } else {
                last = Math.max(last, begun ? tariff.usual() * demand.ticks : bar);
                piece += open[thick] ? 1 : 0;
                rank += open[thick] ? 0 : 1;
                boolean aimed = scenario != Scenarios.PRINTED && scenarios.deviation[thick] > 0;
                wanted -= take(demand, thick, wanted, aimed ? demand.ticks : nested);
            }
        }
        margin[j] = wanted > 0
                ? tariff.usual() * demand.ticks + tariff.change()
                : next > last ? Math.min((last + next) / 2, last + tariff.change()) : last;
        for (int r = 0; scenario == Scenarios.PRINTED && wanted > 0 && r < whole.size(); r++) {
            wanted -= open[whole.item(r)] ? 0 : take(demand, whole.item(r), wanted, nested);
        }
        for (int i = 0; wanted > 0 && i < opened; i++) {
            wanted -= isElsewhere(pieces[i], demand) && demand.takes(rolls.pool[pieces[i]])
                    ? take(demand, pieces[i], wanted, nested)
                    : 0;
        }
        lacking[j] = wanted;
        work += 120 + 3L * opened + 14L * ends.size() + 4L * rank;
    }

    /** Whether a roll is on another table while a demand is spread. */
    private boolean isElsewhere(int roll, Demand demand) {
        Demand last = takers[roll];
        return last != null && scenarios.shelf.areAtOnce(last.spread, demand.spread);
    }

    /** Scores each end bit by what a unit from it costs beyond what it would cost anyway. */
    private void offerPieces(Demand demand, double ticks, EndValues[] values, Outlook outlook) {
        ends.clear();
        longPieces.clear();
        for (int i = 0; i < opened; i++) {
            int roll = pieces[i];
            double length = left[roll];
            if (length >= ticks && demand.takes(rolls.pool[roll]) && !isElsewhere(roll, demand)) {
                if (length > outlook.reach) {
                    longPieces.add(roll, length);
                } else {
                    int units = Math.min(demand.units, (int) (length / ticks));
                    EndValues later = values[rolls.pool[roll]];
                    ends.add(
                            roll,
                            (outlook.tariff.change() + later.cost(length - units * ticks) - later.cost(length))
                                    / units);
                }
            }
        }
    }

    private int take(Demand demand, int roll, int wanted, double ticks) {
        int units = (int) Math.min(wanted, left[roll] / ticks);
        if (units > 0) {
            if (!open[roll]) {
                open[roll] = true;
                pieces[opened++] = roll;
            }
            left[roll] -= units * ticks;
            takers[roll] = demand;
            changes++;
            if (scenario == Scenarios.PRINTED) {
                takes.add(new Allocation.Take(demand.taker[rolls.pool[roll]], roll, units));
            }
        }
        return units;
    }

    /** The open rolls whose leftovers go back to stock: the longest that are long enough. */
    BitSet remnants() {
        longPieces.clear();
        for (int i = 0; i < opened; i++) {
            if (left[pieces[i]] >= rolls.minRemnant) {
                longPieces.add(pieces[i], -left[pieces[i]]);
            }
        }
        BitSet kept = new BitSet();
        for (int rank = 0; rank < Math.min(rolls.maxRemnants, longPieces.size()); rank++) {
            kept.set(longPieces.item(rank));
        }
        return kept;
    }
}
