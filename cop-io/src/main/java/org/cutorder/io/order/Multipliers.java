package org.cutorder.io.order;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.mapping.Detail;
import org.cutorder.io.sheet.Row;
import org.cutorder.io.table.Doubts;
import org.cutorder.io.table.Roles;
import org.cutorder.io.table.Title;
import org.cutorder.io.words.Term;
import org.cutorder.io.words.Words;
import org.cutorder.json.input.Messages;

/** Asks whether a table's figures are garments, where its headings speak of cartons, ratios or dozens. */
record Multipliers(Roles roles, Doubts doubts) {
    private static final String DOZEN = "12";

    void ask() {
        List<Integer> quantities = roles.with(Role.QUANTITY);
        askAboutCartons();
        askAboutRatio(quantities);
        boolean dozens = Stream.concat(roles.area.heading().rows().stream(), roles.area.titles().stream())
                .flatMap(row -> row.texts().stream())
                .anyMatch(text ->
                        Words.of(text).has(Term.DOZEN) && !Words.of(text).has(Term.MONEY, Term.PER));
        Set<String> units =
                roles
                        .free(k -> Words.of(roles.name(k)).has(Term.UNIT)
                                && !Words.of(roles.name(k)).has(Term.MONEY))
                        .stream()
                        .flatMap(k -> roles.area.body().stream()
                                .filter(row -> !Title.isOne(row))
                                .map(row -> row.text(k)))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.toCollection(TreeSet::new));
        if (!units.isEmpty() && units.stream().allMatch(unit -> Words.of(unit).has(Term.DOZEN))) {
            dozens = true;
        } else if (units.stream().anyMatch(unit -> Words.of(unit).has(Term.DOZEN, Term.CARTON))) {
            doubts.choose(
                    "the rows are in the units " + Messages.listed(units)
                            + "; unless that is wrong, give their garments in a column, and point at it",
                    Map.of("the figures are garments", true));
        }
        if (dozens && doubts.first("the sheet speaks of dozens", "the figures are dozens", "they are garments")) {
            quantities.forEach(k -> roles.add(k, Detail.TIMES, DOZEN));
        }
    }

    private void askAboutCartons() {
        List<Integer> cartons = roles.free(k -> Meaning.of(roles.name(k)) == Meaning.CARTONS
                && !roles.isEmpty(k)
                && !roles.name(k).contains("/")
                && !Words.of(roles.name(k)).has(Term.PER, Term.SIZE));
        List<Integer> ends = cartons.stream()
                .filter(k -> roles.name(k).matches("(?i).*\\b(from|to)\\b.*"))
                .toList();
        Map<String, List<Integer>> options = new LinkedHashMap<>();
        cartons.stream()
                .filter(k -> !ends.contains(k))
                .sorted(Comparator.reverseOrder())
                .forEach(k ->
                        options.put("multiply each row by the cartons in " + roles.quoted(List.of(k)), List.of(k)));
        if (ends.size() == 2) {
            options.put("multiply each row by the cartons from and to " + roles.quoted(ends), ends);
        }
        options.put("the figures are garments already", List.of());
        if (options.size() > 1) {
            doubts.choose("the table counts cartons, so its figures may be those of one carton", options)
                    .forEach(k -> roles.set(k, Role.CARTONS));
        }
    }

    /** A title may say so, or every row's total may be far more than its figures. */
    private void askAboutRatio(List<Integer> quantities) {
        boolean titled = roles.area.titles().stream()
                .skip(Math.max(0, roles.area.titles().size() - 1))
                .anyMatch(row -> Meaning.ofLabel(row.text(quantities.get(0))) == Meaning.RATIO);
        ToLongFunction<Row> sum = row -> quantities.stream()
                .mapToLong(k -> Math.max(0, row.cell(k).count()))
                .sum();
        List<Integer> units = roles.with(Role.TOTAL).stream()
                .filter(k -> roles.with(Role.CARTONS).isEmpty()
                        && roles.with(Role.SIZE).isEmpty()
                        && roles.hasFigures(k)
                        && roles.area.body().stream()
                                .filter(row -> row.cell(k).count() > 0
                                        && !Title.isOne(row)
                                        && !Words.of(row.texts().get(0)).has(Term.RATIO))
                                .allMatch(row -> row.cell(k).count() > 2 * sum.applyAsLong(row)))
                .toList();
        Map<String, Runnable> options = new LinkedHashMap<>();
        if (units.size() == 1 && roles.with(Role.TOTAL).size() == 1) {
            options.put(
                    "share out " + roles.quoted(units) + " by that ratio", () -> roles.set(units.get(0), Role.UNITS));
        }
        if (titled || !options.isEmpty()) {
            options.put("they are garments", () -> units.forEach(k -> roles.set(k, Role.IGNORE)));
            doubts.choose("the figures under the sizes seem to be a ratio", options)
                    .run();
        }
    }
}
