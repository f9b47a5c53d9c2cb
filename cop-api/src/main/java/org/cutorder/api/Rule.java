package org.cutorder.api;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The description of each of cop's rules. Its key in files, its flag, its schema and its row in the manual all follow
 * from it.
 */
public enum Rule {
    MAX_LAYS("maxLays", Kind.COUNT, "Most lays in the plan."),
    MAX_MARKERS("maxMarkers", Kind.COUNT, "Most different markers in the plan."),
    MIN_PLIES("minPlies", Kind.COUNT, "Fewest plies in a lay, all colours together."),
    MAX_PLIES("maxPlies", Kind.COUNT, "Most plies in a lay, all colours together."),
    PLY_MULTIPLE(
            "plyMultiple",
            Kind.COUNT,
            "Each colour's plies in a lay are a multiple of this: 2 for tubular or face-to-face spreading."),
    MAX_COLORS_PER_LAY("maxColorsPerLay", Kind.COUNT, "Most colours in a lay; 1 forbids mixing."),
    MAX_PER_SIZE("maxPerSize", Kind.COUNT, "Most garments of one size in a marker."),
    MIN_GARMENTS("minGarments", Kind.COUNT, "Fewest garments in a marker."),
    MAX_GARMENTS("maxGarments", Kind.COUNT, "Most garments in a marker."),
    MAX_SIZES_PER_MARKER("maxSizesPerMarker", Kind.COUNT, "Most different sizes in a marker."),
    MAX_MARKER_LENGTH(
            "maxMarkerLength",
            Kind.LENGTH,
            "Greatest length of a marker, without end loss. It needs size lengths, or libraryOnly."),
    OVERCUT("overcut", Kind.ALLOWANCE, "How far each cell, a colour in a size, may be over the order."),
    UNDERCUT(
            "undercut",
            Kind.ALLOWANCE,
            "How far each cell may be short. With neither this nor maxErrorRate, nothing is short."),
    MAX_ERROR_RATE(
            "maxErrorRate",
            Kind.RATE,
            "Greatest error, as a share of the garments ordered. Unless undercut says otherwise, all of it may be short."),
    STOCK("stock", Kind.OTHER, "The fabric in stock of each colour."),
    LIBRARY_ONLY("libraryOnly", Kind.OTHER, "New lays use only the library's markers."),
    LOCKED_LAYS("lockedLays", Kind.OTHER, "The plan holds every locked lay."),
    MAX_SHADES_PER_LAY("maxShadesPerLay", Kind.COUNT, "Most shades of each colour in a lay that is spread from rolls."),
    ROLLS(
            "rolls",
            Kind.OTHER,
            "Where a colour has rolls, each of its plies comes in one piece from a roll that suits the marker."),
    MAX_REMAINDER_LAYS(
            "maxRemainderLays", Kind.COUNT_OR_NONE, "How many lays may be lower than minPlies; none by default."),
    COLORS_APART(
            "colorsApart", Kind.NAME_LISTS, "Lists of colours. No two of one list are in one lay.", ColorsApart::new),
    SIZES_APART(
            "sizesApart", Kind.NAME_LISTS, "Lists of sizes. No two of one list are in one marker.", SizesApart::new),
    MAX_PLIES_BY_COLOR(
            "maxPliesByColor", Kind.COUNT_BY_COLOR, "A colour's most plies in one lay.", MaxPliesByColor::new),
    MIN_PLIES_PER_COLOR(
            "minPliesPerColor",
            Kind.COUNT,
            "Fewest plies of each colour that a lay has at all.",
            MinPliesPerColor::new),
    MAX_PIECES_PER_LAY(
            "maxPiecesPerLay",
            Kind.COUNT,
            "Most pieces of a lay: its plies times its marker's garments.",
            MaxPiecesPerLay::new),
    HOUSE_RULES("houseRules", Kind.OTHER, "Any of the host's own rules.");

    /** What a rule's value is. */
    public enum Kind {
        /** An {@code Integer} of at least 1. */
        COUNT,
        /** An {@code Integer} of at least 0. */
        COUNT_OR_NONE,
        /** A {@code BigDecimal} above 0. */
        LENGTH,
        /** A {@code BigDecimal} from 0 to 1. */
        RATE,
        /** An {@link Allowance}. */
        ALLOWANCE,
        /** A {@code List} of lists of names. */
        NAME_LISTS,
        /** A {@code Map} from colours to counts. */
        COUNT_BY_COLOR,
        /** It is set in a way of its own. */
        OTHER
    }

    private final String key;
    private final Kind kind;
    private final String description;

    /** Makes what the constraints hold of a value. */
    @SuppressWarnings("ImmutableEnumChecker")
    final UnaryOperator<Object> holder;

    Rule(String key, Kind kind, String description) {
        this(key, kind, description, value -> value);
    }

    @SuppressWarnings("unchecked") // a value of another kind fails here, as it should
    <T> Rule(String key, Kind kind, String description, Function<T, ?> holder) {
        this.key = key;
        this.kind = kind;
        this.description = description;
        this.holder = value -> holder.apply((T) value);
    }

    /** The rule's name in problem files and messages. */
    public String key() {
        return key;
    }

    /** What its value is. */
    public Kind kind() {
        return kind;
    }

    /** What it limits, in a sentence or two. */
    public String description() {
        return description;
    }

    /** Where a problem file sets the rule, as the {@link Notice#path()} of a notice about it. */
    public String path() {
        return (this == STOCK || this == ROLLS ? Field.FABRIC : Field.RULES) + "/" + key;
    }

    /** The rule that has this key. Any other name is that of one of the {@link #HOUSE_RULES}. */
    public static Rule named(String name) {
        return Stream.of(values())
                .filter(rule -> rule.key.equals(name))
                .findFirst()
                .orElse(HOUSE_RULES);
    }
}
