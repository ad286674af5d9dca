package org.rangeflow.internal.messages;

/** A number for some of a shard's paths, by ascending key. The others have 0. */
public record PathValues(long[] keys, double[] values) {
    public static final PathValues NONE = new PathValues(new long[0], new double[0]);
}
