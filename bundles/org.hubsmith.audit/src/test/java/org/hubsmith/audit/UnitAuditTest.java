package org.hubsmith.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubsmith.audit.Parts.HERE;
import static org.hubsmith.audit.Parts.POWER;
import static org.hubsmith.audit.Parts.WORKS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Element;
import org.hubsmith.system.Range;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.Inverter;
import org.junit.jupiter.api.Test;

class UnitAuditTest {
    private static Solved diesel(double... output) {
        return diesel(1, output);
    }

    private static Solved diesel(int repeats, double[] output) {
        return new Solved(
                        output.length,
                        0.5,
                        repeats,
                        Parts.market(POWER),
                        Parts.works(POWER),
                        Parts.generator("Works.Diesel", WORKS, POWER, 2, Parts.committed()))
                .set("Works.Diesel.output", output)
                .set("Works.electricity", output)
                .set("Works.Diesel.on", Arrays.stream(output).map(Math::signum).toArray());
    }

    static Solved engine(Element... more) {
        List<Element> elements = new ArrayList<>(List.of(
                Parts.market(POWER),
                Parts.market("gas"),
                Parts.works(POWER, "gas"),
                Parts.engine(2),
                Parts.load("Works.Process", WORKS, "heat", 1)));
        elements.addAll(List.of(more));
        return new Solved(1, 1, 1, elements.toArray(Element[]::new))
                .set("Works.Engine.input", 2)
                .set("Works.Engine.output", 0.8)
                .set("Works.Engine.electricity", 0.8)
                .set("Works.Engine.heat", 1)
                .set("Works.Process.demand", 1)
                .set("Works.gas", -2)
                .set("Works.electricity", 0.8);
    }

    static Solved trigenerator(Element... more) {
        List<Element> elements = new ArrayList<>(List.of(
                Parts.market(POWER),
                Parts.market("gas"),
                Parts.market("heat"),
                Parts.works(POWER, "gas", "heat"),
                Parts.trigenerator(),
                Parts.load("Works.Servers", WORKS, "cooling", 0.1)));
        elements.addAll(List.of(more));
        return new Solved(1, 1, 1, elements.toArray(Element[]::new))
                .set("Works.Unit.input", 2)
                .set("Works.Unit.output", 0.6)
                .set("Works.Unit.electricity", 0.6)
                .set("Works.Unit.heat", 0.8)
                .set("Works.Unit.cooling", 0.2)
                .set("Works.Servers.demand", 0.1)
                .set("Works.gas", -2)
                .set("Works.electricity", 0.6)
                .set("Works.heat", 0.8);
    }

    @Test
    void everyValueMatters() {
        diesel(0.5, 1.5, 0.5, 0, 0, 0.5).assertEveryValueMatters();
        engine().assertEveryValueMatters();
        trigenerator().assertEveryValueMatters();
    }

    @Test
    void outputLimits() {
        assertThat(diesel(0.5, 1.5, 2.25)
                        .assertBroken("Works.Diesel", "capacity", 3, 0.25)
                        .message())
                .isEqualTo("Works.Diesel: output is 2.25 MW in step 3, which is 0.25 MW above 2 MW (capacity).");
        diesel(0.5, 0.4).assertBroken("Works.Diesel", "minimum", 2, 0.1);
        diesel(0.5).set("Works.Diesel.on", 0).assertBroken("Works.Diesel", "on", 1, 0.5);
        engine().with(Parts.engine(0.9)).assertBroken("Works.Engine", "heatCapacity", 1, 0.1);
        trigenerator().set("Works.Unit.input", 3).assertBroken("Works.Unit", "fuelCapacity", 1, 0.5);
    }

    @Test
    void rampsFollowTheStepLengthAndTheMinimum() {
        diesel(0.5, 1.75).assertBroken("Works.Diesel", "rampUp", 2, 0.25);
        diesel(0.5, 1.5, 2, 0.75).assertBroken("Works.Diesel", "rampDown", 4, 0.25);
        diesel(0.75).assertBroken("Works.Diesel", "startRamp", 1, 0.25);
        diesel(0.5, 0.75, 0).assertBroken("Works.Diesel", "stopRamp", 3, 0.25);
    }

