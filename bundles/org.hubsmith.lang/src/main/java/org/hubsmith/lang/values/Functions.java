package org.hubsmith.lang.values;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.faults.Suggestions;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.Units;
import org.hubsmith.lang.values.Signature.Use;
import org.hubsmith.model.Argument;
import org.hubsmith.model.Call;
import org.hubsmith.model.CurvePoint;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;

/** The functions that a value may call. */
public final class Functions {
    private static final List<String> NAMES = Signature.namesFor(Use.VALUE, Use.CONSTRAINT);

    private static final Bounds POWER = new Bounds(0, false, Limits.MAGNITUDE, false);
    private static final Bounds INTEREST = Bounds.parse(">-1..1");

    private final Evaluator evaluator;

    Functions(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Value call(Call call) {
        return switch (call.getFunction()) {
            case "min" -> extreme(call, -1);
            case "max" -> extreme(call, 1);
            case "windCurve" -> windCurve(Arguments.of(call));
            case "annuity" -> annuity(Arguments.of(call));
            case "forecast" -> forecast(Arguments.of(call));
            case "curve" -> curve(call);
            case "csv" -> new TableColumns(evaluator).read(call);
            case "size" -> new Unknowns(evaluator).size(call);
            case "total" -> new ResultFunctions(evaluator).total(Arguments.of(call));
            case "previous" -> new ResultFunctions(evaluator).previous(Arguments.of(call));
            case "peak" -> new ResultFunctions(evaluator).peak(Arguments.of(call));
            case "abs" -> new ResultFunctions(evaluator).abs(Arguments.of(call));
            case "mean" -> new ResultFunctions(evaluator).mean(call);
            default -> throw unknown(call.getFunction());
        };
    }

    private static InvalidValue unknown(String name) {
        if (Signature.namesFor(Use.UNCERTAIN).contains(name)) {
            return new InvalidValue(
                    Rule.ARGUMENTS,
                    name + "(…) stands alone after 'uncertain name ='; declare it so, and use the name here");
        }
        Optional<String> meant = Suggestions.closest(name, NAMES);
        return new InvalidValue(
                Rule.ARGUMENTS,
                "unknown function " + Phrases.quote(name)
                        + (meant.isPresent() ? Phrases.didYouMean(meant) : "; there is " + Phrases.oneOf(NAMES)));
    }

    /** The greatest if {@code sign} is 1, and the least if it is −1. */
    private Quantity extreme(Call call, int sign) {
        List<Argument> arguments = call.getArguments();
        if (arguments.size() < 2 || arguments.stream().anyMatch(argument -> argument.getParameter() != null)) {
            throw new InvalidValue(
                    Rule.ARGUMENTS, call.getFunction() + "(a, b, …) compares two or more values, step by step");
        }
        List<Value> values = arguments.stream()
                .map(argument -> evaluator.value(argument.getValue()))
                .toList();
        List<Quantity> quantities = IntStream.range(0, values.size())
                .mapToObj(i -> Expect.quantity(values.get(i), arguments.get(i).getValue()))
                .toList();
        return new ResultFunctions(evaluator).extreme(quantities, sign, call);
    }

    /** r / (1 − (1 + r)^−n), which tends to 1/n as the rate vanishes. */
    private Quantity annuity(Arguments arguments) {
        double years = Expect.number(evaluator, arguments.get("years"), "", Bounds.POSITIVE, "'years'");
        double rate = Expect.number(evaluator, arguments.get("rate"), "", INTEREST, "'rate'");
        double share = rate == 0 ? 1 / years : rate / -Math.expm1(-years * Math.log1p(rate));
        evaluator.environment().trace().annuities().add(share);
        return Quantity.number(Profile.of(share));
    }

    private Quantity forecast(Arguments arguments) {
        Quantity actual = evaluator.quantity(arguments.get("actual"));
        Quantity expected = evaluator.quantity(arguments.get("expected"));
        Expect.known(actual, arguments.get("actual"), "forecast(…)");
        Expect.known(expected, arguments.get("expected"), "forecast(…)");
        evaluator.algebra().requireSame(actual, expected);
        return evaluator.environment().isExpecting() ? expected : actual;
    }

    private Value curve(Call call) {
        List<Argument> arguments = call.getArguments();
        if (arguments.size() < 2
                || arguments.stream()
                        .anyMatch(argument ->
                                argument.getParameter() != null || !(argument.getValue() instanceof CurvePoint))) {
            throw new InvalidValue(
                    Rule.CURVE,
                    "a curve has two or more points, each an output and the value there, as in curve(30 % -> 70 %, 100 % -> 90 %)");
        }
        if (arguments.size() > Limits.POINTS) {
            throw new InvalidValue(Rule.TOO_LARGE, "a curve may have " + Limits.POINTS + " points at most");
        }
        List<Value.Curve.Point> points = arguments.stream()
                .map(argument -> point((CurvePoint) argument.getValue()))
                .toList();
        points.forEach(point -> evaluator.algebra().requireSame(points.get(0).value(), point.value()));
        return new Value.Curve(points);
    }

    private Value.Curve.Point point(CurvePoint point) {
        Quantity load = evaluator.quantity(point.getLoad());
        String what = "a point's output";
        boolean share = load.dimension().equals(Dimension.NONE);
        if (!share) {
            Expect.dimension(load, "MW", point.getLoad(), what, evaluator.currency());
        }
        Expect.single(Expect.known(load, point.getLoad(), what), point.getLoad(), what);
        Expect.within(share ? Bounds.SHARE : POWER, load.nominal(), share ? "" : "MW", point.getLoad(), what);
        return new Value.Curve.Point(load, evaluator.quantity(point.getValue()), point);
    }

    private Quantity windCurve(Arguments arguments) {
        Quantity speed = evaluator.quantity(arguments.get("speed"));
        Expect.dimension(speed, "m/s", arguments.get("speed"), "'speed'", evaluator.currency());
        double cutIn = speed(arguments, "cutIn");
        double rated = speed(arguments, "rated");
        double cutOut = speed(arguments, "cutOut");
        if (cutIn >= rated || rated > cutOut) {
            throw new InvalidValue(Rule.OUT_OF_RANGE, "the speeds must rise from cutIn through rated to cutOut");
        }
        DoubleUnaryOperator curve = wind -> wind >= cutOut ? 0 : Bounds.SHARE.cut((wind - cutIn) / (rated - cutIn));
        Range winds = speed.extent();
        Range hull = new Range(
                winds.low().map(curve).combine(winds.high().map(curve), Math::min),
                winds.low()
                        .combine(
                                winds.high(),
                                (low, high) -> low < cutOut && high >= rated ? 1 : curve.applyAsDouble(high)));
        return Algebra.curved(Dimension.NONE, speed.nominal().map(curve), hull, speed, speed);
    }

    private double speed(Arguments arguments, String name) {
        return Units.of("m/s")
                .toBase(Expect.number(evaluator, arguments.get(name), "m/s", Bounds.NOT_NEGATIVE, "'" + name + "'"));
    }
}
