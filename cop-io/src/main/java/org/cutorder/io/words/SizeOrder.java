package org.cutorder.io.words;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts sizes in order from small to large. */
public final class SizeOrder {
    private static final Pattern LETTERED = Pattern.compile("(?:(\\d{1,2})X|(X*))(S|L|)");
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,3}(?:\\.5)?)(.*)");
    private static final Map<String, String> SPELT = Map.of("SMALL", "S", "MEDIUM", "M", "LARGE", "L", "EXTRA", "X");
    private static final List<String> BRAZILIAN = List.of("PP", "P", "M", "G", "GG", "XG", "XGG");

    /** A size's place among those of its scale. Sizes of different scales, such as 32/30 and 30/32, have no order. */
    private record Rank(String scale, double place) {}

    private SizeOrder() {}

    /** The sizes with those of each scale sorted among their own places. Unknown names stay where they are. */
    public static List<String> natural(List<String> sizes) {
        boolean brazilian = BRAZILIAN.containsAll(sizes);
        Function<String, Rank> rank = size -> brazilian ? new Rank("", BRAZILIAN.indexOf(size)) : rank(size);
        Map<String, Deque<String>> scales = sizes.stream()
                .sorted(Comparator.comparingDouble(size -> rank.apply(size).place()))
                .collect(Collectors.groupingBy(
                        size -> rank.apply(size).scale(), Collectors.toCollection(ArrayDeque::new)));
        return sizes.stream()
                .map(size -> Objects.requireNonNull(scales.get(rank.apply(size).scale()))
                        .remove())
                .toList();
    }

    private static Rank rank(String size) {
        String name = size.toUpperCase(Locale.ROOT).replace(" ", "").replace(',', '.');
        for (Map.Entry<String, String> word : SPELT.entrySet()) {
            name = name.replace(word.getKey(), word.getValue());
        }
        Matcher lettered = LETTERED.matcher(name.replace("X-", "X"));
        if (name.equals("M")) {
            return new Rank("", 0);
        }
        if (lettered.matches()) {
            int steps =
                    1 + (lettered.group(1) == null ? lettered.group(2).length() : Integer.parseInt(lettered.group(1)));
            return new Rank("", lettered.group(3).equals("S") ? -steps : steps);
        }
        Matcher numbered = NUMBERED.matcher(name);
        return numbered.matches()
                ? new Rank(
                        numbered.group(1) + "#" + numbered.group(3).replaceFirst("^-\\d+", "-"),
                        Double.parseDouble(numbered.group(2)))
                : new Rank(name, 0);
    }
}
