package org.hubsmith.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubsmith.audit.Parts.HERE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.system.Range;
import org.hubsmith.system.network.GasNetwork;
import org.junit.jupiter.api.Test;

class GasAuditTest {
    private static GasNetwork.Pipe pipe(String from, String to, double weymouth) {
        return new GasNetwork.Pipe(from + to, HERE, from, to, weymouth, Optional.empty(), Optional.empty(), 0);
    }

    private static GasNetwork town(double least, double ratio) {
        return new GasNetwork(
                "Town",
                HERE,
                Stream.of("a", "b", "c", "d")
                        .map(name -> Parts.node(name, least, 14))
                        .toList(),
                List.of(pipe("a", "b", 0.2), pipe("a", "c", 0.5), pipe("b", "c", 0.4)),
                List.of(new GasNetwork.Compressor(
                        "Booster", HERE, "c", "d", Range.of(1, ratio), 0.1, Optional.empty(), 0)),
                List.of(Parts.supply("a", Parts.given(13), 9)));
    }

    /** Squared pressures of 169, 144 and 153 bar² drive 0.2·5, 0.5·4 and −0.4·3 MW round the ring. */
    private static Solved ring() {
        return new Solved(
                        1,
                        1,
                        1,
                        town(8, 1.2),
                        Parts.load("B", Parts.at("gas", "b"), "gas", 2.2),
                        Parts.load("C", Parts.at("gas", "c"), "gas", 0.25),
                        Parts.load("D", Parts.at("gas", "d"), "gas", 0.5))
                .set("B.demand", 2.2)
                .set("C.demand", 0.25)
                .set("D.demand", 0.5)
                .set("Gate.flow", 3)
                .set("ab.flow", 1)
                .set("ac.flow", 2)
                .set("bc.flow", -1.2)
                .set("a.pressure", 13)
                .set("b.pressure", 12)
                .set("c.pressure", Math.sqrt(153))
                .set("d.pressure", 13)
                .set("Booster.flow", 0.5)
                .set("Booster.loss", 0.05)
                .set("Town.loss", 0.05)
                .set("loss", 0.05);
    }

    @Test
    void aRingWithFlowAgainstAPipe() {
        ring().assertClean();
        ring().set("b.pressure", 12.01).assertMismatch("b", "pressure", 1);
        ring().set("Gate.flow", 3.01).assertMismatch("a", "balance", 1);
    }

    @Test
    void aCirculationBalancesButBreaksWeymouth() {
        Solved solved = ring().set("ab.flow", 1.01).set("bc.flow", -1.19).set("ac.flow", 1.99);
        assertThat(solved.audit().findings()).extracting(Finding::element).containsExactlyInAnyOrder("ab", "bc", "ac");
        solved.linear().assertClean();
    }

    @Test
    void compressors() {
        ring().set("Booster.loss", 0).assertMismatch("Booster", "fuel", 1);
        ring().set("Booster.flow", -0.5).assertBroken("Booster", "sign", 1, 0.5);
        ring().with(town(8, 1)).assertBroken("Booster", "ratio", 1, 13 - Math.sqrt(153));
        ring().simulated().assertMismatch("Booster", "ratio", 1);
    }

    @Test
    void theTruePressureMayBreakALimit() {
        assertThat(ring().linear()
                        .with(town(12.1, 1.2))
                        .set("b.pressure", 12.1)
                        .assertBroken("b", "limits", 1, 0.1)
                        .enforced())
                .isFalse();
    }

    @Test
    void anIdleRingIsCleanAndSuppliesRamp() {
        Solved idle = new Solved(2, 0.5, 1, town(8, 1.2));
        Stream.of("a", "b", "c", "d").forEach(node -> idle.set(node + ".pressure", 13));
        idle.assertClean();
        idle.set("ab.flow", 1e-4).set("bc.flow", 1e-4).set("ac.flow", -1e-4).assertClean();
        idle.set("Gate.flow", 0, 0.75).assertBroken("Gate", "rampUp", 2, 0.25);
        idle.set("Gate.flow", 0.75, -0.25).assertBroken("Gate", "rampDown", 2, 0.5);
        idle.assertBroken("Gate", "export", 2, 0.25);
    }
}
