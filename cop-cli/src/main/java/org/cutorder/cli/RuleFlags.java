package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.ProblemFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The rules and prices. A flag overrides the constraints file, which overrides the problem file. */
final class RuleFlags {
    /** The rules that are too long for a flag. */
    static final class FromFiles {
        @Option(names = "--constraints", paramLabel = "FILE", description = "Rules and prices as JSON.")
        @Nullable
        Path constraints;

        @Option(names = "--locked-lays", paramLabel = "FILE", description = "Keep the lays in this file as they are.")
        @Nullable
        Path locked;

        @Option(names = "--library-only", description = "Use only the markers of the constraints' markerLibrary.")
        boolean libraryOnly;
    }

    @ArgGroup(validate = false, order = 10, heading = "%nLimits on lays, markers and error:%n")
    LimitFlags limits = new LimitFlags();

    @ArgGroup(validate = false, order = 20, heading = "%nFabric:%n")
    FabricFlags fabric = new FabricFlags();

    @ArgGroup(validate = false, order = 30, heading = "%nPrices:%n")
    PriceFlags prices = new PriceFlags();

    @ArgGroup(validate = false, order = 35, heading = "%nPlanning from rolls:%n")
    RollFlags rolls = new RollFlags();

    @ArgGroup(validate = false, order = 40, heading = "%nRules from files:%n")
    FromFiles files = new FromFiles();

    Problem apply(ProblemFile file) throws IOException {
        Constraints base = files.constraints == null
                ? file.constraints()
                : JsonFiles.readConstraints(files.constraints, file.constraints());
        Constraints.Builder rules = base.toBuilder()
                .libraryOnly(files.libraryOnly || base.libraryOnly())
                .lockedLays(rolls.locked(base.lockedLays()));
        rolls.applyTo(rules, fabric.applyTo(base.fabric()), prices.applyTo(base.costs()));
        limits.applyTo(rules);
        if (files.locked != null) {
            rules.lockedLays(rolls.locked(firstPlan(files.locked, Problem.of(file.order(), rules.build()))));
        }
        return Problem.of(file.order(), rules.build());
    }

    static List<Lay> firstPlan(Path file, Problem problem) throws IOException {
        return JsonFiles.readPlans(file, problem).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(file + " holds no plan; name a file that has lays"));
    }
}
