package org.cutorder.style;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cutorder.api.internal.Faults;
import org.cutorder.style.fabrics.Names;

/**
 * How a plan's stacks are tied into bundles and ticketed. Immutable.
 *
 * <pre>{@code
 * List<Ticket> tickets = Bundles.tickets(plan, Bundling.of(20).byShade().withParts(List.of("front", "back", "sleeve")));
 * }</pre>
 */
public final class Bundling {
    final int size;
    final boolean byShade;

    /** By fabric; those under the empty name are for all the others. */
    final Map<String, List<String>> parts;

    private Bundling(int size, boolean byShade, Map<String, List<String>> parts) {
        this.size = size;
        this.byShade = byShade;
        this.parts = Map.copyOf(parts);
    }

    /** Bundles of at most so many pieces, each from one roll, and each with one ticket. */
    public static Bundling of(int bundleSize) {
        Faults.require(
                bundleSize >= 1, "", "bundle-size", "the bundle size is {value}; it must be 1 or more", bundleSize);
        return new Bundling(bundleSize, false, Map.of());
    }

    /** This bundling, but a bundle goes on into the next roll if that has the same shade. */
    public Bundling byShade() {
        return new Bundling(size, true, parts);
    }

    /** This bundling with a ticket for each of these parts of a bundle, in every fabric that has none of its own. */
    public Bundling withParts(List<String> names) {
        return withParts("", names);
    }

    /** The same for one of a style's fabrics. With no names, each of its bundles has one ticket. */
    public Bundling withParts(String fabric, List<String> names) {
        List<String> own =
                names.stream().map(name -> Names.checked(name.strip(), "part")).toList();
        Set<String> seen = new HashSet<>();
        own.forEach(name -> Faults.require(
                seen.add(name.toLowerCase(Locale.ROOT)),
                "",
                "name-repeated",
                "two parts are called {name:q}; tell them apart, as in left sleeve and right sleeve",
                name));
        Map<String, List<String>> more = new HashMap<>(parts);
        more.put(fabric, own);
        return new Bundling(size, byShade, more);
    }

    List<String> partsOf(String fabric) {
        return parts.getOrDefault(fabric, parts.getOrDefault("", List.of()));
    }
}
