package org.rangeflow.internal.findings;

import org.rangeflow.internal.messages.Solution;
import org.rangeflow.internal.plan.Plan;
import org.rangeflow.result.Equilibrium;

/** Reads a solution as a result. */
public final class Findings {
    private Findings() {}

    public static Equilibrium of(Plan plan, Solution solution) {
        throw new UnsupportedOperationException();
    }
}
