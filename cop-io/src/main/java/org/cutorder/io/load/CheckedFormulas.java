package org.cutorder.io.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.StringPtg;

/**
 * The formulas that POI is trusted with. It gets others wrong without a sign, such as SUMPRODUCT and any arithmetic on
 * ranges. A test holds each function here to the values that LibreOffice has saved for it.
 */
final class CheckedFormulas {
    static final Set<String> FUNCTIONS = Set.of(
            "SUM SUMIF SUMIFS COUNTIF PRODUCT AVERAGE MIN MAX ABS INT MOD ROUND ROUNDUP ROUNDDOWN IF IFERROR AND OR FALSE VLOOKUP HLOOKUP INDEX MATCH CONCATENATE LEFT RIGHT UPPER TRIM CEILING FLOOR"
                    .split(" "));

    private CheckedFormulas() {}

    static boolean allow(Ptg[] tokens) {
        Set<Ptg> ranges = rangesOfSumIfs(tokens);
        return Arrays.stream(tokens).allMatch(token -> ranges.contains(token) || allow(token));
    }

    /** POI knows nothing of SUMIFS's arguments, and so marks its ranges as it does those that arithmetic is done on. */
    private static Set<Ptg> rangesOfSumIfs(Ptg[] tokens) {
        Set<Ptg> ranges = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Ptg> stack = new ArrayList<>();
        for (Ptg token : tokens) {
            boolean sum = token instanceof AttrPtg attribute && attribute.isSum();
            if (token instanceof ControlPtg && !sum) {
                continue;
            }
            int count = token instanceof OperationPtg operation ? operation.getNumberOfOperands() : sum ? 1 : 0;
            List<Ptg> operands = stack.subList(stack.size() - count, stack.size());
            if (count > 0
                    && operands.get(0) instanceof NameXPxg name
                    && name.getNameName().equalsIgnoreCase("SUMIFS")) {
                // After the name come the range to add up, and then pairs of a range and a criterion.
                IntStream.range(1, count)
                        .filter(i -> i == 1 || i % 2 == 0)
                        .mapToObj(operands::get)
                        .filter(AreaPtgBase.class::isInstance)
                        .forEach(ranges::add);
            }
            operands.clear();
            stack.add(token);
        }
        return ranges;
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
