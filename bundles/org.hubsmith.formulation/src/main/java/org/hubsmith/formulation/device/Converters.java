package org.hubsmith.formulation.device;

import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.frame.Balances;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Converter;

/** CHP units, boilers, heat pumps and general converters: every flow is a fixed multiple of the output. */
final class Converters {
    private Converters() {}

    private record Product(Converter converter, Converter.Yield yield) {}

    static void write(Units units) {
        Side side = units.side();
        Domain<Converter> converters = units.rows().ofType("isConverter", Converter.class);
        Sum input = converters
                .sum("input", "What a converter takes, in MW")
                .add(units.output().over(converters.series("efficiency", Converters::firstEfficiency)));
        side.balances()
                .take(
                        converters,
                        side.balances()
                                .link(
                                        "inputPlace",
                                        converters,
                                        converter -> Balances.keyOf(converter.site(), converter.input())),
                        input);
        converters.report("input", input);
        units.electricPower()
                .add(
                        converters.where(
                                "takesElectricity", converter -> Carriers.ELECTRICITY.equals(converter.input())),
                        input);

        Domain.Children<Product> children = converters.children(
                side.level().named("product"),
                side.level().named("products"),
                (converter, situation) -> converter.yields().stream()
                        .map(yield -> new Product(converter, yield))
                        .toList());
        Domain<Product> products = children.rows();
        Parameter perOutput = products.series("perOutput", product -> product.converter()
                .shareOf(product.yield().carrier()));
        Sum produced = products.sum("produced", "What a converter gives of each product, in MW")
                .add(perOutput.times(units.output().at(children.parent())));
        side.balances()
                .give(
                        products,
                        side.balances()
                                .link(
                                        "place",
                                        products,
                                        product -> Balances.keyOf(
                                                product.converter().site(),
                                                product.yield().carrier())),
                        produced);
        products.reportAs(
                product -> product.converter().name() + "." + product.yield().carrier(), produced);
        units.electricPower()
                .add(
                        products.where(
                                "isElectricity",
                                product -> Carriers.ELECTRICITY.equals(
                                        product.yield().carrier())),
                        children.parent(),
                        produced);

        Domain<Amount> capped = products.having(
                "hasCapacity", product -> product.yield().capacity().filter(capacity -> units.isFree()));
        Expr withReserve = produced.plus(perOutput.times(units.raise().at(children.parent())));
        capped.require(
                        "heatCapacity",
                        "A CHP unit's heat has a capacity of its own.",
                        withReserve.atMost(side.sizing()
                                .ceiling(capped, "capacity", amount -> amount)
                                .value()))
                .limitedBy(Limit.device("heatCapacity", "MW"));
    }

    private static Profile firstEfficiency(Converter converter) {
        return converter.yields().get(0).efficiency();
    }
}
