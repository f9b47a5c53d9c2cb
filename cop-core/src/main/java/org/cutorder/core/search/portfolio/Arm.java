package org.cutorder.core.search.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.model.Draft;
import org.cutorder.core.model.Model;
import org.cutorder.core.search.Search;
import org.cutorder.core.search.counting.HeightCounting;
import org.cutorder.core.search.garments.GarmentAnnealing;
import org.cutorder.core.search.heights.HeightAnnealing;
import org.cutorder.core.search.heights.MarkerDive;
import org.cutorder.core.search.markers.FreeEnergyAnnealing;
import org.cutorder.core.search.markers.MarkerAnnealing;
import org.cutorder.core.search.markers.MarkerWindow;
import org.cutorder.core.search.rebuild.RuinAndRecreate;
import org.cutorder.core.search.unmixed.SubsetAnnealing;

/** A search with its record. Its own best plans live on beside the shared front, since it often does best with plans of its own making. */
final class Arm {
    /** A search's share of the work, by how well it suits the problem. */
    private static final double SUITS = 1;

    private static final double HELPS = 0.2;
    private static final double SELDOM_HELPS = 0.04;
    /** A share under this is minor. */
    static final double MINOR = 0.15;
    /** How much of the record of success is kept from one trial to the next. */
    private static final double MEMORY = 0.95;

    final Search search;
    final double share;
    /** Its trials are so many times as long as the usual. */
    final int length;

    final EliteArchive<Draft> own;
    /** The recent share of its trials that bettered the front, over their length. */
    double success = 0.5;

    Arm(Search search, double share, int length, int capacity) {
        this.search = search;
        this.share = share;
        this.length = length;
        own = new EliteArchive<>(capacity);
    }

    /** The searches for a problem. The first is the one that builds greedy plans, and the second suits the size-by-size plan. */
    static List<Arm> suiting(Model model, int capacity) {
        boolean library = model.markers.libraryOnly;
        boolean single = model.colors == 1;
        boolean unmixed = model.maxColors == 1;
        boolean fewColors = unmixed || model.colors == 2;
        boolean manySizes = model.sizes > MarkerWindow.WIDEST;
        boolean subsets = SubsetAnnealing.applies(model);
        boolean packed = MarkerDive.applies(model);
        double markers = library
                ? SUITS
                : single ? SELDOM_HELPS : fewColors ? HELPS : manySizes || model.maxColors == 2 ? 2 * SUITS : SUITS / 2;
        double fractions = single && !library
                ? 0
                : model.colors <= 2 && (unmixed || manySizes)
                        ? HELPS / 2
                        : subsets ? SELDOM_HELPS : unmixed ? SUITS / 2 : model.sizes > 32 ? HELPS : SUITS;
        return Stream.of(
                        new Arm(
                                new RuinAndRecreate(),
                                unmixed && !single ? 2 * HELPS : fewColors ? HELPS / 2 : SELDOM_HELPS,
                                1,
                                capacity),
                        new Arm(new MarkerAnnealing(), markers, 1, capacity),
                        new Arm(new FreeEnergyAnnealing(), fractions, 3, capacity),
                        new Arm(new HeightAnnealing(), fewColors && !library ? SUITS : 0, 1, capacity),
                        new Arm(
                                new GarmentAnnealing(),
                                !GarmentAnnealing.applies(model) || single ? 0 : 3 * SUITS,
                                12,
                                capacity),
                        new Arm(
                                new HeightCounting(),
                                !fewColors || packed || !HeightCounting.applies(model)
                                        ? 0
                                        : model.sizes > 12 ? 2 * SUITS : HELPS,
                                10,
                                capacity),
                        new Arm(new SubsetAnnealing(), subsets ? SUITS : 0, 8, capacity),
                        new Arm(new MarkerDive(), fewColors && packed ? SUITS : 0, 3, capacity))
                .collect(Collectors.toCollection(ArrayList::new));
    }
    /** Whether its goals say how many markers to use. */
    boolean isShaped() {
        return search instanceof FreeEnergyAnnealing
                || search instanceof GarmentAnnealing
                || search instanceof SubsetAnnealing;
    }

    void record(boolean bettered) {
        success = MEMORY * success + (bettered ? 1 - MEMORY : 0);
    }

    /** The arm of the exact searches. Among library markers they are also the best way to find plans. */
    static Arm proving(Model model, Prover prover, int capacity) {
        return !prover.applies()
                ? new Arm(prover, 0, 1, capacity)
                : model.markers.libraryOnly
                        ? new Arm(prover, 3 * SUITS, 3, capacity)
                        : new Arm(prover, 2 * HELPS, 1, capacity);
    }

    boolean favoursCheapPlans() {
        return search instanceof SubsetAnnealing;
    }
}
