package org.cutorder.io.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The roles of the texts of one reading. A long table repeats its names, so each is classified only once. */
final class Labels {
    private final Map<String, Set<Role>> words = new HashMap<>();

    /** The role of a text that is made of our words alone, so that "Total Eclipse" and "Multi color" stay names. */
    Role role(String text) {
        Set<Role> roles = wordsOf(text);
        return roles.contains(Role.NONE) ? Role.NONE : Role.strongest(roles);
    }

    boolean mentions(String text, Role role) {
        return wordsOf(text).contains(role);
    }

    private Set<Role> wordsOf(String text) {
        return words.computeIfAbsent(text, Role::wordsOf);
    }
}
