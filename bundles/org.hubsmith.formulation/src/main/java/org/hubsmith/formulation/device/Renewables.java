package org.hubsmith.formulation.device;

import java.util.function.Predicate;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Balances;
import org.hubsmith.formulation.frame.Operator;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.formulation.frame.Sizing;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Renewable;

/** Wind, sun and other sources that give what is available. */
public final class Renewables {
    private Renewables() {}

    public static void write(Side side) {
        Domain<Renewable> renewables = side.devices("renewable", "renewables", Renewable.class);
        Predicate<Renewable> mustFeed =
                renewable -> !renewable.curtailable() || side.study().isSimulation();
        Sizing.Capacity available = side.sizing().ceiling(renewables, "available", Renewables::available);
        Parameter least = renewables.series(
                "leastOutput",
                renewable -> mustFeed.test(renewable) ? available(renewable).fixed() : Profile.ZERO);
        Domain<Renewable> curtailable = renewables.where("curtailable", mustFeed.negate());
        Limit limit = Limit.device("capacity", "MW").withLower("availability").asFactor();

        Variable output = renewables
                .variable("renewableOutput", "What a renewable gives, in MW")
                .between(least, available.bound())
                .limitedBy(limit);
        curtailable
                .and(available.sized())
                .require(
                        "withinAvailability",
                        "A renewable gives no more than its size makes available.",
                        output.atMost(available.value()))
                .limitedBy(limit);
        renewables
                .except(curtailable)
                .and(available.sized())
                .require(
                        "allThatIsAvailable",
                        "One that cannot be curtailed gives all of that.",
                        output.equalTo(available.value()))
                .limitedBy(limit);

        Link place = side.balances()
                .link("place", renewables, renewable -> Balances.keyOf(renewable.site(), renewable.carrier()));
        side.balances().give(renewables, place, output);
        renewables.report("output", output);
        Sum curtailed = renewables
                .sum("curtailed", "What is available and not used, in MW")
                .add(available.value().minus(output));
        renewables.report("curtailed", curtailed);
        Domain<Renewable> charged = renewables.where(
                "hasCurtailCost", renewable -> !renewable.curtailCost().isZero());
        side.ledger()
                .spend(
                        charged,
                        side.ledger().account(charged, "running", Operator::ownerOf),
                        side.algebra()
                                .total(charged.series("curtailCost", Renewable::curtailCost)
                                        .times(curtailed)));
        new Inverters<>(side, renewables, "renewable").rate(output);
    }

    private static Amount available(Renewable renewable) {
        return renewable.capacity().times(renewable.availability());
    }
}
