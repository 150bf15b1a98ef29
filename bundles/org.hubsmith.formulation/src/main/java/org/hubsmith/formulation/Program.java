package org.hubsmith.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.formulation.algebra.Algebra;
import org.hubsmith.formulation.algebra.Bound;
import org.hubsmith.formulation.algebra.Condition;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Equation;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Operand;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Report;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Statement;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Table;
import org.hubsmith.formulation.algebra.Term;
import org.hubsmith.formulation.algebra.Variable;

/** The part of an algebra that a study's system has any use for. It depends on what is there, not on its numbers. */
public final class Program {
    private final Algebra algebra;
    private final ProblemSize problemSize;
    private final Map<Sum, List<Sum.Contribution>> contributions = new HashMap<>();
    private final Set<Sum> usedSums = new LinkedHashSet<>();
    private final Set<Parameter> usedColumns = new HashSet<>();

    /** What the given scenarios have any use for, of all that the algebra holds so far. */
    public Program(Algebra algebra, List<Situation> situations) {
        this(algebra, new ProblemSize(situations));
    }

    Program(Algebra algebra, ProblemSize problemSize) {
        this.algebra = algebra;
        this.problemSize = problemSize;
        for (Part part : algebra.parts()) {
            for (Variable variable : variables(part)) {
                Stream.concat(variable.lower().stream(), variable.upper().stream())
                        .forEach(bound -> use(variable.domain(), bound));
                use(variable.domain(), Expr.ZERO);
            }
            for (Statement statement : statements(part)) {
                statement.expressions().forEach(expression -> use(statement.domain(), expression));
                if (statement instanceof Equation equation) {
                    equation.pricedHours().ifPresent(usedColumns::add);
                }
            }
            for (Report report : reports(part)) {
                use(report.domain(), Expr.ZERO);
                report.name().ifPresent(usedColumns::add);
                use(report.quantity());
            }
        }
    }

    private void use(Domain<?> domain, Expr expression) {
        Condition.columnsOf(conditions(domain)).forEach(usedColumns::add);
        for (Term term : terms(domain, expression)) {
            term.parameters().forEach(usedColumns::add);
            term.operand().ifPresent(reference -> use(reference.quantity()));
        }
    }

    /** Visits a sum's own sums first, which puts them in the order in which they can be built. */
    private void use(Quantity quantity) {
        if (quantity instanceof Sum sum && !usedSums.contains(sum)) {
            for (Sum.Contribution contribution : contributions(sum)) {
                use(contribution.from(), contribution.amount());
                contribution.via().ifPresent(usedColumns::add);
            }
            usedSums.add(sum);
        }
    }

    ProblemSize size() {
        return problemSize;
    }

    public List<Part> parts() {
        return algebra.parts().stream()
                .filter(part -> !variables(part).isEmpty()
                        || !sums(part).isEmpty()
                        || !statements(part).isEmpty())
                .toList();
    }

    public Table whole() {
        return algebra.whole();
    }

    /** The tables that equations loop over, without the whole system's. */
    public List<Table> tables() {
        Set<Table> looped =
                parts().stream().flatMap(this::domains).map(Domain::table).collect(Collectors.toSet());
        return algebra.tables().stream()
                .filter(table -> !table.isWhole() && looped.contains(table))
                .toList();
    }

    private Stream<Domain<?>> domains(Part part) {
        return Stream.<Stream<Domain<?>>>of(
                        variables(part).stream().map(Variable::domain),
                        sums(part).stream().map(Sum::domain),
                        sums(part).stream()
                                .flatMap(sum -> contributions(sum).stream())
                                .map(Sum.Contribution::from),
                        statements(part).stream().map(Statement::domain),
                        reports(part).stream().map(Report::domain))
                .flatMap(domains -> domains);
    }

    public List<Parameter> columns(Table table) {
        return table.columns().stream()
                .filter(column -> usedColumns.contains(column) || "label".equals(column.name()))
                .toList();
    }

