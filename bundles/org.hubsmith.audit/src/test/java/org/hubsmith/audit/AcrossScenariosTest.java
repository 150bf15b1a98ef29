package org.hubsmith.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubsmith.audit.Parts.HERE;
import static org.hubsmith.audit.Parts.POWER;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Decision;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.Size;
import org.hubsmith.system.Tariff;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.Inverter;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.study.ScenarioPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcrossScenariosTest {
    private final Solved forecast = future(1);
    private final Solved calm = future(0.5);
    private final Solved gusty = future(1.5);
    private final Solved mean = future(1.25);

    private static Solved future(double output) {
        Connection connection = new Connection(
                "Works.electricity",
                HERE,
                POWER,
                Optional.empty(),
                Affine.UNLIMITED,
                Affine.UNLIMITED,
                Tariff.FREE,
                Parts.given(1),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        Operation operation = new Operation(
                Profile.ZERO,
                Optional.empty(),
                Profile.ZERO,
                Profile.ZERO,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Parts.committed().commitment(),
                OptionalDouble.empty(),
                Optional.empty(),
                Optional.empty());
        Solved solved = new Solved(
                1,
                1,
                1,
                Parts.market(POWER),
                new Hub("Works", HERE, List.of(connection), OptionalDouble.empty()),
                new Decision("bonus", HERE, Range.of(0, 5), true, "USD/MWh"),
                new Generator(
                        "Works.G",
                        HERE,
                        Parts.WORKS,
                        POWER,
                        Amount.of(new Size(
                                "Works.G.capacity",
                                HERE,
                                0,
                                4,
                                0,
                                "MW",
                                OptionalDouble.empty(),
                                0,
                                OptionalDouble.empty())),
                        operation,
                        Inverter.NONE,
                        Optional.empty()));
        solved.plan = Optional.of(new ScenarioPlan.Sampled(2, 0));
        return solved.set("Works.G.capacity", 2)
                .set("Works.G.on", 1)
                .set("Works.G.output", output)
                .set("Works.electricity", output)
                .set("Works.electricity.schedule", 1);
    }

    private static ScenarioResult result(String name, double weight, Solved solved) {
        return new ScenarioResult(name, weight, solved.system(), solved.scalars, solved.series);
    }

    private AuditReport audit() {
        return Audit.checkAll(
                mean.study(),
                List.of(result("forecast", 0, forecast), result("Calm", 0.25, calm), result("Gusty", 0.75, gusty)),
                mean.scalars,
                mean.series);
    }

    @Test
    void aGoodResultIsClean() {
        assertThat(audit().findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Works.G.capacity, 3, Works.G, 0",
        "bonus, 1, bonus, 1",
        "Works.electricity.schedule, 0.9, Works, 1",
        "Works.G.on, 0, Works.G, 1"
    })
    void whatIsDecidedInAdvanceIsShared(String name, double value, String element, int step) {
        calm.set(name, value);
        assertThat(Solved.find(audit(), Finding.Kind.MISMATCH, element, "shared", step)
                        .scenario())
                .contains("Calm");
    }

    @Test
    void commitmentMayBePerScenario() {
        mean.sharedCommitment = false;
        calm.set("Works.G.on", 0).set("Works.G.output", 0).set("Works.electricity", 0);
        mean.set("Works.G.on", 0.75).set("Works.G.output", 1.125).set("Works.electricity", 1.125);
        assertThat(audit().findings()).isEmpty();
    }

    @Test
    void theScheduleIsTheForecastsExchange() {
        forecast.set("Works.G.output", 1.1).set("Works.electricity", 1.1);
        assertThat(audit().findings()).extracting(Finding::limit).containsExactly("schedule");
    }

    @Test
    void theExpectationIsTheWeightedSum() {
        mean.set("Works.G.output", 1);
        assertThat(audit().findings()).extracting(Finding::limit).containsExactly("expectation");
    }

    @Test
    void aScheduleMustBeThere() {
        gusty.series.remove("Works.electricity.schedule");
        assertThat(Solved.find(audit(), Finding.Kind.MISMATCH, "Works", "value", 0)
                        .scenario())
                .contains("Gusty");
    }
}
