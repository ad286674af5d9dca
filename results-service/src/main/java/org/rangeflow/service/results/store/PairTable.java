package org.rangeflow.service.results.store;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.rangeflow.formats.InputError;
import org.rangeflow.formats.InputException;

/** Answers questions about a finished run's pairs from their rows, without opening its result. */
@Singleton
public final class PairTable {
    private static final Set<String> ZONE_COLUMNS = Set.of("origin", "destination", "origin_node", "destination_node");
    private static final String MATCHING = """
            FROM results.pairs WHERE run_id = :run
            AND class = coalesce(:vehicleClass, class) AND status = coalesce(:status, status)
            AND origin = coalesce(:origin, origin) AND destination = coalesce(:destination, destination)
            """;

    private final Jdbi database;

    PairTable(Database database) {
        this.database = database.jdbi();
    }

    /** Which pairs are wanted; null matches all. */
    public record Filter(
            @Nullable String vehicleClass,
            @Nullable String origin,
            @Nullable String destination,
            @Nullable String status) {}

    /** The trips of all classes from one zone. */
    public record Origin(String origin, String originNode, double demand, double outOfRange) {}

    /**
     * Rows by the names of od.csv's columns.
     *
     * @param sort one of those columns; null for the file's order
     */
    public Page<Map<String, Object>> pairs(
            String run, Filter filter, @Nullable String sort, boolean descending, int offset, int limit) {
        String query = "SELECT " + String.join(", ", SqlRows.PAIR_COLUMNS) + " " + MATCHING + "ORDER BY "
                + ordering(sort, descending) + " OFFSET :offset LIMIT :limit";
        return database.withHandle(sql -> new Page<>(
                sql.createQuery(query)
                        .bind("run", run)
                        .bindMethods(filter)
                        .bind("offset", offset)
                        .bind("limit", limit)
                        .mapToMap()
                        .list(),
                sql.createQuery("SELECT count(*) " + MATCHING)
                        .bind("run", run)
                        .bindMethods(filter)
                        .mapTo(Long.class)
                        .one()));
    }

    /** Only a known column's name gets into the SQL. Zones sort by length first, which puts 9 before 10. */
    static String ordering(@Nullable String sort, boolean descending) {
        String direction = descending ? " DESC NULLS LAST" : "";
        if (sort == null) {
            return "position" + direction;
        }
        if (!SqlRows.PAIR_COLUMNS.contains(sort)) {
            throw new InputException(
                    new InputError("", 0, "sort", sort, "must be one of " + String.join(", ", SqlRows.PAIR_COLUMNS)));
        }
        return (ZONE_COLUMNS.contains(sort) ? "length(" + sort + ")" + direction + ", " : "") + sort + direction
                + ", position";
    }

    /** Most stranded trips first. */
    public List<Origin> origins(String run) {
        return database.withHandle(sql -> sql.select("""
                        SELECT origin, origin_node, sum(demand ORDER BY position) AS trips,
                               coalesce(sum(out_of_range ORDER BY position), 0) AS stranded
                        FROM results.pairs WHERE run_id = ?
                        GROUP BY origin, origin_node ORDER BY stranded DESC, min(position)""", run)
                .map((row, context) -> new Origin(
                        row.getString("origin"),
                        row.getString("origin_node"),
                        row.getDouble("trips"),
                        row.getDouble("stranded")))
                .list());
    }
}
