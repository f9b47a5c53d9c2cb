package org.cutorder.style;

import java.util.List;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.SolveOptions;
import org.cutorder.core.search.portfolio.Portfolios;

/** Styles and short notations that the tests share. */
final class Styles {
    static final Order ORDER = order(new int[][] {{121, 263, 140}, {42, 97, 55}, {80, 210, 64}});
    static final Constraints SHELL =
            Constraints.builder().maxPlies(60).maxGarments(6).maxErrorRate(0.02).build();
    static final Constraints LINING =
            Constraints.builder().maxPlies(150).maxGarments(12).build();
    static final Style JACKET = jacket(SHELL, LINING);

    private Styles() {}

    static Order order(int[][] quantities) {
        return Order.of(
                List.of("Navy", "Olive", "White").subList(0, quantities.length),
                List.of("S", "M", "L").subList(0, quantities[0].length),
                quantities);
    }

    /** Navy and Olive share a black lining, and White has none. */
    static Style jacket(Constraints shell, Constraints lining) {
        return Style.of(
                ORDER,
                List.of(
                        StyleFabric.of("shell", shell),
                        StyleFabric.of("lining", lining)
                                .withColor("Navy", "Black")
                                .withColor("Olive", "Black")
                                .withoutColor("White")));
    }

    static Style lined(Order order, Constraints shell, Constraints lining) {
        return Style.of(order, List.of(StyleFabric.of("shell", shell), StyleFabric.of("lining", lining)));
    }

    static SolveOptions.Builder brief() {
        return SolveOptions.builder().algorithm(new Portfolios(Portfolios.BRIEF_WORK, false));
    }

    /** Reads "12 x 10 4, 01 x 1 0": each lay's ratio, a digit a size, and its plies. */
    static List<Lay> lays(String text) {
        return Stream.of(text.split(", "))
                .map(lay -> Lay.of(numbers(lay.split(" x ")[0].split("")), numbers(lay.split(" x ")[1].split(" "))))
                .toList();
    }

    private static int[] numbers(String[] words) {
        return Stream.of(words).mapToInt(Integer::parseInt).toArray();
    }
}
