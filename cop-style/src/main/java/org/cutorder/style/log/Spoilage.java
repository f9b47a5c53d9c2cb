package org.cutorder.style.log;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutorder.api.Limits;
import org.cutorder.api.Notice;
import org.cutorder.api.internal.Faults;

/**
 * One fabric's garments that are to be cut again. A cell has the sum of its lays' entries, or its stated total if that
 * is more.
 */
public final class Spoilage {
    /** A colour and a size by their indices, in one lay, or in all if that is 0. */
    private record Cell(int lay, int color, int size) {}

    /**
     * @param revision the job's when it was entered
     * @param listed whether it came from the lay's sheet
     */
    private record Count(int garments, int revision, boolean listed) {}

    private final FabricFacts facts;
    private final Map<Cell, Count> counts = new TreeMap<>(
            Comparator.comparingInt(Cell::lay).thenComparingInt(Cell::color).thenComparingInt(Cell::size));

    Spoilage(FabricFacts facts) {
        this.facts = facts;
    }

    /** By colour and size. */
    public int[][] cells() {
        int[][] cells = new int[facts.order.colors().size()][facts.order.sizes().size()];
        counts.forEach((cell, count) -> cells[cell.color][cell.size] += cell.lay == 0 ? 0 : count.garments);
        counts.forEach(
                (cell, count) -> cells[cell.color][cell.size] = Math.max(cells[cell.color][cell.size], count.garments));
        return cells;
    }

    /** The entries of one lay. */
    public List<Entry.Spoiled> of(int lay) {
        return counts.entrySet().stream()
                .filter(own -> own.getKey().lay == lay && own.getValue().garments > 0)
                .map(own -> new Entry.Spoiled(
                        facts.order.colors().get(own.getKey().color),
                        facts.order.sizes().get(own.getKey().size),
                        own.getValue().garments,
                        lay))
                .toList();
    }

    boolean enter(Entry.Spoiled entry, int revision) {
        Cell cell = cell(entry);
        Count earlier = counts.put(cell, new Count(entry.garments(), revision, false));
        int total = cells()[cell.color][cell.size];
        boolean other = earlier == null || earlier.garments != entry.garments();
        if (other && (earlier != null || (cell.lay == 0 && total > entry.garments()))) {
            facts.warn.accept(Notice.of(
                    "spoiled-corrected",
                    "The spoiled garments of {color} {size} are now {garments:,} in all. An entry without a lay is the total so far, and is never less than the entries of its lays.",
                    entry.color(),
                    entry.size(),
                    total));
        }
        return other;
    }

    /**
     * A sheet replaces the lay's earlier sheet, and the entries that it was printed with, but none that came another
     * way since.
     */
    boolean list(int lay, List<Entry.Spoiled> rows, int seen, int revision) {
        facts.lays.check(lay);
        List<Entry.Spoiled> before = of(lay);
        List<Cell> cells = rows.stream().map(this::cell).toList();
        counts.entrySet()
                .removeIf(own -> own.getKey().lay == lay && (own.getValue().listed || own.getValue().revision < seen));
        IntStream.range(0, rows.size())
                .forEach(r -> counts.put(cells.get(r), new Count(rows.get(r).garments(), revision, true)));
        return !before.equals(of(lay));
    }

    private Cell cell(Entry.Spoiled entry) {
        List<String> sizes = facts.order.sizes();
        Faults faults = new Faults();
        faults.attempt(() -> facts.color(entry.color()));
        faults.unless(
                sizes.contains(entry.size()),
                "/size",
                "size-unknown",
                "the size {size:q} is not one of the order's; use one of {sizes}",
                entry.size(),
                sizes);
        faults.unless(
                entry.garments() >= 0,
                "/garments",
                "value-negative",
                "garments is {value}; it must not be negative",
                entry.garments());
        faults.unless(
                entry.garments() <= Limits.MAX_GARMENTS,
                "/garments",
                "over-limit",
                "{count:,} garments are over the limit of {limit:,}",
                entry.garments(),
                Limits.MAX_GARMENTS);
        if (entry.lay() != 0) {
            faults.attempt(() -> facts.lays.check(entry.lay()));
        }
        faults.refuseAny();
        return new Cell(
                entry.lay(), facts.order.colors().indexOf(facts.color(entry.color())), sizes.indexOf(entry.size()));
    }
}
