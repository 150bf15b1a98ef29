package org.hubsmith.audit;

import static org.hubsmith.audit.Parts.POWER;

import org.hubsmith.system.Affine;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Reserve;
import org.junit.jupiter.api.Test;

class ReserveAuditTest {
    private static final Reserve RAISE = Parts.reserve("Raise", POWER, Reserve.Kind.UP);
    private static final Reserve LOWER = Parts.reserve("Lower", POWER, Reserve.Kind.DOWN);
    private static final Reserve WARM = Parts.reserve("Warm", "heat", Reserve.Kind.UP);

    private static Solved offer(Solved solved, String device, String reserve, double... offer) {
        return solved.set("Works." + device + "." + reserve, offer).set("Works." + reserve, offer);
    }

    /** 0.1 MW of electricity and 0.125 MW of heat each take half of the 0.2 MW of headroom. */
    private static Solved engine() {
        Solved solved = UnitAuditTest.engine(RAISE, LOWER, WARM);
        return offer(offer(offer(solved, "Engine", "Raise", 0.1), "Engine", "Warm", 0.125), "Engine", "Lower", 0.8);
    }

    private static Solved battery() {
        return offer(
                offer(StoreAuditTest.battery(RAISE, LOWER), "Battery", "Raise", 0.8, 0.4), "Battery", "Lower", 0, 1.25);
    }

    @Test
    void aConvertersOffersShareItsHeadroom() {
        engine().assertEveryValueMatters();
        offer(engine(), "Engine", "Warm", 0.25).assertBroken("Works.Engine", "capacity", 1, 0.1);
        offer(engine(), "Engine", "Lower", 0.9).assertBroken("Works.Engine", "minimum", 1, 0.1);
        engine().with(Parts.engine(1.2)).assertBroken("Works.Engine", "heatCapacity", 1, 0.05);
    }

    @Test
    void aUnitThatIsOffHasNoneAndARampLimitsIt() {
        Solved solved = new Solved(
                        4,
                        0.5,
                        1,
                        Parts.market(POWER),
                        RAISE,
                        Parts.works(POWER),
                        Parts.generator("Works.G", Parts.WORKS, POWER, 2, Parts.committed()))
                .set("Works.G.on", 0, 1, 1, 1)
                .set("Works.G.output", 0, 0.5, 0.75, 0.5)
                .set("Works.electricity", 0, 0.5, 0.75, 0.5);
        offer(solved, "G", "Raise", 0, 0, 0.75, 1).assertClean();
        offer(solved, "G", "Raise", 0.2, 0, 0, 0).assertBroken("Works.G", "capacity", 1, 0.2);
        offer(solved, "G", "Raise", 0, 0.2, 0, 0).assertBroken("Works.G", "startRamp", 2, 0.2);
        offer(solved, "G", "Raise", 0, 0, 1, 0).assertBroken("Works.G", "rampUp", 3, 0.25);
        offer(solved, "G", "Raise", 0, 0, 0, 1.2).assertBroken("Works.G", "rampUp", 4, 0.2);
    }

    @Test
    void aTrigeneratorNeedsTheFuel() {
        Solved solved = UnitAuditTest.trigenerator(RAISE, WARM);
        offer(offer(solved, "Unit", "Raise", 0.15), "Unit", "Warm", 0.2).assertClean();
        offer(solved, "Unit", "Raise", 0.35).assertBroken("Works.Unit", "fuelCapacity", 1, 0.25);
    }

    @Test
    void aStoreNeedsPowerAndEnergy() {
        battery().assertClean();
        offer(battery(), "Battery", "Raise", 0.9, 0.4).assertBroken("Works.Battery", "minimum", 1, 0.1);
        offer(battery(), "Battery", "Raise", 0.8, 0.7).assertBroken("Works.Battery", "discharge", 2, 0.1);
        offer(battery(), "Battery", "Lower", 0.1, 1.25).assertBroken("Works.Battery", "charge", 1, 0.1);
        offer(battery(), "Battery", "Lower", 0, 1.35).assertBroken("Works.Battery", "capacity", 2, 0.1);
    }

    @Test
    void requirementAndLimit() {
        Solved solved = battery()
                .with(new Reserve(
                        "Raise", Parts.HERE, POWER, Reserve.Kind.UP, Affine.ZERO, Profile.of(0.5), Profile.of(0.6)));
        solved.assertBroken("Raise", "requirement", 2, 0.1);
        solved.assertBroken("Raise", "limit", 1, 0.2);
    }

    @Test
    void withheldReserveIsPartOfTheNetOutput() {
        UnitAuditTest.engine(Parts.reserve("Kept", POWER, Reserve.Kind.WITHHELD))
                .set("Works.Kept", 0.3)
                .set("Works.electricity", 0.5)
                .assertEveryValueMatters();
    }
}
