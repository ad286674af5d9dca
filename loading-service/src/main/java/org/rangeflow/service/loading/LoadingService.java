package org.rangeflow.service.loading;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.rangeflow.internal.messages.Role;
import org.rangeflow.service.stages.worker.Worker;
import org.rangeflow.service.stages.worker.Workers;

/** Holds the paths of the shards that its partitions bring, and loads their trips at each point it is sent. */
@Startup
@Singleton
public final class LoadingService {
    private final Worker worker;

    LoadingService(Workers workers) {
        worker = workers.start(Role.LOADING);
    }

    @Incoming("loading")
    public void receive(List<byte[]> records) {
        records.forEach(worker::receive);
    }
}
