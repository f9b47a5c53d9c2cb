package org.cutorder.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Lay;
import org.cutorder.api.Marker;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.io.view.LaySheetLabels;
import org.cutorder.io.xlsx.Worksheet;
import org.cutorder.io.xlsx.Worksheet.Cell;
import org.cutorder.io.xlsx.Worksheet.Look;
import org.cutorder.json.input.Messages;
import org.cutorder.json.view.FabricView;
import org.cutorder.json.view.RollRows;
import org.cutorder.room.Slot;
import org.cutorder.style.JobLay;
import org.cutorder.style.LayStatus;
import org.cutorder.style.RollReport;
import org.cutorder.style.StylePlan;
import org.cutorder.style.log.FabricFacts;

/** The worksheet of one lay. The spreader fills in its yellow cells, and it is then that lay's actuals. */
final class LaySheet {
    private static final int SPARE_ROWS = 4;
    private static final int SPOILED_ROWS = 2;
    private static final int LEAST_COLUMNS = 7;
    private static final int NARROWEST = 11;
    private static final int FIRST_WIDTH = 15;
    private static final int WIDEST = 40;
    private static final int LABEL_COLUMNS = 2;
    private static final Cell ENTRY = Cell.of("", Look.ENTRY);
    private static final Cell TEXT_ENTRY = Cell.of("", Look.TEXT_ENTRY);

    /**
     * A roll, a spare roll, which has no plies, or a colour without rolls.
     *
     * @param written by its label, what stands in a box of a lay that is spread
     */
    private record Line(
            Optional<Roll> roll, String color, Optional<RollRows.Step> step, int plies, Map<String, Object> written) {}

    private final StylePlan plan;
    private final FabricView view;
    private final String fabricName;
    private final FabricFacts facts;
    private final JobLay lay;
    private final Order order;
    private final Optional<String> unit;
    private final ReportTable<?> spreading;
    private final int columns;
    private final List<List<Cell>> rows = new ArrayList<>();

    private LaySheet(StylePlan plan, FabricView view, String fabricName, JobLay lay, List<RollRows.Step> steps) {
        this.plan = plan;
        this.view = view;
        this.fabricName = fabricName;
        this.lay = lay;
        facts = plan.log().planned().of(fabricName);
        order = view.plan.problem().order();
        unit = view.fabric().lengthUnit();
        spreading = spreading(
                lay.status() == LayStatus.SPREAD
                        ? asReported(Objects.requireNonNull(facts.spread.get(lay.number())))
                        : asBegun(asPlanned(steps)));
        columns = Math.max(LEAST_COLUMNS, spreading.headings().size());
    }

    /** The sheets of a fabric's lays that are spread, or of the others. Each is made when its turn comes. */
    static List<Supplier<Worksheet>> all(StylePlan plan, int fabric, boolean spread) {
        FabricView view = new FabricView(plan, fabric);
        RollRows rolls = new RollRows(view);
        List<StylePlan.Filling> fillings = plan.deliveries(fabric);
        String name = plan.style().fabrics().get(fabric).name();
        return IntStream.range(0, view.lays.size())
                .filter(b -> (view.lays.get(b).status() == LayStatus.SPREAD) == spread)
                .<Supplier<Worksheet>>mapToObj(
                        b -> () -> new LaySheet(plan, view, name, view.lays.get(b), rolls.steps.get(b))
                                .sheet(deliveries(fillings, b), Optional.empty()))
                .toList();
    }

    /**
     * The sheet of one lay, with its table and its times.
     *
     * @param left by roll, what is left after it, where other jobs' lays bear on that
     */
    static Worksheet inRoom(StylePlan plan, int fabric, JobLay lay, Slot slot, Map<String, BigDecimal> left) {
        FabricView view = new FabricView(plan, fabric);
        int index = view.lays.indexOf(lay);
        return new LaySheet(
                        plan,
                        view,
                        plan.style().fabrics().get(fabric).name(),
                        lay,
                        new RollRows(view)
                                .steps.get(index).stream()
                                        .map(step -> step.leaving(
                                                left.getOrDefault(step.roll().id(), step.left())))
                                        .toList())
                .sheet(deliveries(plan.deliveries(fabric), index), Optional.of(slot));
    }

