package org.rangeflow.service.results.runs;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How the results service queues and retries runs. */
@ConfigMapping(prefix = "rangeflow.runs")
public interface RunSettings {
    /** The most runs under way at once. */
    @WithDefault("4")
    int concurrent();

    /** The most runs that wait. */
    @WithDefault("1000")
    int queued();

    /** The attempts in a row that may get no further before a run fails. */
    @WithDefault("60")
    int retries();

    /** How long no worker may be heard from before a new attempt starts. Busy workers speak once a second. */
    @WithDefault("5s")
    Duration silence();
}
