package org.hubsmith.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hubsmith.report.Inputs;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.report.ResultJson;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.Summary;
import org.hubsmith.report.folder.ResultFolder;

/** All that the run of a study found. */
public final class Result {
    private final Inputs inputs;
    private final List<Path> inputFiles;
    private final StudyResult result;

    Result(Inputs inputs, List<Path> inputFiles, StudyResult result) {
        this.inputFiles = inputFiles;
        this.inputs = inputs;
        this.result = result;
    }

    public String study() {
        return result.study().name();
    }

    /** The solver that really ran, with its version. */
    public String solver() {
        return result.outcome().solver();
    }

    /** The study's answer: of a front its compromise, and of a sweep the first point that has a solution. */
    public Solution solution() {
        return new Solution(result, result.answer());
    }

    /** Short for {@code solution().status()}. */
    public Status status() {
        return solution().status();
    }

    /** Short for {@code solution().values()}. */
    public ResultValues values() {
        return solution().values();
    }

    /** The points of a sweep, in its order, or of a front; else empty. */
    public List<Solution> points() {
        return result.outcome().points().stream()
                .map(point -> new Solution(result, point.answer()))
                .toList();
    }

    /** Whether the time limit or a cancellation ended the run early. */
    public boolean wasInterrupted() {
        return result.outcome().interrupted();
    }

    /** Whether the independent audit found every equation met and no limit broken. */
    public boolean isAuditClean() {
        return result.audit().isClean();
    }

    /** Why there is no solution, and what the audit found. */
    public List<Problem> problems() {
        return Problem.of(result.diagnostics());
    }

    /** Sentences about how to read the result. */
    public List<String> notes() {
        return result.notes();
    }

    /** The text that the command line prints. Its layout may change. */
    public String summary() {
        return Summary.of(result);
    }

    /** The content of result.json. */
    public String toJson() {
        return ResultJson.of(List.of(result));
    }

    /** Writes result.json, the CSV tables and report.html as the command line does, and gives their folder. */
    public Path writeTo(Path folder) throws IOException {
        return ResultFiles.write(inputs, List.of(result), new ResultFolder(folder, inputFiles))
                .folder();
    }
}