    private static List<String> deliveries(List<StylePlan.Filling> fillings, int lay) {
        return fillings.stream()
                .filter(filling -> filling.lays().contains(lay))
                .map(filling -> filling.delivery().name())
                .toList();
    }

    private Worksheet sheet(List<String> deliveries, Optional<Slot> slot) {
        String title = slot.map(any -> plan.job() + " ").orElse("") + "Lay " + lay.number()
                + (fabricName.isEmpty() ? "" : " " + fabricName);
        rows.add(List.of(Cell.of(title, Look.TITLE).over(columns)));
        slot.ifPresent(own -> {
            field("Table", own.table());
            field("Time", RoomTables.time(own.start()) + " to " + RoomTables.time(own.end()));
        });
        head(deliveries);
        rows.add(List.of());
        // At the top, the signatures never have a page to themselves.
        boxes(LaySheetLabels.SIGNATURES, List.of(), 1, 2);
        rows.add(List.of());
        plies();
        garments();
        boxes(
                LaySheetLabels.OF_SPOILED,
                facts.spoilage.of(lay.number()).stream()
                        .map(own -> List.<Object>of(own.color(), own.size(), own.garments()))
                        .toList(),
                SPOILED_ROWS,
                1);
        // The headings wrap.
        List<ReportTable.Column> own = spreading.columns();
        return new Worksheet(
                title,
                IntStream.range(0, columns)
                        .mapToObj(k -> Math.max(
                                k == 0 ? FIRST_WIDTH : NARROWEST,
                                k < own.size() ? Math.min(WIDEST, own.get(k).width() + 3) : 0))
                        .toList(),
                rows,
                true);
    }

    private void head(List<String> deliveries) {
        Marker marker = lay.marker();
        field(LaySheetLabels.JOB, plan.job());
        field(
                LaySheetLabels.REVISION,
                plan.revision() + (lay.newSheet() ? ": new. Discard any earlier sheet of this lay" : ""));
        field(LaySheetLabels.FABRIC, fabricName);
        field(LaySheetLabels.LAY, String.valueOf(lay.number()));
        field(
                LaySheetLabels.STATUS,
                FabricView.status(lay)
                        + (lay.status() == LayStatus.SPREAD ? ": to correct it, change the yellow cells" : "")
                        + (lay.status() == LayStatus.PROVISIONAL
                                ? ": held back for the end bits. Do not nest it yet"
                                : "")
                        + (view.plan.isValid() ? "" : ". This plan breaks a rule"));
        field("Purchase orders", Messages.listed(deliveries));
        field("Marker", lay.markerName());
        field(
                "Width",
                marker.width()
                        .map(width -> figure(width, view.fabric().widthUnit()))
                        .orElse(""));
        field("Shrinkage group", marker.group().orElse(""));
        if (marker.length().signum() > 0) {
            field("Marker length", figure(marker.length(), unit) + ", " + FabricView.lengthSource(marker));
            field(
                    "Length to spread",
                    figure(marker.length().add(view.fabric().endLoss()), unit) + ", with an end loss of "
                            + figure(view.fabric().endLoss(), unit));
        }
        field("Spreading", view.spreading().orElse(""));
        if (!marker.isMeasured()) {
            entry(LaySheetLabels.withUnit(LaySheetLabels.REAL_LENGTH, unit), "", "once it is nested");
        }
        if (lay.status() != LayStatus.SPREAD) {
            entry(
                    LaySheetLabels.ISSUED,
                    facts.begun.containsKey(lay.number()) ? "yes" : "",
                    lay.status() == LayStatus.ISSUED
                            ? "no, if it has been taken off the table"
                            : "yes, if it is being spread and must not change");
        }
    }

    private static String figure(BigDecimal value, Optional<String> unit) {
        return value.stripTrailingZeros().toPlainString()
                + unit.map(symbol -> " " + symbol).orElse("");
    }

    private void field(String label, String text) {
        if (!text.isEmpty()) {
            rows.add(List.of(
                    Cell.of(label, Look.BOLD).over(LABEL_COLUMNS),
                    Cell.of(text, Look.PLAIN).over(columns - LABEL_COLUMNS)));
        }
    }

