package org.hubsmith.system;

import java.util.List;
import java.util.Optional;

/** The variables, costs and objectives that the user has written. */
public record OwnAlgebra(List<OwnVariable> variables, List<OwnCost> costs, List<OwnObjective> objectives) {
    public static final OwnAlgebra NONE = new OwnAlgebra(List.of(), List.of(), List.of());

    public OwnAlgebra {
        variables = List.copyOf(variables);
        costs = List.copyOf(costs);
        objectives = List.copyOf(objectives);
    }

    public Optional<OwnObjective> objective(String name) {
        return objectives.stream()
                .filter(objective -> objective.name().equals(name))
                .findFirst();
    }
}
