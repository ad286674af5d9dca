package org.rangeflow.internal.plan;

import org.rangeflow.model.Problem;

/** A problem laid out for the stages. It is immutable, so all stages of a run in one process share one. */
public final class Plan {
    public Plan(Problem problem) {}

    public int shardCount() {
        throw new UnsupportedOperationException();
    }

    /** The pairs of all classes. */
    public long pairCount() {
        throw new UnsupportedOperationException();
    }
}
