package org.rangeflow.internal.equilibrium;

final class Tune {
    static double of(String name, double value) {
        return Double.parseDouble(System.getProperty(name, Double.toString(value)));
    }
}
