package org.hubsmith.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Renewable;
import org.hubsmith.system.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private static final String FRAME =
            """
            horizon 3 steps of 1 h
            electricity market { price = 30 EUR/MWh }
            study Run { minimize cost }
            """;

    private static double[] demand(String value) {
        Profile demand = Models.device(FRAME + "electricity load Town { demand = " + value + " }", Load.class)
                .demand();
        return IntStream.range(0, 3).mapToDouble(demand::at).toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            300 kW; 0.3
            300kW; 0.3
            .3e6 W; 0.3
            2 GW; 2000
            3.6 GJ / 1 h; 1
            3.6 GJ/h; 1
            2 MWh / 30 min; 4
            1 MW - 200 kW - 300 kW; 0.5
            1 MW + 2 MW * 50 %; 2
            2 ^ 3 ^ 2 * 1 MW; 512
            -2 ^ 2 * 1 MW; -4
            1 MW * 2 ^ -2 * 3; 0.75
            (2 ^ 0.5 * 2 ^ 0.5) MW; 2
            annuity(2, 10 %) * 210 MW; 121
            annuity(rate = 0 %, years = 20) * 1 MW; 0.05
            −1 MW × 2; -2
            -(1 - 3) MW; 2
            6 MW / 2 / 3; 1
            100 m3/h * 10 kWh/m³; 1
            (20 °C - -5 degC) * 4 kW/K; 0.1
            2 W/(m*K) * 1 km * 50 K; 0.1
            2 W/mK * 1 km * 50 K; 0.1
            20 kV * 20 kV / 100 Ω; 4
            20 kV * 20 kV * 5 mS; 2
            10 kg/s * 4.182 kJ/kg/K * 50 K; 2.091
            50 k€ / (5 ct/kWh) / 1000 h; 1
            1 MW * 200 kPa / 1 bar; 2
            min(1 MW, 800 kW, 2 MW); 0.8
            1 MW * windCurve(7 m/s, 3 m/s, 11 m/s, 25 m/s); 0.5
            1 MW * windCurve(90 km/h, 3 m/s, 11 m/s, 25 m/s); 0
            """)
    void evaluatesInMegawatts(String value, double megawatts) {
        assertThat(demand(value)[0]).isCloseTo(megawatts, within(1e-12));
    }

    @Test
    void kilowattsAndMegawattsGiveTheSameNumber() {
        assertThat(demand("[300, 700, 1100] kW")).containsExactly(0.3, 0.7, 1.1);
    }

    @Test
    void combinesListsStepByStep() {
        assertThat(demand("max([1 for 2,\n 5,] MW * [1, 4, 1]\n + 1 MW, 3 MW)")).containsExactly(3, 5, 6);
    }

    @Test
    void keywordsAndUnitsStayUsableAsNames() {
        String model = FRAME
                + "let price = 2, let h = 3, let load = 1 MW\nhub hub { electricity load Su\u0308d { demand = load * price * h } }";
        Load load = Models.device(model, Load.class);

        assertThat(load.name()).isEqualTo("hub.Süd");
        assertThat(load.demand()).isEqualTo(Profile.of(6));
    }

    @Test
    void remembersHowAnAttributeWasWritten() {
        Origin origin = Models.device(FRAME + "electricity load Town { demand = 2 * 300 kW }", Load.class)
                .origin();

        assertThat(origin.position()).isEqualTo(new Position("model.hub", 4, 18));
        assertThat(origin.attributes())
                .containsEntry("demand", new Origin.Written(new Position("model.hub", 4, 34), "kW", 0.001));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            normal(2 MW, 1 MW); 2
            uniform(1 MW, 4000 kW); 2.5
            weibull(shape = 2, scale = 1 MW); 0.886226925453
            weibull(0.5, 1 MW); 2
            beta(2, 6) MW; 0.25
            rayleigh(1 MW); 1.253314137316
            bernoulli(30 %) MW; 0.3
            """)
    void theForecastIsTheMean(String distribution, double mean) {
        String model = FRAME + "uncertain need = " + distribution + "\nelectricity load Town { demand = need }";

        assertThat(Models.device(model, Load.class).demand().at(0)).isCloseTo(mean, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            within(0.5, 10 %); x; 0.45
            within(0.5, 0.1); x; 0.4
            within(0.5, 0.1); 1 - x; 0.4
            within(0.5, 0.1); x * x; 0.16
            within(0.5, 0.1); 0.3 / x; 0.5
            within(0.5, 0.1); x + 0.5 - x; 0.5
            within(0.05, 0.1); x; 0
            within(9 m/s, 2 m/s); windCurve(x, 3 m/s, 11 m/s, 25 m/s); 0.5
            within(24 m/s, 2 m/s); windCurve(x, 3 m/s, 11 m/s, 25 m/s); 0
            """)
    void anAvailabilityTakesTheLowEndOfItsBox(String set, String value, double least) {
        Study study = Models.study(
                FRAME + "uncertain x = " + set + "\nrenewable Wind { capacity = 1 MW, availability = " + value + " }");

        assertThat(study.forecast()
                        .devices(Renewable.class)
                        .get(0)
                        .availability()
                        .at(0))
                .isCloseTo(least, within(1e-12));
        assertThat(study.pessimisticAttributes()).containsExactly("Wind.availability");
    }

    @Test
    void aMisspeltAttributeHasNoPosition() {
        Origin origin = Models.device(FRAME + "electricity load Town { demand = 1 MW }", Load.class)
                .origin();

        assertThat(origin.positionOf("lostLoad")).isEqualTo(origin.position());
        assertThatThrownBy(() -> origin.positionOf("demnad")).hasMessage("There is no attribute 'demnad'");
    }
}
