package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.TextReport;
import org.cutorder.style.Style;
import org.cutorder.style.StylePlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Works out a given plan's figures and the rules that it breaks.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class CheckCommand implements Callable<Integer> {
    enum Format {
        TABLE,
        JSON
    }

    @Mixin
    InputFlags input = new InputFlags();

    @Parameters(index = "1", paramLabel = "PLAN", description = "A plan as cop writes it: JSON, CSV or xlsx.")
    Path planFile = Path.of("");

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (default) or json.")
    Format format = Format.TABLE;

    @Mixin
    RuleFlags rules = new RuleFlags();

    private final Console console;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Style style = rules.apply(input.readAny(console), console);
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
