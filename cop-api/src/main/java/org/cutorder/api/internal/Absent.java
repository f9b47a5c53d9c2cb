package org.cutorder.api.internal;

import org.cutorder.api.BadInputException;
import org.cutorder.api.CostModel;
import org.cutorder.api.HouseRule;
import org.cutorder.api.Lay;
import org.cutorder.api.LengthEstimator;
import org.cutorder.api.Marker;

/**
 * Stands in for a plug-in that a file names but cannot hold, where none of that name was given. It refuses any
 * question.
 */
public record Absent(String name) implements CostModel, HouseRule, LengthEstimator {
    @Override
    public double cost(Lay lay, Marker marker) {
        throw refusal("/costs/javaModel", "cost model");
    }

    @Override
    public double lay(Counts ratio, Counts plies) {
        throw refusal("/houseRules", "house rule");
    }

    @Override
    public double length(Counts ratio, Marker rough) {
        throw refusal("/estimator", "estimator");
    }

    private BadInputException refusal(String path, String kind) {
        return Faults.refusal(
                "/constraints" + path,
                "plugin-missing",
                "the file holds only the name of the " + kind
                        + " {name:q}; put its jar on the class path with it listed as a service, or from Java give it to the method that reads the file",
                name);
    }
}
