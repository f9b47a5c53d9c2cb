package org.cutorder.cli;

import java.util.ArrayList;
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
import org.cutorder.io.InputException;
import org.cutorder.io.SheetMapping;
import org.cutorder.io.SheetMapping.Role;
import org.jspecify.annotations.Nullable;

/** After a sheet's refusal, shows its first rows and the command that points at its table. */
final class Pointing {
    private static final Map<Role, String> OF_ORDERS =
            flags("--", Role.COLOR, Role.SIZE, Role.QUANTITY, Role.STYLE, Role.DELIVERY);
    private static final Map<Role, String> OF_ROLLS = flags("--roll-", Role.ROLL, Role.COLOR, Role.LENGTH, Role.SHADE);

    /** With no guess to go by, the command names the first three columns, for the user to correct. */
    private static final int NEEDED = 3;

    /** The refusal of a list of rolls, whose flags are others than an order's. */
    static final class OfRolls extends BadInputException {
        private static final long serialVersionUID = 1;

        OfRolls(InputException refusal) {
            super(refusal.notices().stream().map(Failures::withRollFlag).toList());
            initCause(refusal);
        }
    }

    private Pointing() {}

    private static Map<Role, String> flags(String prefix, Role... roles) {
        Map<Role, String> flags = new LinkedHashMap<>();
        Stream.of(roles)
                .forEach(role -> flags.put(
                        role, prefix + (role == Role.ROLL ? "id" : role.name().toLowerCase(Locale.ROOT)) + "-column"));
        return flags;
    }

    static Optional<InputException> refusal(@Nullable Throwable failure) {
        return failure == null
                ? Optional.empty()
                : failure instanceof InputException refusal ? Optional.of(refusal) : refusal(failure.getCause());
    }

    static void advise(Console console, Throwable failure, List<String> arguments) {
        refusal(failure)
                .ifPresent(refusal -> refusal.preview().ifPresent(preview -> {
                    SheetMapping guess = refusal.mappings().get(0);
                    String cell = refusal.notices().get(0).path().replaceFirst(".*!", "");
                    console.say("The sheet starts so, with the roles that were guessed"
                            + (cell.matches("[A-Z]+\\d+") ? "; the fault is in " + cell + ":" : ":"));
                    preview.lines().forEach(line -> console.say("  " + line));
                    console.say(
                            "To point at the table, correct this command. In cop read or cop rolls, --show-mapping then saves the reading.");
                    console.say("  " + command(arguments, guess, failure instanceof OfRolls));
                }));
    }

    private static String command(List<String> arguments, SheetMapping guess, boolean rolls) {
        Map<Role, String> flags = rolls ? OF_ROLLS : OF_ORDERS;
        String range = rolls ? "--roll-range" : "--range";
        boolean guessed = guess.roles().values().stream().anyMatch(flags::containsKey);
        List<String> words = new ArrayList<>(List.of("cop"));
        Predicate<String> replaced = word -> Stream.concat(flags.values().stream(), Stream.of(range))
                .anyMatch(flag -> word.equals(flag)
                        || (arguments.get(0).equals("rolls") && word.equals(flag.replace("roll-", ""))));
        IntStream.range(0, arguments.size())
                .filter(i -> !replaced.test(arguments.get(i).split("=", -1)[0])
                        && (i == 0 || !replaced.test(arguments.get(i - 1))))
                .forEach(i -> words.add(arguments.get(i)));
        words.addAll(List.of(range, guess.range()));
        List<String> letters = List.copyOf(guess.roles().keySet());
        List<Role> roles = List.copyOf(flags.keySet());
        for (int i = 0; i < roles.size(); i++) {
            Role role = roles.get(i);
            List<String> own = guessed
                    ? letters.stream()
                            .filter(column -> guess.roles().get(column) == role)
                            .toList()
                    : letters.stream().limit(NEEDED).skip(i).limit(1).toList();
            if (!own.isEmpty()) {
                words.addAll(List.of(flags.getOrDefault(role, ""), String.join(",", own)));
            }
        }
        return words.stream()
                .map(word -> word.matches("[\\w./:,=%+@-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
