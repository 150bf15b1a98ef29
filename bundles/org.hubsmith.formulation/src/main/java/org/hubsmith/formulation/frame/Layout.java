package org.hubsmith.formulation.frame;

import java.util.List;
import java.util.Optional;
import org.hubsmith.formulation.algebra.Algebra;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.study.Study;

/** The parts of a study's algebra, in the order in which they are built. */
public record Layout(
        Study study,
        Algebra algebra,
        Part decisions,
        Level hubs,
        Level operator,
        Part electricity,
        Part gas,
        Part heat,
        Part water,
        Optional<Part> followerConstraints,
        Part constraints,
        Part profitCounterpart,
        Optional<Part> followerObjective,
        Part costCounterpart) {
    /**
     * Where the equations of the hubs, of the operator, or of both go.
     *
     * @param prefix tells its tables from the other level's
     * @param sizes comes before the networks, whose limits may follow a size
     */
    public record Level(
            String prefix,
            boolean hasHubs,
            boolean hasOperator,
            Part sizes,
            Part devices,
            Part trade,
            Part balances,
            Part accounts) {
        public String named(String table) {
            return prefix.isEmpty() ? table : prefix + capitalised(table);
        }

        public boolean owns(Device device) {
            return owns(device.site().hub());
        }

        /** Whether it holds what belongs to this hub, or to none. */
        public boolean owns(Optional<String> hub) {
            return hub.isPresent() ? hasHubs : hasOperator;
        }
    }

    public static String capitalised(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    public static Layout of(Study study) {
        return study.follower().isPresent() ? twoLevels(study) : oneLevel(study);
    }

    private static Layout oneLevel(Study study) {
        Algebra algebra = new Algebra();
        Part decisions = decisions(algebra);
        Part devices = algebra.addPart("Devices", "Loads, sources, converters and stores.", Part.Level.LEADER);
        Part trade = algebra.addPart(
                "Trade", "The hubs' connections, and the markets for energy and reserve.", Part.Level.LEADER);
        List<Part> networks = networks(algebra);
        Part balances =
                algebra.addPart("Balances", "What goes in comes out, in each hub and at each node.", Part.Level.LEADER);
        Part accounts = algebra.addPart("Accounts", "Money, losses and emissions.", Part.Level.LEADER);
        Level all = new Level("", true, true, devices, devices, trade, balances, accounts);
        Part constraints = constraints(algebra);
        Part counterpart = counterpart(algebra);
        return new Layout(
                study,
                algebra,
                decisions,
                all,
                all,
                networks.get(0),
                networks.get(1),
                networks.get(2),
                networks.get(3),
                Optional.empty(),
                constraints,
                counterpart,
                Optional.empty(),
                counterpart);
    }

    private static Layout twoLevels(Study study) {
        Algebra algebra = new Algebra();
        Part decisions = decisions(algebra);
        Part lower = algebra.addPart(
                "LowerLevel", "The follower: the hubs, which maximise their profit.", Part.Level.FOLLOWER);
        Part followerConstraints = algebra.addPart(
                "LowerLevelConstraints", "The model's own constraints on the hubs alone.", Part.Level.FOLLOWER);
        Part profitCounterpart =
                algebra.addPart("LowerLevelCounterpart", "The hubs' profit at the worst prices.", Part.Level.FOLLOWER);
        Part followerObjective =
                algebra.addPart("LowerLevelObjective", "What the follower optimises.", Part.Level.FOLLOWER);
        List<Part> networks = networks(algebra);
        Part upper = algebra.addPart(
                "UpperLevel",
                "The leader: the devices outside the hubs, the networks' balances and the totals.",
                Part.Level.LEADER);
        Level hubs = new Level("hub", true, false, lower, lower, lower, lower, lower);
        Level operator = new Level("", false, true, decisions, upper, upper, upper, upper);
        return new Layout(
                study,
                algebra,
                decisions,
                hubs,
                operator,
                networks.get(0),
                networks.get(1),
                networks.get(2),
                networks.get(3),
                Optional.of(followerConstraints),
                constraints(algebra),
                profitCounterpart,
                Optional.of(followerObjective),
                counterpart(algebra));
    }

    private static Part decisions(Algebra algebra) {
        return algebra.addPart(
                "LeaderDecisions", "The prices, limits and sizes that the leader sets.", Part.Level.LEADER);
    }

    private static List<Part> networks(Algebra algebra) {
        return List.of(
                algebra.addPart(
                        "ElectricityFlows",
                        "The electricity networks. Impedances are per unit on 1 MVA.",
                        Part.Level.LEADER),
                algebra.addPart("GasFlows", "The gas networks.", Part.Level.LEADER),
                algebra.addPart("HeatFlows", "The heat networks under the conductance model.", Part.Level.LEADER),
                algebra.addPart("WaterFlows", "The heat networks with supply and return pipes.", Part.Level.LEADER));
    }

    private static Part constraints(Algebra algebra) {
        return algebra.addPart("OwnConstraints", "The model's own constraints.", Part.Level.LEADER);
    }

    private static Part counterpart(Algebra algebra) {
        return algebra.addPart("RobustCounterpart", "The objective at the worst prices.", Part.Level.LEADER);
    }
}
