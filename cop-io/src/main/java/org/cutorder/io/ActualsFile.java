package org.cutorder.io;

import java.util.List;
import org.cutorder.api.Notice;
import org.cutorder.style.Actuals;

/** What was read from a file of actuals. */
public final class ActualsFile {
    private final Actuals actuals;
    private final List<Notice> warnings;

    ActualsFile(Actuals actuals, List<Notice> warnings) {
        this.actuals = actuals;
        this.warnings = List.copyOf(warnings);
    }

    /** What has happened, for a {@link org.cutorder.style.Replan}. */
    public Actuals actuals() {
        return actuals;
    }

    /** What was left out, or could not be checked. Show these to the person who sent the file. */
    public List<String> warnings() {
        return warnings.stream().map(Notice::message).toList();
    }

    /** The warnings as data. */
    public List<Notice> notices() {
        return warnings;
    }
}
