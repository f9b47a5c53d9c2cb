package org.cutorder.io.mapping;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cutorder.io.words.Names;

/**
 * A way to read a file.
 *
 * @param notes remarks for people, which reading passes over
 * @param colors the user's names for the file's colours; an empty one leaves the colour out
 */
public record Mapping(List<String> notes, List<Table> tables, Map<String, String> colors) {

    /** This mapping with more names, which win over its own. */
    public Mapping withColors(Map<String, String> names) {
        Map<String, String> all = new LinkedHashMap<>(colors);
        names.keySet()
                .forEach(
                        name -> all.keySet().removeIf(own -> Names.unspaced(own).equals(Names.unspaced(name))));
        all.putAll(names);
        return new Mapping(notes, tables, all);
    }

    /** Gives the user's name for a colour of the file, whatever its case and spacing. */
    public UnaryOperator<String> renamer() {
        Map<String, String> names = new HashMap<>();
        colors.forEach((theirs, ours) -> names.put(Names.unspaced(theirs), ours));
        return name -> names.isEmpty() ? name : names.getOrDefault(Names.unspaced(name), name);
    }
}
