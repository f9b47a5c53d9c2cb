package org.cutorder.core.search;

/** The constants of {@code auto}. Work is in units of about a nanosecond of one core that has nothing else to do. */
final class Tuning {
    // The portfolio

    /** The work between two looks at the stop signal. */
    static final long WORK_BETWEEN_LOOKS = 200_000;
    /** The work of a solve without a time limit, for an order of {@link #USUAL_CELLS} cells. */
    static final double USUAL_WORK = 4e9;

    static final double USUAL_CELLS = 25;
    /** A solve without a time limit also ends when it has gone this share of its budget without a better plan. */
    static final double PATIENCE = 0.35;
    /** Trials in flight in a solve without a time limit. It is fixed, so that the thread count cannot change the result. */
    static final int REPEATABLE_WINDOW = 8;
    /** The most ratio and ply entries in all the plans of the front. */
    static final long FRONT_ENTRIES = 150_000;

    // Trials

    static final long SHORTEST_TRIAL = 500_000;
    static final long LONGEST_TRIAL = 20_000_000;
    /** A trial gets this share of the work done before it, between the shortest and the longest. */
    static final double TRIAL_GROWTH = 0.01;
    /** The share of trials that start from the most accurate plan: of a small plan, and of one that needs windows. */
    static final double ACCURATE_SHARE = 0.25;

    static final double ACCURATE_SHARE_IF_LARGE = 0.75;
    /** The share of trials that start from their search's own best plans, not from the shared front. */
    static final double OWN_SHARE = 0.3;
    /** The share of trials that start from a new greedy plan: usually, and while no plan obeys the rules. */
    static final double FRESH_SHARE = 0.08;

    static final double FRESH_SHARE_IF_BROKEN = 0.5;
    /** The shares of trials that try one lay fewer than their start has, and one more; and of the rest, any number. */
    static final double FEWER_LAYS = 0.25;

    static final double MORE_LAYS = 0.2;
    static final double ANY_LAYS = 0.3;
    /** The greatest weight of a garment of error, as a share of the cost of a lay and its marker. */
    static final double TOP_WEIGHT = 0.25;
    /** The least weight, as a multiple of the plies that a garment takes in a full marker. */
    static final double LOWEST_WEIGHT = 4;
    /** A trial from the most accurate plan has at least this share of the greatest weight. */
    static final double ACCURATE_WEIGHT = 0.125;
    /** The range of a trial's heat, and its temperature at the end as a share of that at the start. */
    static final double LEAST_HEAT = 0.6;

    static final double MOST_HEAT = 1.5;
    static final double MOST_HEAT_IF_BROKEN = 6;
    static final double FINAL_HEAT = 0.4;

    // Sharing time between the searches

    /** A search's weight in the draw, by how well it suits the problem. */
    static final double SUITS = 1;

    static final double HELPS = 0.35;
    static final double SELDOM_HELPS = 0.06;
    /** That weight is multiplied by this much, and by up to 1 more for recent success. */
    static final double LEAST_SHARE = 0.2;
    /** How much of a search's record of success is kept from one of its trials to the next. */
    static final double MEMORY = 0.95;
    /** A decoupler that the caller names gets every so-manieth trial, of so many calls. */
    static final int DECOUPLER_TURN = 24;

    static final int DECOUPLER_CALLS = 3;

    // Marker annealing

    /** The most markers that one trial changes, and the fewest in a window of a larger plan. */
    static final int WINDOW = 16;

    static final int NARROWEST_WINDOW = 6;
    /** In choosing a window, a marker that shares no size with it counts as bringing so many more new ones. */
    static final double APART = 2.5;
    /** The temperature, in garments of error and in units of plies. */
    static final double MARKER_HEAT = 1.2;

    static final double MARKER_PLY_HEAT = 1;
    /** What each colour that is still to be repaired is hoped to gain, in garments. */
    static final double HOPE = 0.3;
    /** The most units by which a colour may crowd the others out of a lay. */
    static final int GIVE = 3;
    /** The chances of taking a lay from a marker, of giving it one, and of only looking for other plies. */
    static final double LOWER = 0.03;

    static final double RAISE = 0.03;
    static final double SHAKE = 0.04;
    /** The chances that a change keeps the lattice, takes a second marker, and takes one more garment. */
    static final double SHIFT = 0.1;

    static final double SECOND_MARKER = 0.08;
    static final double ANOTHER_GARMENT = 0.35;

    // Roaming

    /** Its trials are so many times as long as the others. */
    static final int ROAMING_LENGTH = 4;
    /** The temperature in units of plies, and the greatest weight of error as a share of it. */
    static final double ROAMING_HEAT = 2.3;

    static final double ROAMING_WEIGHT = 0.7;
    /** This share of trials starts so many times hotter, with a lighter weight, and cools in stages over a share of its work. */
    static final double HOT_STARTS = 0.6;

    static final double HOT = 3;
    static final double HOT_WEIGHT = 0.2;
    static final int STAGES = 8;
    static final double WARM_UP = 0.3;
    /** The chance that a marker is replaced by a neighbour of another. */
    static final double REDRAW = 0.03;

    static final int NEWTON_STEPS = 4;
    /** What each colour that is still to settle is hoped to gain, in temperatures. */
    static final double SMOOTH_HOPE = 0.7;
    /** A rounding goes on while it is on course to end within this much of the record, in weights plus temperatures. */
    static final double NEAR_RECORD = 3;

    // Height annealing

    /** The temperature, in garments of error and in units of plies. */
    static final double HEIGHT_HEAT = 0.7;

    static final double HEIGHT_PLY_HEAT = 0.5;
    /** Ways to cut a size that the ratio solver keeps, and about how many it looks at. */
    static final int COLUMNS = 24;

    static final int COLUMN_NODES = 1500;
    /** The beam's middle width, and what uneven markers count against an answer, in garments. */
    static final int BEAM = 48;

    static final double IMBALANCE = 0.3;

    // Ruin and recreate

    /** The temperature, as a share of the cost of a lay and its marker. */
    static final double REBUILD_HEAT = 0.15;

    private Tuning() {}
}
