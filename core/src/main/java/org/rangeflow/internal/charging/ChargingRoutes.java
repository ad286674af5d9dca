package org.rangeflow.internal.charging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.rangeflow.internal.IntList;
import org.rangeflow.internal.plan.Plan;
import org.rangeflow.internal.plan.RangeLimit;
import org.rangeflow.model.Battery;
import org.rangeflow.model.Station;
import org.rangeflow.model.VehicleClass;

/**
 * Finds a class's cheapest routes with charging stops at given times, as chains of stations from which no stop can be
 * dropped. A stop can be dropped if the battery finishes the legs on both sides of it, or the cheapest path between
 * their ends. A chain also ends as soon as the cheapest path to the destination is in range.
 *
 * <p>In such a chain every stop charges for just the next leg, less at the first stop what is left in the battery, so
 * the cost adds up leg by leg. That allows A* over chains, with the exact cost from each station to the destination
 * as its heuristic: O(S²) a destination, and about O(K S) a pair, for S stations.
 */
public final class ChargingRoutes {
    private static final int ORIGIN = -1;
    private static final int DESTINATION = -2;

    private final Plan plan;
    private final VehicleClass vehicles;
    private final double[] times;
    private final double[] costs;
    private final double[] energies;
    private final double usable;
    private final double usableAfterStop;
    private final List<Station> stations;
    private final List<LegsTo> toStation = new ArrayList<>();
    /** The least cost from arriving at each station, stop included, to the destination. */
    private final double[] remaining;

    private @Nullable LegsTo toDestination;

    /** A route's links and stops, and its cost with charging. */
    public record Route(int[] elements, double cost) {}

    /** A chain up to arriving at a place: a station's index, the origin or the destination. */
    private record Chain(@Nullable Chain before, int place, int node, double legEnergy, double cost, double estimate) {}

    /** The class must have a battery. */
    public ChargingRoutes(Plan plan, VehicleClass vehicles, double[] times) {
        this.plan = plan;
        this.vehicles = vehicles;
        this.times = times;
        costs = plan.costs(times);
        energies = plan.energies(vehicles, times);
        Battery battery = Objects.requireNonNull(vehicles.battery());
        usable = battery.usable();
        usableAfterStop = battery.usableAfterStop();
        stations = plan.problem().stations();
        stations.forEach(station -> toStation.add(new LegsTo(plan.graph(), station.node(), costs, energies)));
        remaining = new double[stations.size()];
    }

    /** Up to k routes in range that cost less than {@code bound}, cheapest first. Keep one destination's pairs together. */
    public List<Route> cheapest(int origin, int destination, int k, double bound) {
        LegsTo toEnd = aimAt(destination);
        List<Route> routes = new ArrayList<>();
        Map<Long, Integer> extended = new HashMap<>();
        PriorityQueue<Chain> queue = new PriorityQueue<>(Comparator.comparingDouble(Chain::estimate));
        queue.add(new Chain(null, ORIGIN, origin, 0, 0, 0));
        while (routes.size() < k && !queue.isEmpty()) {
            Chain chain = queue.remove();
            if (chain.place() == DESTINATION) {
                IntList elements = new IntList();
                append(chain, toEnd, elements);
                routes.add(new Route(elements.toArray(), chain.cost()));
            } else if (extended.merge(lastLeg(chain), 1, Integer::sum) <= k) {
                if (chain.place() != ORIGIN) {
                    extend(chain, DESTINATION, toEnd, 0, bound, queue);
                }
                if (!toEnd.cheapestFits(chain.node(), limit(chain))) {
                    for (int station = 0; station < stations.size(); station++) {
                        extend(chain, station, toStation.get(station), remaining[station], bound, queue);
                    }
                }
            }
        }
        return routes;
    }

    /** What the cheapest way in range, with stops or without, costs above the cheapest path; infinite if there is none. */
    public double surcharge(int origin, int destination) {
        LegsTo toEnd = aimAt(destination);
        double direct = toEnd.exists(origin, usable) ? toEnd.cost(origin, usable) : Double.POSITIVE_INFINITY;
        List<Route> routes = toEnd.cheapestFits(origin, usable) ? List.of() : cheapest(origin, destination, 1, direct);
        return (routes.isEmpty() ? direct : routes.get(0).cost()) - toEnd.leastCost(origin);
    }