    private void entry(String label, String text, String hint) {
        rows.add(List.of(
                Cell.of(label, Look.BOLD).over(LABEL_COLUMNS),
                Cell.of(text, Look.ENTRY),
                Cell.of(hint, Look.PLAIN).over(columns - LABEL_COLUMNS - 1)));
    }

    /** The lay's rolls, its spare rolls, and its colours without rolls. */
    private List<Line> asPlanned(List<RollRows.Step> steps) {
        List<Line> lines = new ArrayList<>();
        steps.forEach(step -> lines.add(
                new Line(Optional.of(step.roll()), step.roll().color(), Optional.of(step), step.plies(), Map.of())));
        lay.lay().spareRolls().stream()
                .flatMap(id -> view.fabric().roll(id).stream())
                .forEach(roll -> lines.add(new Line(Optional.of(roll), roll.color(), Optional.empty(), 0, Map.of())));
        withoutRolls(lay.lay(), lines)
                .forEach(c -> lines.add(new Line(
                        Optional.empty(),
                        order.colors().get(c),
                        Optional.empty(),
                        lay.lay().plies(c),
                        Map.of())));
        return lines;
    }

    /** The planned lines, with what an unfinished lay has so far. */
    private List<Line> asBegun(List<Line> planned) {
        List<Line> written = new ArrayList<>(Optional.ofNullable(facts.begun.get(lay.number()))
                .map(this::asReported)
                .orElse(List.of()));
        List<Line> lines = new ArrayList<>();
        for (Line line : planned) {
            Optional<Line> own = written.stream()
                    .filter(other -> other.color.equals(line.color)
                            && other.roll.map(Roll::id).equals(line.roll.map(Roll::id)))
                    .findFirst();
            own.ifPresent(written::remove);
            lines.add(new Line(
                    line.roll,
                    line.color,
                    line.step,
                    line.plies,
                    own.map(Line::written).orElse(Map.of())));
        }
        lines.addAll(written);
        return lines;
    }

    /** The rolls and the colours without rolls, as they were reported. */
    private List<Line> asReported(FabricFacts.Spread fact) {
        List<Line> lines = new ArrayList<>();
        for (RollReport report : fact.rolls()) {
            Roll roll = Objects.requireNonNull(facts.rolls.stated.get(report.id()));
            Object left = report.left()
                    .<Object>map(length -> length)
                    .or(() -> report.leftWeight().map(weight -> weight.toPlainString() + " kg"))
                    .orElse("");
            lines.add(new Line(
                    Optional.of(roll),
                    roll.color(),
                    Optional.empty(),
                    0,
                    Map.of(
                            LaySheetLabels.PLIES,
                            report.plies(),
                            LaySheetLabels.END_BIT,
                            left,
                            LaySheetLabels.REJECTED,
                            report.rejected() ? "yes" : "",
                            LaySheetLabels.CUT_OUT,
                            ReportTable.positive(report.cutOut()))));
        }
        withoutRolls(fact.lay(), lines)
                .forEach(c -> lines.add(new Line(
                        Optional.empty(),
                        order.colors().get(c),
                        Optional.empty(),
                        0,
                        Map.of(LaySheetLabels.PLIES, fact.lay().plies(c)))));
        return lines;
    }

    /** A lay's colours that none of some lines has. */
    private IntStream withoutRolls(Lay own, List<Line> lines) {
        Set<String> rolled = lines.stream().map(Line::color).collect(Collectors.toSet());
        return IntStream.range(0, order.colors().size())
                .filter(c -> own.plies(c) > 0 && !rolled.contains(order.colors().get(c)));
    }

    private ReportTable<Line> spreading(List<Line> lines) {
        boolean onRolls = lines.stream().anyMatch(line -> line.roll.isPresent());
        ReportTable<Line> table = ReportTable.of("", lines)
                .withAny(LaySheetLabels.ROLL, line -> line.roll.map(Roll::id))
                .with(LaySheetLabels.COLOR, Line::color)
                .withAny(LaySheetLabels.SHADE, line -> line.roll.flatMap(Roll::shade))
                .withAny("Location", line -> line.roll.flatMap(Roll::location))
                .withIf(
                        onRolls,
                        ReportTable.in(LaySheetLabels.ROLL_LENGTH, unit),
                        line -> line.step.map(step -> step.left().add(step.length())))
                .withAny(
                        LaySheetLabels.SPREAD,
                        line -> line.plies == 0 && line.written.isEmpty()
                                ? "spare"
                                : line.step.map(RollRows.Step::until))
                .withAny(LaySheetLabels.PLANNED, line -> ReportTable.positive(line.plies))
                .withAny("Planned end", line -> line.step.map(RollRows.Step::left));
        for (String box : LaySheetLabels.boxes(onRolls)) {
            table = table.with(LaySheetLabels.withUnit(box, unit), line -> line.written.getOrDefault(box, ""));
        }
        return table;
    }

