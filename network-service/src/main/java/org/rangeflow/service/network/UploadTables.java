package org.rangeflow.service.network;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.rangeflow.formats.InputFile;
import org.rangeflow.formats.Uploads;
import org.rangeflow.service.runtime.Upload;
import org.rangeflow.service.runtime.sql.Copy;
import org.rangeflow.service.runtime.sql.Databases;

/** The stored uploads. */
@Singleton
final class UploadTables {
    private final Jdbi database;

    UploadTables(@io.quarkus.agroal.DataSource("network") DataSource source) {
        database = Databases.open(source);
    }

    /** The JSON that describes an upload. */
    Optional<String> facts(String id) {
        return database.withHandle(sql -> sql.select("SELECT facts FROM network.uploads WHERE id = ?", id)
                .mapTo(String.class)
                .findOne());
    }

    Optional<Upload> find(Upload.Kind kind, String id) {
        return database.withHandle(sql -> sql.select(
                        "SELECT network_id FROM network.uploads WHERE id = ? AND kind = ?", id, kind.label())
                .map((row, context) -> new Upload(kind, row.getString("network_id"), parts(sql, id)))
                .findOne());
    }

    private static List<Upload.Part> parts(Handle sql, String id) {
        return sql.select("SELECT field, name, content FROM network.files WHERE upload_id = ? ORDER BY position", id)
                .map((row, context) -> new Upload.Part(
                        row.getString("field"), new InputFile(row.getString("name"), row.getBytes("content"))))
                .list();
    }

    /** Stores an upload, unless another request has just stored the same. */
    void insert(String id, Upload upload, String facts, List<Uploads.LinkRow> links) {
        database.useTransaction(sql -> {
            int inserted = sql.createUpdate("""
                            INSERT INTO network.uploads (id, kind, network_id, facts)
                            VALUES (:id, :kind, :network, CAST(:facts AS json)) ON CONFLICT DO NOTHING""")
                    .bind("id", id)
                    .bind("kind", upload.kind().label())
                    .bind("network", upload.network())
                    .bind("facts", facts)
                    .execute();
            if (inserted == 0) {
                return;
            }
            int position = 0;
            for (Upload.Part part : upload.parts()) {
                sql.execute(
                        "INSERT INTO network.files VALUES (?, ?, ?, ?, ?)",
                        id,
                        position++,
                        part.field(),
                        part.file().name(),
                        part.file().content());
            }
            Copy.into(
                    sql,
                    "network.links",
                    "network_id, link_id, from_node, to_node, capacity, length, free_flow_time",
                    links,
                    (link, row) -> row.text(id)
                            .text(link.id())
                            .text(link.from())
                            .text(link.to())
                            .number(link.capacity())
                            .number(link.length())
                            .number(link.freeFlowTime()));
        });
    }
}
