package org.rangeflow.service.results.api;

import java.util.List;

/** A whole list. */
public record Items<T>(List<T> items) {}
