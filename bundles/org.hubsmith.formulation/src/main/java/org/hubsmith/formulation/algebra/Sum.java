package org.hubsmith.formulation.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A named linear expression, to which the rows of any table may contribute. */
public final class Sum extends Quantity {
    private final List<Contribution> contributions = new ArrayList<>();

    /**
     * What each row of a domain adds: to itself, to the whole system, or to the row that a link points to.
     *
     * @param when the step of the sum that it adds to
     */
    public record Contribution(Domain<?> from, Optional<Link> via, Operand.When when, Expr amount) {}

    Sum(Domain<?> domain, String name, String meaning) {
        super(domain, name, meaning);
    }

    /** One value for the whole horizon. */
    public Sum once() {
        dropSteps();
        return this;
    }

    /** Adds an expression in the sum's own rows. */
    public Sum add(Expr amount) {
        return add(domain(), amount);
    }

    /** Adds an expression in some of the sum's own rows; or in another table's, if the sum is the whole system's. */
    public Sum add(Domain<?> from, Expr amount) {
        if (from.table() != domain().table() && !domain().table().isWhole()) {
            throw new IllegalArgumentException(
                    name() + " needs a link from " + from.table().plural());
        }
        return add(new Contribution(from, Optional.empty(), Operand.When.NOW, amount));
    }

    public Sum add(Domain<?> from, Link via, Expr amount) {
        if (via.table() != from.table() || via.target() != domain().table()) {
            throw new IllegalArgumentException(via.name() + " does not lead to " + name());
        }
        return add(new Contribution(from, Optional.of(via), Operand.When.NOW, amount));
    }

    public Sum add(Contribution contribution) {
        contribution.from().checkScope(contribution.amount());
        if (!isPerStep() && contribution.amount().terms().stream().anyMatch(Term::dependsOnStep)) {
            throw new IllegalArgumentException(name() + " has no steps");
        }
        contributions.add(contribution);
        return this;
    }

    public List<Contribution> contributions() {
        return Collections.unmodifiableList(contributions);
    }
}
