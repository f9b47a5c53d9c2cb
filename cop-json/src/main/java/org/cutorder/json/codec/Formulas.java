package org.cutorder.json.codec;

import java.util.function.Function;
import org.cutorder.api.CostModel;

/**
 * The one kind of cost model that a file can hold whole. Its class is public, and so out of this package's sight.
 *
 * @param type the class of a formula, whose name is its text
 * @param parser reads that text
 */
public record Formulas(Class<? extends CostModel> type, Function<String, CostModel> parser) {}
