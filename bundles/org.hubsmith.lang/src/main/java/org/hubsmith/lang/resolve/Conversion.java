package org.hubsmith.lang.resolve;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.source.AttributeSpec.Adverse;
import org.hubsmith.lang.source.AttributeSpec.Shape;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.UnitOfMeasure;
import org.hubsmith.lang.units.Units;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.lang.values.Quantity;
import org.hubsmith.lang.values.Unknown;
import org.hubsmith.lang.values.Value;
import org.hubsmith.model.Expression;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.study.UncertainAttribute;

/** Brings the values of one element's attributes into their units and bounds. */
final class Conversion {
    private record Alternative(Dimension dimension, double factor) {}

    private static final double ZERO_CELSIUS = 273.15;

    private final String element;
    private final Evaluator evaluator;
    private final Environment environment;
    private final Map<String, Origin.Written> written = new HashMap<>();
    private final Map<String, Alternative> alternatives = new HashMap<>();

    Conversion(String element, Evaluator evaluator) {
        this.element = element;
        this.evaluator = evaluator;
        this.environment = evaluator.environment();
    }

    Evaluator evaluator() {
        return evaluator;
    }

    Map<String, Origin.Written> written() {
        return written;
    }

    /** Lets an attribute be given in another dimension, whose base unit is {@code factor} of the attribute's own. */
    void accept(String attribute, Dimension dimension, double factor) {
        alternatives.put(attribute, new Alternative(dimension, factor));
    }

    Profile profile(AttributeSpec spec, Expression place) {
        return profile(spec, inUnit(spec, evaluator.quantity(place), place), spec.bounds(), place);
    }

    Profile profile(AttributeSpec spec, Quantity quantity, Bounds bounds, Expression place) {
        Profile values = Expect.known(atAdverseEnd(spec, quantity, bounds, place), place, label(spec));
        if (spec.shape() == Shape.SINGLE) {
            Expect.single(values, place, label(spec));
        }
        return bounded(
                spec.name(), quantity.dimension().equals(Dimension.NONE) ? "" : unit(spec), values, bounds, place);
    }

    /** One value is a range that leaves no choice. */
    Range range(AttributeSpec spec, Expression place) {
        Value value = evaluator.value(place);
        Quantity lower = value instanceof Value.Span span ? span.low() : Expect.quantity(value, place);
        Quantity upper = value instanceof Value.Span span ? span.high() : lower;
        return range(spec, lower, upper, place);
    }

    Range range(AttributeSpec spec, Quantity lower, Quantity upper, Expression place) {
        Profile low = end(spec, lower, place);
        Profile high = end(spec, upper, place);
        if (environment.isDrawn()) {
            return new Range(low, noteCut(spec.name(), high, high.combine(low, Math::max)));
        }
        return Expect.ordered(low, high, place);
    }

    private Profile end(AttributeSpec spec, Quantity given, Expression place) {
        Quantity end = inUnit(spec, given, place);
        boolean open = Double.isInfinite(end.nominal().at(0)) && spec.mayEndUnlimited();
        return open ? end.nominal() : profile(spec, end, spec.bounds(), place);
    }

    Affine price(AttributeSpec spec, Expression place, boolean decisionsAllowed) {
        Quantity price = inUnit(spec, evaluator.quantity(place), place);
        if (price.hull().isPresent()) {
            throw new InvalidValue(
                    Rule.MISPLACED_SET,
                    "a price must be linear in its within(…), or its worst case cannot be found exactly; only add the set to values, or scale it by known ones");
        }
        bounded(spec.name(), unit(spec), price.nominal(), spec.bounds(), place);
        return affine(spec, price, decisionsAllowed, place);
    }

    Affine decidedLimit(AttributeSpec spec, Expression place) {
        Quantity limit = atAdverseEnd(spec, inUnit(spec, evaluator.quantity(place), place), spec.bounds(), place);
        Affine affine = affine(spec, limit, true, place);
        Profile least = Profile.ZERO;
        for (Unknown.Chosen chosen : limit.unknowns(Unknown.Chosen.class)) {
            Profile slope = limit.terms().get(chosen);
            Range range = chosen.decision().range();
            Profile atLow = slope.combine(range.low(), (a, b) -> a * b);
            least = least.combine(atLow.combine(slope.combine(range.high(), (a, b) -> a * b), Math::min), Double::sum);
        }
        Profile lowest =
                bounded(spec.name(), unit(spec), affine.nominal().combine(least, Double::sum), spec.bounds(), place);
        return new Affine(lowest.combine(least, (a, b) -> a - b), affine.decisions(), affine.sets());
    }

    private Affine affine(AttributeSpec spec, Quantity quantity, boolean decisionsAllowed, Expression place) {
        Map<String, Profile> decisions = new HashMap<>();
        Map<String, Profile> sets = new HashMap<>();
        quantity.terms().forEach((unknown, coefficient) -> {
            if (unknown instanceof Unknown.Deviation deviation) {
                sets.put(deviation.set().name(), coefficient);
            } else if (unknown instanceof Unknown.Chosen chosen && decisionsAllowed) {
                decisions.put(chosen.decision().name(), coefficient);
            } else {
                throw Expect.misplaced(unknown, place, "this " + label(spec));
            }
            environment.trace().unknowns().add(unknown);
        });
        return new Affine(quantity.nominal(), decisions, sets);
    }

