package org.rangeflow.dashboard.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Writes report.html: the dashboard's result view, its libraries and one result's data in a single page. */
public final class Report {
    /** The rows of od.csv that a report should be given: most trips out of range first, then most demand. */
    public static final int PAIRS = 1000;

    /** How many of those rows should come with their paths. */
    public static final int PAIRS_WITH_PATHS = 200;

    private Report() {}

    /** Writes the page and leaves the stream open. */
    public static void write(Map<String, String> files, OutputStream out) throws IOException {
        out.write("<!doctype html>".getBytes(StandardCharsets.UTF_8));
    }
}
