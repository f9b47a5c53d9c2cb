package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cutorder.io.InputException;
import org.cutorder.io.ResultFormat;
import org.cutorder.style.StyleResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a result goes, and in what form. */
final class OutputFlags {
    /** The output could not be written, and the result was saved as JSON somewhere else. */
    static final class Diverted extends IOException {
        private static final long serialVersionUID = 1;

        Diverted(Object target, Throwable cause, Object rescue) {
            super(
                    target + " could not be written (" + cause + "), so the result went to " + rescue
                            + " as JSON; cop report converts it",
                    cause);
        }
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, json, csv, html or xlsx. By default that of the output file's name, or table.")
    @Nullable
    ResultFormat format;

    @Mixin
    Destination destination = new Destination();

    @Option(
            names = "--plan",
            paramLabel = "N",
            description =
                    "The plan to show in full and to follow. A saved result keeps the choice; at first it is 1, the most accurate.")
    @Nullable
    Integer plan;

    ResultFormat format() {
        return destination.format(format, ResultFormat.TABLE);
    }

    /** Refuses now what would fail, or do harm, after the search. */
    void check(Console console, List<Path> inputs) throws IOException {
        if (plan != null && plan < 1) {
            throw Failures.usage("--plan is " + plan + "; plans are numbered from 1");
        }
        destination.check(console, inputs, format() == ResultFormat.XLSX);
    }

    /** The index of the plan to show and to follow. */
    int index(StyleResult result) {
        int count = Math.max(
                1, Math.max(result.plans().size(), result.lead().closestPlans().size()));
        return plan == null ? result.chosenIndex() : Math.min(plan, count) - 1;
    }

    /** Writes the result and returns the exit status. */
    int write(Console console, StyleResult result) throws IOException {
        int index = index(result);
        if (plan != null && plan > index + 1) {
            console.warn(List.of(
                    "--plan is " + plan + ", but the last plan is " + (index + 1) + ", so that one is chosen."));
        }
        Path output = destination.file();
        try {
            if (output == null) {
                console.print(out -> format().write(result, index, out));
            } else {
                format().write(result, index, output);
            }
        } catch (InputException refusal) {
            if (!result.plans().isEmpty()) {
                throw refusal;
            }
            console.error(refusal.getMessage());
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError failure) {
            throw rescue(console, result.plans().isEmpty() ? result : result.choose(index), failure);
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

    /** A search is never lost. Standard output takes the result, unless that is what failed. */
    private IOException rescue(Console console, StyleResult result, Throwable failure) throws IOException {
        Path output = destination.file();
        if (output != null) {
            console.print(out -> ResultFormat.JSON.write(result, result.chosenIndex(), out));
            return new Diverted(output, failure, "standard output");
        }
        Path rescue = Files.createTempFile("cop-result-", ".json");
        ResultFormat.JSON.write(result, rescue);
        return new Diverted("standard output", failure, rescue);
    }
}
