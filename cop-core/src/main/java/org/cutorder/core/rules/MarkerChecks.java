package org.cutorder.core.rules;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Limits;
import org.cutorder.api.Marker;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.api.Rule;

/** The exact side of {@link MarkerRules}. */
final class MarkerChecks {
    static final List<Check> ALL = List.of(
            new Limit(
                    Rule.MAX_PER_SIZE,
                    Limits.MAX_MARKER_GARMENTS,
                    "too-many-of-a-size",
                    "garments of one size in its marker",
                    Limit.ofNewLays(lay -> Arrays.stream(lay.ratio()).max().orElse(0))),
            new Limit(
                    Rule.MIN_GARMENTS,
                    1,
                    "too-few-garments",
                    "garments in its marker",
                    Limit.ofNewLays(Lay::markerGarments)),
            new Limit(
                    Rule.MAX_GARMENTS,
                    Limits.MAX_MARKER_GARMENTS,
                    "too-many-garments",
                    "garments in its marker",
                    Limit.ofNewLays(Lay::markerGarments)),
            new Limit(
                    Rule.MAX_SIZES_PER_MARKER,
                    Limits.MAX_SIZES,
                    "too-many-sizes",
                    "sizes in its marker",
                    Limit.ofNewLays(lay -> Counts.present(lay.ratio()))),
            new Length(),
            new LibraryOnly());

    private MarkerChecks() {}

    private static final class Length implements Check {
        private static final BigDecimal LONGEST = new BigDecimal("1e12");

        @Override
        public Rule rule() {
            return Rule.MAX_MARKER_LENGTH;
        }

        @Override
        public void check(Tally plan, Breaches broken) {
            plan.rules.maxMarkerLength().ifPresent(limit -> {
                for (int b : plan.fresh) {
                    BigDecimal length = plan.markers.get(b).length();
                    if (length.compareTo(limit) > 0) {
                        broken.add(
                                rule(),
                                length.subtract(limit).doubleValue(),
                                () -> Notice.of(
                                        "marker-too-long",
                                        "lay {lay} has a marker of length {length}; maxMarkerLength is {limit}",
                                        plan.number(b),
                                        length,
                                        limit));
                    }
                }
            });
        }

        @Override
        public Optional<Dial> dial(Problem problem) {
            return problem.constraints()
                    .maxMarkerLength()
                    .map(now -> new Dial(
                            rule(),
                            now,
                            LONGEST,
                            2,
                            Constraints.Builder::maxMarkerLength,
                            plan -> Arrays.stream(plan.fresh)
                                    .mapToObj(b -> plan.markers.get(b).length())
                                    .reduce(now, BigDecimal::max)));
        }
    }

    private static final class LibraryOnly implements Check {
        @Override
        public Rule rule() {
            return Rule.LIBRARY_ONLY;
        }

        @Override
        public void check(Tally plan, Breaches broken) {
            for (int b : plan.fresh) {
                Marker marker = plan.markers.get(b);
                if (plan.rules.libraryOnly() && !marker.isMeasured()) {
                    String kind =
                            marker.width().isPresent() || marker.group().isPresent() ? " for its width and group" : "";
                    broken.add(
                            rule(),
                            1,
                            () -> Notice.of(
                                    "marker-not-in-library",
                                    "lay {lay} has ratio {ratio}, which is not in the library" + kind
                                            + "; libraryOnly is set",
                                    plan.number(b),
                                    marker.ratio()));
                }
            }
        }

        /** New markers are no remedy where their lengths matter and cannot be estimated. */
        @Override
        public Optional<Dial> dial(Problem problem) {
            Constraints rules = problem.constraints();
            Fabric fabric = rules.fabric();
            boolean lengthsMatter = rules.maxMarkerLength().isPresent()
                    || !fabric.stock().isEmpty()
                    || !fabric.rolls().isEmpty()
                    || fabric.markerAllowance().signum() > 0
                    || rules.costs().perLength().signum() > 0
                    || !rules.costs().perLengthByColor().isEmpty();
            return !rules.libraryOnly()
                            || (lengthsMatter && fabric.sizeLengths().isEmpty())
                    ? Optional.empty()
                    : Optional.of(new Dial(
                            rule().key(),
                            BigDecimal.ONE,
                            BigDecimal.ZERO,
                            0,
                            (changed, any) -> changed.libraryOnly(false),
                            plan -> BigDecimal.ZERO,
                            plan -> Dial.advice("drop libraryOnly").with(rule().key(), false)));
        }
    }
}
