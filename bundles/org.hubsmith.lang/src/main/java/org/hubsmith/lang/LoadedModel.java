package org.hubsmith.lang;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Fault;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.lang.source.SingleFile;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.lang.syntax.Lexeme;
import org.hubsmith.lang.syntax.Words;
import org.hubsmith.lang.validation.Analysis;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.TableReading;
import org.hubsmith.system.study.Study;

/** A checked model. Its studies can be had only if it has no errors. */
public final class LoadedModel {
    private final Optional<Analysis> analysis;
    private final List<Diagnostic> diagnostics;
    private final List<Path> inputFiles;

    LoadedModel(Path file, Diagnostic unreadable) {
        analysis = Optional.empty();
        diagnostics = List.of(unreadable);
        inputFiles = List.of(file.toAbsolutePath().normalize());
    }

    LoadedModel(Analysis analysis) {
        this.analysis = Optional.of(analysis);
        diagnostics = analysis.faults().stream().map(Fault::toDiagnostic).toList();
        inputFiles = Stream.concat(
                        analysis.sources().files().stream().map(ModelFiles::file),
                        analysis.vocabulary().tables().files().values().stream().sorted())
                .distinct()
                .toList();
    }

    /** In the order of the text. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR);
    }

    /** In the order of their declarations. */
    public List<String> studyNames() {
        return analysis.stream()
                .flatMap(known -> known.resolution().studies().stream())
                .map(Study::name)
                .toList();
    }

    /**
     * One of {@link #studyNames()}.
     *
     * @throws IllegalStateException if the model has errors
     * @throws IllegalArgumentException if it has no such study
     */
    public Study study(String name) {
        return sound().resolution().studies().stream()
                .filter(study -> study.name().equals(Words.canonical(name)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The model has no study " + name));
    }

    /** A reading for each {@code csv(…)}, whether or not a study uses it. */
    public List<TableReading> tables() {
        return List.copyOf(sound().vocabulary().tables().readings());
    }

    /**
     * The texts that were parsed, by their absolute paths and with the model's own first. The files may have changed
     * since. The text of an XMI file is left empty.
     */
    public Map<Path, String> texts() {
        Map<Path, String> texts = new LinkedHashMap<>();
        analysis.ifPresent(known -> known.sources()
                .files()
                .forEach(file -> texts.put(
                        ModelFiles.file(file),
                        Sources.reading(file).stream()
                                .flatMap(reading -> reading.lexemes().stream())
                                .map(Lexeme::text)
                                .collect(Collectors.joining()))));
        return texts;
    }

    /** The absolute paths of the model, its imports and its tables. */
    public List<Path> inputFiles() {
        return inputFiles;
    }

    /**
     * The model as XMI, for the caller to save in UTF-8 as {@code destination}. It holds what the model imports, names
     * tables by their paths from there, and is without overrides.
     *
     * @throws IllegalStateException if the model has errors
     */
    public String toXmi(Path destination) {
        return SingleFile.xmi(sound().sources(), sound().vocabulary().tables().files(), destination);
    }

    /**
     * The same as .hub text.
     *
     * @throws org.hubsmith.lang.serializer.UnwritableModel if XMI holds a value that the language cannot spell
     */
    public String toText(Path destination) {
        return SingleFile.text(sound().sources(), sound().vocabulary().tables().files(), destination);
    }

    /** For editors; empty if the file could not be read. */
    public Optional<Analysis> analysis() {
        return analysis;
    }

    private Analysis sound() {
        if (hasErrors()) {
            throw new IllegalStateException("The model has errors");
        }
        return analysis.orElseThrow();
    }
}
