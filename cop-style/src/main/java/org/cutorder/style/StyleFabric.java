package org.cutorder.style;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cutorder.api.Constraints;
import org.cutorder.api.Lay;
import org.cutorder.style.fabrics.Names;
import org.jspecify.annotations.Nullable;

/**
 * One of a style's fabrics, with its own rules, prices, rolls and colours. Immutable.
 *
 * <pre>{@code
 * StyleFabric lining = StyleFabric.of("lining", liningRules).withColor("Navy", "Black").withoutColor("White");
 * }</pre>
 */
public final class StyleFabric {
    private final String name;
    private final Constraints constraints;

    /** This fabric's colour for a garment's; empty for one that needs none of it. */
    private final Map<String, String> colors;

    private final @Nullable List<Lay> startFrom;

    StyleFabric(String name, Constraints constraints, Map<String, String> colors, @Nullable List<Lay> startFrom) {
        this.name = name;
        this.constraints = constraints;
        this.colors = colors;
        this.startFrom = startFrom;
    }

    /** A fabric that comes in the garments' own colours. */
    public static StyleFabric of(String name, Constraints constraints) {
        return new StyleFabric(Names.checked(name, "fabric"), constraints, Map.of(), null);
    }

    /** This fabric with garments of one colour cut from another of its own. Several may share that. */
    public StyleFabric withColor(String garmentColor, String fabricColor) {
        return mapping(garmentColor, Names.checked(fabricColor, "color"));
    }

    /** This fabric with none of it needed for garments of one colour. */
    public StyleFabric withoutColor(String garmentColor) {
        return mapping(garmentColor, "");
    }

    private StyleFabric mapping(String garmentColor, String fabricColor) {
        Map<String, String> more = new LinkedHashMap<>(colors);
        more.put(garmentColor, fabricColor);
        more.remove(garmentColor, garmentColor);
        return new StyleFabric(name, constraints, more, startFrom);
    }

    /** This fabric under other rules. */
    public StyleFabric withConstraints(Constraints other) {
        return new StyleFabric(name, other, colors, startFrom);
    }

    /** This fabric with an existing plan to improve. */
    public StyleFabric withStart(List<Lay> lays) {
        return new StyleFabric(name, constraints, colors, List.copyOf(lays));
    }

    /** This fabric with no plan to improve. */
    public StyleFabric withoutStart() {
        return new StyleFabric(name, constraints, colors, null);
    }

    /** Its name; empty for the one fabric of a plain order. */
    public String name() {
        return name;
    }

    /** Its rules and prices. */
    public Constraints constraints() {
        return constraints;
    }

    /** Its colour for garments of a colour, if they need any of it. */
    public Optional<String> colorFor(String garmentColor) {
        return Optional.of(colors.getOrDefault(garmentColor, garmentColor)).filter(color -> !color.isEmpty());
    }

    /** The plan to start from, if any. */
    public Optional<List<Lay>> startFrom() {
        return Optional.ofNullable(startFrom);
    }

    Set<String> mappedColors() {
        return colors.keySet();
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof StyleFabric that
                && name.equals(that.name)
                && constraints.equals(that.constraints)
                && colors.equals(that.colors);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
