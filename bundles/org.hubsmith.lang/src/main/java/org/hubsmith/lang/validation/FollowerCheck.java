package org.hubsmith.lang.validation;

import java.util.List;
import java.util.Optional;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.model.Follower;
import org.hubsmith.model.Measure;
import org.hubsmith.model.Sense;
import org.hubsmith.system.Decision;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Position;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.study.Reformulation;
import org.hubsmith.system.study.Study;

/** A two-level study can be reformulated exactly, and what needs a follower has one. */
final class FollowerCheck {
    private static final List<String> ON_OFF =
            List.of("minimum", "fixedCost", "minUp", "minDown", "startCost", "stopCost", "startRamp", "stopRamp");

    private final Case problem;
    private final EnergySystem system;
    private final Faults faults;

    private FollowerCheck(Case problem) {
        this.problem = problem;
        this.system = problem.study().forecast();
        this.faults = problem.faults();
    }

    static void check(Case problem) {
        FollowerCheck check = new FollowerCheck(problem);
        if (!problem.plan().simulates()) {
            PaymentCheck.check(problem);
            problem.plan().follower().ifPresentOrElse(check::withFollower, check::withoutFollower);
        }
    }

    private void withoutFollower() {
        if (problem.states("reformulation")) {
            faults.add(
                    Rule.NEEDS_FOLLOWER,
                    problem.positionOf("reformulation"),
                    "'reformulation' states a follower's optimality; add 'follower maximize profit'");
        }
        for (Decision decision : system.decisions()) {
            faults.add(
                    Rule.NEEDS_FOLLOWER,
                    problem.plan().declared(),
                    "the decision '" + decision.name()
                            + "' is a leader's, so this study needs 'follower maximize profit'; or fix it here with 'let "
                            + decision.name() + " = …'");
        }
    }

    private void withFollower(Follower follower) {
        if (follower.getSense() != Sense.MAXIMIZE || follower.getMeasure() != Measure.PROFIT) {
            faults.add(Rule.FOLLOWER, follower, "the hubs follow for their own gain; write 'follower maximize profit'");
        } else if (system.hubs().isEmpty()) {
            faults.add(Rule.FOLLOWER, follower, "the hubs are the follower, but there is none");
        }
        system.devices().stream()
                .filter(device -> device.site().hub().isPresent())
                .forEach(this::linear);
        system.investments().stream()
                .filter(investment -> investment.hub().isPresent())
                .forEach(investment -> linear(investment.size()));
        system.hubs().forEach(hub -> refuse(hub, "siteCost", "makes building a yes-or-no choice", "remove it"));
        decisions();
    }

    private void linear(Device device) {
        if (device.commitment().isPresent()) {
            for (String attribute : ON_OFF) {
                boolean mayStay = attribute.equals("minimum") || attribute.equals("fixedCost");
                refuse(
                        device,
                        attribute,
                        "gives the unit on/off states",
                        mayStay ? "remove it, or add mustRun = true" : "remove it");
            }
        }
        refuse(
                device,
                "quadraticCost",
                "makes the hub's profit a curve",
                "use 'cost', or several generators with rising costs");
        refuse(device, "voltage", "ties the hub to the network's equations", "move the generator out of the hub");
    }

    private void linear(Size size) {
        if (size.step().isPresent() || size.hasEntryChoice()) {
            refuse(
                    size.origin().position(),
                    size.step().isPresent()
                            ? "'step' makes the size a whole number of units"
                            : "'fixed' makes building a yes-or-no choice",
                    "remove it, or sweep a given capacity");
        }
    }

    private void refuse(Element element, String attribute, String effect, String cure) {
        if (element.origin().states(attribute)) {
            refuse(element.origin().positionOf(attribute), "'" + attribute + "' " + effect, cure);
        }
    }

    private void refuse(Position position, String cause, String cure) {
        faults.add(
                Rule.NONLINEAR_FOLLOWER,
                position,
                cause + ", but a follower must be linear and without integers for its optimality to be stated; "
                        + cure);
    }

    private void decisions() {
        Study study = problem.study();
        if (study.follower().equals(Optional.of(Reformulation.DUALITY))
                && !system.decisions().isEmpty()) {
            faults.add(
                    Rule.REFORMULATION,
                    problem.positionOf("reformulation"),
                    "duality would multiply the decision '"
                            + system.decisions().get(0).name()
                            + "' by the follower's variables; use 'reformulation = kkt', or leave it out");
        }
    }
}
