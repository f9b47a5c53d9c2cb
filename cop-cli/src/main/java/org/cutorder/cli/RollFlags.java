package org.cutorder.cli;

import static org.cutorder.cli.Overrides.set;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The rules that only matter with rolls. */
final class RollFlags {
    @Option(
            names = "--roll-loss",
            paramLabel = "LENGTH",
            description = "Length held back from each roll that is opened.")
    @Nullable
    BigDecimal rollLoss;

    @Option(
            names = "--roll-length-error",
            paramLabel = "SHARE",
            converter = Values.Share.class,
            description = "Standard deviation of a roll's length about its ticket; 1%% by default, and 0 for exact.")
    @Nullable
    BigDecimal rollLengthError;

    @Option(
            names = "--roll-length-bias",
            paramLabel = "SHARE",
            converter = Values.Share.class,
            description = "How much longer than their tickets rolls are on average; -0.5%% if they run short.")
    @Nullable
    BigDecimal rollLengthBias;

    @Option(
            names = "--max-remnants",
            paramLabel = "N",
            description = "Leftovers of each color that go back to stock; 1 by default.")
    @Nullable
    Integer maxRemnants;

    @Option(
            names = "--min-remnant",
            paramLabel = "LENGTH",
            description = "Shortest leftover that may go back to stock.")
    @Nullable
    BigDecimal minRemnant;

    @Option(names = "--fabric-width", paramLabel = "WIDTH", description = "The width that the size lengths are for.")
    @Nullable
    BigDecimal width;

    @Option(
            names = "--group",
            paramLabel = "NAME=FACTOR",
            description = "A shrinkage group, such as P2=1.02; may be repeated.")
    @Nullable
    Map<String, BigDecimal> groups;

    @Option(names = "--reallocate", description = "Choose the rolls of the locked lays afresh.")
    boolean reallocate;

    void applyTo(Constraints.Builder rules, Fabric base) {
        Fabric.Builder fabric = base.toBuilder();

        set(rollLoss, fabric::rollLoss);
        set(rollLengthError, fabric::rollLengthError);
        set(rollLengthBias, fabric::rollLengthBias);
        set(maxRemnants, fabric::maxRemnants);
        set(minRemnant, fabric::minRemnant);
        set(width, fabric::width);
        set(groups, factors -> factors.forEach(fabric::group));

        rules.fabric(fabric.build());
    }

    List<Lay> locked(List<Lay> lays) {
        return reallocate ? lays.stream().map(lay -> lay.withRolls(List.of())).toList() : lays;
    }
}
