package org.rangeflow.internal.messages;

/** Placeholder. */
public record Schedule(double gap) {}