    @Test
    void upAndDownTimes() {
        diesel(0.5, 0, 0).assertBroken("Works.Diesel", "minUp", 2, 0.5);
        diesel(0.5, 0.5, 0, 0.5).assertBroken("Works.Diesel", "minDown", 4, 0.5);
        diesel(0, 0.5).assertClean();
    }

    @Test
    void aRepeatingHorizonIsCheckedFromItsLastStepToItsFirst() {
        diesel(2, new double[] {0.5, 0, 0, 0.5}).assertClean();
        diesel(2, new double[] {0.5, 0.5, 0.5, 0}).assertBroken("Works.Diesel", "minDown", 1, 0.5);
        diesel(2, new double[] {0.5, 1.5, 2}).assertBroken("Works.Diesel", "rampDown", 1, 0.5);
    }

    @Test
    void conversionAndBalances() {
        engine().set("Works.Engine.input", 1.9).set("Works.gas", -1.9).assertMismatch("Works.Engine", "conversion", 1);
        engine().with(Parts.load("Works.Process", WORKS, "heat", 0.9))
                .set("Works.Process.demand", 0.9)
                .assertMismatch("Works", "heat balance", 1);
        trigenerator()
                .with(Parts.load("Works.Servers", WORKS, "cooling", 0.3))
                .set("Works.Servers.demand", 0.3)
                .assertMismatch("Works", "cooling balance", 1);
        trigenerator()
                .set("Works.Unit.heat", 0.7)
                .set("Works.Unit.cooling", 0.3)
                .assertMismatch("Works.Unit", "coolingRatio", 1);
    }

    @Test
    void reactiveRangeAndRating() {
        Inverter inverter = new Inverter(Optional.of(Range.of(-0.5, 1)), Optional.of(Amount.of(1)));
        Solved solved = new Solved(
                1,
                1,
                1,
                Parts.market(POWER),
                Parts.works(POWER),
                new Generator("Works.G", HERE, WORKS, POWER, Amount.of(2), Parts.FREE, inverter, Optional.empty()));
        solved.set("Works.G.output", 0.6)
                .set("Works.electricity", 0.6)
                .set("Works.G.reactive", 0.8)
                .set("Works.reactive", 0.8)
                .assertEveryValueMatters();
        solved.set("Works.G.reactive", -0.6).assertBroken("Works.G", "reactive", 1, 0.1);
        solved.set("Works.G.output", 0.9).set("Works.G.reactive", 1.2).assertBroken("Works.G", "rating", 1, 0.5);
    }

    @Test
    void aSimulationReportsLimitsApartFromMismatches() {
        Solved solved = diesel(2.5, 2.5).simulated();
        assertThat(solved.assertBroken("Works.Diesel", "capacity", 1, 0.5).occurrences())
                .isEqualTo(2);
        assertThat(solved.audit().mismatches()).isEmpty();
        assertThat(solved.audit().hasFault()).isFalse();
        assertThat(solved.set("Works.electricity", 2).audit().hasFault()).isTrue();
    }

    @Test
    void theLargestMismatchIsStatedEvenWithinTolerance() {
        AuditReport report = engine().set("Works.gas", -2.000001).audit();
        assertThat(report.clean()).isTrue();
        assertThat(report.largestMismatch().orElseThrow().limit()).isEqualTo("gas balance");
        assertThat(report.largestMismatch().orElseThrow().amount()).isCloseTo(1e-6, within(1e-12));
    }

    @Test
    void missingValuesAreFindings() {
        Solved solved = engine();
        solved.series.remove("Works.Engine.heat");
        solved.assertMismatch("Works.Engine", "value", 0);
        diesel(0.5, 0.5).change("Works.Diesel.output", 2, Double.NaN).assertMismatch("Works.Diesel", "value", 2);
        engine().set("cost", Double.POSITIVE_INFINITY).assertMismatch("cost", "value", 0);
        solved.series.put("Works.Engine.heat", new double[2]);
        assertThat(solved.assertMismatch("Works.Engine", "value", 0).message()).contains("2 values for 1 steps");
    }
}
