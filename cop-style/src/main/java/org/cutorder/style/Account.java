package org.cutorder.style;

import java.math.BigDecimal;
import java.util.List;
import org.cutorder.api.Roll;
import org.cutorder.style.accounts.Accounting;

/**
 * Where one fabric has gone, what that has cost and what it has given, over the lays that are spread.
 *
 * <pre>{@code
 * for (Account.Color color : job.plan().account(0).colors()) {
 *     System.out.println(color.color() + " cost " + color.cost() + ", and was planned at " + color.plannedCost());
 * }
 * }</pre>
 *
 * @param colors in the fabric's order
 * @param shortRolls those that were rejected or measured short, the greatest loss first: the grounds for a claim on the
 *     mill
 * @param cuts each colour and size that is ordered or cut
 */
public record Account(List<Color> colors, List<ShortRoll> shortRolls, List<Cut> cuts) {
    /** Copies the lists. */
    public Account {
        colors = List.copyOf(colors);
        shortRolls = List.copyOf(shortRolls);
        cuts = List.copyOf(cuts);
    }

    /**
     * One colour's lengths, which add up to what was {@link #opened}.
     *
     * @param garments that the lays have cut, less any that were spoiled
     * @param inMarkers the plies without their end loss
     * @param waste the roll loss, and the ends that no lay will use and that do not go back to stock
     * @param cutOut of the rolls, for flaws
     * @param lacking by how much the opened rolls were shorter than stated; negative if they were longer
     * @param rejected what was on them when they were rejected
     * @param forLaterLays what is on those that a later lay will use, or has as spares
     * @param plannedPerGarment what the first plan would have used up for a garment of these sizes
     * @param price of a unit of length; 0 if the job states none
     */
    public record Color(
            String color,
            long garments,
            BigDecimal inMarkers,
            BigDecimal endLoss,
            BigDecimal waste,
            BigDecimal cutOut,
            BigDecimal lacking,
            BigDecimal rejected,
            BigDecimal forLaterLays,
            BigDecimal backToStock,
            BigDecimal plannedPerGarment,
            BigDecimal price) {
        /** The stated lengths of the opened rolls, or without rolls the length of the plies. */
        public BigDecimal opened() {
            return inPlies().add(waste).add(cutOut).add(lacking).add(rejected).add(left());
        }

        /** The plies with their end loss. */
        public BigDecimal inPlies() {
            return inMarkers.add(endLoss);
        }

        /** What is still on the opened rolls, and is of use. */
        public BigDecimal left() {
            return forLaterLays.add(backToStock);
        }

        /**
         * What a garment has used up by the rolls' tickets: its plies, the waste, and what was cut out or lacking. It
         * is 0 if none is cut.
         */
        public BigDecimal perGarment() {
            return Accounting.share(usedUp(), garments);
        }

        /** The price of all that the garments have used up. */
        public BigDecimal cost() {
            return price.multiply(usedUp());
        }

        /** What the first plan would have paid for the fabric of as many garments. */
        public BigDecimal plannedCost() {
            return price.multiply(plannedPerGarment).multiply(BigDecimal.valueOf(garments));
        }

        private BigDecimal usedUp() {
            return inPlies().add(waste).add(cutOut).add(lacking);
        }
    }

    /**
     * One colour in one size.
     *
     * @param ordered in a fabric that follows the lead, what the lead's plan needs
     * @param cut by the lays that are spread, with those that were spoiled
     */
    public record Cut(String color, String size, long ordered, long cut, long spoiled) {
        /** The good garments beyond the order. */
        public long over() {
            return Math.max(0, cut - spoiled - ordered);
        }

        /** The good garments that the order still lacks. */
        public long missing() {
            return Math.max(0, ordered + spoiled - cut);
        }
    }

    /**
     * A roll that did not give what its ticket says.
     *
     * @param roll as it was stated
     * @param found the length that it gave, or was measured to have
     * @param opened whether a lay has mounted it. If not, it is in no colour's figures
     * @param price of a unit of length; 0 if the job states none
     */
    public record ShortRoll(Roll roll, BigDecimal found, boolean rejected, boolean opened, BigDecimal price) {
        /** The length to claim. */
        public BigDecimal missing() {
            return roll.length().subtract(found);
        }

        /** The price of that length. */
        public BigDecimal claim() {
            return price.multiply(missing());
        }
    }
}
