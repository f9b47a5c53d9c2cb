package org.cutorder.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The figures of Dong, Lyu, Lin, Wu, Wu and Huang. */
final class Published {
    /** Table 2, for Orders 1 to 4. */
    static final List<List<Point>> TABLE_2 = Stream.of(
                    "0:4720 4:4560 8:4520 12:4480",
                    "0:10380 1:9070 2:8800",
                    "1:9780 2:9430 8:9350 10:9270",
                    "1:12630 5:11610 8:11340 9:11290")
            .map(Point::parse)
            .toList();

    /** Table 4: Order 4. */
    static final Map<String, List<Point>> TABLE_4 = Map.of(
            "NSGA-II", Point.parse("213:12250 224:12170 249:12050 283:12010"),
            "NSGA-II-LP", Point.parse("25:11980 26:11310 28:11280 29:10510"),
            "NSGA-II-TR", Point.parse("56:12390 102:11830 106:11810 112:11550"),
            "SA-GA", Point.parse("109:11930 113:11790 114:11690 124:11650"),
            "MOPSO-LP", Point.parse("19:12940 22:11240 24:11220 27:10870"),
            "DMOA", Point.parse("1:12630 5:11610 8:11340 10:10860"));

    /** Table 5: F and p for Orders 3 and 4. */
    static final List<String> TABLE_5 = List.of("93.775, 2.0e-10", "104.035, 9.5e-11");

    private Published() {}
}
