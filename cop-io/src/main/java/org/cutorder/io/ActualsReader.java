package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.cutorder.io.actuals.ActualsFiles;
import org.cutorder.io.actuals.Job;
import org.cutorder.io.load.Input;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.input.FileInput;
import org.cutorder.json.input.Unit;
import org.cutorder.style.StylePlan;

/**
 * Reads what comes back for a job: its marker list or its workbook once they are filled in, a CAD system's table of
 * marker names and lengths, Optitex's marker XML, or actuals as JSON.
 *
 * <pre>{@code
 * ActualsFile sheets = ActualsReader.of(plan).read(Path.of("plan.xlsx"));
 * StyleResult revised = Replan.of(plan, sheets.actuals()).solve();
 * }</pre>
 *
 * <p>A marker of another ratio or width than was asked for is refused, and so is a length far from its estimate.
 * Immutable.
 */
public final class ActualsReader {
    private final StylePlan plan;
    private final Optional<Unit> unit;

    private ActualsReader(StylePlan plan, Optional<Unit> unit) {
        this.plan = plan;
        this.unit = unit;
    }

    /** A reader for the job that follows this plan, in its latest revision. */
    public static ActualsReader of(StylePlan followed) {
        return new ActualsReader(followed, Optional.empty());
    }

    /** Says what the job's lengths are in, where its fabric does not: m, cm, mm, yd, ft or in. The job keeps it. */
    public ActualsReader lengthUnit(String name) {
        return new ActualsReader(plan, Optional.of(Boundary.cross(() -> UnitNames.named(name))));
    }

    /** Reads a file. Its content, not its name, says what kind it is. */
    public ActualsFile read(Path file) throws IOException {
        return Boundary.cross(() -> FileInput.read(file, this::parse));
    }

    /** Reads a stream, such as an upload, and leaves it open. */
    public ActualsFile read(InputStream in) throws IOException {
        return Boundary.cross(() -> parse(in));
    }

    private ActualsFile parse(InputStream content) throws IOException {
        Input input = Input.of(content);
        Job job = new Job(plan, unit);
        new ActualsFiles(job).read(input);
        return new ActualsFile(job.actuals(), input.warningsAnd(job.warnings()));
    }
}
