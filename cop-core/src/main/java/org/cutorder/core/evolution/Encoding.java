package org.cutorder.core.evolution;

import java.util.List;
import org.cutorder.api.Lay;

/**
 * How real genes stand for a plan. Reading is cheap and gives a key, under which the costly rest is cached.
 *
 * @param <K> what the genes say; equal keys give equal plans
 */
public interface Encoding<K> {
    /** The range of each gene. */
    GeneBounds bounds();

    /** Rounds the genes. */
    K read(double[] genes);

    /** Completes the plan. Called from several threads. */
    List<Lay> lays(K key);
}
