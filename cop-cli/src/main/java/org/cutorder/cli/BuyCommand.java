package org.cutorder.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cutorder.api.NoPlanException;
import org.cutorder.io.HandOff;
import org.cutorder.io.ProblemFile;
import org.cutorder.style.Purchase;
import org.cutorder.style.Style;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "buy",
        description = {
            "Says how much of each color to order before there are rolls, so that 19 jobs of 20 finish. It takes the rules and flags of cop solve.",
            "",
            "Example:",
            "  cop buy order.csv --constraints rules.json --roll-length 75",
            ""
        },
        sortOptions = false,
        abbreviateSynopsis = true)
final class BuyCommand implements Callable<Integer> {
    @Mixin
    InputFlags input = new InputFlags();

    @Option(
            names = "--roll-length",
            required = true,
            paramLabel = "LENGTH",
            description = "The mean length of the mill's rolls.")
    BigDecimal rollLength = BigDecimal.ZERO;

    @Option(
            names = "--roll-length-of",
            paramLabel = "FABRIC=LENGTH",
            description = "The same for one of a style's fabrics; may be repeated.")
    Map<String, BigDecimal> ofFabrics = new LinkedHashMap<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = HandOffCommand.FORMATS + "table.")
    HandOff.@Nullable Format format;

    @Mixin
    Destination destination = new Destination();

    @Mixin(name = "Search")
    SearchFlags search = new SearchFlags();

    @Mixin
    RuleFlags rules = new RuleFlags();

    private final Console console;

    BuyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        HandOff.Format form = destination.format(format, HandOff.Format.TABLE);
        destination.check(
                console,
                Stream.concat(Stream.of(input.file, input.sheet.mapping), rules.inputs())
                        .filter(Objects::nonNull)
                        .toList(),
                form == HandOff.Format.XLSX);
        ProblemFile file = input.read(console);
        Style style = rules.apply(file, console);
        style.fabrics()
                .forEach(
                        fabric -> SolveCommand.checkTable(fabric, file.mapping().isPresent(), console));
        try {
            Purchase purchase =
                    Purchase.of(style, rollLength, ofFabrics, search.options().build());
            if (form != HandOff.Format.TABLE) {
                purchase.warnings().forEach(console::warn);
            }
            destination.write(console, HandOff.purchase(purchase), form);
            return Cop.PLANNED;
        } catch (NoPlanException none) {
            console.error(none.getMessage());
            return Cop.NO_PLAN;
        }
    }
}
