package org.hubsmith.system.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Range;

/** A gas network, with flows in MW of fuel. */
public record GasNetwork(
        String name,
        Origin origin,
        List<Node> nodes,
        List<Pipe> pipes,
        List<Compressor> compressors,
        List<Supply> supplies)
        implements Network {
    /**
     * flow·|flow| = weymouth²·(p_from² − p_to²), with {@code weymouth} above 0, in MW/bar. With {@code friction}, the left
     * side is multiplied by the friction factor of the flow over that of an infinite flow.
     */
    public record Pipe(
            String name,
            Origin origin,
            String from,
            String to,
            double weymouth,
            Optional<Friction> friction,
            Optional<Amount> rating,
            double outage)
            implements Branch {}

    /**
     * The friction factor is the larger of the laminar 64/Re and Colebrook's, and always laminar below Re = 100.
     *
     * @param reynolds the Reynolds number Re of 1 MW
     * @param roughness as a share of the diameter
     */
    public record Friction(double reynolds, double roughness) {}

    /**
     * One-way, with p_to/p_from within {@code ratio}; its {@code flow} is what it delivers, and its {@code loss} is
     * {@code fuel} times that, burnt at its inlet. Under {@code simulate} it runs at its least ratio.
     */
    public record Compressor(
            String name,
            Origin origin,
            String from,
            String to,
            Range ratio,
            double fuel,
            Optional<Amount> rating,
            double outage)
            implements Branch {}

    public GasNetwork {
        nodes = List.copyOf(nodes);
        pipes = List.copyOf(pipes);
        compressors = List.copyOf(compressors);
        supplies = List.copyOf(supplies);
    }

    @Override
    public String carrier() {
        return Carriers.GAS;
    }

    @Override
    public List<Branch> branches() {
        return Stream.<Branch>concat(pipes.stream(), compressors.stream()).toList();
    }
}
