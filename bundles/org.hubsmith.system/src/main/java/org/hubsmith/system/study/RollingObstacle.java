package org.hubsmith.system.study;

import java.util.ArrayList;
import java.util.List;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Position;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.Unit;
import org.hubsmith.system.network.Supply;

/** Something that needs the horizon's end before a window can know it. The reason is a message with a cure. */
public record RollingObstacle(Position position, String reason) {
    private static final String WRAPS = "the horizon's last step, which the first window does not know; ";

    public static List<RollingObstacle> in(EnergySystem system) {
        List<RollingObstacle> obstacles = new ArrayList<>();
        for (Unit unit : system.devices(Unit.class)) {
            Operation operation = unit.operation();
            boolean remembers = operation.commitment().isPresent()
                    || operation.rampUp().isPresent()
                    || operation.rampDown().isPresent();
            if (remembers && operation.wraps(system.horizon())) {
                obstacles.add(new RollingObstacle(
                        unit.origin().position(),
                        "under 'repeats', " + unit.name() + " begins in its state of " + WRAPS
                                + "give it 'initially', or leave 'repeats' out"));
            }
        }
        system.elements()
                .filter(element -> system.horizon().wraps()
                        && element instanceof Supply supply
                        && (supply.rampUp().isPresent() || supply.rampDown().isPresent()))
                .forEach(supply -> obstacles.add(new RollingObstacle(
                        supply.origin().position(),
                        "under 'repeats', the ramp of " + supply.name() + " begins at " + WRAPS
                                + "leave 'repeats' out")));
        for (Constraint constraint : system.constraints()) {
            if (constraint.left().nodes().anyMatch(node -> sumsOverHorizon(node, system))) {
                obstacles.add(new RollingObstacle(
                        constraint.origin().position(),
                        "constraint " + constraint.name()
                                + " limits a sum over the whole horizon, and a window cannot tell what share of that is its own;"
                                + " limit each step, or put a price on the sum"));
            }
        }
        system.constraints().forEach(rule -> addFormula(rule.origin().position(), rule.left(), obstacles));
        system.own().costs().forEach(cost -> addFormula(cost.origin().position(), cost.amount(), obstacles));
        system.own().objectives().forEach(goal -> addFormula(goal.origin().position(), goal.expression(), obstacles));
        return obstacles;
    }

    private static void addFormula(Position position, Expression formula, List<RollingObstacle> obstacles) {
        for (Expression node : formula.nodes().toList()) {
            if (node instanceof Expression.Previous previous && previous.first().isEmpty()) {
                obstacles.add(new RollingObstacle(
                        position,
                        "previous(x) begins with " + WRAPS + "give the value before step 1, as in previous(x, 0 MW)"));
            } else if (node instanceof Expression.Mean mean) {
                obstacles.add(
                        new RollingObstacle(
                                mean.position(),
                                "each scenario goes on from its own state, so mean(…) is not carried from one window to the next; state it for each scenario"));
            }
        }
    }

    /** A single result is taken for a sum unless it is known to be a choice, so a new kind of total is refused too. */
    private static boolean sumsOverHorizon(Expression node, EnergySystem system) {
        return node instanceof Expression.Total
                || node instanceof Expression.Result result && !result.isPerStep() && !isChosen(result.name(), system);
    }

    private static boolean isChosen(String name, EnergySystem system) {
        return name.matches("investment|.*\\.(built|initial)")
                || system.elements()
                        .anyMatch(element ->
                                element instanceof Size && element.name().equals(name))
                || system.own().variables().stream()
                        .anyMatch(variable -> variable.name().equals(name));
    }
}
