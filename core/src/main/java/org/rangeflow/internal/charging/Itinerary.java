package org.rangeflow.internal.charging;

import java.util.Arrays;
import java.util.Objects;
import org.rangeflow.internal.IntList;
import org.rangeflow.internal.plan.Plan;
import org.rangeflow.model.Battery;
import org.rangeflow.model.VehicleClass;

/**
 * The legs and stops of a route that charges. The first leg may use the usable energy D, and each later one what a
 * station leaves above the reserve. At each stop the driver takes just what the next leg needs.
 */
public final class Itinerary {
    private final Plan plan;
    private final VehicleClass vehicles;
    private final double usable;
    private final double usableAfterStop;
    private final int[] stations;
    private final double[] legLengths;
    private final double[] legTimes;

    private Itinerary(Plan plan, VehicleClass vehicles, int[] stations, double[] legLengths) {
        this.plan = plan;
        this.vehicles = vehicles;
        this.stations = stations;
        this.legLengths = legLengths;
        Battery battery = Objects.requireNonNull(vehicles.battery());
        usable = battery.usable();
        usableAfterStop = battery.usableAfterStop();
        legTimes = new double[legLengths.length];
    }

    /** The itinerary of a route, in which stop i lies between legs i and i + 1. The class must have a battery. */
    public static Itinerary of(Plan plan, VehicleClass vehicles, int[] route) {
        IntList stations = new IntList();
        double[] legLengths = new double[route.length + 1];
        for (int element : route) {
            if (plan.isStop(element)) {
                stations.add(element - plan.graph().links);
            } else {
                legLengths[stations.size()] += plan.lengths()[element];
            }
        }
        return new Itinerary(plan, vehicles, stations.toArray(), Arrays.copyOf(legLengths, stations.size() + 1));
    }

    /** The other methods answer for the times last set. */
    public void setLegTime(int leg, double time) {
        legTimes[leg] = time;
    }

    public int stops() {
        return stations.length;
    }

    public int station(int stop) {
        return stations[stop];
    }

    /** The energy taken at a stop. */
    public double taken(int stop) {
        return takenBy(stop) - takenBy(stop - 1);
    }

    public double chargingTime() {
        double time = 0;
        for (int stop = 0; stop < stations.length; stop++) {
            time += taken(stop) / power(stop);
        }
        return time;
    }

    /** The largest relative excess of a leg over its limit, multiplied by D. */
    public double excess() {
        return excess(tightestLeg());
    }

    /** The derivative of {@link #excess} by a leg's time. */
    public double excessPerTime(int leg) {
        return leg == tightestLeg() ? vehicles.energyPerTime() * usable / limit(leg) : 0;
    }

    /** The derivative of {@link #chargingTime} by a leg's time: the first stop that charges for the leg takes more. */
    public double chargingPerTime(int leg) {
        for (int stop = Math.max(0, leg - 1); stop < stations.length; stop++) {
            if (takenBy(stop) > 0) {
                return vehicles.energyPerTime() / power(stop);
            }
        }
        return 0;
    }

    private double takenBy(int stop) {
        double needed = 0;
        for (int leg = 0; stop >= 0 && leg <= stop + 1; leg++) {
            needed += energy(leg);
        }
        return Math.max(0, needed - usable);
    }

    private int tightestLeg() {
        int tightest = 0;
        for (int leg = 1; leg < legTimes.length; leg++) {
            tightest = excess(leg) > excess(tightest) ? leg : tightest;
        }
        return tightest;
    }

    private double excess(int leg) {
        return (energy(leg) - limit(leg)) * (usable / limit(leg));
    }

    private double limit(int leg) {
        return leg == 0 ? usable : usableAfterStop;
    }

    private double energy(int leg) {
        return vehicles.energy(legLengths[leg], legTimes[leg]);
    }

    private double power(int stop) {
        return plan.problem().stations().get(stations[stop]).power();
    }
}
