package org.cutorder.cli;

import static org.cutorder.cli.Overrides.set;

import java.math.BigDecimal;
import org.cutorder.api.Allowance;
import org.cutorder.api.Constraints;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limits on lays, markers and error. */
final class LimitFlags {
    @Option(names = "--max-lays", paramLabel = "N", description = "Most lays in the plan.")
    @Nullable
    Integer maxLays;

    @Option(names = "--max-markers", paramLabel = "N", description = "Most different markers.")
    @Nullable
    Integer maxMarkers;

    @Option(names = "--min-plies", paramLabel = "N", description = "Fewest plies in a lay.")
    @Nullable
    Integer minPlies;

    @Option(names = "--max-remainder-lays", paramLabel = "N", description = "Lays that may be lower than that.")
    @Nullable
    Integer maxRemainderLays;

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

    @Option(names = "--max-marker-length", paramLabel = "LENGTH", description = "Greatest length of a marker.")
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
            description = "How far a cell may be short; by default not at all.")
    @Nullable
    Allowance undercut;

    @Option(
            names = "--max-error-rate",
            paramLabel = "RATE",
            converter = Values.Rate.class,
            description = "Greatest error, over or short, as 0.02 or 2%%.")
    @Nullable
    BigDecimal maxErrorRate;

    void applyTo(Constraints.Builder rules) {
        set(maxLays, rules::maxLays);
        set(maxMarkers, rules::maxMarkers);
        set(minPlies, rules::minPlies);
        set(maxRemainderLays, rules::maxRemainderLays);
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
    }
}
