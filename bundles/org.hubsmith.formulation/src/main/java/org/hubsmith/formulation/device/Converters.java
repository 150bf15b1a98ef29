package org.hubsmith.formulation.device;

import java.util.Optional;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.frame.Balances;
import org.hubsmith.formulation.frame.Layout;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.PartLoad;

/** CHP units, boilers, heat pumps and general converters: every flow follows the output, in a fixed share or along a curve. */
final class Converters {
    private final Units units;
    private final Balances balances;
    private final Domain<Converter> converters;
    private final Sum input;

    /** One of a converter's products. */
    record Product(Converter converter, Converter.Yield yield) {
        String carrier() {
            return yield.carrier();
        }
    }

    private record Intake(Converter converter, Converter.Intake intake) {
        String carrier() {
            return intake.carrier();
        }
    }

    private Converters(Units units) {
        this.units = units;
        balances = units.side().balances();
        converters = units.rows().ofType("isConverter", Converter.class);
        input = converters.sum("input", "What a converter takes, in MW");
    }

    static void write(Units units) {
        Converters converters = new Converters(units);
        converters.input();
        converters.intakes();
        converters.products();
    }

    private void input() {
        Domain<PartLoadCurves.Along> curved =
                converters.having("hasInputCurve", converter -> along(converter, PartLoad.INPUT));
        Domain<Converter> plain = converters.except(curved);
        input.add(plain, units.output().over(plain.series("efficiency", converter -> converter
                .yields()
                .get(0)
                .efficiency())));
        units.curves().add(input, curved);
        balances.take(
                converters,
                balances.link(
                        "inputPlace", converters, converter -> Balances.keyOf(converter.site(), converter.input())),
                input);
        converters.report("input", input);
        units.electricPower()
                .add(
                        converters.where(
                                "takesElectricity", converter -> Carriers.ELECTRICITY.equals(converter.input())),
                        input);
    }

    private void intakes() {
        Layout.Level level = units.side().level();
        Domain.Children<Intake> children = converters.children(
                level.named("intake"), level.named("intakes"), (converter, situation) -> converter.intakes().stream()
                        .map(intake -> new Intake(converter, intake))
                        .toList());
        Domain<Intake> intakes = children.rows();
        Sum taken = intakes.sum("taken", "What a converter takes of each further input, in MW")
                .add(intakes.series("share", row -> row.intake().share()).times(input.at(children.parent())));
        balances.take(
                intakes,
                balances.link(
                        "place", intakes, row -> Balances.keyOf(row.converter().site(), row.carrier())),
                taken);
        intakes.reportAs(row -> row.converter().name() + "." + row.carrier(), taken);
        units.electricPower()
                .add(
                        intakes.where("isElectricity", row -> Carriers.ELECTRICITY.equals(row.carrier())),
                        children.parent(),
                        taken);
    }

    private void products() {
        Layout.Level level = units.side().level();
        Domain.Children<Product> children = converters.children(
                level.named("product"), level.named("products"), (converter, situation) -> converter.yields().stream()
                        .map(yield -> new Product(converter, yield))
                        .toList());
        Domain<Product> products = children.rows();
        Link unit = children.parent();
        Domain<PartLoadCurves.Along> curved = products.having("hasCurve", product -> Optional.of(product.converter())
                .filter(converter -> converter.products().indexOf(product.carrier()) > 0)
                .flatMap(converter -> along(converter, product.carrier())));
        Parameter perOutput =
                products.series("perOutput", product -> product.converter().shareOf(product.carrier()));
        Sum produced = products.sum("produced", "What a converter gives of each product, in MW")
                .add(products.except(curved), perOutput.times(units.output().at(unit)));
        units.curves().add(produced, curved, unit);
        Extraction extraction = new Extraction(units, children, produced, input);

        balances.give(
                products,
                balances.link(
                        "place",
                        products,
                        product -> Balances.keyOf(product.converter().site(), product.carrier())),
                produced);
        products.reportAs(product -> product.converter().name() + "." + product.carrier(), produced);
        units.electricPower()
                .add(
                        products.where("isElectricity", product -> Carriers.ELECTRICITY.equals(product.carrier())),
                        unit,
                        produced);

        Domain<Amount> capped = products.having(
                "hasCapacity", product -> product.yield().capacity().filter(capacity -> units.isFree()));
        Expr broughtByReserve = products.except(extraction.rows())
                .series("mostPerOutput", Converters::mostPerOutput)
                .times(units.raise().at(unit));
        capped.require(
                        "heatCapacity",
                        "A CHP unit's heat has a capacity of its own.",
                        produced.plus(broughtByReserve)
                                .plus(extraction.heatReserve())
                                .atMost(units.side()
                                        .sizing()
                                        .ceiling(capped, "capacity", amount -> amount)
                                        .value()))
                .limitedBy(Limit.device("heatCapacity", "MW"));
    }

    private static Optional<PartLoadCurves.Along> along(Converter converter, String flow) {
        return converter
                .curve()
                .map(curve -> new PartLoadCurves.Along(converter, curve.flows().get(flow)));
    }

    /** The most of a product that one more MW of output brings, at any load. */
    private static Profile mostPerOutput(Product product) {
        return product.converter()
                .curve()
                .map(curve -> curve.slopes(curve.flows().get(product.carrier())).stream()
                        .reduce(Profile.ZERO, (a, b) -> a.combine(b, Math::max)))
                .orElseGet(() -> product.converter().shareOf(product.carrier()));
    }
}
