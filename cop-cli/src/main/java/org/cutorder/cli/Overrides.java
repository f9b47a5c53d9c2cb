package org.cutorder.cli;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Applies the flags that were given. */
final class Overrides {
    private Overrides() {}

    static <T> void set(@Nullable T value, Consumer<T> setter) {
        if (value != null) {
            setter.accept(value);
        }
    }
}
