package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.NoPlanException;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.OrderReader;
import org.cutorder.io.ProblemFile;
import org.cutorder.io.TextReport;
import org.cutorder.style.Job;
import org.cutorder.style.Preview;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Works out a given plan's figures and the rules that it breaks. Given a job and its edits or actuals, it shows what they come to, and saves nothing.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class CheckCommand implements Callable<Integer> {
    enum Format {
        TABLE,
        JSON
    }

    /** The refusals which say that a file is no news for a job, and may be a plan of its own. */
    private static final Set<String> OF_PLANS = Set.of("actuals-are-result", "actuals-not-found", "sheet-of-other-job");

    @Mixin
    InputFlags input = new InputFlags();

    @Parameters(
            index = "1",
            paramLabel = "PLAN",
            description = "A plan as cop writes it: JSON, CSV or xlsx. For a job, also what cop replan takes.")
    Path planFile = Path.of("");

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
    Format format = Format.TABLE;

    @Mixin
    ActualsFlags news = new ActualsFlags();

    @Mixin
    RuleFlags rules = new RuleFlags();

    private final Console console;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        ProblemFile file = input.readAny(console);
        Style style = rules.apply(file, console);
        Optional<Preview> preview =
                style.equals(file.style()) && file.mapping().isEmpty() ? preview() : Optional.empty();
        return preview.isPresent() ? show(preview.get()) : check(style);
    }

    /** Empty unless the first file has a job, and the second its edits or actuals. */
    private Optional<Preview> preview() throws IOException {
        if (!Files.isRegularFile(input.file) || !Files.isRegularFile(planFile)) {
            return Optional.empty();
        }
        Job job;
        try {
            job = Job.of(JsonFiles.readStyleResult(input.file).chosen());
        } catch (BadInputException | NoPlanException noJob) {
            return Optional.empty();
        }
        try {
            Job edited = news.record(job, planFile, OrderReader.create(), console);
            edited.warnings().forEach(console::warn);
            return Optional.of(edited.preview());
        } catch (BadInputException refusal) {
            if (OF_PLANS.contains(refusal.notices().get(0).code())) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    private int show(Preview preview) throws IOException {
        console.print(format == Format.JSON ? JsonFiles.toJson(preview) : TextReport.of(preview));
        return preview.after().isValid() ? Cop.PLANNED : Cop.NO_PLAN;
    }

    private int check(Style style) throws IOException {
        List<StylePlan> plans = RuleFlags.plans(planFile, style, console).plansByFabric().stream()
                .map(style::evaluate)
                .toList();
        if (plans.isEmpty()) {
            console.error(planFile + " holds no plan");
        }
        console.print(
                format == Format.JSON
                        ? JsonFiles.plansToJson(plans)
                        : IntStream.range(0, plans.size())
                                .mapToObj(i -> "Plan " + (i + 1) + ": " + TextReport.of(plans.get(i)))
                                .collect(Collectors.joining("\n")));
        return !plans.isEmpty() && plans.stream().allMatch(StylePlan::isValid) ? Cop.PLANNED : Cop.NO_PLAN;
    }
}
