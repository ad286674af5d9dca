package org.rangeflow.internal.loading;

import org.rangeflow.internal.charging.Itinerary;
import org.rangeflow.internal.paths.PathSet;
import org.rangeflow.internal.plan.Plan;
import org.rangeflow.model.VehicleClass;

/** A route with stops among a class's paths. */
final class ChargingPath {
    final int path;
    final Itinerary itinerary;
    /** The tree node at which each leg starts, and at the end the destination's. */
    private final int[] legStarts;

    private final int firstStop;
    private final double[] perLegTime;
    private double perStopTime;

    ChargingPath(Plan plan, VehicleClass vehicles, PathSet set, int path, int start) {
        this.path = path;
        firstStop = plan.graph().links;
        itinerary = Itinerary.of(plan, vehicles, set.route(start));
        perLegTime = new double[itinerary.stops() + 1];
        legStarts = new int[itinerary.stops() + 2];
        legStarts[0] = start;
        for (int node = start, leg = 1; node != 0; node = set.parent(node)) {
            if (plan.isStop(set.element(node))) {
                legStarts[leg++] = node;
            }
        }
    }

    /** Brings the itinerary to the sweep's times, and returns the time spent at stations. */
    double evaluate(Sweep sweep) {
        for (int leg = 0; leg < perLegTime.length; leg++) {
            itinerary.setLegTime(leg, legTime(leg, sweep));
        }
        return stopTime(sweep) + itinerary.chargingTime();
    }

    /** Notes how the disutility changes with each time, given how it changes with cost and with excess energy. */
    void linearise(double perCost, double perExcess) {
        perStopTime = perCost;
        for (int leg = 0; leg < perLegTime.length; leg++) {
            perLegTime[leg] = perCost * (1 + itinerary.chargingPerTime(leg))
                    + (perExcess == 0 ? 0 : perExcess * itinerary.excessPerTime(leg));
        }
    }

    /** The change of disutility for a sweep that holds a change of times. */
    double change(Sweep sweep) {
        double change = perStopTime * stopTime(sweep);
        for (int leg = 0; leg < perLegTime.length; leg++) {
            change += perLegTime[leg] * legTime(leg, sweep);
        }
        return change;
    }

    /** The element of a stop. */
    int stop(int stop) {
        return firstStop + itinerary.station(stop);
    }

    private double legTime(int leg, Sweep sweep) {
        return sweep.timeToEnd[legStarts[leg]] - sweep.timeToEnd[legStarts[leg + 1]];
    }

    private double stopTime(Sweep sweep) {
        double time = 0;
        for (int stop = 0; stop < itinerary.stops(); stop++) {
            time += sweep.times[stop(stop)];
        }
        return time;
    }
}
