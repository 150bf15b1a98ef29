package org.hubsmith.formulation.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hubsmith.system.Element;

/** What becomes one class of generated code. It may use the quantities of earlier parts. */
public final class Part {
    private final Algebra algebra;
    private final String name;
    private final String meaning;
    private final Level level;
    private final List<Quantity> quantities = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private final List<Report> reports = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    /** Whose problem a part's variables and constraints belong to. */
    public enum Level {
        /** The upper level, which is the only one in a study without a follower. */
        LEADER,
        FOLLOWER,
        /** The follower's optimality conditions. */
        CONDITIONS
    }

    Part(Algebra algebra, String name, String meaning, Level level) {
        this.algebra = algebra;
        this.name = name;
        this.meaning = meaning;
        this.level = level;
    }

    public String name() {
        return name;
    }

    public String meaning() {
        return meaning;
    }

    public Level level() {
        return level;
    }

    public boolean isFollower() {
        return level == Level.FOLLOWER;
    }

    public Algebra algebra() {
        return algebra;
    }

    /** A table of elements, which links find by their names. */
    public <T extends Element> Domain<T> table(String singular, String plural, Function<Situation, List<T>> rows) {
        return table(singular, plural, rows, Element::name, element -> element);
    }

    public <T> Domain<T> table(
            String singular,
            String plural,
            Function<Situation, List<T>> rows,
            Function<T, String> key,
            Function<T, Element> element) {
        Table table = algebra.addTable(singular, plural, situation -> rows.apply(situation).stream()
                .map(row -> new Table.Entry(key.apply(row), element.apply(row), row))
                .toList());
        return new Domain<>(this, table, List.of(), (row, situation) -> Optional.of(asDeclared(row)));
    }

    /** The domain with one row for the whole system. */
    public Domain<Situation> whole() {
        return new Domain<>(this, algebra.whole(), List.of(), (row, situation) -> Optional.of(situation));
    }

    /** A table's rows come from the one typed function that declared it. */
    @SuppressWarnings("unchecked")
    static <T> T asDeclared(Object row) {
        return (T) row;
    }

    public List<Quantity> quantities() {
        return Collections.unmodifiableList(quantities);
    }

    public List<Statement> statements() {
        return Collections.unmodifiableList(statements);
    }

    public List<Report> reports() {
        return Collections.unmodifiableList(reports);
    }

    <Q extends Quantity> Q declare(Q quantity) {
        claim(quantity.name());
        quantities.add(quantity);
        return quantity;
    }

    <S extends Statement> S state(S statement) {
        claim(statement.name());
        statement.expressions().forEach(statement.domain()::checkScope);
        statements.add(statement);
        return statement;
    }

    void report(Report report) {
        reports.add(report);
    }

    private void claim(String member) {
        if (!names.add(member)) {
            throw new IllegalArgumentException(name + " has two members named " + member);
        }
    }
}
