package org.rangeflow.service.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rangeflow.formats.InputFile;
import org.rangeflow.formats.Scenario;
import org.rangeflow.service.runtime.Upload;
import org.rangeflow.service.stages.study.UploadStore;

/** A small study with two classes and a station, whose files must never change. */
public final class Fixture {
    public static final Path FOLDER = Path.of("src/test/resources/stored");

    private Fixture() {}

    /** With file names for ids. */
    public static Scenario scenario() {
        return Scenario.read(FOLDER.resolve("scenario.yaml"));
    }

    public static UploadStore store() {
        return new UploadStore() {
            @Override
            public String put(Upload upload) {
                return upload.id();
            }

            @Override
            public Optional<Upload> get(Upload.Kind kind, String id) {
                try {
                    InputFile file = new InputFile(id, Files.readAllBytes(FOLDER.resolve(id)));
                    return Optional.of(new Upload(kind, null, List.of(new Upload.Part(kind.label(), file))));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
    }
}
