package org.hubsmith.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubsmith.audit.Parts.HERE;
import static org.hubsmith.audit.Parts.POWER;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.Inverter;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.ElectricityNetwork.Line;
import org.junit.jupiter.api.Test;

/** At 1 kV an ohm is 1 pu. Each solution is worked out backwards, from the voltages. */
class ElectricityAuditTest {
    private static Line line(
            String name, double resistance, double reactance, double susceptance, double ratio, double rating) {
        return new Line(
                name,
                HERE,
                "a",
                "b",
                resistance,
                reactance,
                susceptance,
                ratio,
                0,
                Optional.empty(),
                Optional.of(Amount.of(rating)),
                0);
    }

    private static ElectricityNetwork grid(
            double least, double importLimit, List<ElectricityNetwork.Shunt> shunts, Line... lines) {
        return new ElectricityNetwork(
                "Grid",
                HERE,
                1,
                List.of(Parts.node("a", least, 1.1), Parts.node("b", least, 1.1)),
                Map.of(),
                List.of(lines),
                List.of(),
                shunts,
                List.of(Parts.supply("a", Parts.given(1), importLimit)));
    }

    private static ElectricityNetwork resistive(double least, double importLimit, double rating) {
        return grid(least, importLimit, List.of(), line("L", 0.05, 0, 0, 1, rating));
    }

    private static Load town(double active, double reactive) {
        return new Load(
                "Town",
                HERE,
                Parts.at(POWER, "b"),
                POWER,
                Profile.of(active),
                Parts.given(reactive),
                Optional.empty(),
                Profile.ZERO,
                Parts.given(0),
                Optional.empty(),
                Profile.ZERO);
    }

    private static Solved carrying(Solved solved, double flow, double loss, double voltage) {
        return solved.set("a.voltage", 1)
                .set("b.voltage", voltage)
                .set("Gate.flow", flow)
                .set("L.flow", flow)
                .set("L.loss", loss)
                .set("Grid.loss", loss)
                .set("loss", loss);
    }

    /** A drop of 0.05 pu drives 1 pu of current. */
    private static Solved feeder() {
        return carrying(new Solved(1, 1, 1, resistive(0.9, 9, 9), town(0.95, 0)), 1, 0.05, 0.95)
                .set("Town.demand", 0.95);
    }

    private static Solved linearFeeder() {
        return carrying(feeder(), 0.95, 0, 1 - 0.05 * 0.95).linear();
    }

    private static Generator regulator(double most) {
        return new Generator(
                "G",
                HERE,
                Parts.at(POWER, "b"),
                POWER,
                Amount.ZERO,
                Parts.FREE,
                new Inverter(Optional.of(Range.of(-most, most)), Optional.empty()),
                Parts.given(1));
    }

    /** Both ends at 1 pu, with sin δ = 0.28 and cos δ = 0.96 across 0.1 pu. */
    private static Solved regulated() {
        return carrying(
                        new Solved(
                                1,
                                1,
                                1,
                                grid(0.9, 9, List.of(), line("L", 0, 0.1, 0, 1, 9)),
                                town(2.8, 0),
                                regulator(1)),
                        2.8,
                        0,
                        1)
                .set("Town.demand", 2.8)
                .set("L.reactive", 0.4)
                .set("Gate.reactive", 0.4)
                .set("G.reactive", 0.4);
    }

    @Test
    void everyValueMatters() {
        feeder().assertEveryValueMatters();
        regulated().assertEveryValueMatters();
    }

    @Test
    void anInventedLossIsFoundThoughEveryNodeBalances() {
        Solved invented = carrying(feeder(), 1.1, 0.15, 0.95);
        assertThat(invented.assertMismatch("L", "loss", 1).amount()).isCloseTo(0.1, within(1e-8));
        assertThat(invented.audit().findings())
                .noneMatch(finding -> finding.limit().equals("balance"));
    }

    /**
     * A plain line carries 1 pu. The transformer's inner side is at 1/0.8 = 1.25 pu, so 0.3 pu drives −0.6j through it: 0.75 Mvar
     * enter and 0.57 leave. Its charging gives 0.1·1.25² and 0.1·0.95². The shunt draws 0.2·0.95² MW and feeds 0.4·0.95² Mvar.
     */
    @Test
    void aMeshWithATransformerChargingAndAShunt() {
        double reactive = 0.57 + 0.5 * 0.9025;
        ElectricityNetwork grid = grid(
                0.9,
                9,
                List.of(new ElectricityNetwork.Shunt("S", HERE, "b", 0.2, 0.4)),
                line("L", 0.05, 0, 0, 1, 9),
                line("T", 0, 0.5, 0.2, 0.8, 0.6));
        Solved solved = carrying(new Solved(1, 1, 1, grid, town(0.7695, reactive)), 1, 0.05, 0.95)
                .set("Town.demand", 0.7695)
                .set("Town.reactive", reactive)
                .set("T.reactive", 0.59375)
                .set("Gate.reactive", 0.59375);
        assertThat(solved.audit().mismatches()).isEmpty();
        solved.assertBroken("T", "rating", 1, 0.06025);
    }

