package org.cutorder.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.cutorder.api.Fabric;
import org.cutorder.api.Roll;
import org.cutorder.io.RollReader;
import org.cutorder.room.RollId;
import org.cutorder.room.Room;
import org.cutorder.store.RoomStore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "stock",
        description = {
            "Puts a list of rolls on a stored room's shelf, or says what is left of some that are there.",
            "",
            "Examples:",
            "  cop room stock room.db packing-list.xlsx --material twill",
            "  cop room stock room.db --material twill --left R12=31.5 --left R13=0",
            ""
        },
        sortOptions = false,
        abbreviateSynopsis = true)
final class RoomStockCommand implements Callable<Integer> {
    @Mixin
    StoreFlags store = new StoreFlags();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "ROLLS",
            description = "A list of rolls as CSV, TSV, Excel or JSON. Without it the material is only named.")
    @Nullable
    Path file;

    @Option(
            names = "--material",
            paramLabel = "NAME",
            required = true,
            description = "Their material, which may be new.")
    String material = "";

    @Option(
            names = "--left",
            paramLabel = "ROLL=LENGTH",
            description = "What a count has found usable on a roll; may be repeated.")
    Map<String, BigDecimal> left = new LinkedHashMap<>();

    @Option(names = "--confirm", description = "The counts are right, however unlikely.")
    boolean confirmed;

    @Mixin(name = "Reading a list of rolls")
    RollListFlags list = new RollListFlags();

    private final Console console;

    RoomStockCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        RoomStore shelf = store.open();
        if (file != null || left.isEmpty()) {
            stock(shelf);
        }
        shelf.update(room -> left.entrySet().stream()
                .reduce(
                        room,
                        (own, count) -> own.counted(new RollId(material, count.getKey()), count.getValue(), confirmed),
                        (first, any) -> first));
        left.forEach((roll, length) -> console.say(roll + " has " + length + " left."));
        return Cop.PLANNED;
    }

    private void stock(RoomStore shelf) throws IOException {
        Room room = shelf.room();
        Fabric.Builder kind = Fabric.builder();
        room.lengthUnit().ifPresent(kind::lengthUnit);
        room.widthUnit().ifPresent(kind::widthUnit);
        Fabric units = list.withUnits(kind.build());
        if (!list.inUnits(units).equals(units)) {
            throw Failures.usage("--length-unit and --width-unit name the room's units, which are "
                    + units.lengthUnit().orElse("not stated") + " and "
                    + units.widthUnit().orElse("not stated")
                    + "; drop them, and name the list's units in its headings");
        }
        List<Roll> rolls = file == null
                ? List.of()
                : list.read(file, RollReader.create().forFabric(material, units), console)
                        .rolls();
        shelf.update(own ->
                own.toBuilder().units(units.lengthUnit(), units.widthUnit()).build());
        int added = shelf.stock(material, rolls);
        console.say("Stocked " + added + (added == 1 ? " roll of " : " rolls of ")
                + (room.materials().containsKey(material) ? "" : "the new material ") + material
                + (rolls.isEmpty()
                        ? ""
                        : ", in " + rolls.stream().map(Roll::color).distinct().collect(Collectors.joining(", ")))
                + "."
                + (added < rolls.size() ? " The other " + (rolls.size() - added) + " had been stocked before." : ""));
    }
}
