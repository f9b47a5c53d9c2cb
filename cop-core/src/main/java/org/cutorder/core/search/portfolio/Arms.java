package org.cutorder.core.search.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.counting.HeightCounting;
import org.cutorder.core.search.garments.GarmentAnnealing;
import org.cutorder.core.search.heights.HeightAnnealing;
import org.cutorder.core.search.markers.FreeEnergyAnnealing;
import org.cutorder.core.search.markers.MarkerWindow;
import org.cutorder.core.search.pool.PoolSearch;
import org.cutorder.core.search.portfolio.Arm.Goals;
import org.cutorder.core.search.rebuild.RuinAndRecreate;

/** The searches of one solve, each with the share of the work that suits the problem, and the draw between them. */
final class Arms {
    /** A search's share of the work, by how well it suits the problem. */
    private static final double SUITS = 1;

    private static final double HELPS = 0.2;
    private static final double SELDOM_HELPS = 0.04;

    /**
     * Searches with less than this share wait for so much work, since in a new JVM compiling them would hold the others
     * up.
     */
    private static final double MINOR = 0.15;

    private static final double MINOR_AFTER = 2e9;

    /** A share is multiplied by this much, and by up to 1 more for recent success. */
    private static final double LEAST_SHARE = 0.4;

    /** The most sizes with which unmixed lays often share their markers. */
    private static final int SHARING_SIZES = 6;
    /** With so few cells, many short anneals find more plans than a few long ones. */
    private static final int FEW_CELLS = 64;

    /** The lengths of trials, by how long a search takes to settle. */
    private static final int SHORT = 1;

    private static final int BRIEF = 2;
    private static final int MEDIUM = 3;
    private static final int LONG = 8;
    private static final int LONGER = 10;
    private static final int LONGEST = 30;

    /** It also builds the first, greedy plans. */
    final Arm rebuilding;

    final Arm proving;

    private final List<Arm> all = new ArrayList<>();
    private final Model model;
    private final Predicate<String> uses;
    private final boolean library;
    private final boolean single;
    private final boolean unmixed;
    private final boolean fewColors;

    Arms(Model model, Prover prover, Predicate<String> uses) {
        this.model = model;
        this.uses = uses;
        library = model.markers.libraryOnly;
        single = model.colors == 1;
        unmixed = model.lays.isUnmixed();
        fewColors = unmixed || model.colors == 2;

        proving = add(prover, prover.applies() ? provingShare() : 0, library ? MEDIUM : SHORT, Goals.OPEN);
        rebuilding = add(new RuinAndRecreate(), rebuildingShare(), SHORT, Goals.OPEN);

        add(new FreeEnergyAnnealing(), fractionsShare(), fractionsLength(), Goals.SHAPED);
        if (fewColors && !library) {
            add(new HeightAnnealing(), SUITS, SHORT, Goals.OPEN);
        }

        if (fewColors && HeightCounting.applies(model)) {
            add(new HeightCounting(), model.sizes > 12 ? 2 * SUITS : HELPS, LONGER, Goals.OPEN);
        }
        if (!single && GarmentAnnealing.applies(model)) {
            add(new GarmentAnnealing(), 6 * SUITS, LONGEST, Goals.FEWER);
        }

        if (PoolSearch.applies(model)) {
            add(new PoolSearch(), poolShare(), LONG, Goals.OPEN_AND_ACCURATE);
        }
    }

    private Arm add(Search search, double share, int length, Goals goals) {
        Arm arm = new Arm(search, share, length, goals);
        if (share > 0 && uses.test(search.getClass().getSimpleName())) {
            all.add(arm);
        }
        return arm;
    }

    private double rebuildingShare() {
        if (unmixed && !single) {
            return 2 * HELPS;
        }
        return single && !library ? 0 : fewColors ? HELPS / 2 : SELDOM_HELPS;
    }

    /** With more sizes, colours that have lays of their own can seldom share a marker. */
    private double poolShare() {
        if (model.lays.limitsColors() && model.lays.places > 2) {
            return library ? HELPS : 0;
        }
        if (library) {
            return SUITS;
        }
        return unmixed && model.sizes > SHARING_SIZES ? SUITS / 2 : 2 * SUITS;
    }

    private double fractionsShare() {
        if (single && !library) {
            return 0;
        }
        if (model.colors <= 2 && (unmixed || model.sizes > MarkerWindow.WIDEST)) {
            return HELPS / 2;
        }
        if (unmixed) {
            return model.sizes > PoolSearch.MOST_SIZES ? SUITS / 2 : HELPS;
        }
        if (model.lays.holdsFewColors()) {
            // Its gains are rare there, but each saves lays that no small change would.
            return 4 * SUITS;
        }
        return SUITS;
    }

    private int fractionsLength() {
        return model.sizes > MarkerWindow.WIDEST ? SHORT : model.colors * model.sizes <= FEW_CELLS ? BRIEF : MEDIUM;
    }

    /**
     * Among library markers the exact searches are also the best way to find plans, unless colours need places in the
     * lays.
     */
    private double provingShare() {
        return library && !model.lays.limitsColors() ? 3 * SUITS : 2 * HELPS;
    }

    /**
     * Draws the arm of the next trial.
     *
     * @param work all the work so far
     * @param broken whether no plan obeys the rules yet
     * @param proofReady asked when {@link #proving} is drawn: whether it has a claim to work on
     */
    Arm draw(RandomGenerator random, long work, boolean broken, BooleanSupplier proofReady) {
        double best = all.stream().mapToDouble(arm -> arm.success).max().orElse(0) + 0.01;
        double[] shares = all.stream()
                .mapToDouble(arm -> (arm.share < MINOR && work < MINOR_AFTER && !broken ? 0 : arm.share)
                        * (LEAST_SHARE + arm.success / best)
                        / arm.length)
                .toArray();
        while (Arrays.stream(shares).anyMatch(share -> share > 0)) {
            double left = random.nextDouble() * Arrays.stream(shares).reduce(0, Double::sum);
            int index = 0;
            while (index < shares.length - 1 && left >= shares[index]) {
                left -= shares[index++];
            }
            if (all.get(index) != proving || (shares[index] > 0 && proofReady.getAsBoolean())) {
                return all.get(index);
            }
            shares[index] = 0;
        }
        return rebuilding;
    }
}
