package org.cutorder.cli;

import static org.cutorder.cli.Overrides.set;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.json.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The prices. */
final class PriceFlags {
    @Option(
            names = "--per-lay",
            paramLabel = "PRICE",
            description = "Price of a lay. Once any price is given, the others are 0.")
    @Nullable
    BigDecimal perLay;

    @Option(names = "--per-marker", paramLabel = "PRICE", description = "Price of making a marker.")
    @Nullable
    BigDecimal perMarker;

    @Option(names = "--per-ply", paramLabel = "PRICE", description = "Price of a ply.")
    @Nullable
    BigDecimal perPly;

    @Option(names = "--per-length", paramLabel = "PRICE", description = "Price of a unit length of fabric.")
    @Nullable
    BigDecimal perLength;

    @Option(names = "--per-overcut", paramLabel = "PRICE", description = "Price of a garment over the order.")
    @Nullable
    BigDecimal perOvercut;

    @Option(
            names = "--per-length-by-color",
            paramLabel = "COLOR=PRICE",
            description = "Price of one color's fabric; may be repeated.")
    @Nullable
    Map<String, BigDecimal> perLengthByColor;

    @Option(
            names = "--lay-formula",
            paramLabel = "FORMULA",
            description = "A further cost of each lay, such as '15 * colors'.")
    @Nullable
    String layFormula;

    @Option(names = "--per-roll-change", paramLabel = "PRICE", description = "Price of putting a roll on the spreader.")
    @Nullable
    BigDecimal perRollChange;

    void applyTo(Constraints.Builder rules, Constraints base) {
        if (Stream.of(perLay, perMarker, perPly, perLength, perOvercut, perRollChange, perLengthByColor, layFormula)
                .allMatch(Objects::isNull)) {
            return;
        }
        Costs.Builder costs = base.statedCosts().map(Costs::toBuilder).orElseGet(Costs::builder);
        set(perRollChange, costs::perRollChange);
        set(perLay, costs::perLay);
        set(perMarker, costs::perMarker);
        set(perPly, costs::perPly);
        set(perLength, costs::perLength);
        set(perOvercut, costs::perOvercut);
        set(perLengthByColor, prices -> prices.forEach(costs::perLength));
        set(layFormula, text -> costs.model(Json.formula(text)));
        rules.costs(costs.build());
    }
}
