package org.cutorder.core.rolls;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.api.Roll;

/**
 * The rolls of one colour, less what lays with rolls of their own take. Rolls that are alike in width, group and shade
 * form a <em>pool</em>. The arrays are shared and never written to.
 */
public final class ColorRolls {
    /**
     * Rolls that can stand in for each other.
     *
     * @param shade a number for each shade; 0 for all where shades may mix freely
     */
    public record Pool(MarkerKind kind, int shade) {}

    public final List<Roll> rolls;
    public final List<Pool> pools;

    /** The most shades in a lay; 0 if the colour has no more than a lay may hold. */
    public final int shadeLimit;

    /** By roll, the index of its pool. */
    public final int[] pool;

    /** By roll, the ticks that plies may take. */
    public final double[] room;

    /** By roll, whether it is open already, so that its roll loss is paid and its leftover counts. */
    public final boolean[] open;

    public final double loss;
    public final double minRemnant;
    public final int maxRemnants;

    /** The price of a tick of fabric. */
    public final double price;

    public final double perChange;

    private final Map<String, Integer> indices = new HashMap<>();

    ColorRolls(Problem problem, int color, List<Roll> rolls, Map<String, BigDecimal> leftOfOpen, Ticks ticks) {
        Constraints rules = problem.constraints();
        Fabric fabric = rules.fabric();
        this.rolls = rolls;
        Map<Optional<String>, Integer> shades = new HashMap<>();
        rolls.forEach(roll -> shades.putIfAbsent(roll.shade(), shades.size()));
        int limit = rules.maxShadesPerLay().orElse(shades.size());
        shadeLimit = limit < shades.size() ? limit : 0;
        Map<Pool, Integer> numbers = new LinkedHashMap<>();
        pool = new int[rolls.size()];
        room = new double[rolls.size()];
        open = new boolean[rolls.size()];
        for (int r = 0; r < rolls.size(); r++) {
            Roll roll = rolls.get(r);
            indices.put(roll.id(), r);
            Pool own =
                    new Pool(MarkerKind.of(fabric, roll), shadeLimit == 0 ? 0 : shades.getOrDefault(roll.shade(), 0));
            pool[r] = numbers.computeIfAbsent(own, any -> numbers.size());
            open[r] = leftOfOpen.containsKey(roll.id());
            room[r] = Math.max(
                    0,
                    ticks.down(leftOfOpen.getOrDefault(roll.id(), roll.length().subtract(fabric.rollLoss()))));
        }
        pools = List.copyOf(numbers.keySet());
        loss = ticks.up(fabric.rollLoss());
        minRemnant = ticks.up(fabric.minRemnant());
        maxRemnants = Math.min(fabric.maxRemnants(), rolls.size());
        price = problem.fabricPrice(color).doubleValue() * ticks.length(1);
        perChange = rules.costs().perRollChange().doubleValue();
    }

    /** The number of rolls; 0 for a colour that is not limited by them. */
    public int count() {
        return room.length;
    }

    /** The index of the roll with this id; −1 if it is not of this colour. */
    public int indexOf(String id) {
        return indices.getOrDefault(id, -1);
    }

    /** The shades of a lay's rolls of this colour, as far as a lay may hold them; none where shades may mix freely. */
    List<Integer> shadesOf(Lay lay) {
        return lay.rolls().stream()
                .map(use -> indexOf(use.id()))
                .filter(roll -> roll >= 0)
                .map(roll -> pools.get(pool[roll]).shade())
                .distinct()
                .limit(shadeLimit)
                .sorted()
                .toList();
    }
}
