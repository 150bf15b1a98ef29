package org.hubsmith.lang.ide.fix;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.ide.hover.Evaluation;
import org.hubsmith.lang.ide.model.CheckedModel;
import org.hubsmith.lang.ide.words.UsualUnits;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.model.Arithmetic;
import org.hubsmith.model.Expression;
import org.hubsmith.model.Group;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Interval;
import org.hubsmith.model.Measured;
import org.hubsmith.model.Operator;
import org.hubsmith.model.Signed;

/** Finds the parts of a value that lack a unit, and the units that they may have. */
final class BareNumbers {
    private BareNumbers() {}

    /** None if a part has a unit already. */
    static List<Expression> of(Expression value, CheckedModel model) {
        List<Expression> sides = sides(value);
        List<Expression> bare = sides.stream()
                .filter(side ->
                        dimension(side, model).filter(Dimension.NONE::equals).isPresent())
                .toList();
        List<Expression> parts =
                sides.isEmpty() || value instanceof Arithmetic && bare.size() == 2 ? List.of(value) : bare;
        boolean mendable =
                parts.stream().noneMatch(part -> part instanceof Measured measured && measured.getUnit() != null);
        return mendable ? parts : List.of();
    }

    /** Those of the other side of a sum or range, or else of the attribute. */
    static List<String> units(Expression value, CheckedModel model) {
        for (Expression side : sides(value)) {
            Optional<Dimension> dimension = dimension(side, model).filter(found -> !found.equals(Dimension.NONE));
            if (dimension.isPresent()) {
                Stream<String> written =
                        Stream.ofNullable(side instanceof Measured measured ? measured.getUnit() : null);
                return Stream.concat(written, UsualUnits.of(dimension.get(), model.currency()).stream())
                        .distinct()
                        .toList();
            }
        }
        EObject whole = value;
        while (whole.eContainer() instanceof Interval || whole.eContainer() instanceof Group) {
            whole = whole.eContainer();
        }
        if (whole.eContainingFeature() == Literals.HORIZON__STEP_LENGTH) {
            return UsualUnits.like("h", model.currency());
        }
        AttributeSpec attribute = AttributeSpec.of(whole.eContainer().eClass())
                .get(whole.eContainingFeature().getName());
        return attribute == null
                ? List.of()
                : UsualUnits.of(attribute, model.currency()).stream()
                        .filter(unit -> !List.of("GW", "W", "GWh").contains(unit))
                        .toList();
    }

    /** Whether a unit written straight after it applies to all of it. */
    static boolean takesUnit(Expression value) {
        return value instanceof Measured || value instanceof Signed signed && takesUnit(signed.getValue());
    }

    private static List<Expression> sides(Expression value) {
        if (value instanceof Interval range) {
            return List.of(range.getLow(), range.getHigh());
        }
        return value instanceof Arithmetic sum
                        && (sum.getOperator() == Operator.PLUS || sum.getOperator() == Operator.MINUS)
                ? List.of(sum.getLeft(), sum.getRight())
                : List.of();
    }

    private static Optional<Dimension> dimension(Expression value, CheckedModel model) {
        return Evaluation.of(model, Optional.of(value))
                .map(known -> known.value(value))
                .flatMap(Evaluation::dimension);
    }
}
