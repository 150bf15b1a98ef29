package org.hubsmith.formulation.device;

import java.util.function.BiConsumer;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.formulation.market.Reserves;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.HubLink;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Renewable;
import org.hubsmith.system.device.Store;
import org.hubsmith.system.device.Trigenerator;

/** Which equations each class of device has. */
public final class Devices implements Device.Visitor<Devices.Equations> {
    /** Each writes all devices of its kind, and they write in this order. */
    public enum Equations {
        LOADS((side, reserves) -> Loads.write(side)),
        RENEWABLES((side, reserves) -> Renewables.write(side)),
        UNITS(Units::write),
        STORAGE(Storage::write),
        LINKS((side, reserves) -> HubLinks.write(side));

        private final BiConsumer<Side, Reserves> writer;

        Equations(BiConsumer<Side, Reserves> writer) {
            this.writer = writer;
        }
    }

    private Devices() {}

    public static void write(Side side, Reserves reserves) {
        side.study().forecast().devices().stream()
                .map(device -> device.accept(new Devices()))
                .distinct()
                .sorted()
                .forEach(equations -> equations.writer.accept(side, reserves));
    }

    @Override
    public Equations load(Load load) {
        return Equations.LOADS;
    }

    @Override
    public Equations renewable(Renewable renewable) {
        return Equations.RENEWABLES;
    }

    @Override
    public Equations generator(Generator generator) {
        return Equations.UNITS;
    }

    @Override
    public Equations converter(Converter converter) {
        return Equations.UNITS;
    }

    @Override
    public Equations trigenerator(Trigenerator trigenerator) {
        return Equations.UNITS;
    }

    @Override
    public Equations store(Store store) {
        return Equations.STORAGE;
    }

    @Override
    public Equations link(HubLink link) {
        return Equations.LINKS;
    }
}
