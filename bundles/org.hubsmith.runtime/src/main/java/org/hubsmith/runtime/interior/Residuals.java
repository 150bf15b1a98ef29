package org.hubsmith.runtime.interior;

/**
 * How far an iterate is from optimal, summed over scenarios.
 *
 * @param boundError what the dual residuals could take off the dual objective
 */
record Residuals(
        double primal,
        double dual,
        double objective,
        double dualObjective,
        double boundError,
        double complementarity,
        long bounds) {
    Residuals plus(Residuals other) {
        return new Residuals(
                Math.max(primal, other.primal),
                Math.max(dual, other.dual),
                objective + other.objective,
                dualObjective + other.dualObjective,
                boundError + other.boundError,
                complementarity + other.complementarity,
                bounds + other.bounds);
    }

    double mu() {
        return complementarity / Math.max(1, bounds);
    }

    double bound() {
        return dualObjective - boundError;
    }
}
