package org.hubsmith.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Commitment;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.Store;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.GasNetwork;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.study.Study;
import org.junit.jupiter.api.Test;

class ElementsTest {
    private static final String FRAME =
            """
            horizon 2 steps of 1 h
            electricity market { price = 30 USD/MWh }
            gas market { price = 18 USD/MWh }
            study Run { minimize cost }
            """;

    private static EnergySystem system(String text) {
        return Models.study(FRAME + text).forecast();
    }

    private static Operation operation(String attributes) {
        return Models.device(FRAME + "generator Coal { capacity = 2 MW, " + attributes + " }", Generator.class)
                .operation();
    }

    @Test
    void aHubOverridesAndRemovesWhatItInherits() {
        EnergySystem system = system(
                """
                template Home {
                  let peak = 1 MW
                  electricity load Lights { demand = peak }
                  gas load Oven { demand = 2 * peak }
                  generator Backup { capacity = 1 MW }
                }
                hub Small extends Home { without Oven, generator Backup { capacity = 5 MW } }
                hub Large extends Home { let peak = 3 * peak, without generator }
                """);

        assertThat(system.devices(Load.class).stream().map(load -> load.name() + load.demand()))
                .containsExactly("Small.Lights[1.0]", "Large.Lights[3.0]", "Large.Oven[6.0]");
        assertThat(system.devices(Generator.class).stream()
                        .map(unit -> unit.name() + unit.capacity().fixed()))
                .containsExactly("Small.Backup[5.0]");
        assertThat(system.hubs().get(0).connections())
                .extracting(Connection::name)
                .containsExactly("Small.electricity");
    }

    @Test
    void aUnitHasOnOffStatesOnlyWhereItNeedsThem() {
        assertThat(operation("rampUp = 1 MW/h").commitment()).isEmpty();
        assertThat(operation("minimum = 25 %, mustRun = true").commitment()).isEmpty();
        assertThat(operation("minimum = 25 %").minimum()).contains(Amount.of(0.5));
        assertThat(operation("minUp = 90 min, initially = on").commitment())
                .contains(Commitment.of(1.5, 0, Profile.ZERO, Profile.ZERO, true));
        assertThat(operation("fixedCost = 1 USD/h, initially = off").initialOutput())
                .hasValue(0);
        assertThat(operation("minimum = 1 MW, initially = 1.5 MW")
                        .commitment()
                        .orElseThrow()
                        .initiallyOn())
                .isTrue();
    }

    @Test
    void aStoresPowerAndLevelsFollowItsSize() {
        Store store = Models.device(
                FRAME
                        + "gas storage Tank { capacity = 1 MWh + size(0 kWh .. 8000 kWh, 12 USD/kWh), charge = 4 h, discharge = size(0 MW .. 1 MW, 1 USD/MW), initial = 50 %, final = free }",
                Store.class);
        Size size = store.capacity().size().orElseThrow();

        assertThat(List.of(size.min(), size.max(), size.unitCost())).containsExactly(0.0, 8.0, 12000.0);
        assertThat(store.charge()).isEqualTo(new Amount(Profile.of(0.25), Optional.of(size), Profile.of(0.25)));
        assertThat(store.initial().orElseThrow().largest()).isEqualTo(Profile.of(4.5));
        assertThat(store.end()).isEqualTo(Store.End.FREE);
        assertThat(store.sizes()).extracting(Size::name).containsExactly("Tank.capacity", "Tank.dischargeCapacity");
    }

    @Test
    void namesUnnamedPartsAndTakesVoltagesInKilovolts() {
        ElectricityNetwork grid = system(
                        """
                electricity network Grid {
                  voltage = 20 kV
                  nodes a
                  node b { limits = 19 kV .. 21 kV }
                  line a -> b { resistance = 500 mohm, reactance = 1 ohm, susceptance = 30 µS }
                  line a -> b { resistance = 1 ohm, reactance = 1 ohm }
                  shunt at b { susceptance = 1 mS }
                  supply at a { voltage = 20.5 kV }
                }
                """)
                .networks(ElectricityNetwork.class)
                .get(0);

        assertThat(grid.parts().map(Element::name))
                .containsExactly("Grid.a", "Grid.b", "Grid.a-b", "Grid.a-b#2", "Grid.supply-a", "Grid.shunt-b");
        assertThat(grid.nodes().get(0).limits()).isEqualTo(Range.of(0.9, 1.1));
        assertThat(grid.nodes().get(1).limits().low().at(0)).isCloseTo(0.95, within(1e-12));
        assertThat(grid.supplies().get(0).held().orElseThrow().at(0)).isCloseTo(1.025, within(1e-12));
        assertThat(List.of(grid.lines().get(0).resistance(), grid.lines().get(0).susceptance()))
                .containsExactly(0.5, 30e-6);
    }

