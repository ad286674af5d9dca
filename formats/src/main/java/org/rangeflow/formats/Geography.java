package org.rangeflow.formats;

import java.util.Optional;

/** Where nodes and links lie. Nodes and links go by their index in the network. */
public final class Geography {
    private Geography() {}

    /** Whether no node has coordinates. */
    public boolean isEmpty() {
        return true;
    }

    public boolean knows(int node) {
        return false;
    }

    /** The easting or longitude; NaN for a node without coordinates. */
    public double x(int node) {
        return Double.NaN;
    }

    public double y(int node) {
        return Double.NaN;
    }

    /** A link's line in the direction of travel, as x, y, x, y and so on; empty if it is unknown. */
    public double[] shape(int link) {
        return new double[0];
    }

    /** The coordinate system, such as {@code EPSG:3735}, if it is known. */
    public Optional<String> crs() {
        return Optional.empty();
    }

    public boolean isWgs84() {
        return false;
    }

    /** The same places in longitude and latitude, or unchanged if the coordinate system is unknown. */
    public Geography toWgs84() {
        return this;
    }
}
