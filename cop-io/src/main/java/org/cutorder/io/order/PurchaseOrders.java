package org.cutorder.io.order;

import java.time.LocalDate;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutorder.api.Order;
import org.cutorder.io.SheetMapping.Role;
import org.cutorder.io.table.Remarks;
import org.cutorder.io.words.Names;
import org.cutorder.style.Delivery;

/** Keeps the purchase orders that an order's lines belong to, and puts them in the order of their dates. */
final class PurchaseOrders {
    private static final int MOST = 1_000;
    private static final String UNNAMED = "No PO";
    private static final List<String> DAY_FIRST =
            List.of("u-M-d", "d-M-uuuu", "d-M-uu", "d-MMM-uuuu", "d-MMM-uu", "MMM-d-uuuu");
    private static final List<String> MONTH_FIRST =
            List.of("u-M-d", "M-d-uuuu", "M-d-uu", "d-MMM-uuuu", "d-MMM-uu", "MMM-d-uuuu");

    /** By purchase order, the garments of each colour and size. */
    private final Map<String, Map<List<String>, Long>> garments = new LinkedHashMap<>();

    /** Those that differ only in case are one, and are spelt as at first. */
    private final Map<String, String> spellings = new HashMap<>();

    private final Map<String, Set<String>> dates = new HashMap<>();

    void add(String written, Line line, List<String> cell, long count) {
        if (count > 0 && garments.size() <= MOST) {
            String name = spellings.computeIfAbsent(Names.key(written), any -> written);
            garments.computeIfAbsent(name, any -> new HashMap<>()).merge(cell, count, Long::sum);
            line.layout()
                    .block
                    .table()
                    .first(Role.DATE)
                    .map(column -> line.row().text(column.index()))
                    .filter(date -> !date.isEmpty())
                    .ifPresent(dates.computeIfAbsent(name, any -> new HashSet<>())::add);
        }
    }

    /** The deliveries, the earliest first; none if the sheet names no purchase order. */
    List<Delivery> deliveries(Order order, Remarks remarks) {
        if (garments.size() > MOST) {
            remarks.add(
                    "purchase-orders-added-up",
                    "There are over {limit} purchase orders, so they were added up and not kept apart.",
                    MOST);
            return List.of();
        }
        if (garments.keySet().stream().allMatch(String::isEmpty)
                || (garments.containsKey("") && garments.containsKey(UNNAMED))) {
            return List.of();
        }
        Set<List<String>> orders = Stream.of(DAY_FIRST, MONTH_FIRST)
                .flatMap(patterns -> byDate(patterns).stream())
                .collect(Collectors.toSet());
        if (orders.size() != 1 && garments.size() > 1 && dates.values().stream().anyMatch(some -> !some.isEmpty())) {
            remarks.add(
                    "dates-unclear",
                    "The dates of the purchase orders are missing or can be read in two ways, so they are taken in the order of the sheet.");
        }
        return (orders.size() == 1 ? orders.iterator().next() : List.copyOf(garments.keySet()))
                .stream().map(name -> delivery(name, order)).toList();
    }

    private Optional<List<String>> byDate(List<String> patterns) {
        Map<String, LocalDate> due = new HashMap<>();
        for (String name : garments.keySet()) {
            List<Optional<LocalDate>> days = dates.getOrDefault(name, Set.of()).stream()
                    .map(text -> parse(text, patterns))
                    .toList();
            if (days.isEmpty() || days.contains(Optional.empty())) {
                return Optional.empty();
            }
            due.put(
                    name,
                    Collections.min(days.stream().flatMap(Optional::stream).toList()));
        }
        return Optional.of(garments.keySet().stream()
                .sorted(Comparator.comparing(name -> due.getOrDefault(name, LocalDate.MAX)))
                .toList());
    }

    private static Optional<LocalDate> parse(String text, List<String> patterns) {
        String dashed = text.replaceFirst("[ T]\\d\\d?:.*|日$", "").replaceAll("[ ./,年月]+", "-");
        // Nobody writes the month first with points, or a year of two digits first.
        for (String pattern : text.matches("\\d\\d?\\..*") ? DAY_FIRST : patterns) {
            try {
                if (pattern.startsWith("u") == dashed.matches("\\d{4}-.*")) {
                    return Optional.of(LocalDate.parse(
                            dashed,
                            new DateTimeFormatterBuilder()
                                    .parseCaseInsensitive()
                                    .appendPattern(pattern)
                                    .toFormatter(Locale.US)));
                }
            } catch (DateTimeParseException another) {
                // The next pattern may fit.
            }
        }
        return Optional.empty();
    }

    private Delivery delivery(String name, Order order) {
        Map<List<String>, Long> own = garments.getOrDefault(name, Map.of());
        List<String> sizes = order.sizes().stream().map(Names::key).toList();
        int[][] quantities = order.colors().stream()
                .map(Names::key)
                .map(color -> sizes.stream()
                        .mapToInt(size ->
                                own.getOrDefault(List.of(color, size), 0L).intValue())
                        .toArray())
                .toArray(int[][]::new);
        return new Delivery(name.isEmpty() ? UNNAMED : name, Order.of(order.colors(), order.sizes(), quantities));
    }
}
