package org.cutorder.io.actuals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.BadInputException;
import org.cutorder.io.sheet.Cell;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.sheet.Quantities;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.words.Names;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.UnitNames;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;
import org.cutorder.json.input.Unit;
import org.cutorder.style.JobMarker;

/**
 * Reads a table of markers and their lengths: the job's own marker list once it is filled in, or a CAD system's. Its
 * column of names is the one that has most of the job's names, so that needs no heading.
 */
final class MarkerTable {
    /** Lengths that are not the nested marker's own. */
    private static final Pattern OTHER_LENGTH = Pattern.compile(
            "(?i).*(estim|max|longest|limit|target|plan|unit$|av(g|erage)|table|spread|cut|ply|total).*");

    private static final Pattern COUNTS = Pattern.compile("\\d{1,4}(?:[-:/, ]+\\d{1,4})+");
    private static final Pattern SIZE_AND_COUNT =
            Pattern.compile("\\s*([^\\s,;|][^,;|]*?)\\s*[-:/=x×*(]\\s*(\\d{1,4})\\)?(?:[\\s,;|]+|$)");

    private final JobReading job;
    private final JobMarkers markers;
    private final Grid grid;
    private final List<String> sizes;

    /** Blank if the table has none. */
    private final Row heading;

    private final List<Row> body;

    /** −1 where the markers go by their numbers. */
    private final int names;

    private MarkerTable(JobReading job, JobMarkers markers, Grid grid, Optional<Row> heading, int names) {
        this.job = job;
        this.markers = markers;
        this.grid = grid;
        this.names = names;
        sizes = job.facts("").order.sizes();
        this.heading = heading.orElse(Row.BLANK);
        body = grid.below(this.heading);
    }

