package org.cutorder.style;

import java.math.BigDecimal;
import java.util.List;
import org.cutorder.api.Roll;
import org.cutorder.style.accounts.Accounting;

/**
 * Where one fabric has gone, over the lays that are spread.
 *
 * @param colors in the fabric's order
 * @param shortRolls those that were rejected or measured short, the greatest loss first: the grounds for a claim on the
 *     mill
 */
public record Account(List<Color> colors, List<ShortRoll> shortRolls) {
    /** Copies the lists. */
    public Account {
        colors = List.copyOf(colors);
        shortRolls = List.copyOf(shortRolls);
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
            BigDecimal plannedPerGarment) {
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
            return Accounting.share(inPlies().add(waste).add(cutOut).add(lacking), garments);
        }
    }

    /**
     * A roll that did not give what its ticket says.
     *
     * @param roll as it was stated
     * @param found the length that it gave, or was measured to have
     * @param opened whether a lay has mounted it. If not, it is in no colour's figures
     */
    public record ShortRoll(Roll roll, BigDecimal found, boolean rejected, boolean opened) {
        /** The length to claim. */
        public BigDecimal missing() {
            return roll.length().subtract(found);
        }
    }
}
