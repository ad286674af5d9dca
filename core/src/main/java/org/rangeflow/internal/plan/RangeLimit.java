package org.rangeflow.internal.plan;

import org.rangeflow.model.Battery;
import org.rangeflow.model.Settings;
import org.rangeflow.model.VehicleClass;
import org.rangeflow.result.Range;

/**
 * A class's range limit and the bounded penalty for passing it, {@code λ = min(Λ, slope (e - D))}. At the full slope,
 * {@code Λ / (τ D)}, the penalty reaches Λ where a path goes out of range. The solver starts at {@code 1 / β}, where a
 * minute beyond the battery counts twice, and sharpens from there.
 *
 * @param usable D; infinite for a class with no battery
 * @param tolerance τ
 * @param firstSlope the slope at a sharpness of 1, unless the full slope is less
 */
public record RangeLimit(double usable, double tolerance, double firstSlope) {
    /** An excess below this share of the battery is rounding in the sum over a path's links. */
    private static final double ROUNDING = 1e-13;

    public static RangeLimit of(VehicleClass vehicles, Settings settings) {
        Battery battery = vehicles.battery();
        return new RangeLimit(
                battery == null ? Double.POSITIVE_INFINITY : battery.usable(),
                settings.rangeTolerance(),
                1 / vehicles.energyPerTime());
    }

    /** Whether an energy is within a limit. */
    public static boolean fits(double energy, double limit) {
        return energy - limit <= ROUNDING * limit;
    }

    /** Where a path stands that needs {@code excess} more than the usable energy. */
    public Range range(double excess) {
        if (excess <= ROUNDING * usable) {
            return Range.IN;
        }
        return excess <= tolerance * usable ? Range.LIMIT : Range.OUT;
    }

    /** The penalty's slope at a sharpness; 0 for a class with no battery. */
    public double slope(double sharpness, double outOfEnergyCost) {
        return Math.min(sharpness * firstSlope, outOfEnergyCost / (tolerance * usable));
    }

    public double penalty(double excess, double slope, double outOfEnergyCost) {
        return excess <= ROUNDING * usable ? 0 : Math.min(outOfEnergyCost, slope * excess);
    }
}
