package org.cutorder.core.search;

import org.cutorder.core.model.Draft;
import org.cutorder.core.model.DraftFigures;
import org.cutorder.core.model.Model;

/**
 * The single objective of one trial: cost + weight × error + penalty × violation, in at most so many lays.
 *
 * @param prepaid what is charged for stopping short of {@code maxLays}, so that a trial that explores one lay more is
 *     not drawn back by its price
 * @param heat the temperature, as a multiple of what suits the search
 * @param markers how many to use, for the searches that must be told; otherwise 0
 */
public record Goal(double weight, double penalty, int maxLays, double prepaid, double heat, int markers) {

    public double energy(Draft draft) {
        return draft.cost() + weight * (double) draft.error() + penalty * draft.violation() + layEnergy(draft.lays);
    }

    public double layEnergy(int lays) {
        return lays < maxLays ? prepaid : penalty * DraftFigures.STRUCTURAL * (lays - maxLays);
    }

    /** What one more garment of error costs, where the rules allow some error or none. */
    public double garment(Model model) {
        return model.cut.allowedError == 0 ? weight + penalty : weight;
    }
}
