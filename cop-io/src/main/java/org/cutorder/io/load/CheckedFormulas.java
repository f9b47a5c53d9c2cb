package org.cutorder.io.load;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.StringPtg;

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
        // POI takes -2^2 for -4, and lets no number pass a criterion such as "<>Red".
        if (token instanceof PowerPtg
                || (token instanceof StringPtg text && text.getValue().startsWith("<>"))) {
            return false;
        }
        return token instanceof AreaPtgBase ? token.getPtgClass() == Ptg.CLASS_REF : !(token instanceof ArrayPtg);
    }
}
