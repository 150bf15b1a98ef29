package org.hubsmith.system.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Element;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;

/**
 * An AC network. Impedances refer to its nominal line-to-line {@code voltage}, in kV.
 *
 * @param angles those that nodes state for their voltage, in degrees, by the node's name
 */
public record ElectricityNetwork(
        String name,
        Origin origin,
        double voltage,
        List<Node> nodes,
        Map<String, Double> angles,
        List<Line> lines,
        List<DcLine> dcLines,
        List<Shunt> shunts,
        List<Supply> supplies)
        implements Network {
    /**
     * MATPOWER's branch: an ideal transformer of {@code ratio}:1 at the {@code from} end, then a series impedance
     * (not zero) with half of the charging {@code susceptance} on each side. Its {@code flow} and {@code reactive} are
     * what enters at {@code from}; its {@code rating} holds at both ends.
     *
     * @param shift by which the transformer delays the voltage, in degrees
     * @param angleLimits of the angle at {@code from} less that at {@code to}, in degrees
     */
    public record Line(
            String name,
            Origin origin,
            String from,
            String to,
            double resistance,
            double reactance,
            double susceptance,
            double ratio,
            double shift,
            Optional<Range> angleLimits,
            Optional<Amount> rating,
            double outage)
            implements Branch {}

    /**
     * Takes its {@code flow} at {@code from}, and gives efficiency·flow − fixedLoss at {@code to}, in MW. It carries no
     * reactive power, and does not tie the angles at its ends together.
     */
    public record DcLine(
            String name,
            Origin origin,
            String from,
            String to,
            Range flow,
            double efficiency,
            double fixedLoss,
            Profile setpoint,
            double outage)
            implements Branch {
        @Override
        public Optional<Amount> rating() {
            return Optional.empty();
        }
    }

    /** An admittance to ground, in S; a positive susceptance feeds reactive power. What it draws is not loss. */
    public record Shunt(String name, Origin origin, String node, double conductance, double susceptance)
            implements Element {}

    public ElectricityNetwork {
        nodes = List.copyOf(nodes);
        angles = Map.copyOf(angles);
        lines = List.copyOf(lines);
        dcLines = List.copyOf(dcLines);
        shunts = List.copyOf(shunts);
        supplies = List.copyOf(supplies);
    }

    @Override
    public String carrier() {
        return Carriers.ELECTRICITY;
    }

    @Override
    public List<Branch> branches() {
        return Stream.<Branch>concat(lines.stream(), dcLines.stream()).toList();
    }

    /** By node, the angles that are held while these parts have failed. A supply that fails lets go of its node's. */
    public Map<String, Double> heldAngles(Set<String> failed) {
        Map<String, Double> held = new HashMap<>(angles);
        for (Supply supply : supplies) {
            if (supply.held().isPresent() && failed.contains(supply.name())) {
                held.remove(supply.node());
            } else if (supply.held().isPresent()) {
                held.putIfAbsent(supply.node(), 0.0);
            }
        }
        return held;
    }

    @Override
    public Stream<Element> parts() {
        return Stream.concat(Network.super.parts(), shunts.stream());
    }
}
