package org.cutorder.style.solve;

import org.jspecify.annotations.Nullable;

/**
 * What a planner or a file says of a style's solve.
 *
 * @param limitingFabric the fabric that keeps the style from a better plan, if one does
 */
public record Verdict(@Nullable String limitingFabric, String summary) {}
