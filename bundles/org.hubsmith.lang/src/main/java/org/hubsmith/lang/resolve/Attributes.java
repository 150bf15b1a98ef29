package org.hubsmith.lang.resolve;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.source.Locator;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.lang.values.Value;
import org.hubsmith.model.Expression;
import org.hubsmith.model.Reference;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;

/**
 * Reads one element's attributes in the units, bounds and defaults that the metamodel states. A faulty or missing one
 * is reported and reads as NaN, which no later comparison objects to.
 */
final class Attributes {
    static final Profile FAULTY = Profile.of(Double.NaN);

    private final EObject element;
    private final Evaluator evaluator;
    private final Locator locator;
    private final Conversion conversion;
    private final String name;

    Attributes(EObject element, String name, Evaluator evaluator) {
        this.element = element;
        this.name = name;
        this.evaluator = evaluator;
        this.locator = evaluator.environment().vocabulary().locator();
        this.conversion = new Conversion(name, evaluator);
    }

    String name() {
        return name;
    }

    Conversion conversion() {
        return conversion;
    }

    /** Holds the attributes that have been read so far, so it comes last. */
    Origin origin() {
        Map<String, Origin.Written> written = new HashMap<>(conversion.written());
        AttributeSpec.of(element.eClass()).forEach((attribute, spec) -> {
            if (has(attribute) && !written.containsKey(attribute)) {
                Position position = spec.words().isEmpty()
                        ? locator.position(expression(attribute))
                        : locator.position(element, spec.feature());
                written.put(attribute, new Origin.Written(position, "", 1));
            }
        });
        return new Origin(locator.position(element), written, AttributeSpec.NAMES);
    }

    /** Lets messages point to a part of an attribute's value, under a name of its own. */
    void note(String part, Expression place) {
        conversion.written().put(part, new Origin.Written(locator.position(place), "", 1));
    }

    boolean has(String attribute) {
        return element.eIsSet(spec(attribute).feature());
    }

    /** Whether its value is just this word. */
    boolean is(String attribute, String word) {
        return expression(attribute) instanceof Reference reference
                && reference.getPath().equals(word);
    }

    /** Whether its value is {@code unlimited}. A model may give that name to a value of its own. */
    boolean isUnlimited(String attribute) {
        return expression(attribute) instanceof Reference reference
                && evaluator.value(reference).equals(new Value.Unlimited(false));
    }

    Profile profile(String attribute) {
        return optionalProfile(attribute).orElseGet(() -> defaultOf(attribute));
    }

    Optional<Profile> optionalProfile(String attribute) {
        return read(
                attribute,
                FAULTY,
                (spec, place) -> spec.mayBeUnlimited() && isUnlimited(attribute)
                        ? Profile.UNLIMITED
                        : conversion.profile(spec, place));
    }

    double single(String attribute) {
        return profile(attribute).at(0);
    }

    OptionalDouble optionalSingle(String attribute) {
        return has(attribute) ? OptionalDouble.of(single(attribute)) : OptionalDouble.empty();
    }

    Optional<Range> range(String attribute) {
        return read(attribute, new Range(FAULTY, FAULTY), conversion::range);
    }

    Optional<Affine> price(String attribute, boolean decisionsAllowed) {
        return read(attribute, Affine.of(FAULTY), (spec, value) -> conversion.price(spec, value, decisionsAllowed));
    }

    /** Empty if it is not given, or is as unlimited as its default; {@code faulty} if the reader objects. */
    <T> Optional<T> read(String attribute, T faulty, BiFunction<AttributeSpec, Expression, T> reader) {
        if (!has(attribute)) {
            if (spec(attribute).defaultText().isEmpty()) {
                require(attribute, "");
            }
            return Optional.empty();
        }
        if (spec(attribute).defaultText().equals(Optional.of(Value.Unlimited.WORD)) && isUnlimited(attribute)) {
            return Optional.empty();
        }
        try {
            return Optional.of(reader.apply(spec(attribute), expression(attribute)));
        } catch (InvalidValue invalid) {
            invalid.report(evaluator.environment().faults(), expression(attribute));
            return Optional.of(faulty);
        }
    }

    /** Reports an attribute that is left out, unless it may be in a statement that could not be read. */
    void require(String attribute, String reason) {
        if (!has(attribute) && !evaluator.environment().vocabulary().isLost().test(attribute)) {
            AttributeSpec spec = spec(attribute);
            String value = spec.words().isEmpty()
                    ? Quantities.describeUnit(spec.unit(), evaluator.currency())
                    : Phrases.oneOf(spec.words());
            String message =
                    "this " + Forms.keyword(element.eClass()) + " needs '" + attribute + "', " + value + reason;
            evaluator.environment().faults().add(Rule.MISSING_ATTRIBUTE, element, message);
        }
    }

    /** Reports each of these attributes that is given. */
    void refuse(Rule rule, String reason, String... attributes) {
        for (String attribute : attributes) {
            if (has(attribute)) {
                evaluator
                        .environment()
                        .faults()
                        .add(rule, origin().positionOf(attribute), "'" + attribute + "' " + reason);
            }
        }
    }

    private Profile defaultOf(String attribute) {
        return spec(attribute)
                .defaultText()
                .map(text -> text.equals("unlimited") ? Profile.UNLIMITED : Profile.of(Double.parseDouble(text)))
                .orElse(FAULTY);
    }

    private Expression expression(String attribute) {
        return (Expression) element.eGet(spec(attribute).feature());
    }

    private AttributeSpec spec(String attribute) {
        return Objects.requireNonNull(AttributeSpec.of(element.eClass()).get(attribute), attribute);
    }
}
