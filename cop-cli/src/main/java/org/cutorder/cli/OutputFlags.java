package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cutorder.api.PlanningResult;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.ResultFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result goes, and in what form. */
final class OutputFlags {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, json, csv, html or xlsx. By default that of the output file's name, or table.")
    @Nullable
    ResultFormat format;

    @Option(
            names = {"--output", "-o"},
            paramLabel = "FILE",
            description = "Write here, not to standard output.")
    @Nullable
    Path output;

    @Option(
            names = "--plan",
            paramLabel = "N",
            description = "The plan to show in full: 1, the most accurate, by default.")
    int plan = 1;

    private ResultFormat format() {
        String name = String.valueOf(output).toUpperCase(Locale.ROOT).replaceFirst("\\.HTM$", ".HTML");
        return format != null
                ? format
                : Arrays.stream(ResultFormat.values())
                        .filter(known -> name.endsWith("." + known.name()))
                        .findFirst()
                        .orElse(ResultFormat.TABLE);
    }

    /** Refuses now what would fail, or do harm, after the search. */
    void check(Console console, List<Path> inputs) throws IOException {
        if (plan < 1) {
            throw new IllegalArgumentException("--plan is " + plan + "; plans are numbered from 1");
        }
        if (output == null) {
            if (format() == ResultFormat.XLSX && console.terminal() && Boolean.getBoolean("cop.outputTerminal")) {
                throw new IllegalArgumentException("a workbook cannot be shown on a terminal; add --output plan.xlsx");
            }
            return;
        }
        Path folder = output.toAbsolutePath().getParent();
        if (Files.isDirectory(output) || folder == null || !Files.isDirectory(folder)) {
            throw new IllegalArgumentException(
                    "--output is " + output + "; it must name a file in a folder that exists");
        }
        for (Path input : inputs) {
            if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw new IllegalArgumentException(
                        "--output is " + output + ", which is also an input; name another file");
            }
        }
    }

    /** Writes the result and returns the exit status. */
    int write(Console console, PlanningResult result) throws IOException {
        int count = Math.max(
                1, Math.max(result.plans().size(), result.closestPlans().size()));
        if (plan > count) {
            console.warn(List.of("--plan is " + plan + ", but the last plan is " + count + ", so that one is shown."));
        }
        int index = Math.min(plan, count) - 1;
        if (output == null) {
            console.print(format().toBytes(result, index));
        } else {
            try {
                format().write(result, index, output);
            } catch (IOException e) {
                console.print(JsonFiles.toJson(result));
                throw new IOException(
                        output + " could not be written (" + e
                                + "), so the result went to standard output as JSON; cop report converts it",
                        e);
            }
        }
        if (result.plans().isEmpty()) {
            console.error(result.summary());
            return Cop.NO_PLAN;
        }
        if (output != null) {
            console.say(result.summary() + " Wrote " + output + ".");
        }
        return Cop.PLANNED;
    }
}
