package org.hubsmith.lang.resolve;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.faults.Suggestions;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.system.Horizon;

/** Resolves the horizon. */
final class Horizons {
    private static final Pattern START = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[ T]\\s*(\\d\\d?):(\\d\\d)(?::(\\d\\d))?)?\\s*(Z|[+-]\\d\\d:?\\d\\d)?\\s*(\\S+)?");
    private static final Bounds STEP_HOURS = new Bounds(1.0 / 3600, false, 8784, false);
    private static final Bounds REPEATS = Bounds.parse(">0..1000000");

    private Horizons() {}

    static void settle(Layout layout, Environment environment) {
        environment.settleHorizon(() -> layout.sources().all(org.hubsmith.model.Horizon.class).stream()
                .findFirst()
                .flatMap(declared -> resolve(declared, layout, environment)));
    }

    private static Optional<Horizon> resolve(
            org.hubsmith.model.Horizon declared, Layout layout, Environment environment) {
        Evaluator evaluator = new Evaluator(environment, Scope.TOP);
        Faults faults = environment.faults();
        Optional<Long> steps = InvalidValue.guard(faults, declared, () -> {
            long count = Expect.count(evaluator, declared.getSteps(), 1, Limits.STEPS, "the number of steps");
            requireRoom(layout, count, 1, declared);
            return count;
        });
        Optional<Double> hours = InvalidValue.guard(
                faults,
                declared,
                () -> Expect.number(evaluator, declared.getStepLength(), "h", STEP_HOURS, "a step's length"));
        Optional<Double> repeats = InvalidValue.guard(
                faults,
                declared,
                () -> declared.getRepeats() == null
                        ? 1
                        : Expect.number(evaluator, declared.getRepeats(), "", REPEATS, "'repeats'"));
        Optional<Optional<ZonedDateTime>> start = InvalidValue.guard(
                faults, declared, () -> Optional.ofNullable(declared.getStart()).map(Horizons::start));
        if (!environment.trace().randomInputs().isEmpty()) {
            faults.add(Rule.MUST_BE_CERTAIN, declared, "the horizon cannot depend on an uncertain value");
            return Optional.empty();
        }
        if (steps.isEmpty() || hours.isEmpty() || repeats.isEmpty() || start.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Horizon(steps.get().intValue(), hours.get(), start.get(), repeats.get()));
    }

    static void requireRoom(Layout layout, long steps, long scenarios, EObject place) {
        if ((double) layout.size() * steps * scenarios > Limits.VALUES) {
            throw new InvalidValue(
                    Rule.TOO_LARGE,
                    place,
                    layout.size() + " elements × " + steps + " steps"
                            + (scenarios > 1 ? " × " + scenarios + " scenarios" : "") + " is past the limit of "
                            + Limits.VALUES + "; use fewer steps with 'repeats', or reduce(…) the scenarios");
        }
    }

    private static ZonedDateTime start(String text) {
        Matcher parts = START.matcher(text.strip());
        String form = "; write it like \"2024-03-31 00:00 Europe/Berlin\"";
        if (!parts.matches() || parts.group(5) == null && parts.group(6) == null) {
            throw new InvalidValue(Rule.START_TIME, "the start needs a date, a time and a time zone" + form);
        }
        try {
            LocalDateTime local =
                    LocalDate.parse(parts.group(1)).atTime(number(parts, 2), number(parts, 3), number(parts, 4));
            Optional<ZoneOffset> offset = Optional.ofNullable(parts.group(5)).map(ZoneOffset::of);
            ZoneId zone = parts.group(6) == null ? offset.orElseThrow() : zone(parts.group(6));
            List<ZoneOffset> valid = zone.getRules().getValidOffsets(local);
            if (valid.size() > 1 && offset.isEmpty()) {
                throw new InvalidValue(
                        Rule.START_TIME,
                        "this time occurs twice as the clocks change; put " + valid.get(0) + " or " + valid.get(1)
                                + " before the zone");
            }
            if (valid.isEmpty()) {
                throw new InvalidValue(Rule.START_TIME, "this time does not occur: the clocks skip it");
            }
            return ZonedDateTime.ofStrict(local, offset.orElse(valid.get(0)), zone);
        } catch (DateTimeException invalid) {
            throw new InvalidValue(Rule.START_TIME, Phrases.quote(text) + " is no valid time" + form);
        }
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            Optional<String> meant = Suggestions.closest(name, new TreeSet<>(ZoneId.getAvailableZoneIds()));
            throw new InvalidValue(
                    Rule.START_TIME, "unknown time zone " + Phrases.quote(name) + Phrases.didYouMean(meant));
        }
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
