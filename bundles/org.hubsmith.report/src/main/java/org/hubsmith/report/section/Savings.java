package org.hubsmith.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.report.Scale;
import org.hubsmith.report.chart.Bars;
import org.hubsmith.report.chart.Paint;
import org.hubsmith.report.compare.Case;
import org.hubsmith.report.html.Grid;
import org.hubsmith.report.html.Section;
import org.hubsmith.report.table.Breakdown;
import org.hubsmith.report.table.Table;

/** Studies, points or runs against the first that has a solution, in money, emissions and sizes. */
final class Savings {
    private static final int CASES_IN_A_TABLE = 6;
    private static final int MOST_SENTENCES = 3;

    private final String noun;
    private final List<Case> cases;
    private final List<Case> solved;
    private final Case first;
    private final String money;

    private Savings(String noun, List<Case> cases, List<Case> solved) {
        this.noun = noun;
        this.cases = cases;
        this.solved = solved;
        first = solved.get(0);
        money = solved.stream().allMatch(one -> one.money().equals("profit")) ? "profit" : "cost";
    }

    /** The noun says what a case is. */
    static void write(String noun, List<Case> cases, Section section) {
        write(noun, cases, Optional.empty(), section);
    }

    /** Of many cases, the sentences tell of the one that saves most, and of the one that the report describes. */
    static void write(String noun, List<Case> cases, Optional<Case> described, Section section) {
        List<Case> solved = cases.stream().filter(Case::isSolved).toList();
        if (solved.size() > 1) {
            new Savings(noun, cases, solved).write(described, section);
        }
    }

    private void write(Optional<Case> described, Section section) {
        List<Case> others = solved.subList(1, solved.size());
        others.stream()
                .filter(one -> !first.isComparableTo(one))
                .forEach(one -> section.note(one.name() + " has another currency or covers another length of time than "
                        + first.name() + ", so its totals are not set against it."));
        List<Case> comparable = others.stream().filter(first::isComparableTo).toList();
        if (comparable.size() <= MOST_SENTENCES) {
            comparable.forEach(one -> section.paragraph(sentence(one)));
        } else {
            Case best = comparable.stream()
                    .max(Comparator.comparingDouble(this::saving))
                    .orElseThrow();
            String superlative = " has the " + (money.equals("cost") ? "lowest " : "highest ") + money + ". ";
            section.paragraph("Of all " + solved.size() + ", "
                    + (saving(best) > 0 ? best.name() + superlative + sentence(best) : first.name() + superlative)
                    + described
                            .filter(comparable::contains)
                            .map(one -> " " + sentence(one))
                            .orElse(""));
        }
        section.table(totals());
        section.figure(
                "The " + money + " of each " + noun,
                Bars.of(
                        money,
                        first.currency(),
                        solved.stream()
                                .filter(first::isComparableTo)
                                .map(one -> new Bars.Bar(one.name(), one.value(money), Paint.NEUTRAL))
                                .toList()),
                "");
        section.table(paybacks(others));
        matrix(
                section,
                "Parts of the " + money,
                names(one -> one.values().keySet().stream().filter(name -> name.startsWith(money + "."))),
                Breakdown::label);
        matrix(section, "Sizes", names(one -> one.sizes().stream()), name -> name);
    }

    private double change(Case one, String name) {
        return one == first || !first.isComparableTo(one) ? Double.NaN : one.value(name) - first.value(name);
    }

    private double saving(Case one) {
        return (money.equals("cost") ? -1 : 1) * change(one, money);
    }

    private String sentence(Case one) {
        double change = change(one, money);
        double base = Math.abs(first.value(money));
        String share = Scale.isNoticeable(base) ? " (" + Scale.percent(Math.abs(change) / base) + ")" : "";
        String verb = money.equals("cost") ? "costs " : "earns ";
        List<String> facts = new ArrayList<>();
        facts.add(
                Math.abs(change) <= 1e-7 * (1 + base)
                        ? verb + "the same"
                        : verb + more(change, first.currency(), share));
        if (Scale.isNoticeable(change(one, "emissions"))) {
            facts.add("emits " + more(change(one, "emissions"), "t", ""));
        }
        if (Scale.isNoticeable(change(one, "unserved"))) {
            facts.add("leaves " + more(change(one, "unserved"), "MWh", "") + " unserved");
        }
        return "Against " + first.name() + ", " + one.name() + " " + Words.listed(facts) + ".";
    }

