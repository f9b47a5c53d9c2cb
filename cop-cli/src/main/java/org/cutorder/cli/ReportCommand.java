package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutorder.api.CutPlan;
import org.cutorder.api.PlanningResult;
import org.cutorder.core.Evaluator;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.LayFormula;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Writes a saved result in another form, without planning again.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ReportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "RESULT", description = "A result that cop solve wrote as JSON.")
    Path file = Path.of("");

    @ArgGroup(validate = false, order = 60, heading = "%nOutput:%n")
    OutputFlags output = new OutputFlags();

    private final Console console;

    ReportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        output.check(console, List.of(file));
        PlanningResult result = JsonFiles.readResult(file);
        for (CutPlan stated : result.plans()) {
            checkUnedited(stated, result.plans().indexOf(stated) + 1);
        }
        return output.write(console, result);
    }

    /** A report of edited lays would carry the old figures to the cutting room. */
    private void checkUnedited(CutPlan stated, int number) {
        if (stated.problem()
                .constraints()
                .costs()
                .model()
                .filter(model -> !(model instanceof LayFormula))
                .isPresent()) {
            return;
        }
        CutPlan actual = Evaluator.evaluate(stated.problem(), stated.lays());
        if (!actual.isValid()
                || actual.error() != stated.error()
                || actual.cost().compareTo(stated.cost()) != 0) {
            throw new IllegalArgumentException(file + ": the lays of plan " + number
                    + " no longer give its stated figures or obey its rules; see what they give with cop check");
        }
    }
}
