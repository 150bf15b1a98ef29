package org.hubsmith.report.section;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hubsmith.report.CarrierColours;
import org.hubsmith.report.Inputs;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.compare.Case;
import org.hubsmith.report.html.Chapter;
import org.hubsmith.report.html.Page;
import org.hubsmith.report.html.Section;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.device.Port;

/** The page of a run. */
public final class HtmlReport {
    private static final int MOST_OPEN_STUDIES = 3;

    /** A heading, and what writes the blocks below it. One that writes nothing is not shown. */
    private record Question(String heading, BiConsumer<StudyView, Section> answer) {}

    /** Of a study that has a solution, in the order of the page. */
    private static final List<Question> QUESTIONS = List.of(
            new Question("What does it save?", PointsSection::write),
            new Question("How good was the estimate?", PeriodsSection::write),
            new Question("Where does the energy go?", EnergySection::write),
            new Question("What happens over time?", TimeSection::write),
            new Question("Where is the network tight?", NetworkSection::write),
            new Question("What does robustness cost?", RobustSection::write),
            new Question("What could go wrong?", RiskSection::write),
            new Question("What should I change?", LimitsSection::write));

    private HtmlReport() {}

    public static String of(Inputs inputs, List<StudyResult> results) {
        Title title = Title.of(inputs);
        Page page = new Page(title.heading(), title.description());
        CarrierColours colours = new CarrierColours(results.stream()
                .flatMap(result -> Stream.concat(
                        result.system().ports().map(Port::carrier),
                        ResultCatalogue.tradedCarriers(result.system()).stream())));
        if (results.size() == 1) {
            study(page.chapter(), results.get(0), colours, inputs.warnings());
        } else {
            Chapter overview = page.chapter();
            List<Case> cases = results.stream().map(Case::of).toList();
            AnswerSection.writeOverview(results, inputs.warnings(), overview.section("What is the answer?"));
            Savings.write("study", cases, overview.section("What does it save?"));
            for (StudyResult result : results) {
                boolean open = results.size() <= MOST_OPEN_STUDIES || result == results.get(0);
                Chapter chapter = page.chapter(
                        "Study " + result.study().name(), result.status().word(), open);
                study(chapter, result, colours, List.of());
            }
        }
        Chapter appendix = page.chapter();
        InputsSection.write(inputs, results, appendix.section("What went in?"));
        SolverSection.write(results, appendix.section("How was it solved?"));
        return page.html();
    }

    private static void study(Chapter chapter, StudyResult result, CarrierColours colours, List<Diagnostic> warnings) {
        Section answer = chapter.section("What is the answer?");
        AnswerSection.write(result, warnings, answer);
        if (result.hasValues()) {
            StudyView view = new StudyView(result, colours);
            AnswerSection.writeDetails(view, answer);
            QUESTIONS.forEach(question -> question.answer().accept(view, chapter.section(question.heading())));
        }
    }
}
