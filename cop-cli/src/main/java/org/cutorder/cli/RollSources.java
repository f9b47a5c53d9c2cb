package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutorder.api.Fabric;
import org.cutorder.api.Order;
import org.cutorder.api.Roll;
import org.cutorder.io.RollFile;
import org.cutorder.io.RollReader;
import org.cutorder.style.StyleFabric;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The lists that a job's rolls come from. */
final class RollSources {
    @Option(names = "--rolls", paramLabel = "FILE", description = "The rolls to cut from, as CSV, TSV, Excel or JSON.")
    @Nullable
    Path file;

    @Option(
            names = "--rolls-of",
            paramLabel = "FABRIC=FILE",
            description = "The rolls of one of a style's fabrics; may be repeated.")
    Map<String, Path> ofFabrics = new LinkedHashMap<>();

    @Mixin(name = "Reading a list of rolls")
    RollListFlags list = new RollListFlags();

    /** The files that the flags name. */
    Stream<@Nullable Path> inputs() {
        return Stream.concat(Stream.of(file, list.mapping), ofFabrics.values().stream());
    }

    /** Refuses flags that would do nothing for these fabrics. */
    void check(List<StyleFabric> fabrics) {
        if (file == null && ofFabrics.isEmpty() && !list.isEmpty()) {
            throw Failures.usage("a flag says how to read a list of rolls, but none is named; add --rolls FILE");
        }
        for (String name : ofFabrics.keySet()) {
            if (fabrics.stream().noneMatch(fabric -> fabric.name().equals(name))) {
                throw Failures.usage("--rolls-of names the fabric \"" + name + "\"; use one of " + fabrics);
            }
        }
    }

    /**
     * The rolls of one fabric, if a list has any for it.
     *
     * @param unnamed whether it takes the rolls of a list that does not name it
     */
    Optional<List<Roll>> read(String name, Order order, Fabric fabric, boolean unnamed, Console console)
            throws IOException {
        RollReader reader = RollReader.create().order(order).forFabric(name, fabric);
        Path own = ofFabrics.get(name);
        if (own != null) {
            return Optional.of(new RollListFlags().read(own, reader, console).rolls());
        }
        if (file == null) {
            return Optional.empty();
        }
        return (unnamed ? Optional.of(list.read(file, reader, console)) : list.readIfNamed(file, reader, name, console))
                .map(RollFile::rolls);
    }
}
