package org.hubsmith.lang.values;

import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.files.Column;
import org.hubsmith.files.StatedUnit;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.UnitOfMeasure;
import org.hubsmith.lang.units.Units;
import org.hubsmith.model.Arithmetic;
import org.hubsmith.model.Call;
import org.hubsmith.model.Expression;
import org.hubsmith.model.Let;
import org.hubsmith.model.Operator;

/** Compares the unit in which a model reads a column with what the file says, and with the length of its rows. */
final class TableUnits {
    private static final double HOUR = 3600;
    private static final long SHORTEST_DAY = 23 * 3600;

    private final Evaluator evaluator;
    private final Call call;
    private final Column column;
    private final String text;
    private final UnitOfMeasure unit;

    /** {@code text} spells the {@code unit} in the model, and is empty for plain numbers. */
    TableUnits(Evaluator evaluator, Call call, Column column, String text, UnitOfMeasure unit) {
        this.evaluator = evaluator;
        this.call = call;
        this.column = column;
        this.text = text;
        this.unit = unit;
    }

    void compareWith(StatedUnit stated) {
        Optional<UnitOfMeasure> found = Units.parse(inOwnDollars(stated.text()));
        String start = "the column " + Phrases.quote(column.header()) + " is in " + Phrases.quote(stated.text())
                + " according to " + stated.place();
        String taken = text.isEmpty() ? "as plain numbers" : "in " + Phrases.quote(text);
        if (found.isEmpty()) {
            warn(start + ", which is not a known unit; make sure that it is right to read it " + taken);
            return;
        }
        // A currency alone says nothing of what a price is for.
        boolean currency = !found.get().currencies().isEmpty() && !stated.text().contains("/");
        UnitOfMeasure compared =
                currency ? Units.parse(text.split("/")[0].strip()).orElse(unit) : unit;
        if (found.get().isSameAs(compared)
                || !stated.certain() && (currency ? isInCurrency(found.get()) : isPerHour(stated.text()))) {
            return;
        }
        if (stated.certain() || found.get().dimension().equals(compared.dimension())) {
            throw new InvalidValue(
                    Rule.TABLE_UNIT,
                    start + ", but is read " + taken + "; "
                            + (call.getUnit() == null && !text.isEmpty()
                                    ? "give perRow the file's unit"
                                    : "write the file's unit after csv(…)")
                            + (found.get().dimension().equals(Dimension.ENERGY)
                                            && unit.dimension().equals(Dimension.POWER)
                                    ? ", or, for the power, csv(…, perRow = \"" + stated.text()
                                            + "\") with no unit after it"
                                    : ""));
        }
        warn(start + "; make sure that it is right to read it " + taken);
    }

    /** An energy in each row gives a power only over that row's own length. */
    void checkEnergyOfRows() {
        SortedSet<Long> lengths = column.rowSeconds();
        if (lengths.isEmpty() || !text.matches("[kMGT]?(Wh|J)( ?/ ?m.*)?")) {
            return;
        }
        Optional<Double> divisor = divisorHours();
        double expected = divisor.orElse(evaluator.environment().horizon().stepHours()) * HOUR;
        if (lengths.size() == 1 && Math.abs(lengths.first() - expected) < 1) {
            return;
        }
        String message = "each value is the energy of one row, whose length is " + minutes(lengths.first())
                + (lengths.size() > 1 ? " to " + minutes(lengths.last()) : " and not " + minutes(expected))
                + "; for the power, write csv(…, perRow = \"" + text + "\") with no unit or divisor after it";
        // Days and months are divided by rough lengths on purpose, and a factor may make up for a divisor.
        boolean certain = lengths.first() < SHORTEST_DAY
                && (lengths.size() > 1
                        ? call.eContainer() instanceof Expression || call.eContainer() instanceof Let
                        : divisor.isPresent() && !isProduct(call.eContainer().eContainer()));
        if (certain) {
            throw new InvalidValue(Rule.TABLE_UNIT, message);
        }
        warn(message);
    }

    private Optional<Double> divisorHours() {
        if (call.eContainer() instanceof Arithmetic division
                && division.getOperator() == Operator.OVER
                && division.getLeft() == call
                && evaluator.value(division.getRight()) instanceof Quantity divisor
                && divisor.dimension().equals(Dimension.TIME)
                && divisor.nominal().isConstant()) {
            return Optional.of(divisor.nominal().at(0));
        }
        return Optional.empty();
    }

    private static boolean isProduct(EObject element) {
        return element instanceof Arithmetic product
                && (product.getOperator() == Operator.TIMES || product.getOperator() == Operator.OVER);
    }

    private boolean isInCurrency(UnitOfMeasure currency) {
        return unit.currencies().isEmpty() || unit.currencies().equals(currency.currencies());
    }

    /** The Wh/m2 of an hour are its mean W/m2. */
    private boolean isPerHour(String energy) {
        return column.rowSeconds().equals(Set.of((long) HOUR))
                && Units.parse(energy + "/h").filter(unit::isSameAs).isPresent();
    }

    /** Australia, Canada and others write their own dollar as $. */
    private String inOwnDollars(String stated) {
        return unit.currencies().stream()
                .filter(code -> stated.startsWith("$")
                        && Set.of("AUD", "CAD", "NZD", "SGD", "HKD", "MXN").contains(code))
                .findFirst()
                .map(code -> code + stated.substring(1))
                .orElse(stated);
    }

    private static String minutes(double seconds) {
        return Phrases.number(seconds / 60) + " min";
    }

    private void warn(String message) {
        evaluator.environment().faults().add(Rule.TABLE_NOTE, call, message);
    }
}
