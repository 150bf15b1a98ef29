package org.hubsmith.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubsmith.audit.flow.Island;
import org.hubsmith.audit.flow.Phasor;
import org.hubsmith.audit.flow.PowerFlow;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.ElectricityNetwork.DcLine;
import org.hubsmith.system.network.ElectricityNetwork.Line;
import org.hubsmith.system.network.Node;

/** An AC power flow on the dispatch of one island. */
final class ElectricityAudit {
    private final NetworkState state;
    private final Dispatch dispatch;
    private final Island island;
    private final List<Line> lines;
    private final TrueFlow truth;
    private final Map<String, List<Device>> regulators = new HashMap<>();
    private final BitSet slack;
    private final Map<String, Double> heldAngles;
    private final List<DcLine> dcLines;
    private final PowerFlow powerFlow;

    ElectricityAudit(NetworkState state, ElectricityNetwork grid, Island island) {
        this.state = state;
        this.dispatch = state.dispatch();
        this.island = island;
        lines = island.branches(Line.class);
        truth = new TrueFlow(state, island, dispatch.study().physics().exact());
        BitSet regulated = new BitSet();
        for (Device generator : dispatch.system().devices()) {
            generator
                    .voltage()
                    .flatMap(
                            voltage -> dispatch.system().nodeOf(generator.site().place(Carriers.ELECTRICITY)))
                    .filter(island::contains)
                    .ifPresent(node -> {
                        regulators
                                .computeIfAbsent(node, key -> new ArrayList<>())
                                .add(generator);
                        regulated.set(island.index(node));
                    });
        }
        slack = state.slack(island, node -> regulators.containsKey(node.name()));
        heldAngles = grid.heldAngles(dispatch.system().failed());
        dcLines = grid.dcLines().stream().filter(state::works).toList();
        powerFlow = new PowerFlow(
                grid,
                island,
                slack,
                regulated,
                island.byNode(node -> Math.toRadians(heldAngles.getOrDefault(node.name(), 0.0))));
    }

    void check() {
        IntStream.range(0, dispatch.steps()).forEach(this::check);
    }

    private void check(int step) {
        double[] voltages = island.byNode(node -> checkVoltage(node, step));
        Phasor[] injections = island.nodes().stream()
                .map(node -> new Phasor(state.active(node, step) + fromDcLines(node, step), state.reactive(node, step)))
                .toArray(Phasor[]::new);
        List<Phasor> flows = lines.stream()
                .map(line -> new Phasor(dispatch.value(line, "flow", step), dispatch.value(line, "reactive", step)))
                .toList();
        Optional<PowerFlow.Solution> found = powerFlow.solve(injections, voltages, flows);
        if (found.isEmpty()) {
            truth.hasNoSolution(step);
            return;
        }
        PowerFlow.Solution solution = truth.relevelled(
                        island, voltages, found.get().voltages(), step)
                .filter(moved -> regulators.isEmpty())
                .flatMap(moved -> powerFlow.solve(injections, moved, flows))
                .orElse(found.get());
        for (int i = 0; i < island.size(); i++) {
            Node node = island.nodes().get(i);
            truth.checkCalculated(node, "voltage", "pu", step, solution.voltages()[i]);
            Phasor extra = solution.injections()[i].minus(injections[i]);
            boolean regulates = regulators.containsKey(node.name()) && !(slack.get(i) && state.hasSupply(node));
            if (regulates) {
                checkRegulators(regulators.get(node.name()), step, extra.im());
            }
            if (slack.get(i)) {
                truth.checkSlack(node, step, regulates ? new Phasor(extra.re(), 0) : extra, truth.power());
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            checkLine(
                    lines.get(i),
                    step,
                    flows.get(i),
                    solution.from().get(i),
                    solution.to().get(i));
        }
        checkAngles(solution.angles(), step);
    }

    private double fromDcLines(Node node, int step) {
        double fed = 0;
        for (DcLine line : dcLines) {
            if (line.from().equals(node.name())) {
                fed -= dispatch.value(line, "flow", step);
            } else if (line.to().equals(node.name())) {
                fed += line.efficiency() * dispatch.value(line, "flow", step) - line.fixedLoss();
            }
        }
        return fed;
    }

    private void checkAngles(double[] radians, int step) {
        Tolerance tolerance = truth.level(Math.toDegrees(1), "deg");
        ToDoubleFunction<String> angle = node -> Math.toDegrees(radians[island.index(node)]);
        for (Line line : lines) {
            double difference =
                    Math.IEEEremainder(angle.applyAsDouble(line.from()) - angle.applyAsDouble(line.to()), 360);
            line.angleLimits().ifPresent(limits -> truth.probe(line, step)
                    .inRange("angleLimits", "the angle difference", difference, limits, tolerance));
        }
        List<Node> held = island.nodes().stream()
                .filter(node -> heldAngles.containsKey(node.name()))
                .toList();
        for (Node node : held) {
            String first = held.get(0).name();
            double stated = heldAngles.get(node.name());
            double found = heldAngles.get(first) + angle.applyAsDouble(node.name()) - angle.applyAsDouble(first);
            truth.compare(node, "angle", step, stated, stated + Math.IEEEremainder(found - stated, 360), tolerance);
        }
    }

    private double checkVoltage(Node node, int step) {
        double voltage = truth.checkReported(node, "voltage", "pu", step);
        for (Device generator : regulators.getOrDefault(node.name(), List.of())) {
            voltage = generator.voltage().orElseThrow().at(step);
            dispatch.probe(generator, step)
                    .equal("voltage", dispatch.value(node, "voltage", step), voltage, Tolerance.of(1, "pu"));
        }
        return voltage;
    }

    /** Generators at one node may share its reactive power in any way, so only their sum is determined. */
    private void checkRegulators(List<Device> generators, int step, double extra) {
        Device first = generators.get(0);
        Tolerance tolerance = truth.power().in("Mvar");
        double reported = generators.stream()
                .mapToDouble(generator -> dispatch.value(generator, "reactive", step))
                .sum();
        truth.compare(first, "reactive", step, reported, reported + extra, tolerance);
        double others = generators.stream()
                .skip(1)
                .mapToDouble(
                        generator -> Math.signum(extra) * inverter(generator).reach(extra > 0 ? 1 : -1, step)
                                - dispatch.value(generator, "reactive", step))
                .sum();
        double left = extra == 0 || Math.abs(others) >= Math.abs(extra) ? 0 : extra - others;
        inverter(first).check(truth.probe(first, step), dispatch.value(first, "reactive", step) + left, truth.power());
    }

    private InverterAudit inverter(Device generator) {
        return new InverterAudit(dispatch, generator);
    }

    private void checkLine(Line line, int step, Phasor reported, Phasor from, Phasor to) {
        Tolerance power = truth.power();
        truth.compare(line, "flow", step, from.re(), power);
        truth.compare(line, "reactive", step, from.im(), power.in("Mvar"));
        truth.compare(line, "loss", step, from.plus(to).re(), power);
        truth.checkRating(
                line,
                line.rating(),
                step,
                reported.magnitude(),
                Math.max(from.magnitude(), to.magnitude()),
                power.in("MVA"));
        truth.addLoss(from.plus(to).re());
    }
}
