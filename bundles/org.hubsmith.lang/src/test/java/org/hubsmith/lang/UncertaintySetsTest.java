package org.hubsmith.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.hubsmith.system.Affine;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Renewable;
import org.hubsmith.system.study.UncertainAttribute;
import org.junit.jupiter.api.Test;

/** A set stays known as a symbol after a model is resolved, and a system can be had at any of its points. */
class UncertaintySetsTest {
    private static final String MODEL =
            """
            horizon 2 steps of 1 h
            uncertain sun = within([0.4, 0.6], 0.1)
            uncertain tariff = within(30 EUR/MWh, 20 %%, budget = 1)
            electricity market { price = tariff }
            renewable Solar { capacity = 1 MW, availability = %s }
            study Run { minimize cost }
            """;

    @Test
    void aLinearAttributeKeepsItsSlopes() {
        UncertainAttribute availability =
                Models.study(MODEL.formatted("sun / 2")).uncertainAttributes().get(0);

        assertThat(availability.name()).isEqualTo("Solar.availability");
        assertThat(availability.sets()).extracting(set -> set.name()).containsExactly("sun");
        Affine value = availability.value().orElseThrow();
        assertThat(value.nominal()).isEqualTo(Profile.of(0.2, 0.3));
        assertThat(value.sets()).isEqualTo(Map.of("sun", Profile.of(0.05)));
    }

    @Test
    void aProductOfSetsHasEndsButNoSlopes() {
        UncertainAttribute availability =
                Models.study(MODEL.formatted("sun * sun")).uncertainAttributes().get(0);

        assertThat(availability.value()).isEmpty();
        assertThat(availability.adverse().toArray()).containsExactly(new double[] {0.09, 0.25}, within(1e-12));
        assertThat(availability.favourable().toArray()).containsExactly(new double[] {0.25, 0.49}, within(1e-12));
    }

    @Test
    void theSystemAtAPointOfTheSetsHoldsKnownValues() {
        EnergySystem system = Models.study(MODEL.formatted("sun / 2"))
                .futures()
                .drawn(Map.of("sun", Profile.of(1, -0.5), "tariff", Profile.of(0, 1)))
                .system();

        assertThat(system.devices(Renewable.class).get(0).availability().toArray())
                .containsExactly(new double[] {0.25, 0.275}, within(1e-12));
        assertThat(system.markets().get(0).price().nominal().toArray())
                .containsExactly(new double[] {30, 36}, within(1e-9));
        assertThat(system.uncertaintySets()).isEmpty();
    }
}
