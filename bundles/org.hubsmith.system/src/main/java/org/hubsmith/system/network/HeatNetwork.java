package org.hubsmith.system.network;

import java.util.List;
import java.util.Optional;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;

/**
 * A district-heating network; all its pipes are of the kind that its {@code control} names.
 *
 * <p>Under flow control a node is, in each step, a consumer or a producer by the sign of its pipes' net mass flow. A
 * consumer takes water at the node's supply temperature and returns it at its {@code outlet}, or within {@code
 * returnLimits}. A producer takes water at the node's return temperature and feeds it within the node's {@code limits}.
 * Streams mix perfectly, and the limits hold for the mixed temperatures too. Under {@code simulate} every producer
 * feeds at the temperature that the network's first supply holds.
 */
public record HeatNetwork(
        String name,
        Origin origin,
        Control control,
        Profile ground,
        List<Node> nodes,
        List<Branch> branches,
        List<Supply> supplies)
        implements Network {
    /** Of water, in MJ/kg/K, so that kg/s times K gives MW. */
    public static final double HEAT_CAPACITY = 4182e-6;

    public enum Control {
        CONDUCTANCE,
        FLOW
    }

    /**
     * flow = conductance·(T_from − T_to) in MW, within the rating; loss = leakage·(mean T − ground), half at each end.
     *
     * @param leakage heatLoss·length, in MW/K
     */
    public record ConductancePipe(
            String name,
            Origin origin,
            String from,
            String to,
            double conductance,
            double leakage,
            Optional<Amount> rating,
            double outage)
            implements Branch {}

    /**
     * A supply pipe and its return pipe, each with T_out = ground + (T_in − ground)·exp(−leakage/(c·flow)).
     *
     * @param flow in kg/s: finite, and at least 0
     * @param rating limits c·flow·(supply − return temperature at the {@code from} node), in MW
     */
    public record FlowPipe(
            String name,
            Origin origin,
            String from,
            String to,
            Range flow,
            double leakage,
            Optional<Amount> rating,
            double outage)
            implements Branch {}

    public HeatNetwork {
        nodes = List.copyOf(nodes);
        branches = List.copyOf(branches);
        supplies = List.copyOf(supplies);
    }

    @Override
    public String carrier() {
        return Carriers.HEAT;
    }
}
