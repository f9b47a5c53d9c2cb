package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.io.input.FileInput;
import org.cutorder.io.json.JsonTree;
import org.cutorder.io.load.Sheets;
import org.cutorder.io.plan.PlanTable;
import org.cutorder.io.table.Remarks;

/**
 * The plans in a file that cop wrote: JSON, or the CSV or workbook of one plan, which a planner may have edited.
 *
 * <pre>{@code
 * PlanFile file = PlanFile.read(Path.of("plan.xlsx"), problem);
 * CutPlan checked = Evaluator.evaluate(problem, file.plans().get(0));
 * }</pre>
 */
public final class PlanFile {
    private final List<List<Lay>> plans;
    private final List<String> warnings;

    private PlanFile(List<List<Lay>> plans, List<String> warnings) {
        this.plans = plans;
        this.warnings = List.copyOf(warnings);
    }

    /** Reads the plans for a problem. The file's content, not its name, says what kind it is. */
    public static PlanFile read(Path file, Problem problem) throws IOException {
        return Boundary.cross(() -> FileInput.read(file, in -> parse(in, problem)));
    }

    /** Reads a stream, such as an upload, and leaves it open. */
    public static PlanFile read(InputStream in, Problem problem) throws IOException {
        return Boundary.cross(() -> parse(in, problem));
    }

    private static PlanFile parse(InputStream content, Problem problem) throws IOException {
        PushbackInputStream in = FileInput.peekable(content);
        List<String> warnings = new ArrayList<>();
        if (FileInput.isJson(in)) {
            return new PlanFile(JsonFiles.plans(JsonTree.read(in, warnings), problem), warnings);
        }
        Remarks remarks = new Remarks();
        List<Lay> lays = PlanTable.read(Sheets.load(null, in, null, warnings), problem, remarks);
        warnings.addAll(remarks.warnings());
        return new PlanFile(lays.isEmpty() ? List.of() : List.of(List.copyOf(lays)), warnings);
    }

    /** The lays of each plan. */
    public List<List<Lay>> plans() {
        return plans;
    }

    /** What was left out or overruled in an edited sheet. */
    public List<String> warnings() {
        return warnings;
    }
}
