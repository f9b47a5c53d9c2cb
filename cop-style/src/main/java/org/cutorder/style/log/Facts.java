package org.cutorder.style.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Constraints;
import org.cutorder.api.Notice;
import org.cutorder.api.Order;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.Event;
import org.cutorder.style.Style;
import org.cutorder.style.fabrics.Fabrics;
import org.cutorder.style.fabrics.Names;

/** What follows from a job's events, which a {@link Log} enters in turn. */
public final class Facts {
    public final List<FabricFacts> fabrics;

    /** The number of the latest revision, and whether that aimed at the least cost. */
    public int revision;

    public boolean cheapest;

    /** The revision that the sender of the latest order was looking at. */
    int orderSeen;

    /** The order and the deliveries as they stand. Its rules are out of date; each fabric's facts have those. */
    private Style frame;

    /** By a name that a size has had, its present one. */
    private final Map<String, String> formerSizes = new HashMap<>();

    private final List<Notice> warnings = new ArrayList<>();

    Facts(Style first) {
        frame = first;
        fabrics = IntStream.range(0, first.fabrics().size())
                .mapToObj(f -> new FabricFacts(
                        Fabrics.problem(first, f, first.order()),
                        warning -> warnings.add(Fabrics.named(frame, f, warning))))
                .toList();
    }

    /** The facts of the fabric of a name, where an empty one stands for the lead. */
    public FabricFacts of(String fabric) {
        return fabrics.get(Fabrics.indexOf(frame, fabric));
    }

    /**
     * Enters an event, and says whether it was any news. One that makes no sense is refused, with paths that start at
     * it.
     */
    boolean enter(Event event) {
        Entry entry = event.entry();
        Faults.require(
                event.revision() >= 0 && (event.revision() <= revision || entry instanceof Entry.Planned),
                "",
                "revision-unknown",
                "this is for revision {revision}, and the job is at revision {last}; give it to the job's latest result",
                event.revision(),
                revision);
        if (entry instanceof Entry.Planned planned) {
            revise(event.revision(), planned);
            return true;
        }
        if (entry instanceof Entry.Ordered ordered) {
            orderSeen = event.revision();
            return restate(OrderChange.of(stated(), respelt(ordered.order()), ordered.deliveries(), warnings::add));
        }
        if (entry instanceof Entry.Renamed renamed) {
            return rename(renamed);
        }
        if (entry instanceof Entry.Unit unit) {
            return fabrics.stream()
                            .filter(fabric -> fabric.nameUnit(unit.lengthUnit()))
                            .toList()
                            .size()
                    > 0;
        }
        if (entry instanceof Entry.Spoiled spoiled) {
            return of(event.fabric()).spoilage.enter(withSize(spoiled), revision);
        }
        if (entry instanceof Entry.Listed listed) {
            FabricFacts fabric = of(event.fabric());
            boolean other = fabric.spoilage.list(
                    listed.lay(), listed.rows().stream().map(this::withSize).toList(), event.revision(), revision);
            return other || !fabric.spread.containsKey(listed.lay());
        }
        return of(event.fabric()).enter(entry, event.revision());
    }

    private void revise(int number, Entry.Planned planned) {
        Log.checkWhole(number == revision + 1 && planned.fabrics().size() == fabrics.size());
        revision = number;
        cheapest = planned.cheapest();
        IntStream.range(0, fabrics.size())
                .forEach(f -> fabrics.get(f).revise(number, planned.fabrics().get(f)));
    }

    /** The present name of a size, given any that it has had. */
    public String size(String name) {
        List<String> sizes = frame.order().sizes();
        return Names.among(sizes, name)
                .or(() -> Names.among(formerSizes.keySet(), name).map(formerSizes::get))
                .orElse(name);
    }

    /** Every name that a size has or has had. */
    public Set<String> sizeNames() {
        return Stream.concat(frame.order().sizes().stream(), formerSizes.keySet().stream())
                .collect(Collectors.toSet());
    }

    private Entry.Spoiled withSize(Entry.Spoiled spoiled) {
        return new Entry.Spoiled(spoiled.color(), size(spoiled.size()), spoiled.garments(), spoiled.lay());
    }

    /** An order with its colours and sizes spelt as the job's are. */
    Order respelt(Order order) {
        return Order.of(
                Names.respelt(
                        order.colors(),
                        color -> Names.among(frame.order().colors(), color).orElse(color)),
                Names.respelt(order.sizes(), this::size),
                order.quantities());
    }

    private boolean rename(Entry.Renamed renamed) {
        String old = size(renamed.size());
        List<String> sizes = frame.order().sizes();
        Faults.require(
                sizes.contains(old),
                "/size",
                "size-unknown",
                "the size {size:q} is not one of the order's; use one of {sizes}",
                old,
                sizes);
        boolean other = restate(OrderChange.withSizes(
                stated(),
                sizes.stream()
                        .map(size -> size.equals(old) ? renamed.name() : size)
                        .toList()));
        formerSizes.put(old, old);
        formerSizes.replaceAll((former, present) -> present.equals(old) ? renamed.name() : present);
        return other;
    }

    private boolean restate(Style style) {
        boolean other =
                !style.order().equals(frame.order()) || !style.deliveries().equals(frame.deliveries());
        frame = style;
        IntStream.range(0, fabrics.size())
                .forEach(f -> fabrics.get(f)
                        .restate(
                                Fabrics.inColorsOf(style, f, style.order()),
                                style.fabrics().get(f).constraints()));
        return other;
    }

    /** The order and its deliveries as they stand. */
    Style ordered() {
        return frame;
    }

    private Style stated() {
        return with(FabricFacts::stated);
    }

    /**
     * The style as it stands: with the rolls as they are known, and the spread, issued and pinned lays as locked lays.
     */
    public Style style() {
        return with(FabricFacts::known);
    }

    private Style with(Function<FabricFacts, Constraints> rules) {
        return frame.withFabrics(IntStream.range(0, fabrics.size())
                .mapToObj(f -> frame.fabrics().get(f).withConstraints(rules.apply(fabrics.get(f))))
                .toList());
    }

    /** By fabric, colour and size, the garments that are to be cut again. */
    public List<int[][]> spoiled() {
        return fabrics.stream().map(fabric -> fabric.spoilage.cells()).toList();
    }

    /** What the senders of the events since the last call should know. */
    List<Notice> takeWarnings() {
        List<Notice> taken = List.copyOf(warnings);
        warnings.clear();
        return taken;
    }
}
