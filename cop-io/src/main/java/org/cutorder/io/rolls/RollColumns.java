package org.cutorder.io.rolls;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.table.Block;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.table.Roles;
import org.cutorder.io.view.ShelfLabels;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.UnitNames;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.Unit;

/** Gives the columns of one list of rolls their roles, by their headings. */
record RollColumns(Roles roles, RollOptions options, Doubts doubts) {
    /** The headings of a shelf that cop wrote. */
    private static final Map<String, Role> OF_SHELF = Map.of(
            "Roll",
            Role.ROLL,
            "Fabric",
            Role.FABRIC,
            "Color",
            Role.COLOR,
            "Shade",
            Role.SHADE,
            "Shrinkage group",
            Role.GROUP,
            ShelfLabels.SOURCE,
            Role.MEASURED,
            "Location",
            Role.LOCATION);

    private static final Pattern USABLE = Pattern.compile("(?i).*(us[e]?able|cuttable|nutz|[uú]til).*");
    private static final Pattern TAKEN = Pattern.compile("(?i).*\\b(issued|used|consumed)\\b.*");
    private static final Pattern COUNT = Pattern.compile("(?i).*(no\\.? of|number of|total) .*");

    private String text(int column) {
        return RollHeadings.text(roles.area.heading(), column);
    }

    private Words words(int column) {
        return Words.of(text(column));
    }

    private List<Integer> headed(Role role, Comparator<Integer> better) {
        return roles
                .free(k -> RollHeadings.role(text(k)) == role
                        && (!roles.isEmpty(k) || roles.area.body().isEmpty()))
                .stream()
                .sorted(better)
                .toList();
    }

    /** Gives a role to a column, and to any others with the very same heading, which are further blocks of the list. */
    private void give(Role role, List<Integer> bestFirst) {
        if (roles.isOpen(role) && !bestFirst.isEmpty()) {
            roles.free(k -> text(k).equals(text(bestFirst.get(0)))).forEach(k -> roles.set(k, role));
        }
    }

    /** The table, unless it has neither lengths nor weights. */
    Optional<Block> block() {
        if (!roles.free(k -> text(k).equals(ShelfLabels.SOURCE)).isEmpty()) {
            OF_SHELF.forEach((heading, role) -> give(role, roles.free(k -> text(k).equals(heading))));
        }
        roles.with(Role.LENGTH).stream().filter(k -> words(k).has(Term.WEIGHT)).forEach(k -> roles.set(k, Role.WEIGHT));
        give(
                Role.COLOR,
                headed(
                        Role.COLOR,
                        Comparator.<Integer, Boolean>comparing(k -> !words(k).has(Term.DESCRIPTION))
                                .thenComparing(k -> words(k).has(Term.CODE))));
        Stream.of(Role.LOCATION, Role.SHADE, Role.LOT, Role.GROUP, Role.UNIT)
                .forEach(role -> give(role, headed(role, Comparator.naturalOrder())));
        give(
                Role.ROLL,
                headed(Role.ROLL, Comparator.comparing(k -> !words(k).only(Term.ROLL))).stream()
                        .filter(k -> !COUNT.matcher(text(k)).matches())
                        .toList());
        give(Role.ROLL, roles.free(k -> text(k).matches("(?i).*barcode.*")));
        give(Role.ROLL, roles.free(k -> words(k).only(Term.CODE, Term.SERIAL)));
        give(
                Role.WIDTH,
                headed(
                        Role.WIDTH,
                        Comparator.<Integer>comparingInt(
                                        k -> USABLE.matcher(text(k)).matches() ? -9 : -rank(k))
                                .thenComparing(k ->
                                        !isIn(k, Objects.requireNonNullElse(options.widthUnit(), Unit.CENTIMETRE)))));
        if (roles.isOpen(Role.LENGTH)) {
            findLengths();
        }
        if (!roles.with(Role.WEIGHT).isEmpty()) {
            give(Role.GSM, headed(Role.GSM, Comparator.naturalOrder()));
        } else {
            findWeights();
        }
        Stream.of(Role.LENGTH, Role.TICKET, Role.WIDTH)
                .forEach(role -> roles.with(role)
                        .forEach(k -> UnitNames.in(text(k))
                                .or(() -> role == Role.WIDTH ? Optional.empty() : unitOfNotes())
                                .ifPresent(unit -> roles.add(k, Detail.UNIT, unit.symbol()))));
        return Optional.of(roles.block())
                .filter(block -> !RollRow.Slot.of(block.table()).isEmpty());
    }

