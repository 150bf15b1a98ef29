package org.hubsmith.formulation.device;

import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.device.Converters.Product;
import org.hubsmith.formulation.frame.Sizing;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.device.Converter;

/**
 * CHP units that may forgo heat: extraction turbines, which gain electricity by it, and engines with a bypass cooler.
 * With forgone heat b, electricity = ηe·fuel + powerLoss·b and heat = ηh·fuel − b.
 */
final class Extraction {
    private final Units units;
    private final Domain<Product> heats;
    private final Link unit;
    private final Sum heat;
    private final Sum upReserve;

    Extraction(Units units, Domain.Children<Product> products, Sum produced, Sum input) {
        this.units = units;
        heats = products.rows()
                .where("mayBeForgone", product -> product.converter().mayForgo(product.carrier()));
        unit = products.parent();
        heat = produced;
        Variable forgone = heats.variable(
                        "forgoneHeat", "The heat that a CHP unit's fuel allows, and that it does not give, in MW")
                .nonNegative();

        // At a given output, the electricity that is gained saves fuel, and with that the fuel's heat.
        Expr missing = heats.series("heatPerForgone", product -> powerLoss(product)
                        .combine(perOutput(product), (loss, share) -> 1 + loss * share))
                .times(forgone);
        produced.add(heats, missing.negated());
        input.add(
                heats,
                unit,
                heats.series("fuelPerForgone", product -> powerLoss(product)
                                .combine(
                                        product.converter().yields().get(0).efficiency(),
                                        (loss, efficiency) -> loss / efficiency))
                        .times(forgone)
                        .negated());

        Parameter ofHeat = units.offers()
                .rows()
                .number(
                        "ofForgoneHeat",
                        offer -> offer.of(Converter.class)
                                        .filter(own -> own.device()
                                                .mayForgo(own.reserve().carrier()))
                                        .isPresent()
                                ? 1
                                : 0);
        upReserve = units.offers()
                .sum("heatUp", "The up reserve of heat that a CHP unit may forgo, in MW", Reserve.Kind.UP, ofHeat);
        Sum downReserve = units.offers().sum("heatDown", "Its down reserve of heat, in MW", Reserve.Kind.DOWN, ofHeat);
        heats.require(
                "heatToForgo",
                "No more heat is forgone, or offered as down reserve, than there is.",
                produced.atLeast(downReserve.at(unit)));
        if (units.isFree()) {
            limits(missing);
        } else {
            units.side().totals().idleOutput().add(heats, units.side().algebra().total(forgone));
        }
    }

    private void limits(Expr missing) {
        Domain<Product> gaining =
                heats.where("gainsPower", product -> !powerLoss(product).isZero());
        Sizing.Capacity capacity = units.side()
                .sizing()
                .ceiling(gaining, "electricCapacity", product -> product.converter()
                        .capacity());
        gaining.require(
                        "extractionFuel",
                        "Its fuel, with that for up reserve, is at most what gives the capacity with no heat.",
                        units.output()
                                .at(unit)
                                .plus(units.raise().at(unit))
                                .plus(gaining.series("powerLoss", Extraction::powerLoss)
                                        .times(heat.plus(heatReserve())))
                                .atMost(capacity.value()))
                .limitedBy(Limit.device("capacity", "MW"));

        Domain<Product> offering = heats.whereIn(
                "offersHeat",
                (product, situation) -> ResultCatalogue.reservesOf(product.converter(), situation.system()).stream()
                        .anyMatch(reserve -> reserve.kind() == Reserve.Kind.UP
                                && reserve.carrier().equals(product.carrier())));
        Variable raise = offering.variable(
                        "raiseForHeat", "The rise in output that an up reserve of heat would take, in MW")
                .nonNegative();
        units.raise().add(offering, unit, raise);
        offering.require(
                "heatHeadroom",
                "Up reserve of heat is what is forgone, and what more output would bring.",
                heatReserve()
                        .atMost(missing.plus(offering.series("heatPerRaise", Extraction::perOutput)
                                .times(raise))));
    }

    /** The rows of heat that may be forgone. */
    Domain<Product> rows() {
        return heats;
    }

    Expr heatReserve() {
        return upReserve.at(unit).in(heats);
    }

    private static Profile powerLoss(Product product) {
        return product.converter().powerLoss().orElseThrow();
    }

    private static Profile perOutput(Product product) {
        return product.converter().shareOf(product.carrier());
    }
}
