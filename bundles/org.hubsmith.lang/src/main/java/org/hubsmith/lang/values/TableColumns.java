package org.hubsmith.lang.values;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.hubsmith.files.Column;
import org.hubsmith.files.TableOptions;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Bounds;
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
        column.headerUnit().ifPresent(unit -> checkUnit(call, column.header(), unit));
        Profile values = Profile.of(column.values());
        environment
                .trace()
                .tables()
                .add(new TableReading(
                        environment.vocabulary().locator().position(call),
                        text(arguments.get("file")).getValue(),
                        column.header(),
                        Objects.toString(call.getUnit(), ""),
                        Map.of("Unit", column.headerUnit().orElse("not stated in the file")),
                        values));
        return Quantity.number(values);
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
        return evaluator.value(expression) instanceof Quantity
                ? Phrases.number(Expect.number(evaluator, expression, "", Bounds.ANY, "this option"))
                : text(expression).getValue();
    }

    private void checkUnit(Call call, String header, String headerUnit) {
        UnitOfMeasure written = call.getUnit() == null ? UnitOfMeasure.ONE : evaluator.unit(call);
        Optional<UnitOfMeasure> found = Units.parse(headerUnit);
        String start = "the column " + Phrases.quote(header) + " is in " + Phrases.quote(headerUnit);
        String taken = call.getUnit() == null ? "as plain numbers" : "in " + Phrases.quote(call.getUnit());
        if (found.isEmpty()) {
            environment
                    .faults()
                    .add(
                            Rule.TABLE_NOTE,
                            call,
                            start + ", which is not a known unit; make sure that it is right to read it " + taken);
        } else if (!found.get().isSameAs(written)) {
            throw new Unfit(
                    Rule.TABLE_UNIT, start + ", but is read " + taken + "; write the header's unit after csv(…)");
        }
    }
}
