package org.cutorder.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A hard rule of one factory's own. It judges a marker, a lay or the whole plan: override the method that it needs.
 *
 * <pre>{@code
 * class NoTallRed implements HouseRule {
 *     public String name() {
 *         return "noTallRed";
 *     }
 *
 *     public double lay(Counts ratio, Counts plies) {
 *         return plies.of("Red") > 0 ? Math.max(0, plies.total() - 30) : 0;
 *     }
 * }
 * }</pre>
 *
 * <p>Each method says how far the rule is broken, and 0 if it is kept. Searches steer by that figure, so count the
 * plies or garments that are wrong. They ask very often and from several threads, so a rule must be quick, thread-safe,
 * and give the same answer to the same question.
 */
public interface HouseRule {
    /** What violations, files and the command line call it. */
    String name();

    /** How far a marker with these garments of each size breaks it. */
    default double marker(Counts ratio) {
        return 0;
    }

    /**
     * How far a lay with this marker, and these plies of each colour, breaks it. Locked lays are exempt, as are their
     * markers.
     */
    default double lay(Counts ratio, Counts plies) {
        return 0;
    }

    /** How far one fabric's lays break it, with the locked ones. They are not in the order of spreading. */
    default double plan(List<NamedLay> lays) {
        return 0;
    }

    /** A lay by the names of its sizes and colours. */
    record NamedLay(Counts ratio, Counts plies) {}

    /** Garments by size, or plies by colour. */
    final class Counts {
        private final List<String> names;
        private final int[] counts;

        /** One count for each name. */
        public Counts(List<String> names, int... counts) {
            this.names = names;
            this.counts = counts;
        }

        /** The count of a name, in any letter case; 0 if the order lacks it. */
        public int of(String name) {
            int index = names.indexOf(name);
            for (int i = 0; index < 0 && i < counts.length; i++) {
                index = names.get(i).equalsIgnoreCase(name) ? i : -1;
            }
            return index < 0 ? 0 : counts[index];
        }

        /** The sum of all. */
        public int total() {
            return Arrays.stream(counts).sum();
        }

        /** The names whose counts are not 0. */
        public List<String> names() {
            return IntStream.range(0, counts.length)
                    .filter(i -> counts[i] > 0)
                    .mapToObj(names::get)
                    .toList();
        }

        @Override
        @SuppressWarnings("exports")
        public boolean equals(@Nullable Object other) {
            return other instanceof Counts that && Arrays.equals(counts, that.counts) && names.equals(that.names);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(counts);
        }

        @Override
        public String toString() {
            return names().stream().map(name -> name + ":" + of(name)).collect(Collectors.joining(" "));
        }
    }
}