    /** A box with a value in it, which shows all its decimals. */
    private static Cell written(Object value, Look look) {
        return ReportTable.isNumber(value)
                ? new Cell(
                        ReportTable.number(value),
                        look,
                        Math.max(0, ReportTable.number(value).scale()),
                        true,
                        1)
                : Cell.of(value.toString(), look);
    }

    private void plies() {
        List<ReportTable.Column> own = spreading.columns();
        int firstEntry = spreading.headings().indexOf(LaySheetLabels.PLIES);
        note("Spread " + lay.lay().totalPlies() + " plies: "
                + IntStream.range(0, order.colors().size())
                        .filter(c -> lay.lay().plies(c) > 0)
                        .mapToObj(c ->
                                lay.lay().plies(c) + " of " + order.colors().get(c))
                        .collect(Collectors.joining(", ")));
        rows.add(ExcelReport.cells(spreading.headings(), own, Look.SHADED));
        for (List<Object> line : spreading.rows()) {
            rows.add(Stream.concat(
                            ExcelReport.cells(line.subList(0, firstEntry), own, Look.BOXED).stream(),
                            line.stream().skip(firstEntry).map(value -> written(value, Look.ENTRY)))
                    .toList());
        }
        rows.addAll(Collections.nCopies(
                SPARE_ROWS,
                IntStream.range(0, own.size())
                        .mapToObj(k -> k < firstEntry
                                        && !own.get(k).numeric()
                                        && own.get(k).width() > 0
                                ? TEXT_ENTRY
                                : ENTRY)
                        .toList()));
        rows.add(List.of());
    }

    private void note(String text) {
        rows.add(List.of(Cell.of(text, Look.BOLD).over(columns)));
    }

    private void garments() {
        note(LaySheetLabels.GARMENTS_CUT);
        List<Integer> present = IntStream.range(0, order.sizes().size())
                .filter(s -> lay.lay().ratio(s) > 0)
                .boxed()
                .toList();
        for (int from = 0; from < present.size(); from += columns - 1) {
            List<Integer> sizes = present.subList(from, Math.min(present.size(), from + columns - 1));
            rows.add(Stream.concat(
                            Stream.of(Cell.of("Size", Look.SHADED)),
                            sizes.stream().map(s -> new Cell(order.sizes().get(s), Look.SHADED, 0, true, 1)))
                    .toList());
            garments(LaySheetLabels.RATIO, sizes, 1);
            IntStream.range(0, order.colors().size())
                    .filter(c -> lay.lay().plies(c) > 0)
                    .forEach(c ->
                            garments(order.colors().get(c), sizes, lay.lay().plies(c)));
            rows.add(List.of());
        }
    }

    private void garments(String label, List<Integer> sizes, long plies) {
        rows.add(Stream.concat(
                        Stream.of(Cell.of(label, Look.BOXED)),
                        sizes.stream()
                                .map(s -> new Cell(
                                        BigDecimal.valueOf(plies * lay.lay().ratio(s)), Look.BOXED, 0, true, 1)))
                .toList());
    }

    /**
     * Boxes under their labels: some rows that are filled in, and so many that are empty. All but the last of a row
     * hold names.
     */
    private void boxes(List<String> labels, List<List<Object>> filled, int empty, int span) {
        rows.add(labels.stream()
                .map(label -> Cell.of(label, Look.SHADED).over(span))
                .toList());
        Stream.concat(
                        filled.stream(),
                        Collections.nCopies(empty, Collections.<Object>nCopies(labels.size(), "")).stream())
                .forEach(values -> rows.add(IntStream.range(0, labels.size())
                        .mapToObj(k -> written(values.get(k), k < labels.size() - 1 ? Look.TEXT_ENTRY : Look.ENTRY)
                                .over(span))
                        .toList()));
    }
}
