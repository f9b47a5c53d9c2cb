package org.cutorder.room.shelf;

import org.cutorder.style.fabrics.Names;

/** One colour of one material, however a job or a mill spells it. */
public record Pile(String material, String color) {
    /** Puts the colour in one form. */
    public Pile {
        color = Names.unspaced(color);
    }
}
