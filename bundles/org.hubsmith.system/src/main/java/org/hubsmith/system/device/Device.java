package org.hubsmith.system.device;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Element;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Size;

/**
 * Something that takes, gives, converts or stores energy. Balances, topology, totals, charts and tables know a device
 * only by what it declares here. Code that needs a case for each class takes a {@link Visitor}.
 */
public sealed interface Device extends Element permits Load, Renewable, Unit, Store, HubLink {
    /** A case for each class of device, so that a new class does not compile until it is handled. */
    interface Visitor<R> {
        R load(Load load);

        R renewable(Renewable renewable);

        R generator(Generator generator);

        R converter(Converter converter);

        R trigenerator(Trigenerator trigenerator);

        R store(Store store);

        R link(HubLink link);
    }

    <R> R accept(Visitor<R> visitor);

    /** Where it is declared. Its hub, if it has one, bears its costs. Its ports may be elsewhere. */
    Site site();

    /** All its flows of energy. They are at the same places in every scenario. */
    List<Port> ports();

    /** Its results, the main one first, apart from reactive power, reserve and sizes. */
    List<DeviceResult> results();

    /** What it adds to the totals hour by hour. Sizes and on/off states carry their own costs. */
    List<Contribution> contributions();

    /** The MW of a carrier that it gives less takes under {@code simulate}; empty if the balances decide that. */
    Optional<Profile> simulatedFeed(String carrier, Horizon horizon);

    /** The carriers in which it can hold up and down reserve. */
    List<String> reserveCarriers();

    /** Present if it has on/off states, and so the result {@code on}. */
    Optional<Commitment> commitment();

    /** Whether it has the result {@code reactive}. */
    boolean hasReactivePower();

    /** The capacities that the study chooses, each once. */
    List<Size> sizes();

    /** The limit of its result {@code output}, or of its {@code level}. Full-load hours and cycles refer to it. */
    default Optional<Amount> nominalCapacity() {
        return Optional.empty();
    }

    /** The flow of its reactive power, in Mvar. */
    default Optional<Port> reactivePort() {
        return Optional.of(Port.gives(site().place(Carriers.ELECTRICITY), Port.Role.OPTIONAL, Measure.of("reactive")))
                .filter(port -> hasReactivePower());
    }

    /** Whether its state before the first step is that of the last. */
    default boolean wraps(Horizon horizon) {
        return horizon.wraps();
    }

    /** What limits the reactive power that it feeds. */
    default Inverter inverter() {
        return Inverter.NONE;
    }

    /** The voltage at which it holds its node. */
    default Optional<Profile> voltage() {
        return Optional.empty();
    }

    /** Every carrier that it takes or gives. */
    default List<String> carriers() {
        return ports().stream().map(Port::carrier).distinct().toList();
    }

    static List<Size> sizesIn(Stream<Amount> amounts, Inverter inverter) {
        return Stream.concat(amounts, inverter.rating().stream())
                .flatMap(amount -> amount.size().stream())
                .distinct()
                .toList();
    }
}
