package org.cutorder.io.actuals;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Notice;
import org.cutorder.io.words.Names;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Unit;
import org.cutorder.style.JobMarker;

/** Finds the marker that a report is about, and takes its length only if the report is of what was asked for. */
final class JobMarkers {

    /** Widths are the same if they differ by less than this share, which is rounding between centimetres and inches. */
    private static final double WIDTH_SLACK = 0.003;

    private static final List<Unit> WIDTH_UNITS = List.of(Unit.CENTIMETRE, Unit.INCH, Unit.MILLIMETRE, Unit.METRE);

    private final JobReading job;
    private final List<JobMarker> all;
    private final List<String> sizes;
    private final Map<String, List<JobMarker>> byName;
    private final Map<JobMarker, BigDecimal> taken = new HashMap<>();

    JobMarkers(JobReading job) {
        this.job = job;
        all = IntStream.range(0, job.plan.fabrics().size())
                .mapToObj(job.plan::markers)
                .flatMap(List::stream)
                .toList();
        sizes = job.facts("").order.sizes();
        byName = all.stream().collect(Collectors.groupingBy(marker -> Names.typed(marker.name())));
    }

    /**
     * Those of a name, which may be a file's, with its folder and its ending. Two fabrics' libraries may share a name.
     */
    List<JobMarker> named(String name) {
        String file = name.replaceFirst(".*[\\\\/]", "");
        return Stream.of(name, file, file.replaceFirst("\\.\\p{Alpha}\\w{1,3}$", ""))
                .map(text -> byName.get(Names.typed(text)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of());
    }

    List<JobMarker> numbered(long number) {
        return all.stream().filter(marker -> marker.number() == number).toList();
    }

    JobMarker of(String fabric, int number) {
        return numbered(number).stream()
                .filter(marker -> marker.fabric().equals(fabric))
                .findFirst()
                .orElseThrow();
    }

    /** The one of some candidates that is of a fabric, if that is named. */
    JobMarker one(List<JobMarker> candidates, String fabric, Object place, String text) {
        List<JobMarker> own = candidates.size() == 1
                ? candidates
                : candidates.stream()
                        .filter(marker ->
                                fabric.isEmpty() || Names.typed(marker.fabric()).equals(Names.typed(fabric)))
                        .toList();
        if (own.isEmpty()) {
            throw unknown(place, text);
        }
        if (own.size() > 1) {
            throw BadInput.of(
                    "marker-unclear",
                    "{place}: {text:q} could be the marker of {fabrics:list}; give its length in the job's marker list, which names each one's fabric",
                    place,
                    text,
                    own.stream().map(JobMarker::fabric).toList());
        }
        return own.get(0);
    }

    BadInput unknown(Object place, String text) {
        return BadInput.of(
                "marker-unknown",
                "{place}: the job {job} has no marker {text:q}; name it as its marker list does, such as {example:q}, or check that this is the right job",
                place,
                job.plan.job(),
                text,
                all.isEmpty() ? "" : all.get(0).name());
    }

    /** @param placed says where the faults stand that the job finds */
    void take(JobMarker marker, MarkerReport report, UnaryOperator<Notice> placed) {
        checkKind(marker, report);
        BigDecimal length = job.length(report.length(), marker.fabric(), report.place());
        BigDecimal earlier = taken.put(marker, length);
        if (earlier != null && earlier.compareTo(length) != 0) {
            throw BadInput.of(
                    "marker-repeated",
                    "{place}: the marker {marker} is {length} long here, and {earlier} further up; keep the one that will be cut",
                    report.place(),
                    marker.name(),
                    length,
                    earlier);
        }
        job.actuals.fabric(marker.fabric()).placedBy(placed).nested(marker.number(), length);
    }

    private void checkKind(JobMarker marker, MarkerReport report) {
        if (!report.ratio().isEmpty() && !hasRatio(marker, report)) {
            throw other(marker, report, "ratio", ratio(report.ratio()), ratio(asked(marker)));
        }
        if (!hasWidth(marker, report)) {
            Length width = report.width().orElseThrow();
            throw other(
                    marker,
                    report,
                    "width",
                    width.figure().stripTrailingZeros().toPlainString()
                            + width.unit().map(unit -> " " + unit.symbol()).orElse(""),
                    marker.marker().width().orElseThrow().toPlainString());
        }
        if (report.group().isPresent()
                && !job.fabric(marker.fabric()).groups().isEmpty()
                && JobReading.spelt(
                                report.group().get(),
                                marker.marker().group().stream().toList())
                        .isEmpty()) {
            throw other(
                    marker,
                    report,
                    "group",
                    report.group().get(),
                    marker.marker().group().orElse("none"));
        }
    }

    private static BadInput other(JobMarker marker, MarkerReport report, String key, String found, String asked) {
        return BadInput.of(
                "marker-not-as-asked",
                "{place}: the marker {marker} has the {key} {found}, and was asked for with {asked}; nest it again as it was asked for",
                report.place(),
                marker.name(),
                key,
                found,
                asked);
    }

    private static String ratio(Map<String, Long> counts) {
        return counts.entrySet().stream()
                .map(size -> size.getKey() + ":" + size.getValue())
                .collect(Collectors.joining(" "));
    }

    private Map<String, Long> asked(JobMarker marker) {
        int[] ratio = marker.marker().ratio();
        Map<String, Long> counts = new LinkedHashMap<>();
        IntStream.range(0, ratio.length)
                .filter(s -> ratio[s] > 0)
                .forEach(s -> counts.put(sizes.get(s), (long) ratio[s]));
        return counts;
    }

    private boolean hasRatio(JobMarker marker, MarkerReport report) {
        return asked(marker)
                .equals(report.ratio().entrySet().stream()
                        .collect(Collectors.toMap(
                                size -> job.size(size.getKey()).orElse(size.getKey()),
                                Map.Entry::getValue,
                                Long::sum)));
    }

    /** Where the job or the report names no unit, any that widths are given in will do. */
    private boolean hasWidth(JobMarker marker, MarkerReport report) {
        if (report.width().isEmpty() || marker.marker().width().isEmpty()) {
            return true;
        }
        Length width = report.width().get();
        double asked = marker.marker().width().get().doubleValue();
        List<Unit> ours = job.fabric(marker.fabric())
                .widthUnit()
                .map(unit -> List.of(UnitNames.named(unit)))
                .orElse(WIDTH_UNITS);
        return width.unit().map(List::of).orElse(WIDTH_UNITS).stream()
                .map(unit -> new Length(width.figure(), Optional.of(unit), width.mayBeThousands()))
                .flatMap(own -> ours.stream().map(own::in))
                .anyMatch(figure -> Math.abs(figure.doubleValue() / asked - 1) < WIDTH_SLACK);
    }
}
