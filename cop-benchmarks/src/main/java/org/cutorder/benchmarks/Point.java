package org.cutorder.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutorder.api.CutPlan;
import org.cutorder.core.archive.EliteArchive;
import org.cutorder.core.archive.Scored;

/** A plan's error and cost. */
record Point(long error, double cost) implements Scored {
    static Point of(CutPlan plan) {
        return new Point(plan.error(), plan.cost().doubleValue());
    }

    /** Reads points written as {@code error:cost}, with spaces between them. */
    static List<Point> parse(String text) {
        return Pattern.compile("(\\d+):(\\S+)")
                .matcher(text)
                .results()
                .map(pair -> new Point(Long.parseLong(pair.group(1)), Double.parseDouble(pair.group(2))))
                .toList();
    }

    static List<Point> front(Stream<Point> points) {
        EliteArchive<Point> archive = new EliteArchive<>(Integer.MAX_VALUE);
        points.forEach(archive::add);
        return archive.members();
    }

    static OptionalDouble cheapestWithin(List<Point> points, long error) {
        return points.stream()
                .filter(point -> point.error <= error)
                .mapToDouble(Point::cost)
                .min();
    }

    /** The share of the box from (0, 0) to {@code corner} that a front dominates. */
    static double hypervolume(List<Point> front, Point corner) {
        double area = 0;
        double ceiling = corner.cost;
        for (Point point : front) {
            if (point.error < corner.error && point.cost < ceiling) {
                area += (double) (corner.error - point.error) * (ceiling - point.cost);
                ceiling = point.cost;
            }
        }
        return area / ((double) corner.error * corner.cost);
    }

    @Override
    public double violation() {
        return 0;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "(%d, %,.0f)", error, cost);
    }
}
