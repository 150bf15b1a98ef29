package org.hubsmith.formulation.algebra;

import java.util.List;
import java.util.Optional;

/** A family of linear constraints. */
public final class Equation implements Statement {
    private final Domain<?> domain;
    private final String name;
    private final String meaning;
    private final Comparison comparison;
    private Optional<Limit> limit = Optional.empty();
    private Optional<Parameter> pricedHours = Optional.empty();
    private boolean summedOverScenarios;

    Equation(Domain<?> domain, String name, String meaning, Comparison comparison) {
        this.domain = domain;
        this.name = name;
        this.meaning = meaning;
        this.comparison = comparison;
    }

    public Equation limitedBy(Limit attribute) {
        limit = Optional.of(attribute);
        return this;
    }

    /** Its duals, divided by these hours, are its elements' marginal prices. */
    public Equation priced(Parameter hours) {
        pricedHours = Optional.of(hours);
        return this;
    }

    /** It holds once for all scenarios together, with each side summed over them. */
    public Equation summedOverScenarios(boolean together) {
        summedOverScenarios = together;
        return this;
    }

    public boolean isSummedOverScenarios() {
        return summedOverScenarios;
    }

    @Override
    public Domain<?> domain() {
        return domain;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String meaning() {
        return meaning;
    }

    @Override
    public List<Expr> expressions() {
        return List.of(comparison.left(), comparison.right());
    }

    public Comparison comparison() {
        return comparison;
    }

    public Optional<Limit> limit() {
        return limit;
    }

    public Optional<Parameter> pricedHours() {
        return pricedHours;
    }
}
