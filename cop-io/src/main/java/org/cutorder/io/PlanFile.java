package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutorder.api.Lay;
import org.cutorder.api.Notice;
import org.cutorder.api.Problem;
import org.cutorder.io.load.Input;
import org.cutorder.io.plan.FabricRows;
import org.cutorder.io.plan.PlanTable;
import org.cutorder.io.sheet.Grid;
import org.cutorder.io.table.Remarks;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.StyleResultJson;
import org.cutorder.json.input.FileInput;
import org.cutorder.style.Style;

/**
 * The plans in a file that cop wrote: JSON, or the CSV or workbook of one plan, which a planner may have edited.
 *
 * <pre>{@code
 * StylePlan checked = style.evaluate(PlanFile.read(Path.of("plan.xlsx"), style).chosen().orElseThrow());
 * }</pre>
 */
public final class PlanFile {
    private final List<List<List<Lay>>> plans;
    private final int chosen;
    private final List<Notice> warnings;

    private PlanFile(List<List<List<Lay>>> plans, int chosen, List<Notice> warnings) {
        this.plans = plans;
        this.chosen = chosen;
        this.warnings = List.copyOf(warnings);
    }

    /** Reads the plans for a problem. The file's content, not its name, says what kind it is. */
    public static PlanFile read(Path file, Problem problem) throws IOException {
        return read(file, Style.of(problem.order(), problem.constraints()));
    }

    /** Reads the plans for a style. */
    public static PlanFile read(Path file, Style style) throws IOException {
        return Boundary.cross(() -> FileInput.read(file, in -> read(in, style)));
    }

    /** Reads a stream, such as an upload, and leaves it open. */
    public static PlanFile read(InputStream in, Style style) throws IOException {
        return Boundary.cross(() -> parse(Input.of(in), style));
    }

    private static PlanFile parse(Input input, Style style) {
        if (input.isJson()) {
            JsonField root = input.json();
            return new PlanFile(
                    StyleResultJson.readLays(root, style),
                    root.node().path("chosenPlan").asInt(1) - 1,
                    input.warningsAnd(List.of()));
        }
        Remarks remarks = new Remarks();
        List<Grid> grids = input.sheets();
        List<List<Lay>> lays = IntStream.range(0, style.fabrics().size())
                .mapToObj(f -> List.copyOf(
                        PlanTable.read(FabricRows.of(grids, style, f), style.problem(f, List.of()), remarks)))
                .toList();
        return new PlanFile(
                lays.stream().allMatch(List::isEmpty) ? List.of() : List.of(lays),
                0,
                input.warningsAnd(remarks.warnings()));
    }

    /** The lays of each plan; for a style, those of its first fabric. */
    public List<List<Lay>> plans() {
        return plans.stream().map(plan -> plan.get(0)).toList();
    }

    /** For each plan, the lays of each of the style's fabrics, as {@link Style#evaluate} takes them. */
    public List<List<List<Lay>>> plansByFabric() {
        return plans;
    }

    /** The same for the plan that a result says was chosen, or else the first. */
    public Optional<List<List<Lay>>> chosen() {
        return plans.stream().skip(Math.max(0, chosen)).findFirst();
    }

    /** What was left out or overruled in an edited sheet. */
    public List<String> warnings() {
        return warnings.stream().map(Notice::message).toList();
    }

    /** The warnings as data. */
    public List<Notice> notices() {
        return warnings;
    }
}
