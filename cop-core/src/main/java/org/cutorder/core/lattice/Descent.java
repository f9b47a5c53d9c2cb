package org.cutorder.core.lattice;

/** Brings a colour's units inside their limits, then adds or removes plies of one marker at a time while that pays. */
final class Descent {
    private static final int MOST_STEPS = 200;

    private Descent() {}

    /** Returns the steps that it tried. */
    static int run(ColorPlies color, int[][] cuts) {
        int[] point = color.point;
        int n = color.markers;
        for (int b = 0; b < n; b++) {
            int inside = Math.max(color.low[b], Math.min(color.high[b], point[b]));
            if (inside != point[b]) {
                color.set(b, inside, cuts[b]);
            }
        }
        int steps = 0;
        for (int b = 0, idle = 0; idle < n && steps < MOST_STEPS * n; b = b + 1 == n ? 0 : b + 1) {
            idle++;
            for (int sign = -1; sign <= 1; sign += 2) {
                steps++;
                for (int stride = sign; pays(color, b, stride, cuts[b]); stride *= 2) {
                    color.set(b, point[b] + stride, cuts[b]);
                    idle = 0;
                    steps++;
                }
            }
        }
        return steps;
    }

    private static boolean pays(ColorPlies color, int marker, int change, int[] cut) {
        int[] point = color.point;
        if (point[marker] + change < color.low[marker] || point[marker] + change > color.high[marker]) {
            return false;
        }
        long error = 0;
        long outside = 0;
        for (int s = 0, k = color.markers; s < cut.length; s++, k++) {
            int after = point[k] + change * cut[s];
            error += Math.abs(after) - Math.abs(point[k]);
            if (color.penalty > 0) {
                outside += Math.max(0, Math.max(after - color.high[k], color.low[k] - after))
                        - Math.max(0, Math.max(point[k] - color.high[k], color.low[k] - point[k]));
            }
        }
        double stock = color.overStock(point, change * color.fabric[marker]) - color.overStock(point, 0);
        return color.weight * (double) error + color.penalty * ((double) outside + stock) + color.price[marker] * change
                < -1e-9 * color.weight;
    }
}
