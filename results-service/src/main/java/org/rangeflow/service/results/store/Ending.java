package org.rangeflow.service.results.store;

import org.jspecify.annotations.Nullable;
import org.rangeflow.messaging.RunStatus;
import org.rangeflow.result.Equilibrium;

/**
 * How a run ends.
 *
 * @param fault for a failed run, whether the "input" or the "system" is to blame
 */
public record Ending(
        RunStatus status, String reason, @Nullable String fault) {
    public static final Ending CANCELLED = new Ending(RunStatus.CANCELLED, "The run was cancelled.", null);

    public static Ending badInput(String reason) {
        return new Ending(RunStatus.FAILED, reason, "input");
    }

    public static Ending systemFault(String reason) {
        return new Ending(RunStatus.FAILED, reason, "system");
    }

    static Ending of(Equilibrium result) {
        return new Ending(result.converged() ? RunStatus.CONVERGED : RunStatus.STOPPED, result.reason(), null);
    }
}
