package org.cutorder.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutorder.io.BundleFormat;
import org.cutorder.io.TextReport;
import org.cutorder.style.Bundling;
import org.cutorder.style.StylePlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bundles",
        description = "Turns a saved plan into numbered bundles, and tickets for them.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class BundlesCommand extends JobCommand {
    enum Split {
        ROLL,
        SHADE
    }

    @Option(names = "--bundle-size", paramLabel = "N", description = "Most pieces in a bundle; 20 by default.")
    int size = 20;

    @Option(
            names = "--name",
            paramLabel = "TEXT",
            description = "The style's name for the tickets, if not the result's own.")
    @Nullable
    String name;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "json, csv, html or xlsx. By default that of the output file's name, or json.")
    @Nullable
    BundleFormat format;

    @Option(
            names = "--split",
            paramLabel = "AT",
            description =
                    "roll (default) to end a bundle at each roll, or shade to end it only where the shade or the delivery changes.")
    Split split = Split.ROLL;

    @Option(
            names = "--parts",
            paramLabel = "PART",
            split = ",",
            description = "A ticket for each of these parts of a bundle: front,back,sleeve.")
    List<String> parts = new ArrayList<>();

    @Option(
            names = "--parts-of",
            paramLabel = "FABRIC=PARTS",
            description = "The parts of one of a style's fabrics: lining=body,sleeve; may be repeated.")
    Map<String, String> partsOf = new LinkedHashMap<>();

    BundlesCommand(Console console) {
        super(console);
    }

    @Override
    boolean isWorkbook() {
        return destination.format(format, BundleFormat.JSON) == BundleFormat.XLSX;
    }

    @Override
    void write(StylePlan saved) throws IOException {
        StylePlan chosen = name == null ? saved : saved.withName(name);
        TextReport.uncut(chosen.lead()).ifPresent(note -> console.warn(List.of(note)));
        BundleFormat form = destination.format(format, BundleFormat.JSON);
        Bundling bundling = bundling();
        destination.write(
                console, target -> form.write(chosen, bundling, target), out -> form.write(chosen, bundling, out));
    }

    private Bundling bundling() {
        Bundling bundling = Bundling.of(size).withParts(parts);
        for (Map.Entry<String, String> own : partsOf.entrySet()) {
            bundling = bundling.withParts(
                    own.getKey(),
                    own.getValue().isBlank()
                            ? List.of()
                            : List.of(own.getValue().split(",", -1)));
        }
        return split == Split.SHADE ? bundling.byShade() : bundling;
    }
}
