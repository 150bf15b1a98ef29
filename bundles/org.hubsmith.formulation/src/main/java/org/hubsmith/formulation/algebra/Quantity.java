package org.hubsmith.formulation.algebra;

import java.util.List;
import java.util.Optional;

/** A variable or a named sum, for each row of a domain and perhaps each step. Outside its domain it counts as zero. */
public abstract sealed class Quantity implements Expr permits Variable, Sum {
    private final Domain<?> domain;
    private final String name;
    private final String meaning;
    private boolean perStep = true;

    Quantity(Domain<?> domain, String name, String meaning) {
        this.domain = domain;
        this.name = name;
        this.meaning = meaning;
    }

    public Domain<?> domain() {
        return domain;
    }

    public String name() {
        return name;
    }

    /** A phrase that says what it is, and its unit. */
    public String meaning() {
        return meaning;
    }

    public boolean isPerStep() {
        return perStep;
    }

    void dropSteps() {
        perStep = false;
    }

    @Override
    public List<Term> terms() {
        return reference(Optional.empty(), Operand.When.NOW, domain.conditions())
                .terms();
    }

    /** In the row that a link points to, which must be in this quantity's domain. */
    public Expr at(Link link) {
        if (link.target() != domain.table()) {
            throw new IllegalArgumentException(link.name() + " does not lead to " + name);
        }
        return reference(Optional.of(link), Operand.When.NOW, link.conditions());
    }

    /** In the step before; in the first step, what is given. */
    public Expr before(Expr initially) {
        return reference(
                        Optional.empty(),
                        Operand.When.BEFORE,
                        domain.laterSteps().conditions())
                .plus(initially.in(domain.firstStep()));
    }

    public Expr last() {
        return reference(Optional.empty(), Operand.When.LAST, domain.conditions());
    }

    private Expr reference(Optional<Link> via, Operand.When when, List<Condition> guards) {
        List<Term> terms = List.of(Term.of(new Operand(this, via, when), guards));
        return () -> terms;
    }
}
