package org.hubsmith.lang.validation;

import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.Store;
import org.hubsmith.system.device.Unit;

/** Warns where a horizon and its {@code repeats} do not stand for the time that the model seems to mean. */
final class RepeatCheck {
    private static final double HALF_YEAR_HOURS = 8760 / 2.0;
    private static final double ROUNDING = 1e-9;

    private final EnergySystem system;
    private final Horizon horizon;
    private final Faults faults;

    private RepeatCheck(Case problem) {
        this.system = problem.study().forecast();
        this.horizon = system.horizon();
        this.faults = problem.faults();
    }

    static void check(Case problem) {
        if (problem.study().isSimulation()) {
            return;
        }
        RepeatCheck check = new RepeatCheck(problem);
        if (check.horizon.wraps()) {
            check.system
                    .devices()
                    .forEach(device -> DeviceRules.of(device).repeats().accept(check));
            check.system.constraints().forEach(check::reset);
        }
        check.yearlyCosts();
    }

    private void reset(Constraint constraint) {
        // In an inequality the first value is a limit, such as a ramp's, and carries no state.
        if (constraint.sense() == Constraint.Sense.EQUAL
                && constraint
                        .left()
                        .nodes()
                        .anyMatch(node -> node instanceof Expression.Previous previous
                                && previous.first()
                                        .filter(first -> first.results().isEmpty())
                                        .isPresent())) {
            faults.add(
                    Rule.FREE_RESET,
                    constraint.origin().position(),
                    "previous(…) goes back to its first value for nothing in each repeat of the horizon; leave that value out, and each repeat begins as the last one ends");
        }
    }

    void reset(Unit unit) {
        Operation operation = unit.operation();
        boolean remembers = operation.commitment().isPresent()
                || operation.rampUp().isPresent()
                || operation.rampDown().isPresent();
        if (remembers && operation.hasInitialState()) {
            faults.add(
                    Rule.FREE_RESET,
                    unit.origin().positionOf("initially"),
                    "'initially' puts " + unit.name()
                            + " back into this state for nothing in each repeat of the horizon; leave it out, and each repeat begins as the last one ends");
        }
    }

    void refill(Store store) {
        if (endsAsBegun(store)) {
            return;
        }
        boolean fleet = store.traffic().isPresent();
        String cure = fleet
                ? "give 'initial' and 'final' the same value"
                        + (store.origin().states("initial") ? "" : ", such as 0 MWh")
                : "leave 'final' out, and it ends where it began";
        faults.add(
                Rule.FREE_RESET,
                store.origin().positionOf("final"),
                store.name()
                        + " may end at another level than it begins with, so it is refilled or emptied for nothing in each repeat of the horizon; "
                        + cure);
    }

    private boolean endsAsBegun(Store store) {
        int last = horizon.steps() - 1;
        return switch (store.end()) {
            case AS_INITIAL -> true;
            case FIXED ->
                store.initial()
                        .filter(initial -> same(
                                        initial.fixed().at(0),
                                        store.finalLevel().fixed().at(last))
                                && same(
                                        initial.perSize().at(0),
                                        store.finalLevel().perSize().at(last)))
                        .isPresent();
            // A fleet that begins empty, and has no room left after its last departures.
            case FREE ->
                store.initial().filter(initial -> initial.largest().at(0) == 0).isPresent()
                        && same(
                                store.capacity().largest().at(last),
                                store.traffic()
                                        .map(traffic -> traffic.departures().at(last))
                                        .orElse(0.0));
        };
    }

    private static boolean same(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * Math.max(1, Math.abs(b));
    }

    private void yearlyCosts() {
        double length = horizon.steps() * horizon.stepHours();
        double hours = length * horizon.repeats();
        if (hours >= HALF_YEAR_HOURS) {
            return;
        }
        String rest = " is yearly, but it is set against only " + Phrases.amount(hours, "h")
                + " of operation; write 'repeats " + Phrases.number(2 * HALF_YEAR_HOURS / length)
                + "' after the horizon to let it stand for a year";
        system.elements()
                .filter(Size.class::isInstance)
                .map(Size.class::cast)
                .filter(size -> size.unitCost() + size.fixedCost() > 0)
                .forEach(size ->
                        faults.add(Rule.SHORT_HORIZON, size.origin().position(), "the cost of this size" + rest));
        system.hubs().stream()
                .filter(hub -> hub.siteCost().orElse(0) > 0)
                .forEach(hub ->
                        faults.add(Rule.SHORT_HORIZON, hub.origin().positionOf("siteCost"), "'siteCost'" + rest));
        MeterCheck.tariffs(system).forEach((owner, tariff) -> {
            if (owner.origin().states("demandCharge") && tariff.demandCharge() > 0 && !tariff.monthly()) {
                faults.add(Rule.SHORT_HORIZON, owner.origin().positionOf("demandCharge"), "'demandCharge'" + rest);
            }
        });
    }
}
