package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.Notice;
import org.cutorder.io.actuals.ActualsFiles;
import org.cutorder.io.actuals.Job;
import org.cutorder.io.load.LegacyEncodings;
import org.cutorder.io.load.Sheets;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.codec.ActualsJson;
import org.cutorder.json.codec.JsonField;
import org.cutorder.json.codec.JsonTree;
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
        PushbackInputStream in = FileInput.peekable(content);
        List<Notice> warnings = new ArrayList<>();
        Job job = new Job(plan, unit);
        if (FileInput.isJson(in)) {
            JsonField root = JsonTree.read(in, LegacyEncodings.noting(warnings));
            if (!ActualsFiles.isMarkerList(root)) {
                return new ActualsFile(ActualsJson.read(root, job.actuals), warnings);
            }
            new ActualsFiles(job).readMarkerList(root);
        } else {
            new ActualsFiles(job).read(FileInput.bytes(in, Sheets.MOST_MEGABYTES), warnings);
        }
        warnings.addAll(job.warnings());
        return new ActualsFile(job.actuals(), warnings);
    }
}
