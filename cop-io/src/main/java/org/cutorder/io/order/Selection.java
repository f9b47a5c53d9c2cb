package org.cutorder.io.order;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The caller's choices within a sheet: one style, one fabric, and the headings that are sizes. */
public record Selection(@Nullable String style, @Nullable String fabric, List<String> sizes) {
    public boolean namesSize(String heading) {
        return sizes.stream().anyMatch(size -> size.strip().equalsIgnoreCase(heading));
    }
}
