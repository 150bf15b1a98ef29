package org.hubsmith.formulation.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hubsmith.system.Profile;

/** Some rows of a table, seen as values of a type; all that is declared on it belongs to its part. */
public final class Domain<T> {
    private final Part part;
    private final Table table;
    private final List<Condition> conditions;
    private final BiFunction<Object, Situation, Optional<T>> view;

    /** A table with some rows for each row of another, and the link back to that row. */
    public record Children<C>(Domain<C> rows, Link parent) {}

    private record Child(String parentKey, Object value) {}

    Domain(Part part, Table table, List<Condition> conditions, BiFunction<Object, Situation, Optional<T>> view) {
        this.part = part;
        this.table = table;
        this.conditions = conditions;
        this.view = view;
    }

    public Part part() {
        return part;
    }

    public Table table() {
        return table;
    }

    public List<Condition> conditions() {
        return conditions;
    }

    /** The same rows, for declarations in another part. */
    public Domain<T> in(Part other) {
        return new Domain<>(other, table, conditions, view);
    }

    public Domain<T> where(String flag, Predicate<T> test) {
        return whereIn(flag, (row, situation) -> test.test(row));
    }

    public Domain<T> whereIn(String flag, BiPredicate<T, Situation> test) {
        return narrowed(flag, (row, situation) -> Optional.of(row).filter(value -> test.test(value, situation)));
    }

    /** The rows that have something, seen as that. */
    public <U> Domain<U> having(String flag, Function<T, Optional<U>> property) {
        return narrowed(flag, (row, situation) -> property.apply(row));
    }

    public <U> Domain<U> havingIn(String flag, BiFunction<T, Situation, Optional<U>> property) {
        return narrowed(flag, property);
    }

    public <U> Domain<U> ofType(String flag, Class<U> type) {
        return having(flag, row -> Optional.of(row).filter(type::isInstance).map(type::cast));
    }

    private <U> Domain<U> narrowed(String flag, BiFunction<T, Situation, Optional<U>> narrowing) {
        Parameter column = column(flag, Parameter.Kind.FLAG, (row, situation) -> narrowing
                .apply(row, situation)
                .isPresent());
        return new Domain<>(
                part, table, with(new Condition.Flag(column, true)), (row, situation) -> view.apply(row, situation)
                        .flatMap(value -> narrowing.apply(value, situation)));
    }

    /** The rows that are also in another domain of the table. */
    public Domain<T> and(Domain<?> other) {
        return new Domain<>(part, table, Condition.both(conditions, other.conditions), (row, situation) -> view.apply(
                        row, situation)
                .filter(value -> other.view.apply(row, situation).isPresent()));
    }

    /** The rows that a narrowing of this domain left out. */
    public Domain<T> except(Domain<?> narrower) {
        Condition.Flag last = (Condition.Flag) narrower.conditions.get(narrower.conditions.size() - 1);
        return new Domain<>(
                part, table, with(new Condition.Flag(last.flag(), !last.value())), (row, situation) -> view.apply(
                                row, situation)
                        .filter(value -> narrower.view.apply(row, situation).isEmpty()));
    }

    public Domain<T> firstStep() {
        return new Domain<>(part, table, with(Condition.Step.FIRST), view);
    }

    public Domain<T> laterSteps() {
        return new Domain<>(part, table, with(Condition.Step.LATER), view);
    }

    public Domain<T> lastStep() {
        return new Domain<>(part, table, with(Condition.Step.LAST), view);
    }

    public Domain<T> whereFinite(List<Term> terms) {
        return new Domain<>(part, table, with(new Condition.Finite(terms)), view);
    }

    /** The steps of each row in which a series is above zero. */
    public Domain<T> during(String name, BiFunction<T, Situation, Profile> series) {
        return new Domain<>(part, table, with(new Condition.During(seriesIn(name, series))), view);
    }

    /** The same rows, without the conditions that select among the steps. */
    public Domain<T> everyStep() {
        return new Domain<>(
                part,
                table,
                conditions.stream().filter(Condition.Flag.class::isInstance).toList(),
                view);
    }

    private List<Condition> with(Condition condition) {
        return Condition.both(conditions, List.of(condition));
    }

