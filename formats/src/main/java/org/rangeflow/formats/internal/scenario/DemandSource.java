package org.rangeflow.formats.internal.scenario;

import org.rangeflow.formats.FileReference;

/**
 * One trip table. Classes with equal sources share what is read.
 *
 * @param matrix which of several matrices or columns; empty if there is only one
 * @param lookup which of an OMX file's zone lookups; empty if there is only one
 */
public record DemandSource(FileReference file, String matrix, String lookup) {}
