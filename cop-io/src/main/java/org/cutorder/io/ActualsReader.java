package org.cutorder.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.cutorder.io.actuals.ActualsFiles;
import org.cutorder.io.actuals.JobReading;
import org.cutorder.io.load.Input;
import org.cutorder.io.words.UnitNames;
import org.cutorder.json.input.FileInput;
import org.cutorder.json.input.Unit;
import org.cutorder.style.Job;
import org.cutorder.style.StylePlan;

/**
 * Reads what comes back for a job: its marker list or its workbook once they are filled in or edited, a CAD system's
 * table of marker names and lengths, Optitex's marker XML, the buyer's revised sheet, or actuals as JSON.
 *
 * <pre>{@code
 * ActualsFile sheets = ActualsReader.of(job).read(Path.of("plan.xlsx"));
 * StyleResult revised = Replan.of(job.record(sheets.actuals())).solve();
 * }</pre>
 *
 * <p>The faults that the job finds when it records the actuals name their cells too. Immutable.
 */
public final class ActualsReader {
    private final StylePlan plan;
    private final Optional<Unit> unit;
    private final int revision;
    private final boolean confirmed;
    private final OrderReader orders;

    private ActualsReader(StylePlan plan, Optional<Unit> unit, int revision, boolean confirmed, OrderReader orders) {
        this.plan = plan;
        this.unit = unit;
        this.revision = revision;
        this.confirmed = confirmed;
        this.orders = orders;
    }

    /** A reader for a job. */
    public static ActualsReader of(Job job) {
        return of(job.plan());
    }

    /** A reader for the job that follows this plan, in its latest revision. */
    public static ActualsReader of(StylePlan followed) {
        return new ActualsReader(followed, Optional.empty(), 0, false, OrderReader.create());
    }

    /** Says what the job's lengths are in, where its fabric does not: m, cm, mm, yd, ft or in. The job keeps it. */
    public ActualsReader lengthUnit(String name) {
        return new ActualsReader(
                plan, Optional.of(Boundary.cross(() -> UnitNames.named(name))), revision, confirmed, orders);
    }

    /** Says which revision the sender was looking at, for a file that does not. */
    public ActualsReader revision(int number) {
        return new ActualsReader(plan, unit, number, confirmed, orders);
    }

    /** Takes the file's figures to be right, however unlikely. */
    public ActualsReader confirmed() {
        return new ActualsReader(plan, unit, revision, true, orders);
    }

    /** Reads a buyer's sheet with this reader, and any text in its encoding. */
    public ActualsReader orders(OrderReader reader) {
        return new ActualsReader(plan, unit, revision, confirmed, reader);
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
        Input input = orders.input(content);
        JobReading job = new JobReading(plan, unit, revision, confirmed);
        new ActualsFiles(job, orders::read).read(input);
        return new ActualsFile(job.actuals(), input.warningsAnd(job.warnings()));
    }
}
