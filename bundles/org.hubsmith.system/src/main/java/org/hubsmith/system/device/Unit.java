package org.hubsmith.system.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Contribution.Account;
import org.hubsmith.system.device.DeviceResult.Shown;

/** A generator or converter. Its {@code output} is its first product, which capacity and operation refer to. */
public sealed interface Unit extends Device permits Generator, Converter, Trigenerator {
    Amount capacity();

    Operation operation();

    Inverter inverter();

    /** The carriers that it gives. */
    List<String> products();

    /** The MW of a product for each MW of the flow that it follows; zero in a step in which there is none of it. */
    Profile shareOf(String product);

    /** How far the output must move for one more MW of a product. */
    default Profile outputPer(String product) {
        return shareOf(product).map(share -> share > 0 ? 1 / share : 0);
    }

    /** The results in MW that it has beside {@code output}. */
    List<String> flows();

    @Override
    default List<DeviceResult> results() {
        List<DeviceResult> results = new ArrayList<>();
        results.add(DeviceResult.series("output", "MW").shown(Shown.ALWAYS));
        flows().forEach(flow -> results.add(DeviceResult.series(flow, "MW")));
        commitment().ifPresent(states -> results.add(DeviceResult.series("on", "")));
        return results;
    }

    @Override
    default List<Contribution> contributions() {
        Operation operation = operation();
        Measure output = Measure.of("output");
        Measure on = commitment().isPresent() ? Measure.of("on") : Measure.ONE;
        Measure curvedCost = operation
                .partLoad()
                .flatMap(curve -> curve.hourlyCost().map(curve::measure))
                .orElse((results, step) -> 0);
        return List.of(
                new Contribution(Account.RUNNING, operation.cost(), output),
                new Contribution(
                        Account.RUNNING,
                        Profile.ONE,
                        (results, step) -> on.at(results, step) * curvedCost.at(results, step)),
                new Contribution(
                        Account.RUNNING,
                        operation.quadraticCost().orElse(Profile.ZERO),
                        output.map(power -> power * power)),
                new Contribution(Account.RUNNING, operation.fixedCost(), on),
                new Contribution(Account.EMISSIONS, operation.emissions(), output));
    }

    @Override
    default Optional<Amount> nominalCapacity() {
        return Optional.of(capacity());
    }

    @Override
    default List<String> reserveCarriers() {
        return products();
    }

    @Override
    default Optional<Commitment> commitment() {
        return operation().commitment();
    }

    @Override
    default boolean hasReactivePower() {
        return inverter().isPresent();
    }

    @Override
    default boolean wraps(Horizon horizon) {
        return operation().wraps(horizon);
    }
}
