package org.cutorder.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.BadInputException;
import org.cutorder.api.Notice;
import org.cutorder.io.InputException;
import org.cutorder.io.SheetMapping;
import org.cutorder.io.SheetMapping.Role;
import org.jspecify.annotations.Nullable;

/** After a sheet's refusal, shows its first rows and the commands that answer it. */
final class SheetAdvice {
    /** The refusal of a list of rolls, whose flags are others than an order's. */
    static final class OfRolls extends BadInputException {
        private static final long serialVersionUID = 1;

        OfRolls(InputException refusal) {
            super(refusal.notices().stream().map(Failures::withRollFlag).toList());
            initCause(refusal);
        }
    }

    /** Reads a file, and gives the mapping that was used. */
    @FunctionalInterface
    interface Shown {
        Optional<SheetMapping> mapping() throws IOException;
    }

    private SheetAdvice() {}

    private static Optional<InputException> refusal(@Nullable Throwable failure) {
        return failure == null
                ? Optional.empty()
                : failure instanceof InputException refusal ? Optional.of(refusal) : refusal(failure.getCause());
    }

    /** Prints the mapping by which a file was read, or the one to start from if it was refused. */
    static void showMapping(Console console, Shown reading) throws IOException {
        try {
            console.print(reading.mapping()
                    .orElseThrow(() -> Failures.usage("the file is JSON, which needs no mapping; drop --show-mapping"))
                    .toJson());
        } catch (BadInputException refusal) {
            List<SheetMapping> offered =
                    refusal(refusal).map(InputException::mappings).orElse(List.of());
            if (offered.size() != 1) {
                throw refusal;
            }
            console.print(offered.get(0).toJson());
            throw new BadInputException(refusal.notices());
        }
    }

    static void advise(Console console, Throwable failure, List<String> arguments) {
        refusal(failure).filter(refusal -> refusal.preview().isPresent()).ifPresent(refusal -> {
            Notice fault = refusal.notices().get(0);
            String prefix = failure instanceof OfRolls ? "--roll-" : "--";
            String cell = fault.path().replaceFirst(".*!", "");
            console.say(
                    "The sheet starts so" + (cell.matches("[A-Z]+\\d+") ? ", and the fault is in " + cell + ":" : ":"));
            refusal.preview().orElseThrow().lines().forEach(line -> console.say("  " + line));
            if (fault.values().get("readings") instanceof List<?> readings) {
                String earlier = value(arguments, prefix + "reading")
                        .map(answers -> answers + ",")
                        .orElse("");
                IntStream.range(0, readings.size()).forEach(i -> {
                    console.say("To choose \"" + readings.get(i) + "\":");
                    console.say("  " + command(arguments, Map.of(prefix + "reading", earlier + (i + 1))));
                });
            }
            if (value(arguments, prefix + "mapping").isEmpty()) {
                console.say("To point at the table, correct this command. A column may be \"none\".");
                console.say("  "
                        + command(arguments, pointers(refusal.mappings().get(0), prefix, failure instanceof OfRolls)));
            }
        });
    }

    /** With no roles to go by, they name the first three columns. */
    private static Map<String, String> pointers(SheetMapping mapping, String prefix, boolean rolls) {
        List<Role> roles = rolls
                ? List.of(Role.ROLL, Role.COLOR, Role.LENGTH, Role.SHADE)
                : List.of(Role.COLOR, Role.SIZE, Role.QUANTITY, Role.STYLE, Role.DELIVERY);
        List<String> letters = List.copyOf(mapping.roles().keySet());
        boolean known = mapping.roles().values().stream().anyMatch(roles::contains);
        Map<String, String> flags = new LinkedHashMap<>(Map.of(prefix + "reading", ""));
        flags.put(prefix + "range", mapping.range());
        for (Role role : roles) {
            Stream<String> own = known
                    ? letters.stream().filter(column -> mapping.roles().get(column) == role)
                    : letters.stream().limit(3).skip(roles.indexOf(role)).limit(1);
            String columns = own.collect(Collectors.joining(","));
            flags.put(
                    prefix + (role == Role.ROLL ? "id" : role.name().toLowerCase(Locale.ROOT)) + "-column",
                    columns.isEmpty() && role == Role.COLOR ? "none" : columns);
        }
        return flags;
    }

    /** Whether a word is a flag. In {@code cop rolls}, a flag may also be written without its "roll-". */
    private static boolean is(String word, String flag, List<String> arguments) {
        String name = word.split("=", -1)[0];
        return name.equals(flag) || (arguments.get(0).equals("rolls") && name.equals(flag.replace("roll-", "")));
    }

    private static Optional<String> value(List<String> arguments, String flag) {
        return IntStream.range(0, arguments.size())
                .filter(i -> is(arguments.get(i), flag, arguments))
                .mapToObj(
                        i -> arguments.get(i).contains("=") ? arguments.get(i).split("=", 2)[1] : arguments.get(i + 1))
                .findFirst();
    }

    /** The command with these flags in the place of its own. One with an empty value is left out. */
    private static String command(List<String> arguments, Map<String, String> flags) {
        Predicate<String> replaced = word -> flags.keySet().stream().anyMatch(flag -> is(word, flag, arguments));
        Stream<String> kept = IntStream.range(0, arguments.size())
                .filter(i -> !replaced.test(arguments.get(i))
                        && (i == 0
                                || !replaced.test(arguments.get(i - 1))
                                || arguments.get(i - 1).contains("=")))
                .mapToObj(arguments::get);
        Stream<String> added = flags.entrySet().stream()
                .filter(flag -> !flag.getValue().isEmpty())
                .flatMap(flag -> Stream.of(flag.getKey(), flag.getValue()));
        return Stream.concat(kept, added)
                .map(word -> word.matches("[\\w./:,=%+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "cop ", ""));
    }
}
