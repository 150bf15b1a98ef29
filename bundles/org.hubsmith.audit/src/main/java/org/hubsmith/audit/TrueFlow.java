package org.hubsmith.audit;

import java.util.Arrays;
import java.util.Optional;
import org.hubsmith.audit.flow.Island;
import org.hubsmith.audit.flow.Phasor;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Element;
import org.hubsmith.system.Range;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/**
 * Sets a flow calculation beside the reported values. A difference is a mismatch where the physics is exact, and an error
 * of the approximation where it is not; a limit that the calculation breaks is reported either way.
 */
final class TrueFlow {
    private final NetworkState state;
    private final Dispatch dispatch;
    private final boolean exact;
    private final double widening;

    TrueFlow(NetworkState state, Island island, boolean exact) {
        this.state = state;
        this.dispatch = state.dispatch();
        this.exact = exact;
        // A calculation gathers the residuals of all the island's equations.
        this.widening = 2 + island.size() / 10.0;
    }

    Tolerance power() {
        return dispatch.power().times(widening);
    }

    Tolerance level(double size, String unit) {
        return Tolerance.of(size, unit).times(widening);
    }

    Probe probe(Element element, int step) {
        return dispatch.probe(element, step).enforcedOnlyIf(exact).leading(exact ? "" : "in the true flow, ");
    }

    void compare(Element element, String quantity, int step, double calculated, Tolerance tolerance) {
        compare(element, quantity, step, dispatch.value(element, quantity, step), calculated, tolerance);
    }

    void compare(Element element, String quantity, int step, double reported, double calculated, Tolerance tolerance) {
        if (exact) {
            dispatch.probe(element, step).equal(quantity, reported, calculated, tolerance);
        } else {
            dispatch.probe(element, step)
                    .approximates(state.network().name(), quantity, reported, calculated, tolerance);
        }
    }

    /** The reported voltage, pressure or temperature against the node's limits and its supply. Returns the true one. */
    double checkReported(Node node, String quantity, String unit, int step) {
        double reported = dispatch.value(node, quantity, step);
        double held = state.held(node).map(profile -> profile.at(step)).orElse(reported);
        Probe probe = dispatch.probe(node, step);
        probe.inRange("limits", quantity, reported, node.limits(), Tolerance.of(reported, unit));
        probe.equal(quantity, reported, held, Tolerance.of(held, unit));
        return held;
    }

    void checkCalculated(Node node, String quantity, String unit, int step, double calculated) {
        Tolerance tolerance = level(node.limits().high().at(step), unit);
        compare(node, quantity, step, calculated, tolerance);
        probe(node, step).inRange("limits", quantity, calculated, node.limits(), tolerance);
    }

    /**
     * Where nothing holds an island's voltage or pressure, its level is the operator's to choose. So if an approximation
     * leaves the true levels outside the limits, this gives the reported ones moved far enough to bring them back.
     */
    Optional<double[]> relevelled(Island island, double[] reported, double[] calculated, int step) {
        if (exact || island.nodes().stream().anyMatch(node -> state.held(node).isPresent())) {
            return Optional.empty();
        }
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int i = 0; i < island.size(); i++) {
            Range limits = island.nodes().get(i).limits();
            least = Math.max(least, limits.low().at(step) - calculated[i]);
            most = Math.min(most, limits.high().at(step) - calculated[i]);
        }
        if (least > most || least <= 0 && most >= 0) {
            return Optional.empty();
        }
        // Twice the least move leaves room for the other nodes not following it exactly.
        double middle = (least + most) / 2;
        double move = least > 0 ? Math.min(2 * least, middle) : Math.max(2 * most, middle);
        return Optional.of(Arrays.stream(reported).map(level -> level + move).toArray());
    }

    /** A slack node needs {@code extra} beyond what the dispatch feeds it. */
    void checkSlack(Node node, int step, Phasor extra, Tolerance power) {
        Optional<Supply> balancer = state.balancer(node);
        Element element = balancer.isPresent() ? balancer.get() : node;
        Optional<SupplyAudit> audit = balancer.map(supply -> new SupplyAudit(dispatch, state.network(), supply));
        Phasor reported = audit.map(supply -> supply.reported(step)).orElse(new Phasor(0, 0));
        Phasor calculated = reported.plus(extra);
        compare(
                element,
                audit.isPresent() ? "flow" : "the island's deficit",
                step,
                reported.re(),
                calculated.re(),
                power);
        if (state.network() instanceof ElectricityNetwork) {
            compare(
                    element,
                    audit.isPresent() ? "reactive" : "the island's reactive deficit",
                    step,
                    reported.im(),
                    calculated.im(),
                    power.in("Mvar"));
        }
        audit.ifPresent(supply -> supply.checkLimits(probe(element, step), calculated, power));
    }

    /** A rating, for the reported flow and for the calculated one. */
    void checkRating(
            Branch branch, Optional<Amount> rating, int step, double reported, double calculated, Tolerance tolerance) {
        if (rating.isPresent()) {
            String quantity = tolerance.unit().equals("MVA") ? "apparent power" : "flow";
            dispatch.probe(branch, step)
                    .atMost(
                            "rating",
                            quantity,
                            Math.abs(reported),
                            dispatch.amount(rating.get(), step),
                            dispatch.power().in(tolerance.unit()));
            probe(branch, step)
                    .atMost("rating", quantity, Math.abs(calculated), dispatch.amount(rating.get(), step), tolerance);
        }
    }

    void addLoss(double megawatts) {
        if (dispatch.result().weight() != 0) {
            dispatch.findings().addLoss(dispatch.result().weight() * dispatch.countedHours() * megawatts, 0);
        }
    }

    void hasNoSolution(int step) {
        dispatch.probe(state.network(), step)
                .lacks("flow", "the flow calculation finds no state that carries the dispatch", exact);
        addLoss(Double.NaN);
    }
}
