package org.hubsmith.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.engine.compile.ClassCache;
import org.hubsmith.engine.solver.EmbeddedHighs;
import org.hubsmith.generator.LatexPrinter;
import org.hubsmith.report.folder.Content;
import org.hubsmith.report.folder.OutputFolder;
import org.hubsmith.report.folder.Scratch;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.Study;

/** Writes a model or a study in the format that a file's extension names. */
public final class Exporter {
    private static final List<String> FORMATS = List.of("lp", "mps", "md", "tex", "xmi", "hub");

    private Exporter() {}

    /** Gives what the user should know about the file. */
    public static List<String> export(ModelFile model, Optional<String> studyName, Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String format = FORMATS.stream()
                .filter(known -> name.endsWith("." + known))
                .findFirst()
                .orElseThrow(() -> Failure.inRequest("cannot tell a format from " + file
                        + "; end the name with .lp, .mps, .md, .tex, .xmi or .hub"));
        try {
            if (model.reads(file) || Files.isDirectory(file)) {
                throw Failure.inRequest(file + " is " + (Files.isDirectory(file) ? "a folder" : "read by the model")
                        + "; choose another name");
            }
            OutputFolder.requireWritable(file.toAbsolutePath().getParent());
            if (format.equals("xmi") || format.equals("hub")) {
                return exportModel(model, studyName, format, file);
            }
            Program program = Program.of(model.onlyStudy(studyName));
            if (format.equals("md") || format.equals("tex")) {
                String document = format.equals("md") ? program.markdown() : program.latex();
                Scratch.replace(file, Content.of(document));
                return document.startsWith(LatexPrinter.NEEDS_LUALATEX)
                        ? List.of("some names have letters that pdflatex cannot set, so compile the file with lualatex")
                        : List.of();
            }
            return exportProblem(program, format, file);
        } catch (IOException problem) {
            throw Failure.cannotWrite(file, problem);
        }
    }

    private static List<String> exportModel(ModelFile model, Optional<String> studyName, String format, Path file)
            throws IOException {
        List<String> caveats = new ArrayList<>();
        studyName.map(model::study).ifPresent(study -> caveats.add("the file holds the whole model, with every study"));
        if (model.hasOverrides()) {
            caveats.add("the file holds the model's own values, and not those of --set");
        }
        String text = format.equals("xmi") ? model.toXmi(file) : model.toText(file);
        if (format.equals("hub")
                && Files.exists(file)
                && !Arrays.equals(Files.readAllBytes(file), text.getBytes(StandardCharsets.UTF_8))) {
            // Unlike the other formats, such a file is usually someone's own work.
            throw Failure.inRequest(file + " is there already; remove it, or choose another name");
        }
        Scratch.replace(file, Content.of(text));
        return caveats;
    }

    /** Cuts, binaries and linearisations come about while solving, so the study is solved first. */
    private static List<String> exportProblem(Program program, String format, Path file) throws IOException {
        try (Scratch scratch = Scratch.anywhere()) {
            Path staged = scratch.resolve("problem." + format);
            RunControl.Overrides overrides = new RunControl.Overrides(
                    OptionalDouble.empty(), OptionalDouble.empty(), 0, true, Optional.of(staged));
            Outcome outcome = new EmbeddedHighs(ClassCache.ofUser())
                    .solve(program.sources(), program.data(), new RunControl(overrides, line -> {}));
            if (!Files.exists(staged)) {
                throw Failure.inRequest("study " + program.study().name()
                        + " was answered without a linear problem, so there is none to export");
            }
            Scratch.replace(file, out -> Files.copy(staged, out));
            return caveats(program.study(), outcome);
        }
    }

    private static List<String> caveats(Study study, Outcome outcome) {
        List<String> caveats = new ArrayList<>();
        boolean nonlinear = study.forecast().networks().stream()
                .anyMatch(network ->
                        !(network instanceof HeatNetwork heat) || heat.control() == HeatNetwork.Control.FLOW);
        if (nonlinear && (study.physics().exact() || study.isSimulation())) {
            caveats.add(
                    "the networks are nonlinear, so the file holds the last linearisation, which is valid only near the solution");
        }
        if (!study.timing().isAtOnce()) {
            caveats.add(
                    "the file holds the last problem that was solved: the last window, or the whole horizon with the plan fixed");
        }
        study.sweep().ifPresent(sweep -> caveats.add("of the sweep, the file holds the first point"));
        study.front()
                .ifPresent(front -> caveats.add("of the front, the file holds the problem of the first objective"));
        if (study.scenarios().orElse(null) instanceof ScenarioPlan.PointEstimate) {
            caveats.add("of the point estimates, the file holds the forecast's problem");
        }
        if (!outcome.answer().status().hasSolution()) {
            caveats.add("the study's status is " + outcome.answer().status().word());
        }
        return caveats;
    }
}
