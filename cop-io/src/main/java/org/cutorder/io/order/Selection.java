package org.cutorder.io.order;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The caller's choices within a sheet: one style, one fabric, the headings that are sizes, and the share to cut on top.
 */
public record Selection(@Nullable String style, @Nullable String fabric, List<String> sizes, BigDecimal extra) {
    public boolean namesSize(String heading) {
        return sizes.stream().anyMatch(size -> size.strip().equalsIgnoreCase(heading));
    }
}
