package org.hubsmith.report.section;

import java.util.Comparator;
import java.util.List;
import org.hubsmith.report.Scale;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.chart.Bars;
import org.hubsmith.report.chart.Paint;
import org.hubsmith.report.html.Grid;
import org.hubsmith.report.html.Section;
import org.hubsmith.report.table.Breakdown;
import org.hubsmith.report.table.StudyTables;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.Hub;
import org.hubsmith.system.ResultName;

/** What a study found, what it builds, and how sure that is. */
final class AnswerSection {
    private AnswerSection() {}

    static void write(StudyResult result, List<Diagnostic> warnings, Section section) {
        Verdict verdict = new Verdict(result);
        section.paragraph(String.join(" ", verdict.objective(), verdict.built(), unserved(result)));
        section.paragraph(verdict.certainty());
        String without = result.hasValues() ? "Some points have no solution" : "Why there is no solution";
        section.alert(
                result.audit().isClean() ? without : "Audit: " + result.audit().verdict(), result.diagnostics());
        section.alert("Warnings about the model", warnings);
        result.notes().forEach(section::note);
    }

    /** A few sentences for each of several studies. */
    static void writeOverview(List<StudyResult> results, List<Diagnostic> warnings, Section section) {
        for (StudyResult result : results) {
            Verdict verdict = new Verdict(result);
            boolean sure = result.status() == Status.OPTIMAL && result.audit().isClean();
            section.paragraph(
                    result.study().name(),
                    String.join(
                            " ",
                            verdict.objective(),
                            verdict.built(),
                            unserved(result),
                            sure ? "" : verdict.certainty()));
        }
        section.alert("Warnings about the model", warnings);
    }

    static void writeDetails(StudyView view, Section section) {
        StudyResult result = view.result();
        String mean = view.hasScenarios() ? "expected " : "";
        List<String> money = Breakdown.totalsOf(result.study());
        section.tiles(StudyTables.tellingTotals(result, List.of(result.answer().values())).stream()
                .filter(total -> !total.name().equals("profit") || money.contains("profit"))
                .map(total -> new Section.Tile(
                        (total.name().equals("investment") ? "" : mean) + Words.total(total.name()),
                        Scale.text(result.value(total.name()), total.unit())))
                .toList());
        money.forEach(total -> section.figure("Parts of the " + mean + total, parts(view, total), period(view)));
        List<ResultName> choices = StudyTables.choiceNames(view.system());
        List<ResultName> chosen = choices.stream()
                .filter(name -> choices.size() <= 12 || Scale.isNoticeable(result.value(name.name())))
                .toList();
        section.table(new Grid<>(chosen)
                .text("", ResultName::name)
                .text("chosen", name -> Scale.text(result.value(name.name()), name.unit()))
                .table(
                        StudyTables.choicesTitle(view.system()),
                        chosen.size() < choices.size()
                                ? "The other " + (choices.size() - chosen.size()) + " are 0."
                                : ""));
        if (view.system().hubs().size() > 1 || result.study().follower().isPresent()) {
            section.table(new Grid<>(view.system().hubs())
                    .text("hub", Hub::name)
                    .number(mean + "profit", view.system().currency(), hub -> result.value(hub.name() + ".profit"))
                    .numberIfUsed(
                            mean + "bill",
                            view.system().currency(),
                            hub -> result.answer().values().scalars().getOrDefault(hub.name() + ".bill", 0.0))
                    .table(
                            "Profit of each hub",
                            "A negative profit is what the hub pays."
                                    + (result.study().follower().isPresent()
                                            ? " Its bill is the part that it pays at its connections."
                                            : "")));
        }
    }

    private static String unserved(StudyResult result) {
        double unserved = result.value("unserved");
        if (!Scale.isNoticeable(unserved)) {
            return "";
        }
        return "Not all demand is met: " + Scale.text(unserved, "MWh") + " go unserved"
                + (result.study().scenarios().isPresent() ? " on average." : ".");
    }

    private static Bars parts(StudyView view, String total) {
        StudyResult result = view.result();
        String energy = total + ".energy.";
        return Bars.of(
                total,
                view.system().currency(),
                Breakdown.usedParts(result, result.answer().values(), total).stream()
                        .map(part -> new Bars.Bar(
                                Breakdown.label(part),
                                result.value(part),
                                part.startsWith(energy) ? view.paint(part.substring(energy.length())) : Paint.NEUTRAL))
                        .sorted(Comparator.comparingDouble(bar -> -bar.value()))
                        .toList());
    }

    private static String period(StudyView view) {
        return "Over " + view.period() + "."
                + (Scale.isNoticeable(view.result().value("investment"))
                        ? " Investment is a yearly cost, counted once."
                        : "");
    }
}
