package org.cutorder.core.archive;

import java.util.Arrays;
import java.util.List;

/** NSGA-II's crowding distance: the half perimeter of the box between a point's neighbours, on a unit scale. */
public final class Crowding {
    private Crowding() {}

    /** The distance of each point of a front that is sorted by rising error. The two ends get infinity. */
    public static double[] distances(List<? extends Scored> front) {
        int last = front.size() - 1;
        double[] distances = new double[front.size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int i = 1; i < last; i++) {
            Scored before = front.get(i - 1);
            Scored after = front.get(i + 1);
            distances[i] = share((double) (after.error() - before.error()), (double)
                            (front.get(last).error() - front.get(0).error()))
                    + share(
                            before.cost() - after.cost(),
                            front.get(0).cost() - front.get(last).cost());
        }
        return distances;
    }

    private static double share(double part, double range) {
        return range > 0 ? part / range : 0;
    }
}
