package org.hubsmith.report.section;

import java.util.Comparator;
import java.util.List;
import org.hubsmith.report.LimitWorth;
import org.hubsmith.report.Scale;
import org.hubsmith.report.html.Grid;
import org.hubsmith.report.html.Section;
import org.hubsmith.runtime.outcome.LimitValue;
import org.hubsmith.system.study.Goal;

/** What one more unit of each limit that binds is worth. */
final class LimitsSection {
    private static final int MOST_ROWS = 100;

    private final StudyView view;

    /** A house's limits move by a kW, and a town's by a MW. */
    private final double powerStep;

    private LimitsSection(StudyView view) {
        this.view = view;
        double highest = view.groups().stream()
                .mapToDouble(flow -> Scale.largestOf(flow.given()))
                .max()
                .orElse(1);
        powerStep = highest < 10 ? 1e-3 : 1;
    }

    static void write(StudyView view, Section section) {
        List<LimitWorth> limits = LimitWorth.of(view.result());
        if (!limits.isEmpty()) {
            new LimitsSection(view).write(limits, section);
        }
    }

    private void write(List<LimitWorth> all, Section section) {
        Goal goal = view.result().study().goals().get(0);
        String unit = view.result().unitOf(goal);
        List<LimitWorth> limits = all.stream()
                .sorted(Comparator.comparingDouble(limit -> -gain(limit)))
                .limit(MOST_ROWS)
                .toList();
        String verb = goal.maximized() ? "raise the " : "lower the ";
        limits.stream()
                .filter(limit -> limit.worth() > 0 && limit.unit().startsWith("M"))
                .findFirst()
                .ifPresent(best -> section.paragraph("Of the limits on power and energy, the " + name(best) + " of "
                        + best.element() + " is worth most. A further " + Scale.text(step(best), best.unit())
                        + " would "
                        + verb + Words.total(goal.resultName()) + " by up to " + Scale.text(gain(best), unit) + "."));
        section.table(new Grid<>(limits)
                .text("", LimitWorth::element)
                .text("limit", LimitsSection::name)
                .text("change", limit -> direction(limit) + Scale.text(step(limit), limit.unit()))
                .text(
                        (goal.maximized() ? "more " : "less ") + goal.resultName(),
                        limit -> Scale.text(gain(limit), unit))
                .table(
                        "What the limits that bind are worth",
                        "Over " + view.period() + ", if one limit is changed in every step and all else stays."
                                + " Each figure is the most that the change can gain: it gains less once another limit binds."
                                + " A size's cost is taken off already, and any other limit's is not."));
    }

    private static String name(LimitWorth limit) {
        return switch (limit.side()) {
            case UPPER -> limit.limit() + " (upper end)";
            case LOWER -> limit.limit() + " (lower end)";
            default -> limit.limit().equals(LimitValue.SIZE) ? "largest size" : limit.limit();
        };
    }

    private static String direction(LimitWorth limit) {
        return switch (limit.side()) {
            case LOWER -> "down by ";
            case UPPER, EQUAL -> "up by ";
            case ONLY -> "looser by ";
        };
    }

    private double step(LimitWorth limit) {
        if (limit.unit().equals("pu")) {
            return 0.01;
        }
        return List.of("MW", "MWh", "MVA", "Mvar", "MW/h").contains(limit.unit()) ? powerStep : 1;
    }

    private double gain(LimitWorth limit) {
        return step(limit) * limit.worth();
    }
}
