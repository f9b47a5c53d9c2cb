package org.cutorder.api.internal;

import org.cutorder.api.CostModel;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;

/**
 * Stands in for a cost model that was Java code, which a file names but cannot hold, where none of that name was given.
 */
public record AbsentModel(String name) implements CostModel {
    @Override
    public double cost(Lay lay, Marker marker) {
        throw Faults.refusal(
                "/constraints/costs/javaModel",
                "plugin-missing",
                "the file holds only the name of the cost model {name:q}; give that model to the method that reads the file, or list it as a service on the class path",
                name);
    }
}