    /** Any route with stops, at these times. */
    public Itinerary itinerary(int[] elements) {
        Itinerary itinerary = Itinerary.of(plan, vehicles, elements);
        int leg = 0;
        double time = 0;
        for (int element : elements) {
            if (plan.isStop(element)) {
                itinerary.setLegTime(leg++, time);
                time = 0;
            } else {
                time += times[element];
            }
        }
        itinerary.setLegTime(leg, time);
        return itinerary;
    }

    private void extend(Chain chain, int place, LegsTo legs, double rest, double bound, Queue<Chain> queue) {
        double limit = limit(chain);
        if (!legs.exists(chain.node(), limit)) {
            return;
        }
        double energy = legs.energy(chain.node(), limit);
        double cost = chain.cost() + legs.cost(chain.node(), limit);
        Chain before = chain.before();
        if (before == null) {
            cost -= (usable - energy) / stations.get(place).power();
        } else if (RangeLimit.fits(chain.legEnergy() + energy, limit(before))
                || legs.cheapestFits(before.node(), limit(before))) {
            return;
        } else {
            cost += stopCost(chain.place(), energy);
        }
        if (cost + rest < bound && !visits(chain, place)) {
            queue.add(new Chain(chain, place, legs.node(), energy, cost, cost + rest));
        }
    }

    private void append(Chain chain, LegsTo toEnd, IntList elements) {
        Chain before = chain.before();
        if (before != null) {
            append(before, toEnd, elements);
            (chain.place() == DESTINATION ? toEnd : toStation.get(chain.place()))
                    .append(before.node(), limit(before), elements);
            if (chain.place() != DESTINATION) {
                elements.add(plan.graph().links + chain.place());
            }
        }
    }

    /** Dijkstra's algorithm over the stations, backwards from the destination. */
    private LegsTo aimAt(int destination) {
        if (toDestination != null && toDestination.node() == destination) {
            return toDestination;
        }
        LegsTo toEnd = new LegsTo(plan.graph(), destination, costs, energies);
        Arrays.fill(remaining, Double.POSITIVE_INFINITY);
        boolean[] settled = new boolean[remaining.length];
        for (int nearest = relax(toEnd, 0, destination, settled); nearest >= 0; ) {
            settled[nearest] = true;
            nearest = relax(toStation.get(nearest), remaining[nearest], destination, settled);
        }
        toDestination = toEnd;
        return toEnd;
    }

    /** Tries these legs from each unsettled station, and returns the nearest such station or -1. */
    private int relax(LegsTo legs, double rest, int destination, boolean[] settled) {
        int nearest = -1;
        for (int station = 0; station < remaining.length; station++) {
            int node = stations.get(station).node();
            if (settled[station] || node == destination) {
                continue;
            }
            if (legs.exists(node, usableAfterStop)) {
                double leg = stopCost(station, legs.energy(node, usableAfterStop)) + legs.cost(node, usableAfterStop);
                remaining[station] = Math.min(remaining[station], leg + rest);
            }
            if (remaining[station] < (nearest < 0 ? Double.POSITIVE_INFINITY : remaining[nearest])) {
                nearest = station;
            }
        }
        return nearest;
    }

    private double stopCost(int station, double energy) {
        return times[plan.graph().links + station]
                + energy / stations.get(station).power();
    }

    private double limit(Chain chain) {
        return chain.place() == ORIGIN ? usable : usableAfterStop;
    }

    /** What may follow a chain depends on its last leg alone, so K chains with the same last leg are enough. */
    private long lastLeg(Chain chain) {
        Chain before = chain.before();
        return (before == null ? 0 : before.place() + 2L) * (stations.size() + 1) + chain.place() + 1;
    }

    private static boolean visits(Chain chain, int place) {
        for (Chain part = chain; part != null; part = part.before()) {
            if (part.place() == place) {
                return true;
            }
        }
        return false;
    }
}
