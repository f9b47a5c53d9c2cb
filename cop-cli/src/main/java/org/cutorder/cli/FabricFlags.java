package org.cutorder.cli;

import static org.cutorder.cli.Overrides.set;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutorder.api.Fabric;
import org.cutorder.io.ProblemFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The lengths and the stock. */
final class FabricFlags {
    /** A length, with its size's name or an empty one. */
    record SizeLength(String size, BigDecimal length) {
        static final class Reader implements CommandLine.ITypeConverter<SizeLength> {
            @Override
            public SizeLength convert(String text) {
                int sign = text.lastIndexOf('=');
                return new SizeLength(
                        text.substring(0, Math.max(0, sign)).strip(),
                        new Values.Amount().convert(text.substring(sign + 1)));
            }
        }
    }

    @Option(
            names = "--size-lengths",
            paramLabel = "[SIZE=]LENGTH",
            split = ",",
            converter = SizeLength.Reader.class,
            description =
                    "Marker length that a garment of each size takes: S=1.1,M=1.2, or 1.1,1.2 in the order's own order.")
    @Nullable
    List<SizeLength> sizeLengths;

    @Option(
            names = "--marker-allowance",
            paramLabel = "LENGTH",
            description = "Length that a marker takes besides its garments.")
    @Nullable
    BigDecimal markerAllowance;

    @Option(names = "--end-loss", paramLabel = "LENGTH", description = "Length lost on each ply.")
    @Nullable
    BigDecimal endLoss;

    @Option(
            names = "--stock",
            paramLabel = "COLOR=LENGTH",
            description = "Fabric in stock of a color; may be repeated.")
    @Nullable
    Map<String, BigDecimal> stock;

    @Option(
            names = "--marker-length-error",
            paramLabel = "SHARE",
            converter = Values.Share.class,
            description = "Standard deviation of a nested marker about its estimate; with rolls, 1%% by default.")
    @Nullable
    BigDecimal markerLengthError;

    @Option(
            names = "--marker-length-bias",
            paramLabel = "SHARE",
            converter = Values.Share.class,
            description = "How much longer than their estimates markers are on average.")
    @Nullable
    BigDecimal markerLengthBias;

    Fabric applyTo(Fabric base, ProblemFile file) {
        Fabric.Builder fabric = base.toBuilder();
        if (sizeLengths != null
                && sizeLengths.stream().anyMatch(given -> !given.size().isEmpty())) {
            fabric.sizeLengths(file.order(), byName(sizeLengths));
        } else {
            set(
                    sizeLengths,
                    given -> fabric.sizeLengths(
                            given.stream().map(SizeLength::length).toList()));
            checkPlaces(fabric.build().sizeLengths(), file);
        }
        set(endLoss, fabric::endLoss);
        set(markerLengthError, fabric::markerLengthError);
        set(markerLengthBias, fabric::markerLengthBias);
        set(markerAllowance, fabric::markerAllowance);
        set(stock, lengths -> lengths.forEach(fabric::stock));
        return fabric.build();
    }

    private static Map<String, BigDecimal> byName(List<SizeLength> lengths) {
        Map<String, BigDecimal> named = new LinkedHashMap<>();
        for (SizeLength given : lengths) {
            if (given.size().isEmpty() || named.put(given.size(), given.length()) != null) {
                throw Failures.usage("--size-lengths has " + given.length()
                        + (given.size().isEmpty() ? " without a size" : " as a second length of " + given.size())
                        + "; name each size once, as in S=1.1,M=1.2");
            }
        }
        return named;
    }

    /** Lengths that run from small to large, for sizes that do not, were meant for other places. */
    private void checkPlaces(List<BigDecimal> lengths, ProblemFile file) {
        List<String> sizes = file.order().sizes();
        List<String> natural = file.sizesFromSmallToLarge();
        if (natural.equals(sizes)
                || lengths.size() != sizes.size()
                || (sizeLengths == null
                        && lengths.equals(file.constraints().fabric().sizeLengths()))) {
            return;
        }
        List<BigDecimal> growing =
                natural.stream().map(size -> lengths.get(sizes.indexOf(size))).toList();
        boolean ascending = lengths.equals(lengths.stream().sorted().toList());
        if (!growing.equals(growing.stream().sorted().toList()) && ascending) {
            throw Failures.usage("the order's sizes are not from small to large, and the lengths would go to them as "
                    + IntStream.range(0, sizes.size())
                            .mapToObj(s -> sizes.get(s) + "=" + lengths.get(s).toPlainString())
                            .collect(Collectors.joining(","))
                    + "; give them by name with --size-lengths");
        }
    }
}
