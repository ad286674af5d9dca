package org.rangeflow.service.results.store;

import org.rangeflow.messaging.RunKey;

/**
 * What the queue needs to know of a run that is queued or running.
 *
 * @param wantedPaths K times its pairs, as a measure of its size
 * @param leastBytes that it takes in the results service
 */
public record Unfinished(RunKey key, boolean running, long wantedPaths, long leastBytes) {}
