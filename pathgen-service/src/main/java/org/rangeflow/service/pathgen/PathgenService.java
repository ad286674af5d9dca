package org.rangeflow.service.pathgen;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.rangeflow.internal.messages.Role;
import org.rangeflow.service.stages.worker.Worker;
import org.rangeflow.service.stages.worker.Workers;

/** Checks feasibility and generates paths for the shards that its partitions bring, and hands them to loading. */
@Startup
@Singleton
public final class PathgenService {
    private final Worker worker;

    PathgenService(Workers workers) {
        worker = workers.start(Role.PATHGEN);
    }

    @Incoming("pathgen")
    public void receive(List<byte[]> records) {
        records.forEach(worker::receive);
    }
}