    private boolean isIn(int column, Unit unit) {
        return UnitNames.in(text(column)).equals(Optional.of(unit));
    }

    /** "Unit: yards" or "All lengths in metres", above the list or below it. */
    private Optional<Unit> unitOfNotes() {
        return Stream.concat(
                        roles.area.above().stream(),
                        roles.area.body().stream().filter(row -> row.filled().count() == 1))
                .map(row -> String.join(" ", row.texts()))
                .filter(text -> Words.of(text).has(Term.UNIT, Term.LENGTH, Term.QUANTITY)
                        && !Words.of(text).has(Term.WIDTH, Term.WEIGHT))
                .flatMap(text -> UnitNames.in(text).stream())
                .findFirst();
    }

    /**
     * What is left of a roll wins over what was measured, and that over the ticket. A total or a difference is no
     * length.
     */
    private int rank(int column) {
        Words words = words(column);
        if (words.has(Term.TOTAL, Term.ORDER, Term.WANTED)
                || text(column).matches("(?i).*(diff|short|varian|excess|issued|used).*")) {
            return 0;
        }
        if (words.has(Term.REMAINING, Term.ACTUAL)) {
            return words.has(Term.REMAINING) ? 6 : 5;
        }
        if (words.has(Term.TICKET, Term.STAGE)) {
            return words.has(Term.TICKET) ? 1 : 2;
        }
        return words.has(Term.QUANTITY) && UnitNames.in(text(column)).isEmpty() ? 3 : 4;
    }

    private void findLengths() {
        List<Integer> lengths = headed(Role.LENGTH, Comparator.comparingInt(k -> -rank(k))).stream()
                .filter(k -> rank(k) > 0)
                .toList();
        if (lengths.isEmpty()) {
            for (int k : roles.free(k -> words(k).has(Term.HUE) && roles.hasFigures(k))) {
                roles.set(k, Role.LENGTH);
                roles.add(k, Detail.COLOR, roles.name(k));
            }
            give(
                    Role.WEIGHT,
                    roles.with(Role.LENGTH).isEmpty()
                            ? headed(
                                    Role.WEIGHT,
                                    Comparator.comparing(
                                            k -> !words(k).has(Term.ACTUAL) && !text(k).matches("(?i)n\\W*w.*")))
                            : List.of());
            return;
        }
        List<Integer> best =
                lengths.stream().filter(k -> rank(k) == rank(lengths.get(0))).toList();
        List<Integer> inUnit = best.stream()
                .filter(k -> isIn(k, Objects.requireNonNullElse(options.lengthUnit(), Unit.METRE)))
                .toList();
        Map<String, Integer> choices = new LinkedHashMap<>();
        Set<String> headings = new HashSet<>();
        (inUnit.isEmpty() ? best : inUnit)
                .stream()
                        .filter(k -> headings.add(text(k)))
                        .forEach(k -> choices.put("read " + roles.quoted(List.of(k)), k));
        int length = choices.size() == 1
                ? choices.values().iterator().next()
                : doubts.choose("row " + roles.area.top() + " has several columns of lengths", choices);
        give(Role.LENGTH, List.of(length));
        List<Integer> taken = roles.free(k -> TAKEN.matcher(text(k)).matches() && roles.hasFigures(k));
        if (!taken.isEmpty() && !words(length).has(Term.REMAINING)) {
            doubts.choose(
                    roles.quoted(taken)
                            + " says that fabric was taken from some rolls; add a column of what is left, unless the lengths say that",
                    Map.of(roles.quoted(List.of(length)) + " is what is left", true));
        }
        if (words(length).has(Term.ACTUAL) && !words(length).has(Term.REMAINING)) {
            give(Role.TICKET, lengths.stream().filter(k -> !best.contains(k)).toList());
        }
    }

    /**
     * Beside lengths, a weight tells what a weighed end bit holds. It must be that of the same fabric: both what is
     * left, or neither.
     */
    private void findWeights() {
        List<Integer> lengths = roles.with(Role.LENGTH);
        List<Integer> weights = headed(Role.WEIGHT, Comparator.naturalOrder()).stream()
                .filter(k -> RollHeadings.isNet(text(k))
                        && UnitNames.kilograms(text(k)).isPresent())
                .toList();
        if (lengths.size() == 1
                && weights.size() == 1
                && words(lengths.get(0)).has(Term.REMAINING)
                        == words(weights.get(0)).has(Term.REMAINING)) {
            give(Role.WEIGHT, weights);
        }
    }
}
