package org.rangeflow.internal.loading;

import java.util.Arrays;
import org.rangeflow.internal.choice.Disutility;
import org.rangeflow.internal.choice.Shares;
import org.rangeflow.internal.messages.Point;
import org.rangeflow.internal.paths.PathSet;
import org.rangeflow.internal.plan.Plan;
import org.rangeflow.internal.plan.RangeLimit;

/** The route choice of one class to one destination: each path's share, and how it answers a change of times. */
final class ClassChoice {
    final ClassPaths paths;
    final Shares model;
    final double[] shares;

    private final Plan plan;
    /** The derivative of each path's disutility by its time. */
    private final double[] perTime;

    ClassChoice(Plan plan, PathSet set, int vehicleClass) {
        this.plan = plan;
        paths = new ClassPaths(plan, set, vehicleClass);
        model = Shares.of(plan, set, vehicleClass);
        shares = new double[paths.nodes.length];
        perTime = new double[paths.nodes.length];
    }

    Disutility disutility(Point point) {
        return Disutility.of(plan, point.theta(), point.outOfEnergyCosts()[paths.vehicleClass]);
    }

    /** Evaluates the paths and chooses among them under the bounded penalty. */
    void choose(Point point, Sweep sweep) {
        paths.evaluate(sweep);
        Disutility weights = disutility(point);
        RangeLimit limit = paths.limit;
        double most = point.outOfEnergyCosts()[paths.vehicleClass];
        double slope = limit.slope(point.sharpness(), most);
        double perExcess = weights.perPenalty() * slope;
        double atLimit = perExcess * paths.vehicles.energyPerTime();
        for (int path = 0; path < shares.length; path++) {
            double penalty = limit.penalty(sweep.excess[path], slope, most);
            sweep.penalty[path] = penalty;
            sweep.disutility[path] = weights.of(sweep.cost[path], penalty);
            perTime[path] = weights.slope(sweep.cost[path]) + (penalty > 0 && penalty < most ? atLimit : 0);
        }
        for (int i = 0; i < paths.charging.size(); i++) {
            ChargingPath route = paths.charging.get(i);
            double penalty = sweep.penalty[route.path];
            route.linearise(weights.slope(sweep.cost[route.path]), penalty > 0 && penalty < most ? perExcess : 0);
        }
        model.compute(sweep.disutility, shares);
    }

    /** Counts the evaluated paths' trips at their present shares. */
    void count(Sweep sweep, Tally tally) {
        tally.paths += shares.length;
        if (paths.vehicles.battery() != null) {
            double beyond = paths.limit.tolerance() * paths.limit.usable();
            for (int pair = 0; pair < paths.trips.length; pair++) {
                for (int path = paths.firstPath[pair]; path < paths.firstPath[pair + 1]; path++) {
                    if (sweep.excess[path] > beyond) {
                        tally.outOfRange += paths.trips[pair] * shares[path];
                    }
                }
            }
        }
        for (int pair = 0; plan.deterministic() && pair < paths.trips.length; pair++) {
            double least = leastCost(pair, sweep);
            for (int path = paths.firstPath[pair]; path < paths.firstPath[pair + 1]; path++) {
                double flow = paths.trips[pair] * shares[path];
                tally.cost += flow * sweep.cost[path];
                tally.excessCost += flow * (sweep.cost[path] + sweep.penalty[path] - least);
            }
        }
    }

    /** The least cost with penalty among a pair's evaluated paths. */
    double leastCost(int pair, Sweep sweep) {
        double least = Double.POSITIVE_INFINITY;
        for (int path = paths.firstPath[pair]; path < paths.firstPath[pair + 1]; path++) {
            least = Math.min(least, sweep.cost[path] + sweep.penalty[path]);
        }
        return least;
    }

    /** For a sweep that holds a change of times, the change of each share. It is valid until the sweep is used again. */
    double[] shareChanges(Sweep sweep) {
        double[] change = sweep.disutility;
        double[] timeToEnd = sweep.timeToEnd;
        int[] nodes = paths.nodes;
        for (int path = 0; path < nodes.length; path++) {
            change[path] = perTime[path] * timeToEnd[nodes[path]];
        }
        for (int i = 0; i < paths.charging.size(); i++) {
            change[paths.charging.get(i).path] = paths.charging.get(i).change(sweep);
        }
        model.differentiate(shares, change);
        return change;
    }

    /** Puts trips at the starts of their paths, each vehicle counting as {@code pce} on links and as 1 at stations. */
    void depart(double[] pathShares, double pce, Sweep sweep, double[] flows) {
        double[] starting = sweep.starting;
        int[] nodes = paths.nodes;
        for (int pair = 0; pair < paths.trips.length; pair++) {
            double flow = pce * paths.trips[pair];
            for (int path = paths.firstPath[pair], end = paths.firstPath[pair + 1]; path < end; path++) {
                starting[nodes[path]] += flow * pathShares[path];
            }
        }
        for (int i = 0; pce != 1 && i < paths.charging.size(); i++) {
            ChargingPath route = paths.charging.get(i);
            for (int stop = 0; stop < route.itinerary.stops(); stop++) {
                flows[route.stop(stop)] += (1 - pce) * trips(route.path) * pathShares[route.path];
            }
        }
    }

    /** The vehicles on each path. */
    double[] flows() {
        double[] flows = new double[shares.length];
        for (int pair = 0; pair < paths.trips.length; pair++) {
            for (int path = paths.firstPath[pair]; path < paths.firstPath[pair + 1]; path++) {
                flows[path] = paths.trips[pair] * shares[path];
            }
        }
        return flows;
    }

    private double trips(int path) {
        int pair = Arrays.binarySearch(paths.firstPath, path);
        pair = pair < 0 ? -pair - 2 : pair;
        while (paths.firstPath[pair + 1] == path) {
            pair++;
        }
        return paths.trips[pair];
    }
}
