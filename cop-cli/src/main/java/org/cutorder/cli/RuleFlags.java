package org.cutorder.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.api.Problem;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.PlanFile;
import org.cutorder.io.ProblemFile;
import org.cutorder.io.RollReader;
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

    @ArgGroup(validate = false, order = 90, heading = "%nReading a list of rolls:%n")
    RollListFlags rollList = new RollListFlags();

    @ArgGroup(validate = false, order = 40, heading = "%nRules from files:%n")
    FromFiles files = new FromFiles();

    /** The files that the flags name. */
    Stream<@Nullable Path> inputs() {
        return Stream.of(files.constraints, files.locked, rolls.file, rollList.mapping);
    }

    Problem apply(ProblemFile file, Console console) throws IOException {
        Constraints base = files.constraints == null
                ? file.constraints()
                : JsonFiles.readConstraints(files.constraints, file.constraints(), file.order());
        Constraints.Builder rules = base.toBuilder()
                .libraryOnly(files.libraryOnly || base.libraryOnly())
                .lockedLays(rolls.locked(base.lockedLays()));
        rolls.applyTo(
                rules,
                withRolls(fabric.applyTo(base.fabric(), file, console), file.order(), console),
                prices.applyTo(base.costs()));
        limits.applyTo(rules);
        if (files.locked != null) {
            rules.lockedLays(rolls.locked(firstPlan(files.locked, Problem.of(file.order(), rules.build()), console)));
        }
        return Problem.of(file.order(), rules.build());
    }

    private Fabric withRolls(Fabric base, Order order, Console console) throws IOException {
        if (rolls.file == null) {
            if (!rollList.isEmpty()) {
                throw new IllegalArgumentException(
                        "a flag says how to read a list of rolls, but none is named; add --rolls FILE");
            }
            return base;
        }
        RollReader reader = RollReader.create().order(order);
        BigDecimal width = rolls.width == null ? base.width().orElse(null) : rolls.width;
        return base.toBuilder()
                .rolls(rollList.read(rolls.file, width == null ? reader : reader.fabricWidth(width), console)
                        .rolls())
                .build();
    }

    static List<List<Lay>> plans(Path file, Problem problem, Console console) throws IOException {
        PlanFile read = PlanFile.read(file, problem);
        console.warn(
                read.warnings().stream().map(warning -> file + ": " + warning).toList());
        return read.plans();
    }

    static List<Lay> firstPlan(Path file, Problem problem, Console console) throws IOException {
        return plans(file, problem, console).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(file + " holds no plan; name a file that has lays"));
    }
}
