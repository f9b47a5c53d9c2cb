package org.cutorder.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.cutorder.api.Costs;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Problem;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.LayFormula;
import org.cutorder.io.ProblemFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The rules and prices. A flag overrides the constraints file, which overrides the problem file. */
final class RuleFlags {
    @Option(names = "--constraints", paramLabel = "FILE", description = "Rules and prices as JSON.")
    @Nullable
    Path constraints;

    @Option(names = "--max-lays", paramLabel = "N", description = "Most lays in the plan.")
    @Nullable
    Integer maxLays;

    @Option(names = "--max-markers", paramLabel = "N", description = "Most different markers.")
    @Nullable
    Integer maxMarkers;

    @Option(names = "--min-plies", paramLabel = "N", description = "Fewest plies in a lay.")
    @Nullable
    Integer minPlies;

    @Option(names = "--max-plies", paramLabel = "N", description = "Most plies in a lay.")
    @Nullable
    Integer maxPlies;

    @Option(names = "--ply-multiple", paramLabel = "N", description = "Each color's plies are a multiple of this.")
    @Nullable
    Integer plyMultiple;

    @Option(names = "--max-colors-per-lay", paramLabel = "N", description = "Most colors in a lay.")
    @Nullable
    Integer maxColorsPerLay;

    @Option(names = "--max-per-size", paramLabel = "N", description = "Most garments of one size in a marker.")
    @Nullable
    Integer maxPerSize;

    @Option(names = "--min-garments", paramLabel = "N", description = "Fewest garments in a marker.")
    @Nullable
    Integer minGarments;

    @Option(names = "--max-garments", paramLabel = "N", description = "Most garments in a marker.")
    @Nullable
    Integer maxGarments;

    @Option(names = "--max-sizes-per-marker", paramLabel = "N", description = "Most different sizes in a marker.")
    @Nullable
    Integer maxSizesPerMarker;

    @Option(
            names = "--max-marker-length",
            paramLabel = "LENGTH",
            converter = Values.Amount.class,
            description = "Greatest length of a marker.")
    @Nullable
    BigDecimal maxMarkerLength;

    @Option(
            names = "--overcut",
            paramLabel = "AMOUNT",
            converter = Values.Tolerance.class,
            description = "How far a cell may be over: 2, 3%% or 3%%,2.")
    @Nullable
    Allowance overcut;

    @Option(
            names = "--undercut",
            paramLabel = "AMOUNT",
            converter = Values.Tolerance.class,
            description = "How far a cell may be under; 0 forbids it.")
    @Nullable
    Allowance undercut;

    @Option(
            names = "--max-error-rate",
            paramLabel = "RATE",
            converter = Values.Rate.class,
            description = "Greatest error, as 0.02 or 2%%.")
    @Nullable
    BigDecimal maxErrorRate;

    @Option(
            names = "--size-lengths",
            paramLabel = "LENGTH",
            split = ",",
            converter = Values.Amount.class,
            description = "Marker length that a garment of each size takes.")
    @Nullable
    List<BigDecimal> sizeLengths;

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

    @Option(
            names = "--per-lay",
            paramLabel = "PRICE",
            converter = Values.Amount.class,
            description = "Price of a lay; 500 if the file has no prices.")
    @Nullable
    BigDecimal perLay;

    @Option(
            names = "--per-marker",
            paramLabel = "PRICE",
            converter = Values.Amount.class,
            description = "Price of making a marker.")
    @Nullable
    BigDecimal perMarker;

    @Option(
            names = "--per-ply",
            paramLabel = "PRICE",
            converter = Values.Amount.class,
            description = "Price of a ply; 10 if the file has no prices.")
    @Nullable
    BigDecimal perPly;

    @Option(
            names = "--per-length",
            paramLabel = "PRICE",
            converter = Values.Amount.class,
            description = "Price of a unit length of fabric.")
    @Nullable
    BigDecimal perLength;

    @Option(
            names = "--per-overcut",
            paramLabel = "PRICE",
            converter = Values.Amount.class,
            description = "Price of a garment over the order.")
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

    @Option(names = "--locked-lays", paramLabel = "FILE", description = "Keep the lays in this file as they are.")
    @Nullable
    Path locked;

    @Option(names = "--library-only", description = "Use only the markers of the constraints' markerLibrary.")
    boolean libraryOnly;

    Problem apply(ProblemFile file) throws IOException {
        Constraints base =
                constraints == null ? file.constraints() : JsonFiles.readConstraints(constraints, file.constraints());
        Constraints.Builder rules = base.toBuilder()
                .fabric(fabric(base.fabric()))
                .costs(costs(base.costs()))
                .libraryOnly(libraryOnly || base.libraryOnly());
        set(maxLays, rules::maxLays);
        set(maxMarkers, rules::maxMarkers);
        set(minPlies, rules::minPlies);
        set(maxPlies, rules::maxPlies);
        set(plyMultiple, rules::plyMultiple);
        set(maxColorsPerLay, rules::maxColorsPerLay);
        set(maxPerSize, rules::maxPerSize);
        set(minGarments, rules::minGarments);
        set(maxGarments, rules::maxGarments);
        set(maxSizesPerMarker, rules::maxSizesPerMarker);
        set(maxMarkerLength, rules::maxMarkerLength);
        set(overcut, rules::overcut);
        set(undercut, rules::undercut);
        set(maxErrorRate, rules::maxErrorRate);
        if (locked != null) {
            rules.lockedLays(firstPlan(locked, Problem.of(file.order(), rules.build())));
        }
        return Problem.of(file.order(), rules.build());
    }

    static List<Lay> firstPlan(Path file, Problem problem) throws IOException {
        return JsonFiles.readPlans(file, problem).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(file + " holds no plan; name a file that has lays"));
    }

    private Fabric fabric(Fabric base) {
        Fabric.Builder fabric = base.toBuilder();
        set(sizeLengths, fabric::sizeLengths);
        set(endLoss, fabric::endLoss);
        set(stock, lengths -> lengths.forEach(fabric::stock));
        return fabric.build();
    }

    private Costs costs(Costs base) {
        Costs.Builder costs = base.toBuilder();
        set(perLay, costs::perLay);
        set(perMarker, costs::perMarker);
        set(perPly, costs::perPly);
        set(perLength, costs::perLength);
        set(perOvercut, costs::perOvercut);
        set(perLengthByColor, prices -> prices.forEach(costs::perLength));
        set(layFormula, text -> costs.model(LayFormula.parse(text)));
        return costs.build();
    }

    private static <T> void set(@Nullable T value, Consumer<T> setter) {
        if (value != null) {
            setter.accept(value);
        }
    }
}
