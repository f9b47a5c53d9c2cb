package org.cutorder.json.codec;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Faults;

/** Reads the members of a JSON object, and goes on past a fault in one so as to find those in the others. */
final class Members {
    /** The faults that say that something is lacking, which it may be only because it could not be read. */
    private static final Set<String> LACKS = Set.of(
            "library-empty",
            "size-lengths-needed",
            "fabric-width-needed",
            "group-unknown",
            "roll-unknown",
            "marker-length-unknown");

    private final JsonField json;
    private final Faults faults = new Faults();

    Members(JsonField json) {
        this.json = json;
    }

    /** Passes on a member's value, if it is there and sound. */
    <T> void take(String key, Function<JsonField, T> reader, Consumer<T> taker) {
        json.find(key)
                .ifPresent(member -> attempt(() -> {
                    taker.accept(reader.apply(member));
                    return member;
                }));
    }

    /** Passes on each name and number of a member that is an object. */
    void takeAmounts(String key, BiConsumer<String, BigDecimal> taker) {
        take(
                key,
                member -> Faults.each(
                        member.keys(), name -> Map.entry(name, member.get(name).decimal())),
                amounts -> amounts.forEach(amount -> taker.accept(amount.getKey(), amount.getValue())));
    }

    void check(Runnable step) {
        faults.attempt(step);
    }

    void refuseAny() {
        faults.refuseAny();
    }

    /** What a step gives, or nothing if it is refused. */
    <T> Optional<T> attempt(Supplier<T> step) {
        return faults.value(() -> json.build(step));
    }

    /** Builds the value from what was read, or refuses it for every fault. */
    <T> T build(Supplier<T> builder) {
        boolean whole = faults.isEmpty();
        Optional<T> built = faults.value(() -> {
            try {
                return json.build(builder);
            } catch (BadInput refusal) {
                throw new BadInput(refusal.notices().stream()
                        .filter(fault -> whole || !LACKS.contains(fault.code()))
                        .toList());
            }
        });
        faults.refuseAny();
        return built.orElseThrow();
    }
}
