package org.cutorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Fabric;
import org.cutorder.api.Lay;
import org.cutorder.api.Order;
import org.cutorder.io.JsonFiles;
import org.cutorder.io.PlanFile;
import org.cutorder.io.ProblemFile;
import org.cutorder.style.Style;
import org.cutorder.style.StyleFabric;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The rules and prices. A flag overrides the constraints file, which overrides the problem file. */
final class RuleFlags {
    /** The rules that are too long for a flag. */
    static final class FromFiles {
        @Option(
                names = "--constraints",
                paramLabel = "FILE",
                description = "Rules and prices as JSON, or a style's fabrics.")
        @Nullable
        Path constraints;

        @Option(names = "--locked-lays", paramLabel = "FILE", description = "Keep the lays in this file as they are.")
        @Nullable
        Path locked;

        @Option(names = "--library-only", description = "Use only the markers of the constraints' markerLibrary.")
        boolean libraryOnly;

        @Option(
                names = "--house-rule",
                paramLabel = "NAME",
                description = "A rule of your own, from a jar on the class path; may be repeated.")
        List<String> houseRules = new ArrayList<>();

        @Option(
                names = "--estimator",
                paramLabel = "NAME",
                description = "Your own estimator of marker lengths, from a jar on the class path.")
        @Nullable
        String estimator;
    }

    @Mixin(name = "Limits on lays, markers and error")
    LimitFlags limits = new LimitFlags();

    @Mixin(name = "Fabric")
    FabricFlags fabric = new FabricFlags();

    @Mixin(name = "Prices")
    PriceFlags prices = new PriceFlags();

    @Mixin(name = "Rolls")
    RollSources sources = new RollSources();

    @Mixin(name = "Planning from rolls")
    RollFlags rolls = new RollFlags();

    @Mixin(name = "Rules from files")
    FromFiles files = new FromFiles();

    /** The files that the flags name. */
    Stream<@Nullable Path> inputs() {
        return Stream.concat(Stream.of(files.constraints, files.locked), sources.inputs());
    }

    /** The style that the file and the flags describe. A flag for a rule or a price is for its first fabric. */
    Style apply(ProblemFile file, Console console) throws IOException {
        List<StyleFabric> fabrics = new ArrayList<>(
                files.constraints == null
                        ? file.style().fabrics()
                        : Pipes.read(files.constraints, console, own -> JsonFiles.readRules(own, file.style())));
        Constraints base = fabrics.get(0).constraints();
        Constraints.Builder rules = base.toBuilder()
                .libraryOnly(files.libraryOnly || base.libraryOnly())
                .lockedLays(rolls.locked(base.lockedLays()));
        sources.check(fabrics);
        Fabric lead = sources.list.inUnits(fabric.applyTo(base.fabric(), file));
        rolls.applyTo(
                rules,
                withRolls(
                        fabrics.get(0).name(),
                        file.order(),
                        rolls.width == null
                                ? lead
                                : lead.toBuilder().width(rolls.width).build(),
                        true,
                        console));
        prices.applyTo(rules, base);
        limits.applyTo(rules);
        files.houseRules.stream()
                .map(Plugins::houseRule)
                .forEach(rule -> rules.withoutHouseRule(rule.name()).houseRule(rule));
        Overrides.set(files.estimator, name -> rules.estimator(Plugins.estimator(name)));
        fabrics.set(0, fabrics.get(0).withConstraints(rules.build()));
        Style style = withOtherRolls(file.style().withFabrics(fabrics), console);
        return files.locked == null
                ? style
                : withLays(
                        style,
                        files.locked,
                        console,
                        (own, lays) -> own.withConstraints(own.constraints().toBuilder()
                                .lockedLays(rolls.locked(lays))
                                .build()));
    }

    /** The flags' units hold for every fabric that states none. */
    private Style withOtherRolls(Style style, Console console) throws IOException {
        List<StyleFabric> fabrics = new ArrayList<>(style.fabrics());
        for (int f = 1; f < fabrics.size(); f++) {
            StyleFabric own = fabrics.get(f);
            Fabric stocked = withRolls(
                    own.name(),
                    style.problem(f, List.of()).order(),
                    sources.list.withUnits(own.constraints().fabric()),
                    false,
                    console);
            fabrics.set(
                    f,
                    own.withConstraints(
                            own.constraints().toBuilder().fabric(stocked).build()));
        }
        return style.withFabrics(fabrics);
    }

    private Fabric withRolls(String name, Order order, Fabric base, boolean leads, Console console) throws IOException {
        return sources.read(name, order, base, leads, console)
                .map(list -> base.toBuilder().rolls(list).build())
                .orElse(base);
    }

    /** The plans in a file. */
    static PlanFile plans(Path file, Style style, Console console) throws IOException {
        PlanFile read = Pipes.read(file, console, own -> PlanFile.read(own, style));
        console.warn(file, read.notices());
        return read;
    }

    /** The style with each fabric given its lays from the chosen plan of a file. */
    static Style withLays(
            Style style, Path file, Console console, BiFunction<StyleFabric, List<Lay>, StyleFabric> giver)
            throws IOException {
        List<List<Lay>> lays = plans(file, style, console)
                .chosen()
                .orElseThrow(() ->
                        Failures.refusal("plan-missing", "{file} holds no plan; name a file that has lays", file));
        return style.withFabrics(IntStream.range(0, lays.size())
                .mapToObj(f -> giver.apply(style.fabrics().get(f), lays.get(f)))
                .toList());
    }
}
