package org.hubsmith.lang.ide.answers;

import java.util.List;
import java.util.Optional;

/** The networks, hubs and devices of a model, and what joins them. */
public record Diagram(List<Vertex> vertices, List<Edge> edges) {
    /**
     * A network, node, hub, device, supply, shunt or market.
     *
     * @param id unique in the diagram
     * @param keyword the word that declares it, such as {@code network}, {@code node} or {@code chp}
     * @param carriers a converter's input comes first
     * @param parent the id of the network or hub that holds it
     */
    public record Vertex(
            String id,
            String label,
            String keyword,
            List<String> carriers,
            Optional<String> parent,
            Location location) {}

    /**
     * Joins two vertices, by their ids.
     *
     * @param keyword {@code line}, {@code pipe} or {@code compressor} between nodes; {@code link} between hubs; {@code at} from what stands at a
     *     node to that node; {@code trade} from a hub or device to a market
     * @param label a branch's or a link's name, or the empty text
     */
    public record Edge(String from, String to, String keyword, String carrier, String label, Location location) {}
}
