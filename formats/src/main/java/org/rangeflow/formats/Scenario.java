package org.rangeflow.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A validated scenario. */
public final class Scenario {
    private Scenario() {}

    public static Scenario read(Path file) {
        return read(file, List.of());
    }

    public static Scenario read(Path file, List<String> overrides) {
        throw new UnsupportedOperationException();
    }

    public static Scenario parse(String text) {
        throw new UnsupportedOperationException();
    }

    public static Scenario parse(InputFile file) {
        throw new UnsupportedOperationException();
    }

    public static String schema() {
        throw new UnsupportedOperationException();
    }

    public Scenario with(String key, String value) {
        return with(List.of(key + "=" + value));
    }

    public Scenario with(List<String> overrides) {
        throw new UnsupportedOperationException();
    }

    public String toJson() {
        throw new UnsupportedOperationException();
    }
    /** The scenario's name, or empty text. */
    public String name() {
        throw new UnsupportedOperationException();
    }

    public boolean skims() {
        throw new UnsupportedOperationException();
    }

    public Path folder() {
        throw new UnsupportedOperationException();
    }

    public List<FileReference> references() {
        throw new UnsupportedOperationException();
    }

    public Scenario withReferences(Map<String, String> valuesByKey) {
        throw new UnsupportedOperationException();
    }

    public Scenario withStationsInline(Inputs inputs) {
        throw new UnsupportedOperationException();
    }
}