    /** De Wolf and Smeers give 9.07027 (million m3/day)²/bar² for this pipe; their formula, as GAMS has it, 0.88 % less. */
    @Test
    void aGasPipeGetsItsConstantFromLengthAndDiameter() {
        GasNetwork town = system(
                        """
                gas network Town {
                  limits = 0 bar .. 80 bar, heatingValue = 10 kWh/m3
                  nodes a, b, supply at a
                  pipe a -> b { length = 4 km, diameter = 890 mm }
                }
                """)
                .networks(GasNetwork.class)
                .get(0);
        double millionCubicMetresADay = town.pipes().get(0).weymouth() / 36 * 86_400 / 1e6;

        assertThat(Math.pow(millionCubicMetresADay, 2)).isCloseTo(9.07027 * (1 - 0.0088), within(0.003));
        assertThat(town.supplies().get(0).exportLimit()).isEqualTo(Amount.ZERO);
    }

    @Test
    void aHeatNetworkIsInDegreesKilogramsAndMegawatts() {
        HeatNetwork district = Models.study(Models.sample("heat-flow").replace("ground = 10 degC", "ground = 278.15 K"))
                .forecast()
                .networks(HeatNetwork.class)
                .get(0);
        HeatNetwork.FlowPipe pipe = (HeatNetwork.FlowPipe) district.branches().get(0);

        assertThat(district.ground().at(0)).isCloseTo(5, within(1e-9));
        assertThat(pipe.flow()).isEqualTo(Range.of(8, 8));
        assertThat(pipe.leakage()).isCloseTo(0.0018, within(1e-15));
        assertThat(district.nodes().get(1).returnLimits()).contains(Range.of(30, 50));
    }

    @Test
    void aConstraintBecomesTermsAndABound() {
        List<Constraint> constraints = system(
                        """
                generator Coal { capacity = 1 MW }
                generator Oil { capacity = 1 MW }
                constraint Permit {
                  total(Coal.output + 1 MW) * 0.9 t/MWh <= 5000 kg
                  Oil.output >= Coal.output / 2 - [100, 200] kW
                }
                """)
                .constraints();

        assertThat(constraints.get(0).left().operands())
                .containsExactly(new Expression.Scaled(
                        Profile.of(0.9), new Expression.Total(new Expression.Sum(List.of(output("Coal", 1))))));
        assertThat(constraints.get(0).bound().at(0)).isCloseTo(5 - 2 * 0.9, within(1e-12));
        assertThat(constraints.get(1).left().operands()).containsExactly(output("Oil", 1), output("Coal", -0.5));
        assertThat(constraints.get(1).bound()).isEqualTo(Profile.of(-0.1, -0.2));
        assertThat(constraints)
                .extracting(each -> each.name() + " " + each.sense() + " " + each.unit())
                .containsExactly("Permit AT_MOST t", "Permit#2 AT_LEAST MW");
    }

    private static Expression output(String unit, double factor) {
        return new Expression.Scaled(Profile.of(factor), new Expression.Result(unit + ".output", true));
    }

    @Test
    void aConstraintOnAMassFlowIsInKilogramsPerSecond() {
        String model = Models.sample("heat-flow").replace("pipe h1", "pipe Main h1")
                + "constraint Pump { District.Main.flow <= 36 t/h }";
        Constraint pump = Models.study(model).forecast().constraints().get(0);

        assertThat(((Expression.Scaled) pump.left().operands().get(0)).factor().at(0))
                .isCloseTo(1, within(1e-12));
        assertThat(pump.bound().at(0)).isCloseTo(10, within(1e-12));
    }

    @Test
    void aConstraintLosesTheTermsOfWhatIsLeftOut() {
        Study study = Models.study(
                FRAME
                        + """
                hub Works { generator Coal { capacity = 1 MW }, gas load Oven { demand = 1 MW } }
                constraint Cap { Works.Coal.output + Works.electricity + Works.gas <= 1 MW }
                study Less extends Run { without Works.Coal }
                """);

        assertThat(study.forecast().constraints().get(0).left().results()).containsExactly("Works.gas");
    }
}
