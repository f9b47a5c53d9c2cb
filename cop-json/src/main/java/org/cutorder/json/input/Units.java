package org.cutorder.json.input;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.cutorder.api.Fabric;
import org.cutorder.api.Roll;
import org.cutorder.api.internal.Shapes;

/** The units of a fabric or a list of rolls, as far as it states them. */
public record Units(Optional<Unit> length, Optional<Unit> width) {
    public static final Units NONE = new Units(Optional.empty(), Optional.empty());

    /** By their symbols. */
    public static Units of(Optional<String> length, Optional<String> width) {
        return new Units(length.map(Unit::of), width.map(Unit::of));
    }

    public static Units of(Fabric fabric) {
        return of(fabric.lengthUnit(), fabric.widthUnit());
    }

    /** These, and the others' where these state none. */
    public Units or(Units others) {
        return new Units(length.or(others::length), width.or(others::width));
    }

    /** Rolls that are in these units, in a job's. Figures of a stated unit are refused if the job states none. */
    public List<Roll> convert(List<Roll> rolls, Units job) {
        Faults faults = new Faults();
        faults.attempt(() -> check("length", length.filter(any -> !rolls.isEmpty()), job.length));
        faults.attempt(() -> check(
                "width",
                width.filter(any -> rolls.stream().anyMatch(roll -> roll.width().isPresent())),
                job.width));
        faults.refuseAny();
        return rolls.stream()
                .map(roll -> {
                    Roll other = Shapes.like(roll, roll.color(), convert(roll.length(), length, job.length));
                    return roll.width()
                            .map(own -> other.withWidth(convert(own, width, job.width)))
                            .orElse(other);
                })
                .toList();
    }

    private static void check(String kind, Optional<Unit> stated, Optional<Unit> job) {
        if (stated.isPresent() && job.isEmpty()) {
            throw BadInput.of(
                    kind + "-unit-needed",
                    "the rolls' " + kind
                            + "s are in {unit}, and the job does not say what its own are in; name the job's unit, such as {symbol}, as fabric."
                            + kind + "Unit",
                    stated.get().plural(),
                    stated.get().symbol());
        }
    }

    private static BigDecimal convert(BigDecimal figure, Optional<Unit> from, Optional<Unit> to) {
        return from.flatMap(own -> to.map(other -> own.convert(figure, other))).orElse(figure);
    }

    /** Adds the keys that name them. */
    public ObjectNode addTo(ObjectNode json) {
        length.ifPresent(unit -> json.put("lengthUnit", unit.symbol()));
        width.ifPresent(unit -> json.put("widthUnit", unit.symbol()));
        return json;
    }
}
