package org.rangeflow.internal.messages;

import org.jspecify.annotations.Nullable;

/**
 * What a shard needs for an iteration of gradient projection.
 *
 * @param averageFlows the averaged path flows to resume from, at step 0 of an attempt
 */
public record Projection(
        int iteration, PathValues multipliers, @Nullable PathValues averageFlows) {}