    static Optional<MarkerTable> in(Grid grid, JobReading job, JobMarkers markers) {
        Map<Integer, Long> hits = grid.rows().stream()
                .flatMap(row -> row.filled()
                        .filter(k -> !markers.named(row.text(k)).isEmpty())
                        .boxed())
                .collect(Collectors.groupingBy(k -> k, TreeMap::new, Collectors.counting()));
        Optional<Row> heading = grid.rows().stream()
                .filter(row -> row.filled().count() > 1
                        && row.filled()
                                .anyMatch(k -> isLength(row.text(k))
                                        && Length.of(row.cell(k), Optional.empty())
                                                .isEmpty()))
                .findFirst();
        int names = heading.map(row -> column(row, "name", "markername"))
                .filter(k -> k >= 0)
                .or(() -> hits.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey))
                .orElse(-1);
        return names < 0 && heading.map(row -> column(row, "marker")).orElse(-1) < 0
                ? Optional.empty()
                : Optional.of(new MarkerTable(job, markers, grid, heading, names));
    }

    /** Whether a sheet is a marker list, of whatever job, with any length written in. */
    static boolean isFilled(Grid grid) {
        return grid.rows().stream()
                .filter(row -> column(row, "estimatedlength") >= 0)
                .findFirst()
                .filter(heading -> grid.below(heading).stream()
                        .anyMatch(row -> !row.cell(column(heading, "length")).isBlank()))
                .isPresent();
    }

    private static boolean isLength(String text) {
        return text.equals("estimatedLength") || Words.of(text).has(Term.LENGTH);
    }

    private static int column(Row heading, String... names) {
        return heading.filled()
                .filter(k -> List.of(names).contains(Names.bare(heading.text(k))))
                .findFirst()
                .orElse(-1);
    }

    private int column(Term term) {
        return heading.filled()
                .filter(k -> Words.of(heading.text(k)).has(term)
                        && !OTHER_LENGTH.matcher(heading.text(k)).matches())
                .findFirst()
                .orElse(-1);
    }

    /** Enters the lengths, and says how many there were. */
    int read() {
        try {
            int lengths = lengths();
            if (!body.isEmpty() && !candidates(body.get(body.size() - 1)).isEmpty()) {
                grid.checkReaches(heading.filled().max().orElse(0));
            }
            List<Row> filled = body.stream()
                    .filter(row -> row.cell(lengths).kind() != Cell.Kind.NOTHING
                            && !row.texts().equals(heading.texts()))
                    .toList();
            Map<Boolean, List<Row>> ours = filled.stream()
                    .collect(Collectors.partitioningBy(row -> column(heading, "estimatedlength") >= 0
                            || !candidates(row).isEmpty()));
            List<Row> known = ours.getOrDefault(true, List.of());
            // A CAD system's table may have other jobs' markers too, but not only those.
            Faults.each(known.isEmpty() ? filled : known, row -> take(row, lengths));
            ours.getOrDefault(false, List.of())
                    .forEach(row -> job.remarks.leftOut(row.quoted() + ", which is no marker of this job"));
            return known.size();
        } catch (BadInputException refusal) {
            throw BadInput.of(refusal).map(grid::locate);
        }
    }

    private int lengths() {
        if (column(heading, "lengthis") >= 0) {
            throw BadInput.of(
                    "actuals-are-result",
                    "this is a plan, whose lengths are estimates; give nested lengths in the job's marker list, and what was spread on its lay sheets");
        }
        List<Integer> found = (heading.number() > 0
                        ? heading.filled()
                                .filter(k -> Words.of(heading.text(k)).has(Term.LENGTH)
                                        && !Words.of(heading.text(k)).has(Term.PER)
                                        && !OTHER_LENGTH
                                                .matcher(heading.text(k))
                                                .matches())
                        : body.stream()
                                .filter(row -> !candidates(row).isEmpty())
                                .flatMapToInt(row -> row.filled()
                                        .filter(k -> k != names
                                                && Length.of(row.cell(k), Optional.empty())
                                                        .isPresent()))
                                .distinct())
                .boxed()
                .toList();
        List<Integer> plain = found.stream()
                .filter(k -> Words.of(heading.text(k))
                        .only(
                                Term.LENGTH,
                                Term.MARKER,
                                Term.ACTUAL,
                                Term.METRE,
                                Term.CENTIMETRE,
                                Term.MILLIMETRE,
                                Term.YARD,
                                Term.INCH,
                                Term.FOOT))
                .toList();
        List<Integer> chosen = plain.isEmpty() ? found : plain;
        if (chosen.size() != 1) {
            throw BadInput.of(
                    "column-missing",
                    "the table has {count} columns that could be the markers' lengths; give it one, headed {heading:q}",
                    chosen.size(),
                    "length");
        }
        return chosen.get(0);
    }

    private int key() {
        return names >= 0 ? names : column(heading, "marker");
    }

    private List<JobMarker> candidates(Row row) {
        return names >= 0
                ? markers.named(row.text(names))
                : markers.numbered(row.cell(key()).count());
    }

    private JobMarker take(Row row, int lengths) {
        JobMarker marker =
                markers.one(candidates(row), row.text(column(heading, "fabric")), row.place(key()), row.text(key()));
        Cell number = row.cell(column(heading, "marker"));
        if (column(heading, "estimatedlength") >= 0 && number.isNumber() && number.count() != marker.number()) {
            throw BadInput.of(
                    "marker-unclear",
                    "{place}: {text:q} is the job's marker {marker}, and stands beside the number {number}; keep each row of the list together",
                    row.place(key()),
                    row.text(key()),
                    marker.number(),
                    number.text());
        }
        Length length = JobReading.length(
                        row, lengths, heading, unit(row, lengths, "lengthunit", "unit", "units", "uom"))
                .orElseThrow();
        int widths = column(Term.WIDTH);
        Optional<Length> width = row.cell(widths).kind() == Cell.Kind.NOTHING
                ? Optional.empty()
                : Optional.of(Length.of(row.cell(widths), unit(row, widths, "widthunit"))
                        .orElseThrow(() -> BadInput.of(
                                "width-wrong",
                                "{place}: {text:q} is not a width; write one number",
                                row.place(widths),
                                row.text(widths))));
        markers.take(
                marker,
                new MarkerReport(
                        row.place(lengths),
                        length,
                        ratio(row, marker),
                        width,
                        Optional.of(row.text(column(heading, "group", "shrinkagegroup")))
                                .filter(text -> !text.isEmpty())),
                JobReading.at(grid, row.place(lengths)));
        return marker;
    }

    private Optional<Unit> unit(Row row, int column, String... unitColumns) {
        return UnitNames.in(heading.text(column))
                .or(() -> Optional.of(row.text(column(heading, unitColumns)))
                        .filter(text -> !text.isEmpty())
                        .map(UnitNames::named));
    }

    /** From a column for each size, or else from one cell such as "S:1 M:2" or "1-2-1". */
    private Map<String, Long> ratio(Row row, JobMarker marker) {
        Map<String, Long> ratio = new LinkedHashMap<>();
        heading.filled().forEach(k -> {
            String text = heading.text(k);
            job.size(text)
                    .or(() -> text.matches("(?i)size (?!ratio|range|mix|list).+")
                            ? Optional.of(text.substring("size ".length()))
                            : Optional.empty())
                    .ifPresent(size -> ratio.merge(size, Quantities.require(row, k, text), Long::sum));
        });
        String text = row.text(column(heading, "ratio", "sizeratio", "sizes", "sizemix", "sizesqty"));
        if (ratio.isEmpty() && !text.isEmpty() && !parse(text, ratio)) {
            ratio.clear();
            job.remarks.add(
                    "ratio-not-checked",
                    "The ratio {text:q} of {marker} could not be read, so it was not checked.",
                    text,
                    marker.name());
        }
        ratio.values().removeIf(count -> count == 0);
        return ratio;
    }

    private boolean parse(String text, Map<String, Long> ratio) {
        String[] counts = text.split("\\D+", -1);
        if (COUNTS.matcher(text).matches()
                && counts.length == sizes.size()
                && JobReading.spelt(counts[0], sizes).isEmpty()) {
            IntStream.range(0, counts.length).forEach(s -> ratio.put(sizes.get(s), Long.parseLong(counts[s])));
            return true;
        }
        Matcher part = SIZE_AND_COUNT.matcher(text);
        for (int done = 0; done < text.length(); done = part.end()) {
            if (!part.region(done, text.length()).lookingAt()) {
                return false;
            }
            ratio.merge(part.group(1), Long.parseLong(part.group(2)), Long::sum);
        }
        return ratio.keySet().stream().anyMatch(size -> job.size(size).isPresent());
    }
}
