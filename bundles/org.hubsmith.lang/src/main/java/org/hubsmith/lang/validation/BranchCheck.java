package org.hubsmith.lang.validation;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.system.Amount;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.Network;

/** A branch joins two different nodes, and a line has an impedance and gains no power. */
final class BranchCheck {
    private BranchCheck() {}

    static void check(EnergySystem system, Faults faults) {
        for (Network network : system.networks()) {
            for (Branch branch : network.branches()) {
                if (branch.from().equals(branch.to())) {
                    faults.add(Rule.BRANCH, branch.origin().position(), "this joins " + branch.from() + " to itself");
                } else if (branch instanceof ElectricityNetwork.Line line
                        && line.resistance() == 0
                        && line.reactance() == 0) {
                    faults.add(
                            Rule.BRANCH,
                            line.origin().position(),
                            "a line needs some resistance or reactance; for a closed switch, use one node or a very small reactance");
                }
            }
        }
    }

    /** A rating of zero stops a branch's flow, but does not take the branch away. That matters if both ends have other feeds. */
    static void checkSizes(EnergySystem system, Faults faults) {
        for (Network network : system.networks()) {
            for (Branch branch : network.branches()) {
                branch.rating()
                        .filter(rating -> rating.fixed().isZero())
                        .flatMap(Amount::size)
                        .filter(size -> size.min() == 0 && isOptional(branch, network))
                        .ifPresent(size -> faults.add(
                                Rule.ZERO_RATING,
                                size.origin().position(),
                                "at a rating of 0, " + branch.name()
                                        + " still ties its two ends together, so the study cannot choose to leave it unbuilt; "
                                        + "begin the range above 0, and compare with a study 'without' this branch"));
            }
        }
    }

    private static boolean isOptional(Branch branch, Network network) {
        Set<String> near = Graph.coupledWithout(network, branch, branch.from());
        Set<String> far = Graph.coupledWithout(network, branch, branch.to());
        return near.contains(branch.to())
                || Stream.of(near, far)
                        .allMatch(side -> network.supplies().stream().anyMatch(supply -> side.contains(supply.node())));
    }

    /** Only the first negative resistance of a network is pointed out, since an equivalent of a large grid has many. */
    static void checkLosses(EnergySystem system, Faults faults) {
        for (ElectricityNetwork grid : system.networks(ElectricityNetwork.class)) {
            List<ElectricityNetwork.Line> gaining =
                    grid.lines().stream().filter(line -> line.resistance() < 0).toList();
            if (!gaining.isEmpty()) {
                faults.add(
                        Rule.NEGATIVE_LOSS,
                        gaining.get(0).origin().positionOf("resistance"),
                        "a line with a negative resistance gains power, which is right only in an equivalent circuit"
                                + (gaining.size() > 1
                                        ? "; " + grid.name() + " has " + gaining.size() + " such lines"
                                        : ""));
            }
            for (ElectricityNetwork.DcLine line : grid.dcLines()) {
                if (line.efficiency() < 1
                        && Math.min(line.flow().low().min(), line.setpoint().min()) < 0) {
                    faults.add(
                            Rule.NEGATIVE_LOSS,
                            line.origin().positionOf("efficiency"),
                            "with an 'efficiency', a negative flow gains power; declare a second dcLine for the other direction");
                }
            }
        }
    }
}
