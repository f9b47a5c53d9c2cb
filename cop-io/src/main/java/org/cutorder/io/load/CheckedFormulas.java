package org.cutorder.io.load;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.Ptg;

/**
 * The formulas that POI is trusted with. It gets others wrong without a sign, such as SUMPRODUCT and any arithmetic on
 * ranges. A test holds each function here to the values that LibreOffice has saved for it.
 */
final class CheckedFormulas {
    static final Set<String> FUNCTIONS = Set.of(
            "SUM SUMIF SUMIFS COUNTIF PRODUCT AVERAGE MIN MAX ABS INT MOD ROUND ROUNDUP ROUNDDOWN IF IFERROR AND OR VLOOKUP HLOOKUP INDEX MATCH CONCATENATE LEFT RIGHT UPPER TRIM CEILING FLOOR"
                    .split(" "));

    private CheckedFormulas() {}

    static boolean allow(Ptg[] tokens) {
        return Arrays.stream(tokens).allMatch(CheckedFormulas::allow);
    }

    private static boolean allow(Ptg token) {
        if (token instanceof AbstractFunctionPtg function) {
            return function.isExternalFunction() || FUNCTIONS.contains(function.getName());
        }
        if (token instanceof NameXPxg newer) {
            return FUNCTIONS.contains(newer.getNameName().toUpperCase(Locale.ROOT));
        }
        return token instanceof AreaPtgBase ? token.getPtgClass() == Ptg.CLASS_REF : !(token instanceof ArrayPtg);
    }
}