    public List<Variable> variables(Part part) {
        return part.quantities().stream()
                .filter(Variable.class::isInstance)
                .map(Variable.class::cast)
                .filter(this::exists)
                .toList();
    }

    public List<Sum> sums(Part part) {
        return usedSums.stream().filter(sum -> sum.domain().part() == part).toList();
    }

    public List<Statement> statements(Part part) {
        return part.statements().stream()
                .filter(statement -> problemSize.count(statement.domain()) > 0)
                .toList();
    }

    public List<Report> reports(Part part) {
        return part.reports().stream()
                .filter(report -> problemSize.count(report.domain()) > 0)
                .toList();
    }

    /** The earlier parts whose quantities a part uses. */
    public List<Part> needs(Part part) {
        Stream<Term> inSums = sums(part).stream()
                .flatMap(sum -> contributions(sum).stream())
                .flatMap(added -> terms(added.from(), added.amount()).stream());
        Stream<Term> inStatements = statements(part).stream().flatMap(statement -> statement.expressions().stream()
                .flatMap(expression -> terms(statement.domain(), expression).stream()));
        Stream<Quantity> referred = Stream.concat(inSums, inStatements).flatMap(Program::quantitiesIn);
        Set<Part> used = Stream.concat(referred, reports(part).stream().map(Report::quantity))
                .map(quantity -> quantity.domain().part())
                .collect(Collectors.toSet());
        return parts().stream()
                .filter(other -> other != part && used.contains(other))
                .toList();
    }

    private static Stream<Quantity> quantitiesIn(Term term) {
        return Stream.concat(
                term.operand().map(Operand::quantity).stream(),
                term.parameters().filter(Bound.class::isInstance).map(bound -> ((Bound) bound).variable()));
    }

    /** Whether some number of a column meets a test, in any row, step and scenario. */
    public boolean hasNumber(Parameter column, DoublePredicate test) {
        return problemSize.numbersOf(column).anyMatch(test);
    }

    public List<Sum.Contribution> contributions(Sum sum) {
        if (!contributions.containsKey(sum)) {
            contributions.put(
                    sum,
                    sum.contributions().stream()
                            .filter(added ->
                                    !terms(added.from(), added.amount()).isEmpty())
                            .toList());
        }
        return contributions.get(sum);
    }

    /** A domain's conditions, without those that every row meets. */
    public List<Condition> conditions(Domain<?> domain) {
        return deciding(domain.table(), List.of(), domain.conditions());
    }

    /** The terms that can be other than zero in a domain, each with just the guards that decide that. */
    public List<Term> terms(Domain<?> domain, Expr expression) {
        return expression.terms().stream()
                .filter(term ->
                        problemSize.count(domain.table(), Condition.both(domain.conditions(), term.guards())) > 0)
                .filter(term -> term.operand()
                        .map(reference -> exists(reference.quantity()))
                        .orElse(true))
                .map(term -> term.withGuards(deciding(domain.table(), domain.conditions(), term.guards())))
                .toList();
    }

    private List<Condition> deciding(Table table, List<Condition> given, List<Condition> conditions) {
        List<Condition> deciding = new ArrayList<>();
        for (Condition condition : conditions) {
            List<Condition> known = Condition.both(given, deciding);
            boolean decides = condition instanceof Condition.Flag
                    ? problemSize.count(table, Condition.both(known, List.of(condition)))
                            < problemSize.count(table, known)
                    : !known.contains(condition);
            if (decides) {
                deciding.add(condition);
            }
        }
        return deciding;
    }

    private boolean exists(Quantity quantity) {
        return problemSize.count(quantity.domain()) > 0
                && !(quantity instanceof Sum sum && contributions(sum).isEmpty());
    }

    /** The variables that are decided in advance, and so are the same in all scenarios. */
    public List<Variable> plan() {
        return parts().stream()
                .flatMap(part -> variables(part).stream())
                .filter(Variable::isShared)
                .toList();
    }
}
