package org.hubsmith.lang.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.lang.values.Quantity;
import org.hubsmith.lang.values.Unknown;
import org.hubsmith.model.Expression;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Size;

/** Reads the attributes that may be sized, or that follow a capacity. */
final class Amounts {
    private static final Amount FAULTY = Amount.of(Attributes.FAULTY);

    private final Attributes attributes;
    private final Conversion conversion;

    Amounts(Attributes attributes) {
        this.attributes = attributes;
        this.conversion = attributes.conversion();
    }

    Amount capacity(String attribute) {
        return optionalCapacity(attribute).orElse(FAULTY);
    }

    Optional<Amount> optionalCapacity(String attribute) {
        return attributes.read(
                attribute,
                FAULTY,
                (spec, place) -> isUnlimited(spec) ? Amount.UNLIMITED : sized(spec, quantity(place), attribute, place));
    }

    /** A connection's limit, which follows a size or else may follow decisions. */
    record ExchangeLimit(Affine largest, Optional<Amount> sized) {}

    ExchangeLimit exchangeLimit(String attribute) {
        return attributes
                .read(attribute, new ExchangeLimit(Affine.of(Attributes.FAULTY), Optional.empty()), (spec, place) -> {
                    Quantity quantity = quantity(place);
                    if (quantity.unknowns(Unknown.Sized.class).isEmpty()) {
                        return new ExchangeLimit(conversion.decidedLimit(spec, place), Optional.empty());
                    }
                    if (!quantity.unknowns(Unknown.Chosen.class).isEmpty()) {
                        throw new InvalidValue(
                                Rule.MISPLACED_SIZE,
                                "'" + attribute
                                        + "' follows either the hub's own size(…) or the leader's decision; leave one out");
                    }
                    Amount amount = sized(spec, quantity, attribute, place);
                    return new ExchangeLimit(Affine.of(amount.largest()), Optional.of(amount));
                })
                .orElse(new ExchangeLimit(Affine.UNLIMITED, Optional.empty()));
    }

    /** A store's power: given, sized, or its capacity over a duration. */
    Amount power(String attribute, Amount capacity) {
        return attributes
                .read(attribute, FAULTY, (spec, place) -> {
                    if (isUnlimited(spec)) {
                        return Amount.UNLIMITED;
                    }
                    Quantity quantity = quantity(place);
                    if (!quantity.dimension().equals(Dimension.TIME)) {
                        return sized(spec, quantity, attribute + "Capacity", place);
                    }
                    Profile hours = Expect.known(quantity, place, "a duration");
                    return shareOf(
                            capacity,
                            conversion
                                    .bounded(attribute, "h", hours, Bounds.POSITIVE, place)
                                    .map(time -> 1 / time),
                            spec);
                })
                .orElse(FAULTY);
    }

    /** An amount of its own, or a share of the capacity. */
    Optional<Amount> part(String attribute, Amount capacity) {
        return attributes.read(attribute, FAULTY, (spec, place) -> {
            if (isUnlimited(spec)) {
                return capacity;
            }
            Quantity quantity = quantity(place);
            if (!quantity.dimension().equals(Dimension.NONE)) {
                return Amount.of(
                        conversion.profile(spec, conversion.inUnit(spec, quantity, place), spec.bounds(), place));
            }
            if (quantity.unit().isEmpty()
                    && quantity.nominal().max() > 1
                    && !conversion.evaluator().environment().isDrawn()) {
                throw new InvalidValue(
                        Rule.MISSING_UNIT,
                        "'" + attribute + "' needs a unit: " + spec.unit() + ", or % of the capacity");
            }
            return shareOf(capacity, conversion.profile(spec, quantity, Bounds.SHARE, place), spec);
        });
    }

    private boolean isUnlimited(AttributeSpec spec) {
        return spec.mayBeUnlimited() && attributes.isUnlimited(spec.name());
    }

    private static Amount shareOf(Amount capacity, Profile share, AttributeSpec spec) {
        if (!capacity.isUnlimited()) {
            return capacity.times(share);
        }
        if (share.isZero()) {
            return Amount.ZERO;
        }
        throw new InvalidValue(
                Rule.CONFLICT,
                "'" + spec.name() + "' cannot follow a capacity that is unlimited; give it in " + spec.unit()
                        + ", or let the study choose the capacity with size(…)");
    }

    private Quantity quantity(Expression place) {
        return conversion.evaluator().quantity(place);
    }

    private Amount sized(AttributeSpec spec, Quantity given, String sizeName, Expression place) {
        Quantity quantity = conversion.inUnit(spec, given, place);
        List<Unknown.Sized> sizes = quantity.unknowns(Unknown.Sized.class);
        if (sizes.isEmpty()) {
            return Amount.of(conversion.profile(spec, quantity, spec.bounds(), place));
        }
        Unknown.Sized sized = sizes.get(0);
        if (sizes.size() > 1 || !sized.dimension().equals(quantity.dimension())) {
            throw new InvalidValue(
                    Rule.MISPLACED_SIZE, "'" + spec.name() + "' may hold one size(…), in " + spec.unit());
        }
        Map<Unknown, Profile> others = new LinkedHashMap<>(quantity.terms());
        Profile perSize = others.remove(sized);
        Quantity fixed =
                new Quantity(quantity.dimension(), quantity.nominal(), others, Optional.empty(), quantity.unit());
        Position position =
                conversion.evaluator().environment().vocabulary().locator().position(sized.call());
        Origin.Written written = conversion.written().get(spec.name());
        Origin origin = new Origin(position, Map.of(spec.name(), written));
        Size size = new Size(
                attributes.name() + "." + sizeName,
                origin,
                sized.min(),
                sized.max(),
                sized.unitCost(),
                spec.unit(),
                sized.step(),
                sized.fixedCost(),
                sized.annuity());
        return new Amount(
                conversion.profile(spec, fixed, spec.bounds(), place),
                Optional.of(size),
                conversion.bounded(spec.name(), "times its size", perSize, Bounds.NOT_NEGATIVE, place));
    }
}
