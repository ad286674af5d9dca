package org.rangeflow.internal.equilibrium;

import java.util.ArrayList;
import java.util.List;

/**
 * Solves {@code A x = b} roughly by GMRES (Saad and Schultz, 1986) with no restart. The caller multiplies: it asks for
 * {@link #direction} and hands back the product until {@link #residual} is small enough.
 */
final class Gmres {
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> triangle = new ArrayList<>();
    private final double[] weights;
    private final double[] cosines;
    private final double[] sines;
    private final double[] target;
    private final double initial;

    /** The residual is measured as {@code sqrt(Σ weight r²)}; b must not be 0 in that measure. */
    Gmres(double[] b, double[] weights, int mostProducts) {
        this.weights = weights;
        cosines = new double[mostProducts];
        sines = new double[mostProducts];
        target = new double[mostProducts + 1];
        initial = norm(b);
        target[0] = initial;
        basis.add(Vectors.scaled(1 / initial, b));
    }

    double[] direction() {
        return basis.get(triangle.size());
    }

    /** Takes over the product of A and {@link #direction}. */
    void accept(double[] product) {
        int n = triangle.size();
        double[] column = new double[n + 1];
        for (int i = 0; i <= n; i++) {
            column[i] = dot(product, basis.get(i));
            Vectors.addScaled(product, -column[i], basis.get(i));
        }
        double rest = norm(product);
        basis.add(Vectors.scaled(rest > 0 ? 1 / rest : 0, product));
        for (int i = 0; i < n; i++) {
            double upper = cosines[i] * column[i] + sines[i] * column[i + 1];
            column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
            column[i] = upper;
        }
        double diagonal = Math.hypot(column[n], rest);
        cosines[n] = column[n] / diagonal;
        sines[n] = rest / diagonal;
        column[n] = diagonal;
        target[n + 1] = -sines[n] * target[n];
        target[n] *= cosines[n];
        triangle.add(column);
    }

    int products() {
        return triangle.size();
    }

    /** As a share of b. */
    double residual() {
        return Math.abs(target[triangle.size()]) / initial;
    }

    double[] solution() {
        double[] rest = target.clone();
        double[] x = new double[weights.length];
        for (int j = triangle.size() - 1; j >= 0; j--) {
            double coefficient = rest[j] / triangle.get(j)[j];
            for (int i = 0; i < j; i++) {
                rest[i] -= coefficient * triangle.get(j)[i];
            }
            Vectors.addScaled(x, coefficient, basis.get(j));
        }
        return x;
    }

    private double dot(double[] x, double[] y) {
        double sum = 0;
        for (int a = 0; a < x.length; a++) {
            sum += weights[a] * x[a] * y[a];
        }
        return sum;
    }

    private double norm(double[] x) {
        return Math.sqrt(dot(x, x));
    }
}
