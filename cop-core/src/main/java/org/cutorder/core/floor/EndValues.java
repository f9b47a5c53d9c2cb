package org.cutorder.core.floor;

/** What an end bit of each length will cost, given the lays that are still to come. Immutable. */
final class EndValues {
    static final int BINS = 256;

    /** The ends that one marker leaves are averaged in so many steps. */
    private static final int STEPS = 64;

    private final Tariff tariff;
    private final double binsATick;

    /** By length, what later lays save by using it. */
    private final double[] gain;

    /** The values where no lay is to come, for ends up to this length. */
    EndValues(Tariff tariff, double reach) {
        this(tariff, BINS / reach, new double[BINS]);
    }

    private EndValues(Tariff tariff, double binsATick, double[] gain) {
        this.tariff = tariff;
        this.binsATick = binsATick;
        this.gain = gain;
    }

    /** The values before one more lay, which takes all that it can from an end if that pays. */
    EndValues before(Demand demand) {
        double[] more = gain.clone();
        double ply = demand.ticks * binsATick;
        double saving = demand.worth + tariff.price() * demand.ticks;
        for (int units = 1; units * ply < BINS; units++) {
            int taken = Math.min(units, demand.units);
            int from = (int) Math.round(units * ply);
            int shift = (int) Math.round(taken * ply);
            int to = (int) Math.min(BINS, Math.round((units + 1) * ply));
            for (int bin = from; bin < to; bin++) {
                more[bin] = Math.max(more[bin], taken * saving - tariff.change() + gain[bin - shift]);
            }
        }
        return new EndValues(tariff, binsATick, more);
    }

    /** Its waste and its roll changes, less the worth of the plies that it gives. */
    double cost(double end) {
        return tariff.price() * end - gain[Math.min(BINS - 1, (int) (end * binsATick))];
    }

    /** The ends that rolls leave when they are spread in plies of one length. */
    final class Aim {
        private final double ply;
        private final double mean;

        /** The cost less its mean, integrated twice over the end's length, so that any blur of it takes three looks. */
        private final double[] twice = new double[STEPS + 1];

        Aim(double ply) {
            this.ply = ply;
            double[] once = new double[STEPS + 1];
            for (int i = 0; i < STEPS; i++) {
                once[i + 1] = once[i] + cost((i + 0.5) * ply / STEPS);
            }
            mean = once[STEPS] / STEPS;
            for (int i = 0; i < STEPS; i++) {
                twice[i + 1] = twice[i] + (once[i] + once[i + 1]) / 2 - mean * (i + 0.5);
            }
            double drift = twice[STEPS] / STEPS;
            for (int i = 0; i <= STEPS; i++) {
                twice[i] -= drift * i;
            }
        }

        /**
         * The mean cost of the end of a roll whose length has this mean and standard deviation, in a triangular law.
         */
        double expectedCost(double length, double deviation) {
            double plies = length / ply;
            double at = (plies - (long) plies) * STEPS;
            double half = Math.sqrt(6) * deviation * STEPS / ply;
            return half < 1
                    ? cost(at * ply / STEPS)
                    : mean + (twice(at + half) - 2 * twice(at) + twice(at - half)) / (half * half);
        }

        private double twice(double at) {
            double below = Math.floor(at);
            int step = (int) ((long) below & (STEPS - 1));
            return twice[step] + (at - below) * (twice[step + 1] - twice[step]);
        }
    }
}