    private static String more(double change, String unit, String share) {
        return Scale.text(Math.abs(change), unit) + share + (change > 0 ? " more" : " less");
    }

    private Table totals() {
        Grid<Case> grid = new Grid<>(cases).text(noun, Case::name).text("status", Case::status);
        boolean oneCurrency = solved.stream().allMatch(one -> one.currency().equals(first.currency()));
        grid.text("currency", one -> oneCurrency ? "" : one.currency());
        String currency = oneCurrency ? first.currency() : "";
        grid.number(money, currency, one -> one.value(money));
        grid.change("change in " + money, first.currency(), one -> change(one, money));
        if (solved.stream().anyMatch(one -> !one.money().equals(money))) {
            grid.number("profit", currency, one -> one.value("profit"));
        }
        for (String total : List.of("emissions", "unserved", "loss")) {
            String unit = first.units().getOrDefault(total, "");
            grid.numberIfUsed(total, unit, one -> one.value(total));
            grid.change("change in " + total, unit, one -> change(one, total));
        }
        return grid.table("Totals against " + first.name(), "");
    }

    private Table paybacks(List<Case> others) {
        List<Payback> paybacks = others.stream()
                .filter(first::isComparableTo)
                .flatMap(one -> Payback.of(one, first, money).stream())
                .toList();
        return new Grid<>(paybacks)
                .text("", Payback::name)
                .number("further investment", first.currency(), Payback::investment)
                .number("saving in operation", first.currency(), Payback::saving)
                .number("saving over investment", "", payback -> payback.saving() / payback.investment())
                .text("simple payback", Payback::text)
                .table(
                        "Payback",
                        Payback.method(paybacks)
                                + " A capacity that the model gives as a number counts as there already, at no cost.");
    }

    /** Those that are not zero in every case. */
    private List<String> names(Function<Case, Stream<String>> of) {
        return solved.stream()
                .flatMap(of)
                .distinct()
                .filter(name -> solved.stream().anyMatch(one -> Scale.isNoticeable(one.value(name))))
                .toList();
    }

    /** A row for each name, and a column for each case. Many cases take several tables, each with the first case. */
    private void matrix(Section section, String title, List<String> names, UnaryOperator<String> label) {
        Map<String, Scale> scales = names.stream().collect(Collectors.toMap(name -> name, this::scale));
        for (int from = 1; from < solved.size(); from += CASES_IN_A_TABLE - 1) {
            Grid<String> grid =
                    new Grid<>(names).text("", name -> scales.get(name).heading(label.apply(name)));
            List<Case> further = solved.subList(from, Math.min(solved.size(), from + CASES_IN_A_TABLE - 1));
            Stream.concat(Stream.of(first), further.stream())
                    .forEachOrdered(one -> grid.text(one.name(), name -> cell(one, name, scales.get(name))));
            section.table(grid.table(
                    from == 1 ? title : title + ", continued",
                    "In brackets is the change against " + first.name() + "."));
        }
    }

    /** Money in several currencies has no common unit; the table of totals names them. */
    private Scale scale(String name) {
        List<String> units = solved.stream()
                .map(one -> one.units().get(name))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return Scale.of(
                units.size() == 1 ? units.get(0) : "",
                solved.stream().mapToDouble(one -> one.value(name)).toArray());
    }

    private String cell(Case one, String name, Scale scale) {
        double change = change(one, name);
        boolean differs = Scale.isNoticeable(change) && Math.abs(change) > 1e-6 * Math.abs(first.value(name));
        return scale.number(one.value(name)) + (differs ? " (" + scale.signed(change) + ")" : "");
    }
}
