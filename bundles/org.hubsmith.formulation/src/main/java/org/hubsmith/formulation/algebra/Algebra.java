package org.hubsmith.formulation.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** All the equations that a kind of study can have, whatever its system holds. */
public final class Algebra {
    private final List<Part> parts = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final Table whole =
            addTable("system", "", situation -> List.of(new Table.Entry("", situation.study(), situation)));
    private final Parameter stepHours;
    private final Parameter repeats;
    private final Parameter hours;
    private final Parameter weight;
    private boolean takenApart;

    public Algebra() {
        Domain<Situation> system = new Part(this, "", "", Part.Level.LEADER).whole();
        stepHours = system.number("stepHours", situation -> situation.horizon().stepHours());
        repeats = system.number("repeats", situation -> situation.horizon().repeats());
        hours = system.number(
                "hours",
                situation ->
                        situation.horizon().stepHours() * situation.horizon().repeats());
        weight = new Parameter("weight", Parameter.Kind.WEIGHT, system, (row, situation) -> Optional.empty());
    }

    public Part addPart(String name, String meaning, Part.Level level) {
        Part part = new Part(this, name, meaning, level);
        parts.add(part);
        return part;
    }

    Table addTable(String singular, String plural, Function<Situation, List<Table.Entry>> entries) {
        if (tables.stream().anyMatch(table -> table.singular().equals(singular))) {
            throw new IllegalArgumentException("Two tables are named " + singular);
        }
        Table table = new Table(singular, plural, entries);
        tables.add(table);
        return table;
    }

    /** Lets the equations be built for windows or typical periods too, which weigh each sum over the horizon. */
    public void takeHorizonApart() {
        takenApart = true;
    }

    public boolean isHorizonTakenApart() {
        return takenApart;
    }

    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    public List<Table> tables() {
        return Collections.unmodifiableList(tables);
    }

    public Table whole() {
        return whole;
    }

    /** Δt. */
    public Parameter stepHours() {
        return stepHours;
    }

    public Parameter repeats() {
        return repeats;
    }

    /** The hours that a step stands for in a total: Δt·repeats. */
    public Parameter hours() {
        return hours;
    }

    /** The scenario's weight in the objective: its probability, or 1 where a method solves it alone. */
    public Parameter weight() {
        return weight;
    }

    /** A power, or money per hour, summed up over the repeated horizon. */
    public Expr total(Expr rate) {
        return hours.times(rate).overHorizon();
    }
}
