package org.hubsmith.lang.values;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.faults.Suggestions;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.model.Call;
import org.hubsmith.model.Damaged;
import org.hubsmith.model.Expression;
import org.hubsmith.model.RandomVariable;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.study.RandomInput;
import org.hubsmith.system.study.RandomInput.Distribution;

/** Evaluates a random variable: to its draw if there is one, and else to its mean. */
public final class Distributions {
    private static final List<String> NAMES = Signature.namesFor(Signature.Use.UNCERTAIN);

    private record Law(Distribution kind, Quantity scale, Profile mean, List<Profile> parameters) {}

    private final Evaluator evaluator;

    Distributions(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Value value(RandomVariable variable) {
        if (!(variable.getDistribution() instanceof Call call)
                || !NAMES.contains(call.getFunction())
                || call.getFunction().equals("within")) {
            throw unknown(variable.getDistribution());
        }
        Environment environment = evaluator.environment();
        return evaluator.withUnit(call, () -> {
            Law law = law(call);
            if (!environment.trace().randomInputs().isEmpty()) {
                throw new InvalidValue(
                        Rule.MUST_BE_CERTAIN, call, "a distribution's parameters cannot themselves be uncertain");
            }
            Origin origin = new Origin(environment.vocabulary().locator().position(variable), Map.of());
            RandomInput input =
                    new RandomInput(variable.getName(), origin, law.kind(), law.parameters(), variable.isPerStep());
            environment.trace().randomInputs().put(input.name(), input);
            Dimension dimension = law.scale().dimension();
            Profile value = environment.drawOf(input.name()).orElse(law.mean());
            double perBase = Quantities.inUsualUnit(1, dimension);
            return Quantity.of(
                    dimension, value.map(usual -> usual / perBase), law.scale().unit());
        });
    }

    private static InvalidValue unknown(Expression expression) {
        if (expression instanceof Damaged) {
            return InvalidValue.reported();
        }
        Optional<String> meant =
                expression instanceof Call call ? Suggestions.closest(call.getFunction(), NAMES) : Optional.empty();
        return new InvalidValue(
                Rule.ARGUMENTS,
                expression,
                "an uncertain value is one call of " + Phrases.oneOf(NAMES) + Phrases.didYouMean(meant));
    }

    private Law law(Call call) {
        return switch (Distribution.valueOf(call.getFunction().toUpperCase(Locale.ROOT))) {
            case NORMAL -> normal(Arguments.of(call));
            case UNIFORM -> uniform(call, Arguments.of(call));
            case WEIBULL -> weibull(Arguments.of(call));
            case BETA -> beta(Arguments.of(call));
            case RAYLEIGH -> rayleigh(Arguments.of(call));
            case BERNOULLI -> bernoulli(Arguments.of(call));
        };
    }

    private Law normal(Arguments arguments) {
        Quantity mean = parameter(arguments, "mean", Bounds.ANY);
        Quantity sd = parameter(arguments, "sd", Bounds.NOT_NEGATIVE);
        requireSpread(evaluator, mean, sd);
        return new Law(Distribution.NORMAL, mean, mean.nominal(), List.of(mean.nominal(), sd.nominal()));
    }

    private Law uniform(Call call, Arguments arguments) {
        Quantity low = parameter(arguments, "low", Bounds.ANY);
        Quantity high = parameter(arguments, "high", Bounds.ANY);
        evaluator.algebra().requireSame(low, high);
        Range range = Expect.ordered(low.nominal(), high.nominal(), call);
        return new Law(
                Distribution.UNIFORM,
                low,
                range.low().combine(range.high(), (a, b) -> (a + b) / 2),
                List.of(range.low(), range.high()));
    }

    private Law weibull(Arguments arguments) {
        Profile shape = plain(arguments, "shape", Bounds.POSITIVE);
        Quantity scale = parameter(arguments, "scale", Bounds.POSITIVE);
        Profile mean = scale.nominal().combine(shape, (lambda, k) -> lambda * gamma(1 + 1 / k));
        return new Law(Distribution.WEIBULL, scale, mean, List.of(shape, scale.nominal()));
    }

    private Law beta(Arguments arguments) {
        Profile alpha = plain(arguments, "alpha", Bounds.POSITIVE);
        Profile beta = plain(arguments, "beta", Bounds.POSITIVE);
        return new Law(
                Distribution.BETA,
                Quantity.number(alpha),
                alpha.combine(beta, (a, b) -> a / (a + b)),
                List.of(alpha, beta));
    }

    private Law rayleigh(Arguments arguments) {
        Quantity scale = parameter(arguments, "scale", Bounds.POSITIVE);
        return new Law(
                Distribution.RAYLEIGH, scale, scale.nominal().times(Math.sqrt(Math.PI / 2)), List.of(scale.nominal()));
    }

    private Law bernoulli(Arguments arguments) {
        Profile probability = plain(arguments, "probability", Bounds.SHARE);
        return new Law(Distribution.BERNOULLI, Quantity.number(probability), probability, List.of(probability));
    }

    /** A spread has its middle's dimension, but that of a temperature may be in K. */
    static void requireSpread(Evaluator evaluator, Quantity middle, Quantity spread) {
        if (!middle.dimension().equals(Dimension.TEMPERATURE)
                || !spread.dimension().equals(Dimension.TEMPERATURE_DIFFERENCE)) {
            evaluator.algebra().requireSame(middle, spread);
        }
    }

    /** In the usual unit of its dimension, which is also that of draws. */
    private Quantity parameter(Arguments arguments, String name, Bounds bounds) {
        Expression expression = arguments.get(name);
        Quantity quantity = evaluator.quantity(expression);
        Dimension dimension = quantity.dimension();
        Profile values = Expect.known(quantity, expression, "'" + name + "'")
                .map(value -> Quantities.inUsualUnit(value, dimension));
        Expect.within(
                bounds, values, Quantities.usualUnit(dimension, evaluator.currency()), expression, "'" + name + "'");
        return Quantity.of(dimension, values, quantity.unit());
    }

    private Profile plain(Arguments arguments, String name, Bounds bounds) {
        return Expect.profile(evaluator, arguments.get(name), "", bounds, "'" + name + "'");
    }

    /** Stirling's series, after raising the argument to where it is good to twelve digits. */
    private static double gamma(double argument) {
        double x = argument;
        double raised = 1;
        while (x < 20) {
            raised *= x++;
        }
        double series = 1 / (12 * x) - 1 / (360 * Math.pow(x, 3)) + 1 / (1260 * Math.pow(x, 5));
        return Math.sqrt(2 * Math.PI / x) * Math.exp(x * Math.log(x) - x + series) / raised;
    }
}
