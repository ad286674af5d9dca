package org.rangeflow.service.multiplier;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.rangeflow.internal.messages.Role;
import org.rangeflow.service.stages.worker.Worker;
import org.rangeflow.service.stages.worker.Workers;

/** Adds up the shards of each run that its partitions bring, and takes the step. */
@Startup
@Singleton
public final class MultiplierService {
    private final Worker worker;

    MultiplierService(Workers workers) {
        worker = workers.start(Role.MULTIPLIER);
    }

    @Incoming("multiplier")
    public void receive(List<byte[]> records) {
        records.forEach(worker::receive);
    }
}
