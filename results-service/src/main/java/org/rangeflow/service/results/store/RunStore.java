package org.rangeflow.service.results.store;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.rangeflow.formats.Study;
import org.rangeflow.messaging.PublicJson;
import org.rangeflow.messaging.RunKey;
import org.rangeflow.service.runtime.Refusal;
import org.rangeflow.service.stages.study.Memory;
import org.rangeflow.service.stages.study.SharedStudy;

/** The runs and their statuses. A status only moves forward, and each move is announced. */
@Singleton
public final class RunStore {
    private final Jdbi database;
    private final Outbox outbox;
    private long lastInstance;

    RunStore(Database database, Outbox outbox) {
        this.database = database.jdbi();
        this.outbox = outbox;
    }

    public Optional<Run> find(String id) {
        return database.withHandle(sql -> find(sql, "id", id));
    }

    /** The run with this id, or a {@link Refusal}. */
    public Run get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound("No run has the id " + id + "."));
    }

    public Optional<Run> findByIdempotencyKey(String key) {
        return database.withHandle(sql -> find(sql, "idempotency_key", key));
    }

    private static Optional<Run> find(Handle sql, String column, String value) {
        return sql.select("SELECT * FROM results.runs WHERE " + column + " = ?", value)
                .map((row, context) -> Run.read(row))
                .findOne();
    }

    /** Newest first. */
    public Page<Run> list(int offset, int limit) {
        return database.withHandle(sql -> new Page<>(
                sql.select("SELECT * FROM results.runs ORDER BY instance DESC OFFSET ? LIMIT ?", offset, limit)
                        .map((row, context) -> Run.read(row))
                        .list(),
                sql.select("SELECT count(*) FROM results.runs")
                        .mapTo(Long.class)
                        .one()));
    }

    /** Oldest first. */
    public List<Unfinished> unfinished() {
        return database.withHandle(sql -> sql.select("""
                        SELECT id, instance, study, status = 'running' AS running, wanted_paths, least_bytes
                        FROM results.runs WHERE status IN ('queued', 'running') ORDER BY instance""")
                .map((row, context) -> new Unfinished(
                        Run.readKey(row, "id"),
                        row.getBoolean("running"),
                        row.getLong("wanted_paths"),
                        row.getLong("least_bytes")))
                .list());
    }

    public int queued() {
        return database.withHandle(sql -> sql.select("SELECT count(*) FROM results.runs WHERE status = 'queued'")
                .mapTo(Integer.class)
                .one());
    }

    /** Queues a run, unless one has its id or its idempotency key. */
    public void enqueue(String id, @Nullable String idempotencyKey, SharedStudy shared, long leastBytes) {
        Study study = shared.study();
        String name = study.scenario().name();
        double trips = study.problem().classes().stream()
                .mapToDouble(vehicles -> vehicles.share() * vehicles.demand().total())
                .sum();
        outbox.change(sql -> noteIf(
                sql,
                id,
                sql.createUpdate("""
                        INSERT INTO results.runs (id, instance, idempotency_key, study, name, scenario, warnings, trips,
                                                  wanted_paths, least_bytes, status)
                        VALUES (:id, :instance, :key, :study, :name, CAST(:scenario AS json), CAST(:warnings AS json),
                                :trips, :paths, :bytes, 'queued')
                        ON CONFLICT DO NOTHING""")
                        .bind("id", id)
                        .bind("instance", nextInstance())
                        .bind("key", idempotencyKey)
                        .bind("study", shared.id())
                        .bind("name", name.isEmpty() ? null : name)
                        .bind("scenario", study.scenario().toJson())
                        .bind("warnings", PublicJson.write(study.warnings()))
                        .bind("trips", trips)
                        .bind("paths", Memory.paths(study.problem()))
                        .bind("bytes", leastBytes)
                        .execute()));
    }

    /** Keeps a refused request as a failed run, unless one has its id. */
    public void refuse(String id, Ending ending) {
        outbox.change(sql -> noteIf(sql, id, sql.execute("""
                INSERT INTO results.runs (id, instance, study, status, reason, fault)
                VALUES (?, ?, '', 'failed', ?, ?) ON CONFLICT DO NOTHING""", id, nextInstance(), ending.reason(), ending.fault())));
    }

    /** Takes a run from the queue, and tells whether it was still there. */
    public boolean start(RunKey run) {
        return outbox.change(sql -> noteIf(
                sql,
                run.id(),
                sql.execute(
                        "UPDATE results.runs SET status = 'running', started = ? WHERE instance = ? AND status = 'queued'",
                        Instant.now(),
                        run.instance())));
    }

    /** Ends a run that has no result, unless it has ended. */
    public void end(RunKey run, Ending ending) {
        outbox.change(sql -> end(sql, run, ending));
    }

    /** Tells whether the run had not yet ended. If so, its row is locked for the rest of the transaction. */
    static boolean end(Handle sql, RunKey run, Ending ending) {
        int ended = sql.createUpdate("""
                        UPDATE results.runs
                        SET status = :status, reason = :reason, fault = :fault,
                            seconds = extract(epoch FROM CAST(:now AS timestamptz) - started)
                        WHERE instance = :instance AND status IN ('queued', 'running')""")
                .bind("status", ending.status().label())
                .bind("reason", ending.reason())
                .bind("fault", ending.fault())
                .bind("now", Instant.now())
                .bind("instance", run.instance())
                .execute();
        if (ended > 0) {
            Blob.CHECKPOINT.delete(sql, run.id());
        }
        return noteIf(sql, run.id(), ended);
    }

    /** Removes a run that has ended, with all that it stored. */
    public void delete(RunKey run) {
        outbox.change(sql -> {
            int deleted = sql.execute("DELETE FROM results.runs WHERE instance = ?", run.instance());
            if (deleted > 0) {
                sql.execute("DELETE FROM results.links WHERE run_id = ?", run.id());
                sql.execute("DELETE FROM results.pairs WHERE run_id = ?", run.id());
            }
            return deleted;
        });
    }

    private static boolean noteIf(Handle sql, String id, int changedRows) {
        if (changedRows > 0) {
            Outbox.note(sql, id);
        }
        return changedRows > 0;
    }

    private synchronized long nextInstance() {
        lastInstance = Math.max(lastInstance + 1, ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now()));
        return lastInstance;
    }
}
