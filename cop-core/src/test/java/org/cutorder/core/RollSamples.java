package org.cutorder.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.CutPlan;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Order;
import org.cutorder.api.PlanningResult;
import org.cutorder.api.Roll;
import org.cutorder.api.RollUse;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.search.portfolio.Portfolios;

/** Problems with rolls that the tests share. */
public final class RollSamples {
    public static final Costs PRICES = Costs.builder()
            .perLay(15)
            .perMarker(10)
            .perPly(0.05)
            .perLength(3.5)
            .perRollChange(0.5)
            .build();

    public static final Order ORDER = Samples.order(new int[][] {{62, 131, 118, 47}, {35, 77, 64, 22}});

    private RollSamples() {}

    /**
     * Reads "R1 C0 54.5 A 148 P1, R2 C0 22": each roll's id, colour and length, and perhaps its shade, width and group;
     * "-" for none.
     */
    public static List<Roll> rolls(String text) {
        List<Roll> rolls = new ArrayList<>();
        for (String line : text.split(", ")) {
            String[] words = (line + " - - -").split(" ");
            Roll roll = Roll.of(words[0], words[1], new BigDecimal(words[2]));
            roll = words[3].equals("-") ? roll : roll.withShade(words[3]);
            roll = words[4].equals("-") ? roll : roll.withWidth(new BigDecimal(words[4]));
            rolls.add(words[5].equals("-") ? roll : roll.withGroup(words[5]));
        }
        return rolls;
    }

    /** One lay as {@link Samples#lays} reads it, spread from rolls such as "R1:3 R2:1". */
    public static Lay spread(String lay, String rolls) {
        return Samples.lays(lay)
                .get(0)
                .withRolls(Arrays.stream(rolls.split(" "))
                        .map(use -> use.split(":"))
                        .map(use -> new RollUse(use[0], Integer.parseInt(use[1])))
                        .toList());
    }

    /** Lengths for {@link #ORDER}, and rolls of 18 to 70 that hold so many times its garments' length. */
    public static Fabric.Builder fabric(long seed, double plenty, BiFunction<Roll, Random, Roll> detail) {
        Random random = new Random(seed);
        List<Roll> rolls = new ArrayList<>();
        for (int c = 0; c < ORDER.colors().size(); c++) {
            double left = plenty * 1.25 * Arrays.stream(ORDER.quantities()[c]).sum();
            while (left > 0) {
                double length = random.nextInt(180, 700) / 10.0;
                rolls.add(detail.apply(Roll.of("R" + rolls.size(), "C" + c, length), random));
                left -= length;
            }
        }
        return Fabric.builder()
                .sizeLengths(1.1, 1.2, 1.3, 1.4)
                .markerAllowance(0.13)
                .endLoss(0.04)
                .rollLoss(0.2)
                .rollLengthError(0)
                .markerLengthError(0)
                .rolls(rolls);
    }

    /** The same in two shades, three widths and two shrinkage groups. */
    public static Fabric.Builder variedFabric(long seed, double plenty) {
        return fabric(
                        seed,
                        plenty,
                        (roll, random) -> roll.withShade("S" + random.nextInt(2))
                                .withWidth(145 + 2 * random.nextInt(3))
                                .withGroup("P" + random.nextInt(2)))
                .width(146)
                .group("P0", 1)
                .group("P1", 1.03);
    }

    /** A usual table, with nothing short. */
    public static Constraints.Builder table(Fabric.Builder fabric) {
        return Constraints.builder()
                .maxPlies(60)
                .maxMarkerLength(8)
                .undercut(Allowance.none())
                .overcut(Allowance.of(1, 2))
                .costs(PRICES)
                .fabric(fabric.build());
    }

    /** A repeatable solve with a tenth of a second's work. */
    public static PlanningResult solve(Order order, Constraints rules) {
        return Planner.solve(order, rules, briefly().build());
    }

    public static SolveOptions.Builder briefly() {
        return SolveOptions.builder().algorithm(new Portfolios(Portfolios.BRIEF_WORK, false));
    }

    /** What is left over and not kept, as a share of the fabric in the plies. */
    public static double ends(CutPlan plan) {
        List<OpenedRoll> opened = plan.openedRolls();
        return opened.stream()
                        .mapToDouble(
                                roll -> roll.left().subtract(roll.backToStock()).doubleValue())
                        .sum()
                / opened.stream()
                        .mapToDouble(roll -> roll.inPlies().doubleValue())
                        .sum();
    }
}
