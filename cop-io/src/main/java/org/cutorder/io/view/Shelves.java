package org.cutorder.io.view;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutorder.api.Roll;
import org.cutorder.json.input.BadInput;
import org.cutorder.json.input.Units;
import org.cutorder.style.StyleFabric;
import org.cutorder.style.StylePlan;
import org.cutorder.style.tickets.Fingerprint;

/**
 * The rolls that a job leaves, as one list. It has the units of the first of its fabrics, and any other's are
 * converted.
 */
public record Shelves(StylePlan plan, List<Integer> fabrics, List<Stored> rolls, Units units) {
    /** A roll with the name of its fabric, which is empty for a plain order. */
    public record Stored(String fabric, Roll roll) {}

    /**
     * Those of the fabrics at some indices. The rolls of {@code store} that the job does not know are added to the
     * first.
     */
    public static Shelves of(StylePlan plan, List<Integer> fabrics, List<Roll> store) {
        List<Stored> rolls = new ArrayList<>();
        Units units = fabrics.stream().map(f -> unitsOf(plan, f)).reduce(Units.NONE, Units::or);
        for (int f : fabrics) {
            StyleFabric own = plan.style().fabrics().get(f);
            if (unitsOf(plan, f).length().isEmpty() && units.length().isPresent()) {
                throw BadInput.of(
                        "fabrics-units-differ",
                        "the {fabric} states no unit, and other fabrics do, so they cannot be in one list; list one fabric at a time",
                        own.name());
            }
            Set<String> known = stated(plan, f).keySet();
            List<Roll> left = Stream.concat(
                            plan.shelf(f).stream(),
                            store.stream().filter(roll -> f == fabrics.get(0) && !known.contains(roll.id())))
                    .toList();
            unitsOf(plan, f).convert(left, units).forEach(roll -> rolls.add(new Stored(own.name(), roll)));
        }
        return new Shelves(plan, fabrics, rolls, units);
    }

    private static Units unitsOf(StylePlan plan, int fabric) {
        return Units.of(plan.style().fabrics().get(fabric).constraints().fabric());
    }

    /** By id, every roll that a fabric's job had been given at its latest revision, as it was stated. */
    public static Map<String, Roll> stated(StylePlan plan, int fabric) {
        return plan.log().planned().fabrics.get(fabric).rolls.stated;
    }

    /** The index in the style of the list's fabric that has a name, or −1. */
    public int indexOf(String fabric) {
        return fabrics.stream()
                .filter(f -> plan.style().fabrics().get(f).name().equalsIgnoreCase(fabric))
                .findFirst()
                .orElse(-1);
    }

    /**
     * Names the job and its revision, with a fingerprint of the rolls that shows whether a file has been changed since.
     */
    public String stamp() {
        return stamp(plan.revision(), rolls.stream().map(Stored::roll).toList());
    }

    /** Whether a file with this stamp and these rolls is an unchanged shelf of this job, and no later than this one. */
    public boolean follows(String stamp, List<Roll> listed) {
        return IntStream.rangeClosed(1, plan.revision())
                .anyMatch(revision ->
                        stamp.startsWith(plan.job() + " r" + revision + " ") && stamp.equals(stamp(revision, listed)));
    }

    private String stamp(int revision, List<Roll> listed) {
        Fingerprint print = new Fingerprint();
        listed.stream()
                .map(roll -> roll.id() + " " + roll.length().toPlainString())
                .sorted()
                .forEach(print::add);
        return plan.job() + " r" + revision + " #" + HexFormat.of().toHexDigits((short) print.value());
    }
}
