package org.cutorder.io;

import java.util.List;
import java.util.Optional;
import org.cutorder.api.Notice;
import org.cutorder.api.Roll;
import org.cutorder.io.table.Reading;
import org.cutorder.json.codec.FabricJson;
import org.cutorder.json.codec.JsonText;
import org.cutorder.json.input.Units;
import org.jspecify.annotations.Nullable;

/** What was read from a list of rolls. */
public final class RollFile {
    private final List<Roll> rolls;
    private final Units units;
    private final List<Notice> warnings;
    private final @Nullable Reading<?> reading;

    RollFile(List<Roll> rolls, Units units, List<Notice> warnings, @Nullable Reading<?> reading) {
        this.units = units;
        this.rolls = List.copyOf(rolls);
        this.warnings = List.copyOf(warnings);
        this.reading = reading;
    }

    /** The rolls, in the order of the list. */
    public List<Roll> rolls() {
        return rolls;
    }

    /** What may have been misread, or was left out. Show these to the person who sent the file. */
    public List<String> warnings() {
        return warnings.stream().map(Notice::message).toList();
    }

    /** The warnings as data. */
    public List<Notice> notices() {
        return warnings;
    }

    /** How a spreadsheet was read. */
    public Optional<SheetMapping> mapping() {
        return Optional.ofNullable(reading).map(own -> new SheetMapping(own.mapping()));
    }

    /** Which of a spreadsheet's columns was read as what, in words. Show this to the person who sent the file. */
    public Optional<String> roles() {
        return Optional.ofNullable(reading).map(Reading::roles);
    }

    /** The rolls as JSON, under {@code rolls}, with their units. */
    public String toJson() {
        return Boundary.cross(() ->
                JsonText.of(units.addTo(JsonText.object()).set("rolls", JsonText.array(rolls, FabricJson::write))));
    }
}
