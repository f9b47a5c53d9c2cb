package org.cutorder.json;

import org.cutorder.api.CostModel;
import org.cutorder.json.formula.FormulaParser;

/** A cost model that a file can hold whole, under {@code costs.layFormula}. Its {@link #name()} is its text. */
public interface Formula extends CostModel {
    /**
     * Reads arithmetic such as {@code 15 * (colors - 1) + 2 * max(0, plies - 60)}.
     *
     * @throws org.cutorder.api.BadInputException if it is no formula
     */
    static Formula of(String text) {
        return new ParsedFormula(text, new FormulaParser(text).parse());
    }
}
