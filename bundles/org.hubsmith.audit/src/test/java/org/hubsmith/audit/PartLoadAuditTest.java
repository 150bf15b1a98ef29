package org.hubsmith.audit;

import static org.hubsmith.audit.Parts.HERE;
import static org.hubsmith.audit.Parts.POWER;
import static org.hubsmith.audit.Parts.WORKS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.Inverter;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.PartLoad;
import org.junit.jupiter.api.Test;

/** Curves, further inputs, forgone heat, ranges of demand and whole units. */
class PartLoadAuditTest {
    private static final Size SIZE =
            new Size("Works.Unit.capacity", HERE, 0, 20, 0, "MW", OptionalDouble.of(5), 7, OptionalDouble.empty());

    private static List<Profile> points(double... values) {
        return Arrays.stream(values).mapToObj(Profile::of).toList();
    }

    private static Solved plant(
            List<Converter.Yield> yields,
            Optional<PartLoad> curve,
            List<Converter.Intake> intakes,
            Optional<Profile> powerLoss) {
        Operation operation = new Operation(
                Profile.ZERO,
                Optional.empty(),
                Profile.ZERO,
                Profile.ZERO,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                Optional.empty(),
                curve);
        return new Solved(
                        1,
                        1,
                        1,
                        Parts.market(POWER),
                        Parts.market("gas"),
                        Parts.works(POWER, "gas"),
                        new Converter(
                                "Works.Unit",
                                HERE,
                                WORKS,
                                "converter",
                                "gas",
                                yields,
                                Amount.of(SIZE),
                                operation,
                                Inverter.NONE,
                                intakes,
                                powerLoss),
                        new Load(
                                "Works.Dump",
                                HERE,
                                WORKS,
                                "heat",
                                Profile.ONE,
                                Optional.empty(),
                                Optional.empty(),
                                Profile.ZERO,
                                Optional.empty(),
                                Parts.given(9),
                                Profile.ZERO))
                .set("Works.Unit.capacity", 10)
                .set("investment", 7)
                .set("cost", 7)
                .set("cost.investment", 7)
                .set("profit", -7)
                .set("profit.investment", -7)
                .set("Works.profit", -7);
    }

    /** At 10 MW its points take 4, 6 and 12.5 MW of gas for 2, 6 and 10 MW of heat, and a tenth of that as electricity. */
    private static Solved boiler(double heat, double gas) {
        PartLoad curve = new PartLoad(
                Amount.of(SIZE),
                true,
                List.of(0.2, 0.6, 1.0),
                Optional.empty(),
                Map.of(PartLoad.INPUT, points(0.4, 0.6, 1.25), "heat", points(0.2, 0.6, 1)));
        return plant(
                        List.of(new Converter.Yield("heat", Profile.of(0.8), Optional.empty())),
                        Optional.of(curve),
                        List.of(new Converter.Intake(POWER, Profile.of(0.1))),
                        Optional.empty())
                .set("Works.Unit.output", heat)
                .set("Works.Unit.heat", heat)
                .set("Works.Dump.demand", heat)
                .set("Works.Unit.input", gas)
                .set("Works.gas", -gas)
                .set("Works.Unit.electricity", gas / 10)
                .set("Works.electricity", -gas / 10);
    }

    /** It gives 40 % electricity and 50 % heat, and 0.2 MW more for each MW of heat that it forgoes. */
    private static Solved turbine(double gas, double electricity, double heat) {
        return plant(
                        List.of(
                                new Converter.Yield(POWER, Profile.of(0.4), Optional.empty()),
                                new Converter.Yield("heat", Profile.of(0.5), Optional.empty())),
                        Optional.empty(),
                        List.of(),
                        Parts.given(0.2))
                .set("Works.Unit.input", gas)
                .set("Works.gas", -gas)
                .set("Works.Unit.output", electricity)
                .set("Works.Unit.electricity", electricity)
                .set("Works.electricity", electricity)
                .set("Works.Unit.heat", heat)
                .set("Works.Dump.demand", heat);
    }

    @Test
    void everyValueMatters() {
        boiler(4, 5).assertEveryValueMatters();
        turbine(10, 4.4, 3).assertEveryValueMatters();
    }

    @Test
    void aUnitKeepsToItsCurve() {
        boiler(8, 9.25).assertClean();
        boiler(6, 8.25).assertMismatch("Works.Unit", "curve", 1);
        boiler(1.5, 3.75).assertBroken("Works.Unit", "curve", 1, 0.5);
        boiler(4, 5)
                .set("Works.Unit.electricity", 0)
                .set("Works.electricity", 0)
                .assertMismatch("Works.Unit", "takes", 1);
    }

    @Test
    void forgoneHeatIsWithinTheFuel() {
        turbine(10, 3.8, 6).assertMismatch("Works.Unit", "conversion", 1);
        turbine(21, 9.5, 5).assertBroken("Works.Unit", "capacity", 1, 1);
    }

    @Test
    void aDemandKeepsToItsRange() {
        boiler(10, 12.5).assertBroken("Works.Dump", "demand", 1, 1);
        turbine(1, 0.4, 0.5).assertBroken("Works.Dump", "demand", 1, 0.5);
    }

    @Test
    void aSizeComesInWholeUnitsAndPaysItsFixedCost() {
        turbine(10, 4.4, 3).set("Works.Unit.capacity", 11).assertMismatch("Works.Unit.capacity", "step", 0);
        turbine(10, 4.4, 3).set("investment", 0).assertMismatch("investment", "money", 0);
    }
}
