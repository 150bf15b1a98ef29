package org.hubsmith.formulation.device;

import java.util.List;
import java.util.Map;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Balances;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.formulation.frame.Sizing;
import org.hubsmith.formulation.market.Reserves;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.device.Trigenerator;
import org.hubsmith.system.device.Unit;

/** CCHP units, which split their fuel freely between electricity on one side, and heat with cooling on the other. */
final class Trigeneration {
    private Trigeneration() {}

    static void write(Units units) {
        Side side = units.side();
        Domain<Trigenerator> plants = units.rows().ofType("isTrigenerator", Trigenerator.class);
        Variable heat =
                plants.variable("trigeneratedHeat", "A CCHP unit's heat, in MW").nonNegative();
        Sum cooling = plants.sum("trigeneratedCooling", "A CCHP unit's cooling, in MW")
                .add(plants.series("coolingRatio", Trigenerator::coolingRatio).times(heat));
        Sum fuel = plants.sum("trigenerationFuel", "A CCHP unit's gas, in MW")
                .add(units.output()
                        .plus(heat)
                        .plus(cooling)
                        .over(plants.series("totalEfficiency", Trigenerator::efficiency)));
        Map<String, Quantity> products =
                Map.of(Carriers.ELECTRICITY, units.output(), Carriers.HEAT, heat, Carriers.COOLING, cooling);
        for (String carrier : List.of(Carriers.ELECTRICITY, Carriers.HEAT, Carriers.COOLING)) {
            side.balances().give(plants, place(side, plants, carrier), products.get(carrier));
            plants.report(carrier, products.get(carrier));
        }
        side.balances().take(plants, place(side, plants, Carriers.GAS), fuel);
        plants.report("input", fuel);
        units.electricPower().add(plants, units.output());
        if (units.isFree()) {
            limits(units, plants, fuel, heat);
        } else {
            side.totals().idleOutput().add(plants, side.algebra().total(heat));
            plants.and(units.on().domain())
                    .require(
                            "onWhileBurning",
                            "A CCHP unit is on while it burns gas.",
                            fuel.atMost(plants.series("mostFuel", Trigeneration::mostSimulatedFuel)
                                    .times(units.on())));
        }
    }

    private static void limits(Units units, Domain<Trigenerator> plants, Sum fuel, Variable heat) {
        Reserves.Offers<Unit> offers = units.offers();
        Domain<Reserves.Offer<Trigenerator>> ofPlants =
                offers.rows().having("ofTrigenerator", offer -> offer.of(Trigenerator.class));
        Sum reserveFuel = offers.sum(
                "reserveFuel",
                "The gas that a CCHP unit's up reserve would take, in MW",
                Reserve.Kind.UP,
                ofPlants.series("fuelPerReserve", Trigeneration::fuelPerReserve));
        Sum reserveHeat = offers.sum(
                "reserveHeat",
                "The heat that a CCHP unit's down reserve would give up, in MW",
                Reserve.Kind.DOWN,
                ofPlants.series("heatPerReserve", Trigeneration::heatPerReserve));
        Sizing.Capacity capacity = units.side().sizing().ceiling(plants, "fuelCapacity", Trigenerator::fuelCapacity);
        Limit limit = Limit.device("fuelCapacity", "MW");
        plants.require(
                        "fuelLimit",
                        "Fuel, with that for up reserve, is within the fuel capacity.",
                        fuel.plus(reserveFuel).atMost(capacity.value()))
                .limitedBy(limit);
        plants.and(units.on().domain())
                .require(
                        "fuelOnlyWhileOn",
                        "A CCHP unit that is off burns nothing.",
                        fuel.plus(reserveFuel).atMost(capacity.bigM().times(units.on())))
                .limitedBy(limit.timesState(units.on()));
        plants.whereIn("offersHeatReserve", Reserves::isOffering)
                .require(
                        "heatFootroom",
                        "Down reserve is heat or cooling that could be given up.",
                        reserveHeat.atMost(heat));
    }

    private static Link place(Side side, Domain<Trigenerator> plants, String carrier) {
        return side.balances().link(carrier + "Place", plants, plant -> Balances.keyOf(plant.site(), carrier));
    }

    private static Profile mostSimulatedFuel(Trigenerator plant) {
        return Units.mostSimulated(plant)
                .combine(plant.efficiency(), (output, efficiency) -> output / efficiency)
                .combine(plant.fuelCapacity().largest(), Double::sum)
                .map(Sizing::bigM);
    }

    private static Profile heatPerReserve(Reserves.Offer<Trigenerator> offer) {
        return switch (offer.reserve().carrier()) {
            case Carriers.HEAT -> Profile.ONE;
            case Carriers.COOLING -> offer.device().coolingRatio().map(ratio -> ratio > 0 ? 1 / ratio : 0);
            default -> Profile.ZERO;
        };
    }

    private static Profile fuelPerReserve(Reserves.Offer<Trigenerator> offer) {
        Trigenerator plant = offer.device();
        Profile useful = Carriers.ELECTRICITY.equals(offer.reserve().carrier())
                ? Profile.ONE
                : heatPerReserve(offer).combine(plant.coolingRatio(), (heat, ratio) -> heat * (1 + ratio));
        return useful.combine(plant.efficiency(), (energy, efficiency) -> energy / efficiency);
    }
}
