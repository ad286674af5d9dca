package org.rangeflow.service.results.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jdbi.v3.core.Jdbi;
import org.rangeflow.formats.internal.results.ResultNames;
import org.rangeflow.internal.messages.Solution;
import org.rangeflow.messaging.IterationRecord;
import org.rangeflow.messaging.RunKey;
import org.rangeflow.result.Equilibrium;
import org.rangeflow.service.runtime.Refusal;
import org.rangeflow.service.stages.study.Memory;
import org.rangeflow.service.stages.study.SharedStudy;
import org.rangeflow.service.stages.study.Studies;

/**
 * Stores results and opens them again. The solution is the result; its files are written from it on request, and its
 * links and pairs are also rows, for SQL. Results that were read lately stay in memory while there is room.
 */
@Singleton
public final class ResultStore {
    private final Jdbi database;
    private final Outbox outbox;
    private final Studies studies;
    private final Cache<RunKey, Result> open = Caffeine.newBuilder()
            .maximumSize(8)
            .expireAfterAccess(Duration.ofMinutes(5))
            .softValues()
            .scheduler(Scheduler.systemScheduler())
            .build();

    ResultStore(Database database, Outbox outbox, Studies studies) {
        this.database = database.jdbi();
        this.outbox = outbox;
        this.studies = studies;
    }

    /**
     * Ends a run with its result, in one transaction with its announcement, unless it has ended.
     *
     * @param iterations those that are not yet stored
     */
    public void store(
            RunKey run, SharedStudy study, Solution solution, List<IterationRecord> iterations, double seconds) {
        Result result = Result.of(study, solution, seconds);
        Equilibrium equilibrium = result.equilibrium();
        String summary = summaryOf(result);
        outbox.change(sql -> {
            if (!RunStore.end(sql, run, Ending.of(equilibrium))) {
                return false;
            }
            ProgressStore.append(sql, run, iterations);
            sql.execute(
                    "UPDATE results.runs SET seconds = ?, gap = ?, out_of_range = ?, summary = CAST(? AS json) WHERE instance = ?",
                    seconds,
                    equilibrium.gap(),
                    equilibrium.totals().outOfRange(),
                    summary,
                    run.instance());
            Blob.SOLUTION.store(sql, run.id(), solution);
            SqlRows.copy(sql, run.id(), equilibrium);
            open.put(run, result);
            return true;
        });
    }

    private static String summaryOf(Result result) {
        try {
            return new String(result.bytesOf(ResultNames.SUMMARY), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A run's result, or a {@link Refusal} if it has none. */
    public Result open(Run run) {
        requireResult(run);
        return open.get(run.key(), key -> {
            try {
                Solution solution = database.withHandle(sql -> Blob.SOLUTION.load(sql, key.id()))
                        .orElseThrow(() -> Refusal.notFound("Run " + key.id() + " has been deleted."));
                return Result.of(studies.get(key.study()), solution, Objects.requireNonNull(run.seconds()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Throws a {@link Refusal} if a run has no result. */
    public static void requireResult(Run run) {
        if (!run.status().hasResult()) {
            throw Refusal.conflict("Run " + run.id() + " has no result: its status is "
                    + run.status().label() + ".");
        }
    }

    void makeRoom(@Observes Memory.Shortage shortage) {
        open.invalidateAll();
    }

    /** Frees the memory of a deleted run. */
    public void forget(RunKey run) {
        open.invalidate(run);
    }
}
