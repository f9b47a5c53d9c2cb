package org.cutorder.io.view;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How a plan's tables list several rolls in one cell, both ways. A bar parts them, and one in a name is doubled. */
public final class RollCells {
    public static final String TO_ENDS = "To their ends";
    public static final String SPARES = "Spare rolls";
    public static final String SPARES_IN_ORDER = "Spare rolls, in order";

    private static final Pattern BETWEEN = Pattern.compile(" ?(?<!\\|)\\|(?!\\|) ?");

    private RollCells() {}

    public static String join(Collection<String> rolls) {
        return rolls.stream().map(text -> text.replace("|", "||")).collect(Collectors.joining(" | "));
    }

    public static List<String> split(String cell) {
        return cell.isEmpty()
                ? List.of()
                : BETWEEN.splitAsStream(cell)
                        .map(text -> text.replace("||", "|"))
                        .toList();
    }
}
