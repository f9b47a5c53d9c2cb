package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cutorder.io.HandOff;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The commands that give a job's lists to other departments. */
abstract class HandOffCommand extends JobCommand {
    static final String FORMATS = "json, table, csv or xlsx. By default that of the output file's name, or ";

    @Option(names = "--format", paramLabel = "FORMAT", description = FORMATS + "json; for an account, table.")
    HandOff.@Nullable Format format;

    private final HandOff.Format usual;

    private HandOffCommand(Console console, HandOff.Format usual) {
        super(console);
        this.usual = usual;
    }

    abstract HandOff list(StylePlan chosen) throws IOException;

    @Override
    boolean isWorkbook() {
        return destination.format(format, usual) == HandOff.Format.XLSX;
    }

    @Override
    void write(StylePlan chosen) throws IOException {
        destination.write(console, list(chosen), destination.format(format, usual));
    }

    @Command(
            name = "markers",
            description = "Lists the markers to nest now. With their lengths filled in, cop replan reads the list.",
            abbreviateSynopsis = true)
    static final class Markers extends HandOffCommand {
        Markers(Console console) {
            super(console, HandOff.Format.JSON);
        }

        @Override
        HandOff list(StylePlan chosen) {
            return HandOff.markers(chosen);
        }
    }

    @Command(
            name = "account",
            description = "Says where each color's fabric has gone so far, and lists the rolls that were short.",
            abbreviateSynopsis = true)
    static final class Account extends HandOffCommand {
        Account(Console console) {
            super(console, HandOff.Format.TABLE);
        }

        @Override
        HandOff list(StylePlan chosen) {
            return HandOff.account(chosen);
        }
    }

    @Command(
            name = "shelf",
            description = "Lists the rolls that a job leaves, for the next order's --rolls.",
            abbreviateSynopsis = true)
    static final class Shelf extends HandOffCommand {
        @Option(names = "--fabric", paramLabel = "NAME", description = "Only this fabric of a style.")
        @Nullable
        String fabric;

        @Option(
                names = "--rolls",
                paramLabel = "FILE",
                description =
                        "An earlier shelf. Its rolls that the job does not know, as of other colors, stay in the list.")
        @Nullable
        Path store;

        Shelf(Console console) {
            super(console, HandOff.Format.JSON);
        }

        @Override
        HandOff list(StylePlan chosen) throws IOException {
            List<StyleFabric> fabrics = chosen.style().fabrics();
            int index = fabric == null
                    ? 0
                    : fabrics.stream().map(StyleFabric::name).toList().indexOf(fabric);
            if (index < 0) {
                throw Failures.usage("--fabric is \"" + fabric + "\"; "
                        + (chosen.style().isPlain() ? "this job has one fabric, so drop it" : "use one of " + fabrics));
            }
            if (fabrics.stream().allMatch(own -> !own.constraints().fabric().listsRolls())) {
                console.warn(List.of("This job has no rolls."));
            }
            if (store == null) {
                return fabric == null ? HandOff.shelf(chosen) : HandOff.shelf(chosen, index);
            }
            return Pipes.read(store, console, list -> HandOff.shelf(chosen, index, list));
        }
    }
}
