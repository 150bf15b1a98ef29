package org.hubsmith.audit;

import static org.hubsmith.audit.Parts.HERE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.Node;
import org.junit.jupiter.api.Test;

class HeatAuditTest {
    /** The mass flow that carries 0.01 MW/K. */
    private static final double FLOW = 0.01 / 4182e-6;

    private static HeatNetwork conductive(double least, double rating) {
        return new HeatNetwork(
                "District",
                HERE,
                HeatNetwork.Control.CONDUCTANCE,
                Profile.of(10),
                List.of(Parts.node("a", least, 110), Parts.node("b", least, 110)),
                List.of(new HeatNetwork.ConductancePipe(
                        "P", HERE, "a", "b", 0.25, 0.001, Optional.of(Amount.of(rating)), 0)),
                List.of(Parts.supply("a", Parts.given(100), 9)));
    }

    /** A drop of 4 K moves 1 MW, and a mean of 88 K above the ground loses 0.088 MW. */
    private static Solved conductance() {
        return new Solved(1, 1, 1, conductive(90, 9), Parts.load("Estate", Parts.at("heat", "b"), "heat", 0.956))
                .set("Estate.demand", 0.956)
                .set("a.temperature", 100)
                .set("b.temperature", 96)
                .set("P.flow", 1)
                .set("Gate.flow", 1.044)
                .set("P.loss", 0.088)
                .set("District.loss", 0.088)
                .set("loss", 0.088);
    }

    private static HeatNetwork water(double leastFlow, double rating, Optional<Profile> outlet) {
        List<Node> nodes = Stream.of("a", "b", "c")
                .map(name -> new Node(name, HERE, Range.of(70, 95), Optional.of(Range.of(30, 50)), outlet))
                .toList();
        List<Branch> pipes = List.of(
                new HeatNetwork.FlowPipe(
                        "P",
                        HERE,
                        "a",
                        "b",
                        Range.of(leastFlow, 9),
                        -0.01 * Math.log(0.9),
                        Optional.of(Amount.of(rating)),
                        0),
                new HeatNetwork.FlowPipe("Q", HERE, "b", "c", Range.of(0, 9), 0, Optional.empty(), 0));
        return new HeatNetwork(
                "District",
                HERE,
                HeatNetwork.Control.FLOW,
                Profile.of(10),
                nodes,
                pipes,
                List.of(Parts.supply("a", Parts.given(90), 9)));
    }

    /** P keeps 90 % of the warmth: 90 → 82 °C out, and 40 → 37 °C back. A boiler at b feeds as much water again, at 92 °C. */
    private static Solved mixing() {
        return new Solved(
                        1,
                        1,
                        1,
                        water(1, 9, Parts.given(40)),
                        Parts.load("Estate", Parts.at("heat", "c"), "heat", 0.94),
                        Parts.generator("Boiler", Parts.at("heat", "b"), "heat", 2, Parts.FREE))
                .set("Estate.demand", 0.94)
                .set("Boiler.output", 0.52)
                .set("Gate.flow", 0.53)
                .set("P.flow", FLOW)
                .set("Q.flow", 2 * FLOW)
                .set("a.temperature", 90)
                .set("b.temperature", 87)
                .set("c.temperature", 87)
                .set("a.returnTemperature", 37)
                .set("b.returnTemperature", 40)
                .set("c.returnTemperature", 40)
                .set("P.loss", 0.11)
                .set("District.loss", 0.11)
                .set("loss", 0.11);
    }

    @Test
    void everyValueMatters() {
        conductance().assertEveryValueMatters();
        mixing().assertEveryValueMatters();
        conductance().linear().assertEveryValueMatters();
    }

    @Test
    void conductanceLimits() {
        conductance().with(conductive(97, 9)).assertBroken("b", "limits", 1, 1);
        conductance().with(conductive(90, 0.75)).assertBroken("P", "rating", 1, 0.25);
    }

    @Test
    void waterLimits() {
        mixing().with(water(3, 9, Parts.given(40))).assertBroken("P", "flow", 1, 3 - FLOW);
        mixing().with(water(1, 0.5, Parts.given(40))).assertBroken("P", "rating", 1, 0.03);
        mixing().with(water(1, 9, Parts.given(42))).assertBroken("c", "outlet", 1, 2);
        mixing().set("b.temperature", 90).assertBroken("b", "limits", 1, 3);
        mixing().set("a.returnTemperature", 29).assertBroken("a", "returnLimits", 1, 1);
        mixing().simulated().assertMismatch("b", "temperature", 1);
    }

    @Test
    void afterAFailureNoLeastFlowApplies() {
        mixing().with(water(3, 9, Optional.empty()))
                .failing("Q")
                .set("Q.flow", 0)
                .set("Estate.demand", 0)
                .set("Estate.shed", 0.94)
                .set("unserved", 0.94)
                .set("Boiler.output", 0)
                .set("Gate.flow", 0)
                .set("P.flow", 0)
                .set("P.loss", 0)
                .set("District.loss", 0)
                .set("loss", 0)
                .assertClean();
    }

    @Test
    void withoutASupplyWaterMayStandStill() {
        Solved solved = mixing().with(water(1, 9, Optional.empty()))
                .failing("Gate")
                .set("Gate.flow", 0)
                .set("P.flow", 0)
                .set("Boiler.output", 0.94)
                .set("P.loss", 0)
                .set("District.loss", 0)
                .set("loss", 0)
                .set("a.temperature", 0)
                .set("a.returnTemperature", 0);
        solved.assertClean();
        solved.set("Q.flow", 0).assertMismatch("c", "balance", 1);
    }
}
