package org.rangeflow.service.stages.kafka;

import org.rangeflow.internal.messages.Address;
import org.rangeflow.messaging.Envelope;

/** Sends envelopes to the services. It never waits, and an envelope may be lost. */
@FunctionalInterface
public interface Post {
    void send(Address to, Envelope envelope);
}
