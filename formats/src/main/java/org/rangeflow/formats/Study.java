package org.rangeflow.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.rangeflow.model.Problem;

/** A scenario with its files read. */
public final class Study {
    private Study() {}

    public static Study read(Path scenario) {
        return load(Scenario.read(scenario));
    }

    public static Study load(Scenario scenario) {
        return load(scenario, Inputs.folder(scenario.folder()));
    }

    public static Study load(Scenario scenario, Inputs inputs) {
        throw new UnsupportedOperationException();
    }

    public Scenario scenario() {
        throw new UnsupportedOperationException();
    }

    public Problem problem() {
        throw new UnsupportedOperationException();
    }

    public List<String> warnings() {
        throw new UnsupportedOperationException();
    }

    public List<String> notes() {
        throw new UnsupportedOperationException();
    }

    public Optional<Units> units() {
        throw new UnsupportedOperationException();
    }

    public Geography geography() {
        throw new UnsupportedOperationException();
    }

    public OptionalDouble medianSpeed() {
        throw new UnsupportedOperationException();
    }
}
