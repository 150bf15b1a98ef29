package org.hubsmith.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.lang.LoadedModel;
import org.hubsmith.lang.ModelLoader;
import org.hubsmith.lang.OverrideException;
import org.hubsmith.lang.serializer.UnwritableModel;
import org.hubsmith.report.Inputs;
import org.hubsmith.report.folder.Digests;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.Position;
import org.hubsmith.system.TableReading;
import org.hubsmith.system.study.Study;

/** A model that has been read and checked. */
public final class ModelFile {
    private final Path path;
    private final LoadedModel loaded;
    private final Map<String, String> overrides;

    private ModelFile(Path path, LoadedModel loaded, Map<String, String> overrides) {
        this.path = path;
        this.loaded = loaded;
        this.overrides = new TreeMap<>(overrides);
    }

    /** Faults in the model are its diagnostics; only a bad override fails. */
    public static ModelFile load(Path path, Map<String, String> overrides) {
        try {
            return new ModelFile(path, new ModelLoader().load(path, overrides), overrides);
        } catch (OverrideException problem) {
            throw Failure.inRequest(problem.getMessage());
        }
    }

    public Path path() {
        return path;
    }

    /** The file's name without its extension. Many are called model.hub, and from outside go by their folder's. */
    public String name() {
        String stem = String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Path folder = path.toAbsolutePath().normalize().getParent();
        boolean elsewhere = folder != null
                && folder.getFileName() != null
                && !folder.equals(Path.of("").toAbsolutePath());
        return stem.equals("model") && elsewhere ? folder.getFileName().toString() : stem;
    }

    /** For the report. */
    public Inputs inputs() {
        List<Diagnostic> warnings = diagnostics().stream()
                .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.WARNING)
                .toList();
        Path folder = path.toAbsolutePath().normalize().getParent();
        List<Inputs.ModelText> texts = new ArrayList<>();
        loaded.texts().forEach((file, text) -> {
            Path shown = Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file;
            texts.add(new Inputs.ModelText(shown.toString().replace('\\', '/'), text));
        });
        return new Inputs(name(), texts, overrides, warnings);
    }

    /** The absolute paths of the model, its imports and its tables. */
    public List<Path> inputFiles() {
        return loaded.inputFiles();
    }

    /** Of the overrides and of what the model's files hold now, wherever they lie. */
    public String digest() {
        MessageDigest digest = Digests.sha256();
        overrides.forEach(
                (name, value) -> digest.update((name + '\0' + value + '\0').getBytes(StandardCharsets.UTF_8)));
        for (Path input : loaded.inputFiles()) {
            try {
                digest.update(Digests.of(input).getBytes(StandardCharsets.UTF_8));
            } catch (IOException problem) {
                throw Failure.inModel(
                        new Position(input.toString(), 1, 1), "the file can no longer be read", "unreadable-file");
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public List<Diagnostic> diagnostics() {
        return loaded.diagnostics();
    }

    public boolean hasErrors() {
        return loaded.hasErrors();
    }

    public List<String> studyNames() {
        return loaded.studyNames();
    }

    public Study study(String name) {
        if (!runnableStudies().contains(name)) {
            throw Failure.inRequest(path + " has no study '" + name + "'; it has " + String.join(", ", studyNames()));
        }
        return loaded.study(name);
    }

    /** The named study, or else all of them. */
    public List<Study> studies(Optional<String> name) {
        return name.map(List::of).orElseGet(this::runnableStudies).stream()
                .map(this::study)
                .toList();
    }

    /** How the tables of the named study are read, or else all those of the model, in the order of the text. */
    public List<TableReading> tables(Optional<String> name) {
        requireNoErrors();
        List<TableReading> used = name.map(List::of).orElse(studyNames()).stream()
                .flatMap(each -> study(each).points().stream())
                .flatMap(point -> point.tables().stream())
                .distinct()
                .toList();
        Set<Position> places = used.stream().map(TableReading::position).collect(Collectors.toSet());
        Stream<TableReading> unused =
                loaded.tables().stream().filter(reading -> name.isEmpty() && !places.contains(reading.position()));
        return Stream.concat(used.stream(), unused)
                .sorted(TableReading.IN_TEXT_ORDER)
                .toList();
    }

    /** The named study, or else the only one. */
    public Study onlyStudy(Optional<String> name) {
        if (name.isEmpty() && runnableStudies().size() > 1) {
            throw Failure.inRequest(
                    path + " has several studies; choose one with --study: " + String.join(", ", studyNames()));
        }
        return studies(name).get(0);
    }

    String toXmi(Path destination) {
        requireNoErrors();
        return loaded.toXmi(destination);
    }

    String toText(Path destination) {
        requireNoErrors();
        try {
            return loaded.toText(destination);
        } catch (UnwritableModel problem) {
            throw Failure.inModel(new Position(path.toString(), 1, 1), problem.getMessage(), "invalid-xmi");
        }
    }

    boolean hasOverrides() {
        return !overrides.isEmpty();
    }

    boolean reads(Path file) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        for (Path input : loaded.inputFiles()) {
            if (Files.exists(input) && Files.isSameFile(input, file)) {
                return true;
            }
        }
        return Files.isSameFile(path, file);
    }

    private List<String> runnableStudies() {
        requireNoErrors();
        if (studyNames().isEmpty()) {
            throw Failure.inModel(
                    new Position(path.toString(), 1, 1),
                    "the model has no study; add one, such as 'study Main { minimize cost }'",
                    "no-study");
        }
        return studyNames();
    }

    private void requireNoErrors() {
        if (hasErrors()) {
            throw Failure.inModel(diagnostics().stream()
                    .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                    .toList());
        }
    }
}