    /** A table of what each row has several of; messages about its rows name this row's element. */
    public <C> Children<C> children(String singular, String plural, BiFunction<T, Situation, List<C>> children) {
        Table childTable = part.algebra().addTable(singular, plural, situation -> {
            List<Table.Entry> entries = new ArrayList<>();
            for (Table.Entry entry : table.entries(situation)) {
                for (C child : view.apply(entry.value(), situation)
                        .map(row -> children.apply(row, situation))
                        .orElse(List.of())) {
                    entries.add(new Table.Entry(
                            String.valueOf(entries.size()), entry.element(), new Child(entry.key(), child)));
                }
            }
            return entries;
        });
        Domain<C> rows = new Domain<>(
                part, childTable, List.of(), (row, situation) -> Optional.of(Part.asDeclared(((Child) row).value())));
        return new Children<>(
                rows,
                childTable.add(new Link(
                        table.singular(), rows, table, (row, situation) -> Optional.of(((Child) row).parentKey()))));
    }

    public Parameter series(String name, Function<T, Profile> value) {
        return seriesIn(name, (row, situation) -> value.apply(row));
    }

    public Parameter seriesIn(String name, BiFunction<T, Situation, Profile> value) {
        return column(name, Parameter.Kind.SERIES, value);
    }

    public Parameter number(String name, ToDoubleFunction<T> value) {
        return numberIn(name, (row, situation) -> value.applyAsDouble(row));
    }

    public Parameter numberIn(String name, BiFunction<T, Situation, Double> value) {
        return column(name, Parameter.Kind.NUMBER, value);
    }

    public Parameter count(String name, BiFunction<T, Situation, Integer> value) {
        return column(name, Parameter.Kind.COUNT, value);
    }

    public Parameter flag(String name, BiFunction<T, Situation, Boolean> value) {
        return column(name, Parameter.Kind.FLAG, value);
    }

    public Parameter text(String name, Function<T, String> value) {
        return column(name, Parameter.Kind.TEXT, (row, situation) -> value.apply(row));
    }

    public Parameter textIn(String name, BiFunction<T, Situation, String> value) {
        return column(name, Parameter.Kind.TEXT, value::apply);
    }

    /** Sets the words that tell apart the rows of one element in messages. */
    public void label(Function<T, String> words) {
        text("label", words);
    }

    public Link link(String name, Domain<?> target, Function<T, String> key) {
        return linkIn(name, target, (row, situation) -> key.apply(row));
    }

    public Link linkIn(String name, Domain<?> target, BiFunction<T, Situation, String> key) {
        return table.add(new Link(name, this, target.table, reader(key)));
    }

    private Parameter column(String name, Parameter.Kind kind, BiFunction<T, Situation, ?> value) {
        return table.add(new Parameter(name, kind, this, reader(value)));
    }

    private BiFunction<Object, Situation, Optional<?>> reader(BiFunction<T, Situation, ?> value) {
        return (row, situation) -> view.apply(row, situation).map(seen -> value.apply(seen, situation));
    }

    public Variable variable(String name, String meaning) {
        return part.declare(new Variable(this, name, meaning));
    }

    public Sum sum(String name, String meaning) {
        return part.declare(new Sum(this, name, meaning));
    }

    public Equation require(String name, String meaning, Comparison comparison) {
        return part.state(new Equation(this, name, meaning, comparison));
    }

    public void relate(String name, String meaning, Relation relation, Expr... arguments) {
        part.state(new Call(this, name, meaning, relation, List.of(arguments)));
    }

    /** The objective of this part's level is the sum over the scenarios of {@code share}. */
    public void optimise(String name, String meaning, boolean maximised, Expr share) {
        part.state(new Objective(this, name, meaning, maximised, share));
    }

    /** Names a quantity after the element: {@code Works.Tank.level}; or just like the element, with no suffix. */
    public void report(String suffix, Quantity quantity) {
        part.report(new Report(this, Optional.empty(), suffix, quantity, false));
    }

    public void reportRoot(String suffix, Quantity square) {
        part.report(new Report(this, Optional.empty(), suffix, square, true));
    }

    public void reportAs(Function<T, String> name, Quantity quantity) {
        part.report(new Report(this, Optional.of(text(quantity.name() + "Result", name)), "", quantity, false));
    }

    /** An expression can use only its own row, the rows that it links to, and the whole system. */
    void checkScope(Expr expression) {
        for (Term term : expression.terms()) {
            Stream<Table> direct = term
                    .operand()
                    .filter(reference -> reference.via().isEmpty())
                    .map(reference -> reference.quantity().domain().table)
                    .stream();
            if (Stream.concat(direct, term.parameters().map(Parameter::table))
                    .anyMatch(used -> used != table && !used.isWhole())) {
                throw new IllegalArgumentException(
                        "An expression on " + table.plural() + " uses another table without a link");
            }
        }
    }
}
