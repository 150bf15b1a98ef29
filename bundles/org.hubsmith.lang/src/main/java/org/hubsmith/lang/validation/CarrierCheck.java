package org.hubsmith.lang.validation;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.DevicePlan;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.lang.syntax.Words;
import org.hubsmith.model.Carrier;
import org.hubsmith.model.ConvertingUnit;
import org.hubsmith.model.Device;
import org.hubsmith.model.GeneralConverter;
import org.hubsmith.system.Carriers;

/** Carriers are declared, every device has its own, and a converter names each once. */
final class CarrierCheck {
    static final List<String> BUILT_IN = List.of(Carriers.ELECTRICITY, Carriers.GAS, Carriers.HEAT, Carriers.COOLING);

    private CarrierCheck() {}

    static void check(Subject subject) {
        Set<String> known = new LinkedHashSet<>(BUILT_IN);
        for (Carrier carrier : subject.sources().all(Carrier.class)) {
            if (BUILT_IN.contains(carrier.getName()) || !Words.mayNameCarrier(carrier.getName())) {
                String reason = BUILT_IN.contains(carrier.getName())
                        ? "is built in, and needs no declaration"
                        : "begins a declaration, so it cannot name a carrier";
                subject.faults().add(Rule.CARRIER, carrier, "'" + carrier.getName() + "' " + reason);
            }
            known.add(carrier.getName());
        }
        subject.sources().everywhere(ConvertingUnit.class).forEach(unit -> intakes(unit, subject));
        forEachMention(subject.sources(), (element, feature) -> {
            String name = (String) element.eGet(feature);
            if (!known.contains(name)) {
                subject.unknownName(
                        "carrier",
                        name,
                        known,
                        subject.locator().of(element, feature),
                        "; declare it with 'carrier " + name + "'");
            }
        });
        subject.layout().devices().forEach(plan -> device(plan, subject));
        subject.sources().everywhere(GeneralConverter.class).forEach(converter -> converter(converter, subject));
    }

    /** Visits each feature that names a carrier. */
    static void forEachMention(Sources sources, BiConsumer<EObject, EStructuralFeature> visitor) {
        for (EObject element : sources.everywhere(EObject.class)) {
            Stream.of("carrier", "input")
                    .map(element.eClass()::getEStructuralFeature)
                    .filter(feature -> feature instanceof EAttribute && element.eIsSet(feature))
                    .forEach(feature -> visitor.accept(element, feature));
        }
    }

    private static void device(DevicePlan plan, Subject subject) {
        Device device = plan.device();
        if (plan.carriers().isEmpty() && device.getNodes().isEmpty()) {
            String keyword = Forms.keyword(device.eClass());
            subject.faults()
                    .add(
                            Rule.CARRIER,
                            device,
                            "say which carrier this " + keyword + " is for, as in 'heat " + keyword + " "
                                    + device.getName() + "'");
        }
    }

    private static void intakes(ConvertingUnit unit, Subject subject) {
        List<String> carriers = new DevicePlan(unit.getName(), unit, Optional.empty()).carriers();
        Set<String> seen = new HashSet<>(
                carriers.subList(0, carriers.size() - unit.getIntakes().size()));
        unit.getIntakes().stream()
                .filter(intake -> !seen.add(intake.getCarrier()))
                .forEach(intake -> subject.faults()
                        .add(
                                Rule.CARRIER,
                                intake,
                                "this " + Forms.keyword(unit.eClass()) + " already takes or yields "
                                        + intake.getCarrier() + "; count that in its efficiency"));
    }

    private static void converter(GeneralConverter converter, Subject subject) {
        if (converter.getYields().isEmpty() && !subject.resolution().isIncomplete()) {
            subject.faults()
                    .add(
                            Rule.MISSING_ATTRIBUTE,
                            converter,
                            "this converter needs a product, as in 'yields heat = 90 %'");
        }
        Set<String> seen = new HashSet<>(Set.of(converter.getInput()));
        converter.getYields().stream()
                .filter(product -> !seen.add(product.getCarrier()))
                .forEach(product -> subject.faults()
                        .add(Rule.CARRIER, product, "this converter already takes or yields " + product.getCarrier()));
    }
}
