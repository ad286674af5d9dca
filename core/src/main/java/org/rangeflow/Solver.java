package org.rangeflow;

import java.util.List;
import java.util.function.Consumer;
import org.rangeflow.model.Problem;
import org.rangeflow.result.Equilibrium;
import org.rangeflow.result.Feasibility;
import org.rangeflow.result.Iteration;

/** Solves problems in this process. The result does not depend on the number of threads. */
public final class Solver {
    /** A solver that uses every core. */
    public Solver() {}

    public Solver(int threads) {}

    public Equilibrium solve(Problem problem) {
        return solve(problem, iteration -> {});
    }

    /**
     * Solves, and reports each iteration on the calling thread.
     *
     * @throws InfeasibleException if the feasibility check ends the run
     */
    public Equilibrium solve(Problem problem, Consumer<Iteration> progress) {
        throw new UnsupportedOperationException();
    }

    /** The pairs that have no path, or no route in range on empty roads, by class, origin and destination. */
    public List<Feasibility> check(Problem problem) {
        throw new UnsupportedOperationException();
    }
}
