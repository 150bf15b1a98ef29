package org.hubsmith.ui.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.report.folder.ResultFolder;
import org.hubsmith.ui.workspace.Checker;
import org.hubsmith.ui.workspace.Models;
import org.hubsmith.ui.workspace.OpenFiles;

/** Where runs leave their results: in {@code results/} beside the model, named as the command line names them. */
public final class RunFolders {
    /** When the run behind each report began, since a model may be changed while it runs. */
    static final Map<Path, FileTime> STARTS = new ConcurrentHashMap<>();

    private RunFolders() {}

    /** An empty study stands for all of them. */
    public static Path of(Path model, String study) {
        String name = ResultFiles.folderName(Models.stem(model));
        return model.resolveSibling("results")
                .resolve(study.isEmpty() ? name : name + "." + ResultFiles.folderName(study));
    }

    public static Path ofEvaluation(Path model, String study) {
        Path run = of(model, study);
        return run.resolveSibling("evaluation").resolve(run.getFileName());
    }

    /** The reports that runs into a folder have left in it or below it, and when each was written. */
    public static Map<Path, FileTime> reportsIn(Path folder) {
        Map<Path, FileTime> reports = new HashMap<>();
        for (Path place : new ResultFolder(folder, List.of()).places()) {
            Path report = place.resolve(ResultFiles.REPORT);
            modified(report).ifPresent(time -> reports.put(report, time));
        }
        return reports;
    }

    static Optional<Path> latestReport(Path model) {
        return latestReport(Stream.of(of(model, ""), ofEvaluation(model, "")));
    }

    /** The result.json of the last run, unless the model has changed since. */
    public static Optional<Path> currentResult(Path model) {
        return latestReport(Stream.of(of(model, "")))
                .filter(report -> modified(report)
                        .filter(written -> !hasChanged(model, STARTS.getOrDefault(report, written)))
                        .isPresent())
                .map(report -> report.resolveSibling(ResultFiles.JSON));
    }

    static boolean hasChanged(Path model, FileTime since) {
        return Checker.INSTANCE.inputsOf(model).stream()
                .anyMatch(input -> OpenFiles.isUnsaved(input)
                        || modified(input)
                                .filter(saved -> saved.compareTo(since) > 0)
                                .isPresent());
    }

    private static Optional<Path> latestReport(Stream<Path> folders) {
        return folders.flatMap(all -> withThoseOfStudies(all).stream())
                .flatMap(folder -> reportsIn(folder).entrySet().stream())
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private static List<Path> withThoseOfStudies(Path all) {
        try (Stream<Path> folders = Files.list(all.getParent())) {
            return folders.filter(folder -> folder.equals(all)
                            || String.valueOf(folder.getFileName()).startsWith(all.getFileName() + "."))
                    .toList();
        } catch (IOException neverRun) {
            return List.of();
        }
    }

    static Optional<FileTime> modified(Path file) {
        try {
            return Optional.of(Files.getLastModifiedTime(file));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
