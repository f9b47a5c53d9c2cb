package org.cutorder.json.view;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.CutPlan;
import org.cutorder.api.OpenedRoll;
import org.cutorder.api.Roll;

/** The fabric to fetch from the store. */
public final class FabricToDraw {
    private FabricToDraw() {}

    /** By colour: the whole of its opened rolls, or without rolls the length of its plies. */
    public static List<BigDecimal> of(CutPlan plan) {
        Map<String, BigDecimal> opened = plan.openedRolls().stream()
                .map(OpenedRoll::roll)
                .collect(Collectors.toMap(Roll::color, Roll::length, BigDecimal::add));
        List<String> colors = plan.problem().order().colors();
        return IntStream.range(0, colors.size())
                .mapToObj(c -> opened.getOrDefault(colors.get(c), plan.fabric(c)))
                .toList();
    }
}