    @Test
    void limits() {
        feeder().with(resistive(0.96, 9, 9)).assertBroken("b", "limits", 1, 0.01);
        feeder().with(resistive(0.9, 0.9, 9)).assertBroken("Gate", "import", 1, 0.1);
        feeder().with(resistive(0.9, 9, 0.8)).assertBroken("L", "rating", 1, 0.2);
        regulated().set("b.voltage", 0.99).assertMismatch("G", "voltage", 1);
    }

    @Test
    void linearPhysicsIsCleanAndItsErrorIsStated() {
        linearFeeder().assertClean();
        Approximation approximation = linearFeeder().audit().approximation().orElseThrow();
        assertThat(approximation.trueLoss()).isCloseTo(0.05, within(1e-8));
        assertThat(approximation.reportedLoss()).isZero();
        assertThat(approximation.errors())
                .filteredOn(error -> error.limit().equals("voltage"))
                .singleElement()
                .satisfies(error -> assertThat(error.amount()).isCloseTo(0.0025, within(1e-8)));
        assertThat(feeder().audit().approximation()).isEmpty();
        linearFeeder().set("L.flow", 0.9).assertMismatch("b", "balance", 1);
        linearFeeder().set("Gate.reactive", 0.1).assertMismatch("a", "reactive balance", 1);
    }

    @Test
    void limitsThatOnlyTheTrueFlowBreaksAreReported() {
        Solved solved = linearFeeder().with(resistive(0.952, 0.96, 0.97));
        solved.assertBroken("b", "limits", 1, 0.002);
        solved.assertBroken("Gate", "import", 1, 0.04);
        solved.assertBroken("L", "rating", 1, 0.03);
        assertThat(solved.audit().hasFault()).isFalse();
        Solved lossless = regulated()
                .linear()
                .with(regulator(0.1))
                .set("L.reactive", 0)
                .set("Gate.reactive", 0)
                .set("G.reactive", 0);
        assertThat(lossless.assertBroken("G", "reactive", 1, 0.3).enforced()).isFalse();
    }

    /** The line can deliver 1/(4·0.05) = 5 MW at most. */
    @Test
    void aDispatchBeyondVoltageCollapseHasNoFlow() {
        Solved solved = carrying(feeder().with(resistive(0.5, 9, 9)).with(town(6, 0)), 6, 0, 0.7)
                .set("Town.demand", 6);
        solved.assertMismatch("Grid", "flow", 1);
        AuditReport linear = solved.linear().audit();
        assertThat(linear.brokenLimits()).extracting(Finding::limit).containsExactly("flow");
        assertThat(linear.approximation().orElseThrow().trueLoss()).isNaN();
    }

    @Test
    void anIslandTakesItsReferenceFromTheResult() {
        Solved solved = new Solved(
                        1,
                        1,
                        1,
                        resistive(0.9, 9, 9),
                        town(1, 0),
                        Parts.generator("G", Parts.at(POWER, "a"), POWER, 2, Parts.FREE))
                .failing("Gate");
        carrying(solved, 1.05, 0.05, 1)
                .set("a.voltage", 1.05)
                .set("Gate.flow", 0)
                .set("G.output", 1.05)
                .set("Town.demand", 1)
                .assertEveryValueMatters();
    }

    @Test
    void anIslandsFreeLevelIsNotHeldAgainstLinearPhysics() {
        Solved solved = new Solved(
                1,
                1,
                1,
                resistive(0.9, 9, 9),
                town(1, 0),
                Parts.generator("G", Parts.at(POWER, "a"), POWER, 2, Parts.FREE));
        carrying(solved, 1, 0, 0.9)
                .failing("Gate")
                .linear()
                .set("a.voltage", 0.95)
                .set("Gate.flow", 0)
                .set("G.output", 1)
                .set("Town.demand", 1)
                .assertClean();
        // The true drop is at least 0.0475 pu, whatever the level.
        solved.with(resistive(1.06, 9, 9)).set("a.voltage", 1.1).set("b.voltage", 1.06);
        assertThat(solved.audit().brokenLimits()).extracting(Finding::element).containsExactly("b");
    }

    @Test
    void anEstimatedLossIsNoMismatchOfALosslessBalance() {
        AuditReport report = carrying(feeder(), 0.95, 0.045, 0.9525).linear().audit();
        assertThat(report.clean()).isTrue();
        assertThat(report.largestMismatch().orElseThrow().amount()).isLessThan(1e-12);
    }

    @Test
    void aDeadIslandCarriesNothing() {
        Solved dead = carrying(feeder(), 0, 0, 0)
                .failing("L")
                .set("Town.demand", 0)
                .set("Town.shed", 0.95)
                .set("unserved", 0.95);
        dead.assertClean();
        dead.set("Town.demand", 0.95).set("Town.shed", 0).assertMismatch("b", "balance", 1);
        feeder().failing("L").assertMismatch("L", "outage", 1);
        feeder().failing("Gate").assertMismatch("Gate", "outage", 1);
    }
}
