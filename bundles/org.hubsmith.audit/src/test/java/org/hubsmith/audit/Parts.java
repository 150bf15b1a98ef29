package org.hubsmith.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Market;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.Tariff;
import org.hubsmith.system.device.Commitment;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.Inverter;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.Site;
import org.hubsmith.system.device.Store;
import org.hubsmith.system.device.Trigenerator;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/** Short ways to declare elements. */
final class Parts {
    static final Origin HERE = new Origin(new Position("test.hub", 1, 1), Map.of());
    static final String POWER = Carriers.ELECTRICITY;
    static final Site WORKS = new Site(Optional.of("Works"), Map.of());
    static final Site TOP = new Site(Optional.empty(), Map.of());
    static final Operation FREE = Operation.at(Profile.ZERO);

    private Parts() {}

    static Optional<Profile> given(double... values) {
        return Optional.of(Profile.of(values));
    }

    static Affine price(double... values) {
        return Affine.of(Profile.of(values));
    }

    static Site at(String carrier, String node) {
        return new Site(Optional.empty(), Map.of(carrier, node));
    }

    static Market market(String carrier) {
        return new Market(carrier + " market", HERE, carrier, Tariff.FREE, Profile.ZERO, Profile.ZERO);
    }

    static Hub works(String... carriers) {
        List<Connection> connections = Stream.of(carriers)
                .map(c -> new Connection(
                        "Works." + c,
                        HERE,
                        c,
                        Optional.empty(),
                        Affine.UNLIMITED,
                        Affine.UNLIMITED,
                        Tariff.FREE,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()))
                .toList();
        return new Hub("Works", HERE, connections, OptionalDouble.empty());
    }

    static Reserve reserve(String name, String carrier, Reserve.Kind kind) {
        return new Reserve(name, HERE, carrier, kind, Affine.ZERO, Profile.ZERO, Profile.UNLIMITED);
    }

    static Load load(String name, Site site, String carrier, double... demand) {
        return new Load(
                name,
                HERE,
                site,
                carrier,
                Profile.of(demand),
                Optional.empty(),
                Optional.empty(),
                Profile.ZERO,
                given(0),
                Optional.empty(),
                Profile.ZERO);
    }

    static Generator generator(String name, Site site, String carrier, double capacity, Operation operation) {
        return new Generator(
                name, HERE, site, carrier, Amount.of(capacity), operation, Inverter.NONE, Optional.empty());
    }

    /** At least 0.5 MW while on, ramps of 2 MW/h, and an hour up and down. */
    static Operation committed() {
        return new Operation(
                Profile.ZERO,
                Optional.empty(),
                Profile.ZERO,
                Profile.ZERO,
                Optional.of(Amount.of(0.5)),
                given(2),
                given(2),
                Optional.of(Commitment.of(1, 1, Profile.ZERO, Profile.ZERO, false)),
                OptionalDouble.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** Gives 40 % electricity, up to 1 MW, and 50 % heat. */
    static Converter engine(double heatCapacity) {
        return new Converter(
                "Works.Engine",
                HERE,
                WORKS,
                "chp",
                "gas",
                List.of(
                        new Converter.Yield(POWER, Profile.of(0.4), Optional.empty()),
                        new Converter.Yield("heat", Profile.of(0.5), Optional.of(Amount.of(heatCapacity)))),
                Amount.of(1),
                FREE,
                Inverter.NONE,
                List.of(),
                Optional.empty());
    }

    /** Up to 1 MW of electricity from up to 2.5 MW of gas, at 80 %, with a quarter as much cooling as heat. */
    static Trigenerator trigenerator() {
        return new Trigenerator(
                "Works.Unit",
                HERE,
                WORKS,
                Amount.of(1),
                Amount.of(2.5),
                Profile.of(0.8),
                Profile.of(0.25),
                FREE,
                Inverter.NONE);
    }

    /** Holds 0.1 to 1 MWh, moves 1 MW, charges at 80 % and discharges at 50 %. */
    static Store battery(double standingLoss, Store.End end, Optional<Store.Traffic> traffic, Inverter inverter) {
        return new Store(
                "Works.Battery",
                HERE,
                WORKS,
                POWER,
                Amount.of(1),
                Amount.of(0.1),
                Amount.of(1),
                Amount.of(1),
                Profile.of(0.8),
                Profile.of(0.5),
                Profile.of(standingLoss),
                Optional.of(Amount.of(0.5)),
                end,
                Amount.ZERO,
                false,
                traffic,
                inverter,
                Profile.ZERO);
    }

    static Node node(String name, double low, double high) {
        return new Node(name, HERE, Range.of(low, high), Optional.empty(), Optional.empty());
    }

    static Supply supply(String node, Optional<Profile> held, double importLimit) {
        return new Supply(
                "Gate",
                HERE,
                node,
                held,
                Tariff.FREE,
                Amount.of(importLimit),
                Amount.ZERO,
                Optional.empty(),
                given(1),
                given(1),
                0);
    }
}
