package org.hubsmith.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubsmith.audit.Parts.HERE;
import static org.hubsmith.audit.Parts.POWER;
import static org.hubsmith.audit.Parts.WORKS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Decision;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Market;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.Size;
import org.hubsmith.system.Tariff;
import org.hubsmith.system.device.Commitment;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.Inverter;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Operation;
import org.junit.jupiter.api.Test;

class MoneyAuditTest {
    private static Hub works(double tolerance, double importLimit, double exportLimit) {
        Affine price = new Affine(Profile.of(20, 50), Map.of("bonus", Profile.ONE), Map.of("doubt", Profile.of(9)));
        Connection connection = new Connection(
                "Works.electricity",
                HERE,
                POWER,
                Optional.empty(),
                Parts.price(importLimit),
                Parts.price(exportLimit),
                Tariff.of(price),
                Parts.given(tolerance),
                Parts.given(4),
                Optional.empty(),
                Optional.empty());
        return new Hub("Works", HERE, List.of(connection), OptionalDouble.of(7));
    }

    /** Half-hour steps repeated 4 times, so that each counts for 2 hours. */
    private static Solved system() {
        Operation operation = new Operation(
                Profile.of(30),
                Parts.given(2),
                Profile.of(1),
                Profile.of(0.7),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.of(Commitment.of(0, 0, Profile.of(12), Profile.of(3), true)),
                OptionalDouble.empty(),
                Optional.empty(),
                Optional.empty());
        return new Solved(
                2,
                0.5,
                4,
                new Market(
                        "electricity market",
                        HERE,
                        POWER,
                        Tariff.of(Parts.price(20, 50)),
                        Profile.of(0.1),
                        Profile.of(0.5)),
                new Reserve("Raise", HERE, POWER, Reserve.Kind.UP, Parts.price(6), Profile.ZERO, Profile.UNLIMITED),
                new Decision("bonus", HERE, Range.of(0, 5), false, "USD/MWh"),
                works(0.5, 2, 2),
                new Generator(
                        "Works.G",
                        HERE,
                        WORKS,
                        POWER,
                        Amount.of(new Size(
                                "Works.G.capacity",
                                HERE,
                                0,
                                4,
                                10,
                                "MW",
                                OptionalDouble.empty(),
                                0,
                                OptionalDouble.empty())),
                        operation,
                        Inverter.NONE,
                        Optional.empty()),
                new Load(
                        "Works.L",
                        HERE,
                        WORKS,
                        POWER,
                        Profile.ONE,
                        Parts.given(0.5),
                        Parts.given(0.2),
                        Profile.of(2.5),
                        Parts.given(100),
                        Optional.empty(),
                        Profile.ZERO),
                Parts.load("Town", Parts.TOP, POWER, 1));
    }

    private static Solved plant() {
        return system().set("bonus", 2)
                .set("Works.built", 1)
                .set("Works.G.capacity", 3)
                .set("Works.G.on", 0, 1)
                .set("Works.G.output", 0, 2)
                .set("Works.G.Raise", 0, 1)
                .set("Works.Raise", 0, 1)
                .set("Town.demand", 1)
                .set("Works.L.shift", 0.2, -0.2)
                .set("Works.L.shed", 0, 0.3)
                .set("Works.L.demand", 1.2, 0.5)
                .set("Works.L.reactive", 0.6, 0.25)
                .set("Works.electricity", -1.2, 1.5)
                .set("Works.electricity.schedule", -1, 1.2)
                .set("Works.reactive", -0.6, -0.25)
                .set("cost.energy.electricity", 2 * (20 * 2.2 - 50 * 0.5))
                .set("profit.energy.electricity", 2 * (-22 * 1.2 + 52 * 1.5))
                .set("cost.running", 2 * (60 + 8 + 1))
                .set("profit.running", -138)
                .set("cost.starts", 4 * (3 + 12))
                .set("profit.starts", -60)
                .set("cost.shifting", 2 * 2.5 * 0.4)
                .set("profit.shifting", -2)
                .set("cost.lostLoad", 2 * 100 * 0.3)
                .set("profit.lostLoad", -60)
                .set("cost.flexibility", 2 * 4 * 0.5)
                .set("profit.flexibility", -4)
                .set("cost.reserve", -2 * 6)
                .set("profit.reserve", 12)
                .set("cost.investment", 37)
                .set("profit.investment", -37)
                .set("investment", 37)
                .set("profit.reactive", -2 * (2.2 * 0.6 + 5.2 * 0.25))
                .set("cost", 327)
                .set("profit", -191.04)
                .set("Works.profit", -191.04)
                .set("unserved", 0.6)
                .set("emissions", 2 * (0.7 * 2 + 0.5 * 1.7));
    }

    @Test
    void everyPartIsRecomputed() {
        plant().assertEveryValueMatters();
        assertThat(plant().set("cost.starts", 15).audit().findings())
                .extracting(Finding::message)
                .containsExactly("cost.starts: the total is 15 USD, and the audit finds 60 USD.");
    }

    @Test
    void connectionsSizesAndDecisions() {
        plant().with(works(0.25, 2, 2)).assertBroken("Works.electricity", "tolerance", 2, 0.05);
        plant().with(works(0.5, 1, 2)).assertBroken("Works.electricity", "import", 1, 0.2);
        plant().with(works(0.5, 2, 1)).assertBroken("Works.electricity", "export", 2, 0.5);
        plant().set("Works.G.capacity", 5).assertBroken("Works.G.capacity", "size", 0, 1);
        plant().set("Works.G.Raise", 0).set("Works.G.capacity", 1.5).assertBroken("Works.G", "capacity", 2, 0.5);
        plant().set("bonus", 6).assertBroken("bonus", "range", 0, 1);
        plant().set("Works.built", 0).assertMismatch("Works", "siteCost", 0);
    }
}
