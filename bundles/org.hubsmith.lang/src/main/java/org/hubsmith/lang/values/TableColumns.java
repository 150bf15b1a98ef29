package org.hubsmith.lang.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.hubsmith.files.Column;
import org.hubsmith.files.TableOptions;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.UnitOfMeasure;
import org.hubsmith.lang.units.Units;
import org.hubsmith.model.Call;
import org.hubsmith.model.Expression;
import org.hubsmith.model.Reference;
import org.hubsmith.model.TextLiteral;
import org.hubsmith.system.Profile;
import org.hubsmith.system.TableReading;

/** Evaluates {@code csv(file, column, options…)}. */
final class TableColumns {
    private final Evaluator evaluator;
    private final Environment environment;

    TableColumns(Evaluator evaluator) {
        this.evaluator = evaluator;
        this.environment = evaluator.environment();
    }

    Quantity read(Call call) {
        Arguments arguments = Arguments.of(call);
        Map<String, String> options = new TreeMap<>();
        for (String name : TableOptions.NAMES) {
            arguments.optional(name).ifPresent(value -> options.put(name, option(value)));
        }
        Column column = environment
                .vocabulary()
                .tables()
                .column(
                        text(arguments.get("file")),
                        text(arguments.get("column")).getValue(),
                        environment.horizon(),
                        options);
        column.warnings().forEach(warning -> environment.faults().add(Rule.TABLE_NOTE, call, warning));
        Optional<String> perRow = Optional.ofNullable(options.get("perRow"));
        UnitOfMeasure unit = perRow.map(amount -> amountUnit(call, amount))
                .orElseGet(() -> call.getUnit() == null ? UnitOfMeasure.ONE : evaluator.unit(call));
        String unitText = perRow.orElse(Objects.toString(call.getUnit(), ""));
        TableUnits units = new TableUnits(evaluator, call, column, unitText, unit);
        column.unit().ifPresent(units::compareWith);
        Profile values = Profile.of(column.values());
        String shownUnit = perRow.map(TableColumns::perHour).orElse(unitText);
        TableReading reading = new TableReading(
                environment.vocabulary().locator().position(call),
                text(arguments.get("file")).getValue(),
                column.header(),
                shownUnit,
                evidence(column, unitText, perRow.isPresent()),
                environment.horizon(),
                values);
        environment.trace().tables().add(reading);
        environment.vocabulary().tables().record(reading);
        if (perRow.isPresent()) {
            return Quantity.of(unit.dimension().over(Dimension.TIME), values.map(unit::toBase), shownUnit);
        }
        units.checkEnergyOfRows();
        return Quantity.number(values);
    }

    private static UnitOfMeasure amountUnit(Call call, String text) {
        if (call.getUnit() != null) {
            throw new InvalidValue(
                    Rule.TABLE_OPTION,
                    "perRow gives the unit, so remove " + Phrases.quote(call.getUnit()) + " after csv(…)");
        }
        return Units.parse(text)
                .filter(unit -> !List.of(Dimension.POWER, Dimension.TEMPERATURE).contains(unit.dimension()))
                .orElseThrow(() -> new InvalidValue(
                        Rule.TABLE_OPTION,
                        "perRow cannot be " + Phrases.quote(text)
                                + "; write the unit of the amount in each row, such as \"kWh\""));
    }

    private static String perHour(String amount) {
        return amount.matches("[kMGT]?Wh.*") ? amount.replaceFirst("Wh", "W") : amount + "/h";
    }

    private static Map<String, String> evidence(Column column, String unit, boolean perRow) {
        String read =
                (unit.isEmpty() ? "plain numbers" : unit) + (perRow ? " in each row, divided by the row's length" : "");
        Map<String, String> evidence = new LinkedHashMap<>();
        evidence.put(
                "Unit",
                read + column.unit().map(stated -> "; " + stated.phrase()).orElse("; the file names none"));
        evidence.putAll(column.evidence());
        return evidence;
    }

    private TextLiteral text(Expression expression) {
        return Expect.text(evaluator.value(expression), expression).literal();
    }

    /** An option is text, a number, or a bare word that names no value. */
    private String option(Expression expression) {
        if (expression instanceof Reference word
                && environment.binding(word.getPath()).isEmpty()
                && !evaluator.scope().locals().containsKey(word.getPath())) {
            return word.getPath();
        }
        if (evaluator.value(expression) instanceof Quantity length
                && length.dimension().equals(Dimension.TIME)) {
            return Phrases.number(Expect.number(evaluator, expression, "min", Bounds.ANY, "this option")) + " min";
        }
        return evaluator.value(expression) instanceof Quantity
                ? Phrases.number(Expect.number(evaluator, expression, "", Bounds.ANY, "this option"))
                : text(expression).getValue();
    }
}
