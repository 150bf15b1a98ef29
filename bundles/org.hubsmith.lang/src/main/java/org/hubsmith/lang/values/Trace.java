package org.hubsmith.lang.values;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hubsmith.system.TableReading;
import org.hubsmith.system.study.RandomInput;
import org.hubsmith.system.study.UncertainAttribute;

/** What went into a computed value or element, beside its own text. */
public final class Trace {
    private final Set<String> symbols = new HashSet<>();
    private final Map<String, RandomInput> randomInputs = new TreeMap<>();
    private final Set<Unknown> unknowns = new LinkedHashSet<>();
    private final Set<UncertainAttribute> uncertainAttributes = new LinkedHashSet<>();
    private final Set<TableReading> tables = new LinkedHashSet<>();
    private final Set<Double> annuities = new HashSet<>();
    private boolean namesResult;

    /** The top-level names that it depends on. */
    public Set<String> symbols() {
        return symbols;
    }

    public Map<String, RandomInput> randomInputs() {
        return randomInputs;
    }

    /** The decisions and the uncertainty sets that its attributes kept. */
    public Set<Unknown> unknowns() {
        return unknowns;
    }

    /** The attributes that took a box's adverse end. */
    public Set<UncertainAttribute> uncertainAttributes() {
        return uncertainAttributes;
    }

    public Set<TableReading> tables() {
        return tables;
    }

    /** The value of each {@code annuity(…)} in it. */
    Set<Double> annuities() {
        return annuities;
    }

    /** Whether it names a result, a decision or a variable, even one that is left out or fixed. */
    public boolean namesResult() {
        return namesResult;
    }

    void noteResult() {
        namesResult = true;
    }

    public void include(Trace part) {
        namesResult |= part.namesResult;
        annuities.addAll(part.annuities);
        symbols.addAll(part.symbols);
        randomInputs.putAll(part.randomInputs);
        unknowns.addAll(part.unknowns);
        uncertainAttributes.addAll(part.uncertainAttributes);
        tables.addAll(part.tables);
    }
}
