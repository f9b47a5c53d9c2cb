package org.cutorder.cli;

import static org.cutorder.cli.Overrides.set;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Fabric;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The lengths and the stock. */
final class FabricFlags {
    @Option(
            names = "--size-lengths",
            paramLabel = "LENGTH",
            split = ",",
            converter = Values.Amount.class,
            description = "Marker length that a garment of each size takes.")
    @Nullable
    List<BigDecimal> sizeLengths;

    @Option(
            names = "--marker-allowance",
            paramLabel = "LENGTH",
            converter = Values.Amount.class,
            description = "Length that a marker takes besides its garments.")
    @Nullable
    BigDecimal markerAllowance;

    @Option(
            names = "--end-loss",
            paramLabel = "LENGTH",
            converter = Values.Amount.class,
            description = "Length lost on each ply.")
    @Nullable
    BigDecimal endLoss;

    @Option(
            names = "--stock",
            paramLabel = "COLOR=LENGTH",
            description = "Fabric in stock of a color; may be repeated.")
    @Nullable
    Map<String, BigDecimal> stock;

    Fabric applyTo(Fabric base) {
        Fabric.Builder fabric = base.toBuilder();
        set(sizeLengths, fabric::sizeLengths);
        set(endLoss, fabric::endLoss);
        set(markerAllowance, fabric::markerAllowance);
        set(stock, lengths -> lengths.forEach(fabric::stock));
        return fabric.build();
    }
}
