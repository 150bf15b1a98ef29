package org.hubsmith.lang.resolve;

import java.util.Map;
import java.util.Optional;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Profile;
import org.hubsmith.system.study.Futures;
import org.hubsmith.system.study.RandomInput;

/** A study's futures where each {@code forecast(…)} has its expected value. */
record ExpectedFutures(StudyFutures futures) implements Futures {
    /** Empty if the study uses no {@code forecast(…)}. The expected system is checked like a listed scenario. */
    static Optional<Futures> of(
            Resolution resolution, Removals removals, Environment values, Systems.Built forecast, StudyFutures actual) {
        if (!actual.symbols().contains(Environment.FORECAST)) {
            return Optional.empty();
        }
        Environment expecting = values.derive(values.faults().pass("the expected values"));
        expecting.expect();
        Horizons.settle(resolution.layout(), expecting);
        Systems.Built built = new Systems(resolution.layout(), removals, expecting)
                .build(bare -> forecast.catalogue().orElseThrow(), forecast.objectives());
        actual.variants().add(new Variant(built.system(), expecting.faults(), true));
        StudyFutures futures = new StudyFutures(resolution, removals, expecting, built);
        for (RandomInput input : futures.randomInputs()) {
            if (!actual.randomInputs().contains(input)) {
                values.faults()
                        .add(
                                Rule.LONG_HORIZON,
                                input.origin().position(),
                                "'" + input.name() + "' is drawn once for all windows, so its distribution cannot hold"
                                        + " a forecast(…); write forecast(" + input.name()
                                        + ", expected) where it is used");
            }
        }
        return Optional.of(new ExpectedFutures(futures));
    }

    @Override
    public EnergySystem listed(String list, String scenario) {
        return drawn(list, scenario, Map.of()).system();
    }

    @Override
    public Realisation drawn(Map<String, Profile> draws) {
        return futures.drawn(draws);
    }

    @Override
    public Realisation drawn(String list, String scenario, Map<String, Profile> draws) {
        return futures.drawn(list, scenario, draws);
    }
}
