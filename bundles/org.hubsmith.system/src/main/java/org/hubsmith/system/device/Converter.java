package org.hubsmith.system.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Port.Role;

/**
 * Turns one carrier into others: a CHP unit, a boiler, a heat pump or a general converter. The input, the intakes and
 * the yields are all different carriers, and the first yield's efficiency is above 0. Where the operation has a {@link
 * PartLoad} with flows, those hold, and the efficiencies are the ones at its last point.
 *
 * @param kind the keyword that declared it
 * @param powerLoss present if a CHP unit may forgo heat: the electricity that each MW of that gains. It is zero where
 *     an efficiency is a curve.
 */
public record Converter(
        String name,
        Origin origin,
        Site site,
        String kind,
        String input,
        List<Yield> yields,
        Amount capacity,
        Operation operation,
        Inverter inverter,
        List<Intake> intakes,
        Optional<Profile> powerLoss)
        implements Unit {
    /** What one MW of input gives. Only a CHP unit's heat has a capacity of its own, {@code heatCapacity}. */
    public record Yield(String carrier, Profile efficiency, Optional<Amount> capacity) {}

    /** A further input, for each MW of the main one. */
    public record Intake(String carrier, Profile share) {}

    public Converter {
        yields = List.copyOf(yields);
        intakes = List.copyOf(intakes);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.converter(this);
    }

    @Override
    public List<Port> ports() {
        List<Port> ports = new ArrayList<>();
        ports.add(Port.takes(site.place(input), Role.NEEDED, Measure.of("input")));
        for (Intake intake : intakes) {
            ports.add(Port.takes(
                    site.place(intake.carrier()),
                    intake.share().isZero() ? Role.OPTIONAL : Role.NEEDED,
                    Measure.of(intake.carrier())));
        }
        for (Yield product : yields) {
            Role role = product.efficiency().isZero() || mayForgo(product.carrier()) ? Role.OPTIONAL : Role.NEEDED;
            ports.add(Port.gives(site.place(product.carrier()), role, Measure.of(product.carrier())));
        }
        return ports;
    }

    /** Its curve, if that says what it takes and gives. */
    public Optional<PartLoad> curve() {
        return operation.partLoad().filter(curve -> !curve.flows().isEmpty());
    }

    /** Whether it may give less of a product than its fuel allows. */
    public boolean mayForgo(String product) {
        return powerLoss.isPresent() && Carriers.HEAT.equals(product);
    }

    /** Heat that may be forgone can move without the output. */
    @Override
    public Profile outputPer(String product) {
        return mayForgo(product) ? Profile.ZERO : Unit.super.outputPer(product);
    }

    /** Every product follows the output. Along a curve this is the least that it does so, which holds at any load. */
    @Override
    public Profile shareOf(String product) {
        if (curve().isPresent()) {
            PartLoad curve = curve().get();
            return curve.slopes(curve.flows().get(product)).stream()
                    .reduce(
                            Profile.UNLIMITED,
                            (least, slope) -> least.combine(slope, (a, b) -> Math.max(0, Math.min(a, b))));
        }
        return yields.get(products().indexOf(product))
                .efficiency()
                .combine(yields.get(0).efficiency(), (own, first) -> own / first);
    }

    @Override
    public List<String> flows() {
        return Stream.of(Stream.of("input"), intakes.stream().map(Intake::carrier), products().stream())
                .flatMap(names -> names)
                .toList();
    }

    @Override
    public List<String> products() {
        return yields.stream().map(Yield::carrier).toList();
    }

    @Override
    public List<Size> sizes() {
        return Device.sizesIn(
                Stream.concat(Stream.of(capacity), yields.stream().flatMap(y -> y.capacity().stream())), inverter);
    }

    @Override
    public Optional<Profile> simulatedFeed(String flow, Horizon horizon) {
        return operation.setpoint().map(output -> {
            if (products().contains(flow)) {
                return flowAt(output, flow, shareOf(flow), horizon);
            }
            Profile share = intakes.stream()
                    .filter(intake -> intake.carrier().equals(flow))
                    .map(Intake::share)
                    .findFirst()
                    .orElse(Profile.ONE);
            return flowAt(output, PartLoad.INPUT, yields.get(0).efficiency().map(efficiency -> 1 / efficiency), horizon)
                    .combine(share, (main, part) -> -main * part);
        });
    }

    private Profile flowAt(Profile output, String flow, Profile perOutput, Horizon horizon) {
        return curve().map(curve -> curve.measure(curve.flows().get(flow)))
                .map(measure -> Profile.of(IntStream.range(0, horizon.steps())
                        .mapToDouble(
                                step -> output.at(step) == 0 ? 0 : measure.at((quantity, at) -> output.at(at), step))
                        .toArray()))
                .orElseGet(() -> output.combine(perOutput, (given, share) -> given * share));
    }
}
