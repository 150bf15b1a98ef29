package org.hubsmith.audit;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.HubLink;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Renewable;
import org.hubsmith.system.device.Store;
import org.hubsmith.system.device.Trigenerator;

/** Which laws each class of device is held to. */
record DeviceAudits(Dispatch dispatch) implements Device.Visitor<Void> {
    void check() {
        for (Device device : dispatch.system().devices()) {
            device.accept(this);
            new InverterAudit(dispatch, device).check();
        }
    }

    @Override
    public Void load(Load load) {
        new LoadAudit(dispatch, load).check();
        return null;
    }

    @Override
    public Void renewable(Renewable renewable) {
        new RenewableAudit(dispatch, renewable).check();
        return null;
    }

    @Override
    public Void generator(Generator generator) {
        new UnitAudit(dispatch, generator).check();
        HeadroomAudit.check(dispatch, generator, headroom -> headroom.checkFirstProduct(generator));
        return null;
    }

    @Override
    public Void converter(Converter converter) {
        UnitAudit unit = new UnitAudit(dispatch, converter);
        unit.check();
        inEachStep(step -> unit.checkYields(converter, step));
        HeadroomAudit.check(dispatch, converter, headroom -> headroom.checkConverter(converter));
        return null;
    }

    @Override
    public Void trigenerator(Trigenerator trigenerator) {
        UnitAudit unit = new UnitAudit(dispatch, trigenerator);
        unit.check();
        inEachStep(step -> unit.checkTrigeneration(trigenerator, step));
        HeadroomAudit.check(dispatch, trigenerator, headroom -> headroom.checkTrigenerator(trigenerator));
        return null;
    }

    @Override
    public Void store(Store store) {
        new StoreAudit(dispatch, store).check();
        HeadroomAudit.check(dispatch, store, headroom -> headroom.checkStore(store));
        return null;
    }

    @Override
    public Void link(HubLink link) {
        inEachStep(new LinkAudit(dispatch, link)::check);
        return null;
    }

    private void inEachStep(IntConsumer check) {
        IntStream.range(0, dispatch.steps()).forEach(check);
    }
}
