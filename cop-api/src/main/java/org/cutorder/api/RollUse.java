package org.cutorder.api;

/**
 * So many plies of a lay, spread from one roll.
 *
 * @param id the roll's id
 * @param plies at least 1
 */
public record RollUse(String id, int plies) {
    /** Checks the two. */
    public RollUse {
        Require.name(id, "a roll's id");
        Require.that(plies >= 1, "roll \"%s\" gives %d plies; it must give at least 1, or be left out", id, plies);
    }

    @Override
    public String toString() {
        return id + " x " + plies;
    }
}
