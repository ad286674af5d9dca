package org.rangeflow.service.results.store;

import java.util.List;

/**
 * Some items of a list.
 *
 * @param total the items of the whole list
 */
public record Page<T>(List<T> items, long total) {}
