package org.cutorder.core.search.rebuild;

import org.cutorder.core.model.Model;
import org.cutorder.core.rules.Counts;
import org.cutorder.core.rules.MarkerRules;
import org.cutorder.core.rules.Ratio;
import org.cutorder.core.search.Trial;

/** Makes a new marker for what one colour is missing. */
final class MarkerFilling {
    private final Trial trial;
    private final Model model;
    private final MarkerRules rules;
    private int[] counts = {};
    private int garments;
    private int used;
    private double length;

    MarkerFilling(Trial trial) {
        this.trial = trial;
        model = trial.model;
        rules = model.markers;
    }

    /** Units that cut what is missing of one size with a whole number of garments, or that make full lays. */
    int height(int[] missing, int size, boolean roundUp, int laysLeft) {
        long total = 0;
        for (int count : missing) {
            total += Math.max(0, count);
        }
        int wanted = Counts.ceilDiv(missing[size], model.step);
        int most = Math.max(1, Math.min(rules.sizeCapacity[size], wanted / model.lays.lowest));
        int fair = (int) Math.min(most, 1 + 2 * (long) rules.maxGarments * missing[size] / total);
        int count = 1 + trial.random.nextInt(trial.chance(0.5) ? most : fair);
        for (int tries = 0; tries < 3 && !roundUp && wanted % count != 0; tries++) {
            count = 1 + trial.random.nextInt(most);
        }
        int height = roundUp ? Counts.ceilDiv(wanted, count) : wanted / count;
        if (height > model.lays.highest && trial.chance(0.4)) {
            height -= height % model.lays.highest;
        }
        return (int) Math.max(model.lays.leastOfColor(), Math.min(height, model.lays.highest(Math.max(1, laysLeft))));
    }

    /**
     * A marker for so many units that holds the lead size, then the sizes that they finish, then those that miss most.
     */
    Ratio fill(int[] missing, int color, int lead, int height, boolean roundUp) {
        int plies = height * model.step;
        counts = new int[model.sizes];
        garments = 0;
        used = 0;
        length = 0;
        add(lead, Math.max(1, roundUp ? Counts.ceilDiv(missing[lead], plies) : missing[lead] / plies));
        int first = trial.random.nextInt(model.sizes);
        double slack = roundUp ? trial.random.nextDouble() * plies : 0;
        for (int i = 0; i < model.sizes; i++) {
            int s = (first + i) % model.sizes;
            int count = s == lead || missing[s] <= 0 ? 0 : Counts.ceilDiv(missing[s], plies);
            long surplus = (long) count * plies - missing[s];
            if (count > 0 && surplus <= Math.min(slack, model.cut.over(color, s)) && room(s) >= count) {
                add(s, count);
            }
        }
        topUp(missing, plies);
        trial.spend(4L * model.sizes * Math.min(garments, 4 * model.sizes));
        return rules.ratio(counts);
    }

    private void topUp(int[] missing, int plies) {
        while (garments < rules.maxGarments) {
            int best = -1;
            double most = Double.NEGATIVE_INFINITY;
            for (int s = 0; s < model.sizes; s++) {
                long left = missing[s] - (long) counts[s] * plies;
                if ((left >= plies || garments < rules.minGarments) && (double) left * 1.5 > most && room(s) > 0) {
                    double claim = (double) left * (1 + 0.5 * trial.random.nextDouble());
                    best = claim > most ? s : best;
                    most = Math.max(most, claim);
                }
            }
            if (best < 0) {
                return;
            }
            add(best, (int) Math.max(
                    1,
                    Math.min(
                            (rules.maxGarments - garments) / model.sizes,
                            (missing[best] - (long) counts[best] * plies) / plies)));
        }
    }

    private int room(int size) {
        return rules.room(size, counts[size], garments, used, length);
    }

    private void add(int size, int wanted) {
        int count = Math.max(0, Math.min(wanted, room(size)));
        used += counts[size] == 0 && count > 0 ? 1 : 0;
        counts[size] += count;
        garments += count;
        length += count * rules.sizeLength[size];
    }
}