    /** Checks the dimension, notes how the value was written, and gives it in the attribute's unit. */
    Quantity inUnit(AttributeSpec spec, Quantity given, Expression place) {
        UnitOfMeasure unit = Units.of(spec.unit());
        Alternative alternative = alternatives.get(spec.name());
        Quantity quantity = given;
        double factor = 1;
        if (alternative != null && alternative.dimension().equals(given.dimension())) {
            if (Double.isNaN(alternative.factor())) {
                throw InvalidValue.reported();
            }
            factor = alternative.factor();
            quantity = given.map(value -> value * alternative.factor()).as(unit.dimension(), given.unit());
        } else if (unit.dimension().equals(Dimension.TEMPERATURE)
                && given.dimension().equals(Dimension.TEMPERATURE_DIFFERENCE)) {
            quantity = Quantity.of(
                    Dimension.TEMPERATURE,
                    Expect.known(given, place, label(spec)).map(kelvin -> kelvin - ZERO_CELSIUS),
                    "");
        }
        Expect.dimension(quantity, spec.unit(), place, label(spec), evaluator.currency());
        Position position = environment.vocabulary().locator().position(place);
        Optional<UnitOfMeasure> own = quantity.unit().isEmpty() ? Optional.empty() : Units.parse(quantity.unit());
        written.put(
                spec.name(),
                own.isEmpty()
                        ? new Origin.Written(position, unit(spec), 1)
                        : new Origin.Written(
                                position,
                                quantity.unit(),
                                unit.fromBase(own.get().toBase(factor))));
        return unit.toBase(1) == 1 ? quantity : quantity.map(unit::fromBase);
    }

    /** Keeps how an attribute depends on sets. Gives a limit's adverse end of a box, and else the forecast. */
    Quantity atAdverseEnd(AttributeSpec spec, Quantity quantity, Bounds bounds, Expression place) {
        List<Unknown.Deviation> sets = quantity.unknowns(Unknown.Deviation.class);
        if (sets.isEmpty()) {
            return quantity;
        }
        boolean isLimit = spec.adverse().isPresent();
        if (!isLimit && !spec.name().equals("demand")) {
            throw Expect.misplaced(sets.get(0), place, label(spec));
        }
        Adverse end = spec.adverse().orElse(Adverse.HIGH);
        boolean inBox = sets.stream().allMatch(Unknown.Deviation::box);
        Map<Unknown, Profile> others = new LinkedHashMap<>(quantity.terms());
        sets.forEach(others::remove);
        Profile adverse =
                end == Adverse.LOW ? quantity.extent().low() : quantity.extent().high();
        if (others.isEmpty()) {
            bounded(spec.name(), unit(spec), quantity.nominal(), bounds, place);
            adverse = adverse.map(bounds::cut);
        }
        Profile other = end == Adverse.LOW
                ? quantity.extent().high()
                : quantity.extent().low();
        Map<String, Profile> slopes = new HashMap<>();
        sets.forEach(set -> slopes.put(set.set().name(), quantity.terms().get(set)));
        environment
                .trace()
                .uncertainAttributes()
                .add(new UncertainAttribute(
                        element,
                        spec.name(),
                        sets.stream().map(Unknown.Deviation::set).toList(),
                        quantity.hull().isPresent()
                                ? Optional.empty()
                                : Optional.of(new Affine(quantity.nominal(), Map.of(), slopes)),
                        adverse,
                        other.map(bounds::cut),
                        inBox,
                        isLimit));
        return new Quantity(
                quantity.dimension(),
                inBox && isLimit ? adverse : quantity.nominal(),
                others,
                Optional.empty(),
                quantity.unit());
    }

    /** Values outside the bounds are refused, or cut if they were drawn. */
    Profile bounded(String attribute, String unit, Profile values, Bounds bounds, Expression place) {
        if (environment.isDrawn()) {
            return noteCut(attribute, values, values.map(value -> Bounds.SOLVABLE.cut(bounds.cut(value))));
        }
        Expect.within(bounds, values, unit, place, "'" + attribute + "'");
        return Expect.within(Bounds.SOLVABLE, values, unit, place, "'" + attribute + "'")
                .map(bounds::cut);
    }

    private Profile noteCut(String attribute, Profile drawn, Profile cut) {
        if (!drawn.equals(cut) && drawn.combine(cut, (a, b) -> Math.abs(a - b)).max() > 0) {
            environment.cutAttributes().add(element + "." + attribute);
        }
        return cut;
    }

    private String unit(AttributeSpec spec) {
        return spec.unit().replace("money", evaluator.currency());
    }

    private static String label(AttributeSpec spec) {
        return "'" + spec.name() + "'";
    }
}
