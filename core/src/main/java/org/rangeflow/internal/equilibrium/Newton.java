package org.rangeflow.internal.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.rangeflow.internal.messages.Point;
import org.rangeflow.internal.messages.Schedule;
import org.rangeflow.internal.messages.SolverState;
import org.rangeflow.internal.plan.Plan;
import org.rangeflow.internal.plan.RangeLimit;
import org.rangeflow.model.WarmStart;
import org.rangeflow.result.Iteration;

/**
 * Finds the fixed point {@code v = y(v)} under the bounded penalty by continuation: it solves loosely at a gentle
 * slope, raises the slope, and so on up to the full one. Deterministic choice is reached in the same way, as logit
 * with a rising theta. Paths are generated at free flow, after the first loose solve, and at the full slope until the
 * flows still meet the gap after a round.
 */
final class Newton implements Algorithm {
    private static final double LOOSE = Tune.of("loose", 2e-3);
    private static final double CLIMB = Tune.of("climb", 4);
    private static final double THETA_CLIMB = Tune.of("thetaClimb", 3);
    private static final int PATIENCE = (int) Tune.of("patience", 400);
    private static final double RETREAT = Tune.of("retreat", 64);
    private static final double EARLY = Tune.of("early", 0.02);
    private static final double REGEN = Tune.of("regen", 0.01);

    private final Plan plan;
    private final double target;

    Newton(Plan plan) {
        this.plan = plan;
        target = plan.settings().gap();
    }

    @Override
    public SolverState first(double[] outOfEnergyCosts) {
        double[] flows = new double[plan.elements()];
        WarmStart start = plan.problem().start();
        if (start != null) {
            for (int a = 0; a < flows.length; a++) {
                flows[a] = plan.isStop(a) ? start.stationStops()[a - plan.graph().links] : start.linkFlows()[a];
            }
        }
        Point point = new Point(flows, 1, firstTheta(), outOfEnergyCosts);
        return new SolverState(
                0,
                start == null ? point : sharpened(point, Double.POSITIVE_INFINITY),
                new Schedule(true, false, false, 0, 0, CLIMB),
                0,
                List.of(),
                List.of());
    }

    @Override
    public Request iterate(SolverState state, Loads loads) {
        return new Turn(state, loads).begin();
    }

    @Override
    public boolean converged(SolverState state, Iteration last) {
        return state.schedule().closed() && state.schedule().sharp() && last.gap() <= target;
    }

    /** Drivers first tell apart costs that differ by about that of two links. */
    private double firstTheta() {
        double[] costs = plan.costs(plan.delays().times(new double[plan.elements()]));
        return 0.5 / Arrays.stream(costs).filter(cost -> cost > 0).average().orElse(1);
    }

    /** The least sharpness at which every class has its full slope. */
    private double fullSharpness(Point point) {
        double full = 1;
        for (int c = 0; c < plan.classes().size(); c++) {
            full = Math.max(full, slope(point.withSharpness(Double.POSITIVE_INFINITY), c) / limit(c).firstSlope());
        }
        return full;
    }

    private Point sharpened(Point point, double sharpness) {
        return point.withSharpness(sharpness * 1.5 >= fullSharpness(point) ? Double.POSITIVE_INFINITY : sharpness);
    }

    private RangeLimit limit(int vehicleClass) {
        return RangeLimit.of(plan.classes().get(vehicleClass), plan.settings());
    }

    private double slope(Point point, int vehicleClass) {
        return limit(vehicleClass).slope(point.sharpness(), point.outOfEnergyCosts()[vehicleClass]);
    }

    /** One iteration. */
    private final class Turn {
        private final SolverState before;
        private final long newPaths;
        private Point point;
        private Loads loads;
        private int passes;
        private int earlierPasses;
        private double climb;

        Turn(SolverState before, Loads loads) {
            this.before = before;
            this.loads = loads;
            point = sharpened(before.point(), before.point().sharpness());
            boolean generated = before.schedule().generate();
            newPaths = generated ? loads.newPaths() : 0;
            passes = generated ? 1 : 0;
            earlierPasses = newPaths > 0 ? 0 : before.schedule().passes();
            climb = before.schedule().climb();
        }

        Request begin() {
            if (before.schedule().generate() && sharp() && loads.gap(point.flows()) <= target) {
                return done(true);
            }
            if (Vectors.sumOfMagnitudes(point.flows()) == 0) {
                return moveTo(point.at(loads.flows()), () -> done(false));
            }
            Point next = nextProblem();
            if (next.sharpness() == point.sharpness() && next.theta() == point.theta()) {
                return step();
            }
            earlierPasses = 0;
            return moveTo(next, this::step);
        }

        /** The same flows under the slope and theta to solve for now. */
        private Point nextProblem() {
            double gap = loads.flowGap(point.flows());
            if (before.iteration() == 0 && gap > LOOSE) {
                return sharpened(point, 1);
            }
            if (earlierPasses > PATIENCE && fullSharpness(point) > 1.5) {
                climb = 2;
                return point.withSharpness(Math.max(1, Math.min(point.sharpness(), fullSharpness(point)) / RETREAT));
            }
            if (gap > LOOSE) {
                return point;
            }
            if (!sharp()) {
                return sharpened(point, point.sharpness() * climb);
            }
            return tooRandom() ? point.withTheta(point.theta() * THETA_CLIMB) : point;
        }

        private Request moveTo(Point next, Supplier<Request> then) {
            return new Request.Loading(next, there -> {
                arrive(next, there, 1);
                return then.get();
            });
        }

        private Request step() {
            double gap = loads.flowGap(point.flows());
            double goal = sharp() && !tooRandom() ? target : LOOSE;
            if (gap <= goal) {
                return done(false);
            }
            return new NewtonStep(
                            plan.delays(), point, loads, Math.min(0.5, 0.5 * goal / gap), (next, there, taken) -> {
                                arrive(next, there, taken);
                                return done(false);
                            })
                    .take();
        }

        private void arrive(Point next, Loads there, int taken) {
            point = next;
            loads = there;
            passes += taken;
        }

        private boolean sharp() {
            return point.sharpness() == Double.POSITIVE_INFINITY;
        }

        private boolean tooRandom() {
            return loads.relativeGap() > 0.9 * target;
        }

        private Request done(boolean closed) {
            double gap = loads.flowGap(point.flows());
            int rounds = before.schedule().rounds() + (before.schedule().generate() ? 1 : 0);
            boolean generate =
                    rounds == 1 ? gap <= Math.max(EARLY, target) : sharp() && gap <= (tooRandom() ? LOOSE : target);
            double slopeChange = 0;
            for (int c = 0; c < plan.classes().size(); c++) {
                slopeChange = Math.max(slopeChange, Math.abs(slope(point, c) - slope(before.point(), c)));
            }
            int n = before.iteration() + 1;
            return new Request.Done(
                    new SolverState(
                            n,
                            point,
                            new Schedule(generate, closed, sharp(), rounds, earlierPasses + passes, climb),
                            0,
                            List.of(),
                            List.of()),
                    new Iteration(
                            n,
                            passes,
                            loads.gap(point.flows()),
                            slopeChange,
                            loads.paths(),
                            newPaths,
                            loads.outOfRange()));
        }
    }
}
