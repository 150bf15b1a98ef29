package org.hubsmith.lang.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.lang.values.Value;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.PartLoad;

/** Brings the curves of one unit onto common points. */
final class PartLoads {
    private static final double ROUNDING = 1e-9;

    private final Amount capacity;
    private final List<Rate> curves;
    private final boolean shares;

    /** A quantity that is linear between its values at some loads, and goes on beyond them. */
    private record Line(List<Double> loads, List<Profile> values) {
        /** The point that ends the piece on which a load lies. */
        int end(double load) {
            return IntStream.range(1, loads.size() - 1)
                    .filter(point -> load <= loads.get(point))
                    .findFirst()
                    .orElse(loads.size() - 1);
        }

        double way(double load) {
            int end = end(load);
            return (load - loads.get(end - 1)) / (loads.get(end) - loads.get(end - 1));
        }

        Profile at(double load) {
            return at(load, Profile.of(way(load)));
        }

        /** {@code way} is how far along its piece to go, from 0 to 1. */
        Profile at(double load, Profile way) {
            Profile from = values.get(end(load) - 1);
            return values.get(end(load))
                    .combine(from, (b, a) -> b - a)
                    .combine(way, (rise, part) -> rise * part)
                    .combine(from, Double::sum);
        }
    }

    private PartLoads(Amount capacity, List<Rate> curves) {
        this.capacity = capacity;
        this.curves = curves;
        shares = curves.stream().flatMap(curve -> curve.points().stream()).allMatch(PartLoads::isShare);
    }

    /**
     * Empty if none is a curve.
     *
     * @param efficiencies by product, the output's first
     */
    static Optional<PartLoad> of(Amount capacity, Rate cost, Map<String, Rate> efficiencies) {
        List<Rate> curves = Stream.concat(efficiencies.values().stream(), Stream.of(cost))
                .filter(Rate::isCurve)
                .toList();
        if (curves.isEmpty()) {
            return Optional.empty();
        }
        PartLoads unit = new PartLoads(capacity, curves);
        List<Double> loads = unit.commonLoads();
        Optional<List<Profile>> hourlyCost = Optional.of(cost)
                .filter(Rate::isCurve)
                .map(curve -> unit.line(curve, loads, (load, price) -> load * price))
                .map(line -> loads.stream().map(line::at).toList());
        boolean convertsAlongCurve = efficiencies.values().stream().anyMatch(Rate::isCurve);
        return Optional.of(new PartLoad(
                unit.shares ? capacity : Amount.of(1),
                unit.shares,
                loads,
                hourlyCost,
                convertsAlongCurve ? unit.flows(efficiencies, loads) : Map.of()));
    }

    /** The points of all curves, where every curve holds. */
    private List<Double> commonLoads() {
        List<List<Double>> all = curves.stream().map(this::loads).toList();
        double first = all.stream().mapToDouble(loads -> loads.get(0)).max().orElseThrow();
        double last = all.stream()
                .mapToDouble(loads -> loads.get(loads.size() - 1))
                .min()
                .orElseThrow();
        List<Double> common = new ArrayList<>();
        all.stream()
                .flatMap(List::stream)
                .filter(load -> load >= first && load <= last)
                .sorted()
                .forEach(load -> {
                    if (common.isEmpty() || isAbove(load, common.get(common.size() - 1))) {
                        common.add(load);
                    }
                });
        if (common.size() < 2) {
            throw new InvalidValue(
                    Rule.CURVE,
                    curves.get(1).points().get(0).place(),
                    "this unit's curves have no range of output in common; let them begin and end at the same outputs");
        }
        return common;
    }

    private List<Double> loads(Rate curve) {
        List<Double> loads = new ArrayList<>();
        for (Value.Curve.Point point : curve.points()) {
            double load = load(point);
            if (!loads.isEmpty() && !isAbove(load, loads.get(loads.size() - 1))) {
                throw new InvalidValue(
                        Rule.CURVE,
                        point.place(),
                        "this point's output is not above that of the one before; write the points in order of rising output, each once");
            }
            loads.add(load);
        }
        return loads;
    }

    private static boolean isAbove(double load, double other) {
        return load > other * (1 + ROUNDING);
    }

    private double load(Value.Curve.Point point) {
        double load = point.load().nominal().at(0);
        if (!isShare(point)) {
            return load;
        }
        if (capacity.isUnlimited()) {
            throw new InvalidValue(
                    Rule.CURVE,
                    point.place(),
                    "a capacity that is unlimited has no shares; give each point's output in MW");
        }
        if (!shares && (capacity.size().isPresent() || !capacity.fixed().isConstant())) {
            throw new InvalidValue(
                    Rule.CURVE,
                    point.place(),
                    "with a capacity that is sized or varies, shares and powers have no fixed order; give all of this unit's points as one or as the other");
        }
        if (Double.isNaN(capacity.fixed().at(0))) {
            throw InvalidValue.reported();
        }
        return shares ? load : load * capacity.fixed().at(0);
    }

    private static boolean isShare(Value.Curve.Point point) {
        return point.load().dimension().equals(Dimension.NONE);
    }

    /** A rate that is no curve has its one value at all the common loads. */
    private Line line(Rate rate, List<Double> common, DoubleBinaryOperator ofLoadAndRate) {
        List<Double> loads = rate.isCurve() ? loads(rate) : common;
        return new Line(
                loads,
                IntStream.range(0, loads.size())
                        .mapToObj(point -> Profile.of(loads.get(point))
                                .combine(rate.values().get(rate.isCurve() ? point : 0), ofLoadAndRate))
                        .toList());
    }

    private Map<String, List<Profile>> flows(Map<String, Rate> efficiencies, List<Double> loads) {
        Map.Entry<String, Rate> output = efficiencies.entrySet().iterator().next();
        Line input = line(output.getValue(), loads, (load, efficiency) -> load == 0 ? 0 : load / efficiency);
        Map<String, List<Profile>> flows = new HashMap<>();
        efficiencies.forEach((product, efficiency) -> {
            Line own = line(efficiency, loads, (load, value) -> value);
            flows.put(
                    product,
                    product.equals(output.getKey())
                            ? loads.stream().map(Profile::of).toList()
                            : byProduct(own, input, loads));
        });
        flows.put(PartLoad.INPUT, loads.stream().map(input::at).toList());
        return flows;
    }

    /** Between its own points it is linear in the input, so that an efficiency that is the same at both holds all the way. */
    private static List<Profile> byProduct(Line efficiency, Line input, List<Double> loads) {
        List<Double> own = efficiency.loads();
        Line given = new Line(
                own,
                IntStream.range(0, own.size())
                        .mapToObj(point -> input.at(own.get(point))
                                .combine(efficiency.values().get(point), (a, b) -> a * b))
                        .toList());
        return loads.stream()
                .map(load -> {
                    Profile from = input.at(own.get(given.end(load) - 1));
                    Profile whole = input.at(own.get(given.end(load))).combine(from, (b, a) -> b - a);
                    Profile way = input.at(load)
                            .combine(from, (b, a) -> b - a)
                            .combine(
                                    whole,
                                    (part, all) -> all > 0 && part >= 0 && part <= all ? part / all : given.way(load));
                    return given.at(load, way);
                })
                .toList();
    }
}
