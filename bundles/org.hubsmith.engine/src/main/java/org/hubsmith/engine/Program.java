package org.hubsmith.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hubsmith.formulation.Formulation;
import org.hubsmith.formulation.Formulator;
import org.hubsmith.formulation.NotLinearException;
import org.hubsmith.formulation.UnlikeForecast;
import org.hubsmith.generator.JavaPrinter;
import org.hubsmith.generator.LatexPrinter;
import org.hubsmith.generator.MarkdownPrinter;
import org.hubsmith.lang.DrawException;
import org.hubsmith.report.Numbers;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.study.Methods;
import org.hubsmith.scenarios.PeriodGroups;
import org.hubsmith.scenarios.Scenarios;
import org.hubsmith.system.Element;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;

/** A study as generated sources and their data. Everything that runs, generates or exports starts here. */
public final class Program {
    private final Study study;
    private final List<ScenarioSet> scenarios;
    private final Formulation formulation;

    private Program(Study study, List<ScenarioSet> scenarios) {
        this.study = study;
        this.scenarios = scenarios;
        formulation = positioned(() -> Formulator.formulate(study, scenarios));
    }

    public static Program of(Study study) {
        study.points().forEach(SizeLimits::checkSamples);
        SizeLimits.checkScenarios(
                study, study.points().stream().mapToLong(Scenarios::count).sum());
        Program program = new Program(
                study, study.points().stream().map(Program::scenariosOf).toList());
        SizeLimits.checkProblem(study, program.formulation.variables(), program.formulation.constraints());
        return program;
    }

    private static <T> T positioned(Supplier<T> step) {
        try {
            return step.get();
        } catch (NotLinearException fault) {
            throw Failure.inModel(fault.position(), fault.getMessage(), "misplaced-set");
        } catch (DrawException problem) {
            throw Failure.inModel(List.of(problem.diagnostic()));
        }
    }

    private static ScenarioSet scenariosOf(Study point) {
        return positioned(() -> Scenarios.of(point));
    }

    public Study study() {
        return study;
    }

    /** The scenarios of each of the study's points. */
    public List<ScenarioSet> scenarios() {
        return scenarios;
    }

    /** Java sources by relative path. */
    public Map<String, String> sources() {
        return sourcesOf(formulation);
    }

    public static Map<String, String> sourcesOf(Formulation formulation) {
        return JavaPrinter.print(formulation, methodOf(formulation));
    }

    /** A sentence on how a run without options solves it. */
    String method() {
        return methodOf(formulation);
    }

    private static String methodOf(Formulation formulation) {
        return Methods.preview(Settings.fromJson(formulation.settingsJson()), formulation.scenarios());
    }

    /** What each class of equations holds, by its name. */
    Map<String, String> classes() {
        Map<String, String> classes = new LinkedHashMap<>();
        formulation.program().parts().forEach(part -> classes.put(part.name(), part.meaning()));
        return classes;
    }

    public String data() {
        return positioned(() -> dataOf(formulation));
    }

    public static String dataOf(Formulation formulation) {
        try {
            return formulation.dataJson((point, series) -> PeriodGroups.of(
                    series,
                    point.forecast().horizon().steps(),
                    point.timing().periods().orElseThrow()));
        } catch (UnlikeForecast problem) {
            throw Failure.inModel(
                    formulation.study().origin().positionOf("rolling"), problem.getMessage(), "long-horizon");
        }
    }

    /** An element of the model, and a method of the generated code that states equations for it. */
    public record CodeLink(Element element, String className, String method, String meaning) {}

    /** In the order of the code, and once for each name. */
    public List<CodeLink> codeLinks() {
        Map<List<String>, CodeLink> links = new LinkedHashMap<>();
        formulation
                .program()
                .parts()
                .forEach(part -> formulation.program().statements(part).forEach(statement -> formulation
                        .elementsOf(statement)
                        .forEach(element -> links.putIfAbsent(
                                List.of(element.name(), part.name(), statement.name()),
                                new CodeLink(element, part.name(), statement.name(), statement.meaning())))));
        return List.copyOf(links.values());
    }

    public String markdown() {
        return MarkdownPrinter.print(formulation);
    }

    String latex() {
        return LatexPrinter.print(formulation);
    }

    /** Such as "24 steps, 10 scenarios, 2,400 variables, 1,200 constraints". */
    public String size() {
        List<String> parts = new ArrayList<>();
        study.sweep().ifPresent(sweep -> parts.add(Numbers.count(sweep.points().size(), "point") + " of up to"));
        parts.add(Numbers.count(
                        study.points().stream()
                                .mapToInt(point -> point.forecast().horizon().steps())
                                .max()
                                .orElse(0),
                        "step")
                + ",");
        if (study.scenarios().isPresent()) {
            parts.add(Numbers.count(
                            scenarios.stream()
                                    .mapToInt(set -> set.scenarios().size())
                                    .max()
                                    .orElse(0),
                            "scenario")
                    + ",");
        }
        parts.add(Numbers.count(formulation.variables(), "variable") + ",");
        parts.add(Numbers.count(formulation.constraints(), "constraint"));
        return String.join(" ", parts);
    }
}
