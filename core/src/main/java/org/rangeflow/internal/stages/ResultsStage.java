package org.rangeflow.internal.stages;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rangeflow.internal.messages.Checkpoint;
import org.rangeflow.internal.messages.Message;
import org.rangeflow.internal.messages.Solution;
import org.rangeflow.internal.plan.Plan;
import org.rangeflow.result.Iteration;

/** Leads a run: starts its attempts, decides when it has converged, and gathers the result. */
public final class ResultsStage implements Stage {
    /** A run from its beginning, or from a checkpoint. */
    public ResultsStage(Plan plan, @Nullable Checkpoint checkpoint) {}

    /** Starts an attempt from the last checkpoint. Its number must be above that of every earlier attempt. */
    public List<Message> start(int attempt) {
        throw new UnsupportedOperationException();
    }

    /**
     * {@inheritDoc}
     *
     * @throws org.rangeflow.InfeasibleException if the feasibility check ends the run
     */
    @Override
    public List<Message> handle(Message message) {
        throw new UnsupportedOperationException();
    }

    /** Whether a stage has lost its state, so that only a new attempt can go on. */
    public boolean needsNewAttempt() {
        throw new UnsupportedOperationException();
    }

    /** The iterations so far. A new attempt may repeat the last few, with the same figures. */
    public List<Iteration> iterations() {
        throw new UnsupportedOperationException();
    }

    /** The latest flows of the links and then the stations. */
    public double[] flows() {
        throw new UnsupportedOperationException();
    }

    /** The latest checkpoint, once there is one. */
    public Optional<Checkpoint> checkpoint() {
        throw new UnsupportedOperationException();
    }

    /** The result, once the run has ended. */
    public Optional<Solution> solution() {
        throw new UnsupportedOperationException();
    }
}
