package org.hubsmith.lang.ide.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.hubsmith.lang.LoadedModel;
import org.hubsmith.lang.ModelLoader;
import org.hubsmith.lang.faults.Fault;
import org.hubsmith.lang.ide.answers.Location;
import org.hubsmith.lang.resolve.Inheritance;
import org.hubsmith.lang.resolve.Resolution;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.lang.units.Units;
import org.hubsmith.lang.validation.Analysis;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.Hub;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.Position;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.ResultName;

/** A model's file with its imports, parsed and checked. */
public final class CheckedModel {
    private final Path root;
    private final Texts texts;
    private Optional<Analysis> analysis = Optional.empty();
    private List<Path> inputFiles = List.of();
    private List<Diagnostic> diagnostics;

    public CheckedModel(Path root, Texts texts, Imports imports) {
        this.root = root;
        this.texts = texts;
        Map<Path, String> unsaved = new HashMap<>(texts.unsaved());
        unsaved.keySet().retainAll(imports.closure(root));
        try {
            LoadedModel loaded = new ModelLoader().load(root, unsaved, Map.of());
            analysis = loaded.analysis();
            inputFiles = loaded.inputFiles();
            diagnostics = loaded.diagnostics();
        } catch (RuntimeException | StackOverflowError fault) {
            // An editor must go on working, and must not pass a model that was not checked for a valid one.
            String message = "a fault in Hubsmith kept this model from being checked; please report it: " + fault;
            diagnostics = List.of(new Diagnostic(
                    Diagnostic.Severity.ERROR, new Position(root.toString(), 1, 1), 0, message, "internal-error"));
        }
    }

    /** The model in which a file is checked: its own if it is whole, or else that of a file that imports it. */
    public static CheckedModel around(Path file, Texts texts, Imports imports) {
        Path root = imports.isWhole(file)
                ? file
                : imports.importers(file).stream()
                        .filter(imports::isWhole)
                        .findFirst()
                        .orElse(file);
        return new CheckedModel(root, texts, imports);
    }

    public Path root() {
        return root;
    }

    public Texts texts() {
        return texts;
    }

    public List<Path> inputFiles() {
        return inputFiles;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Empty if the file cannot be read. */
    public Optional<Analysis> analysis() {
        return analysis;
    }

    /** One that has named none yet is offered euros. */
    public String currency() {
        return analysis()
                .map(known -> known.vocabulary().currency())
                .filter(Units::isSymbol)
                .orElse("EUR");
    }

    /** The names of its results, with nothing left out. */
    public List<ResultName> results() {
        return analysis()
                .map(Analysis::resolution)
                .filter(Resolution::hasRun)
                .map(resolution -> ResultCatalogue.of(resolution.whole()))
                .orElse(List.of());
    }

    /** The same by the names that a formula in a hub or a template has for them, its own first. A template has its first hub's. */
    public Map<String, ResultName> resultsIn(Optional<Assembly> assembly) {
        Map<String, ResultName> named = new LinkedHashMap<>();
        List<ResultName> results = results();
        assembly.flatMap(own -> all(Hub.class).stream()
                        .filter(hub -> Inheritance.<Assembly>lineage(hub, Assembly::getTemplate)
                                .contains(own))
                        .findFirst())
                .map(hub -> hub.getName() + ".")
                .ifPresent(prefix -> results.stream()
                        .filter(result -> result.name().startsWith(prefix))
                        .forEach(result -> named.put(result.name().substring(prefix.length()), result)));
        results.forEach(result -> named.putIfAbsent(result.name(), result));
        return named;
    }

    public List<Fault> faults() {
        return analysis().map(Analysis::faults).orElse(List.of());
    }

    public <T> List<T> all(Class<T> kind) {
        return analysis().map(known -> known.sources().all(kind)).orElse(List.of());
    }

    public Optional<XtextResource> resource(Path file) {
        return analysis().stream()
                .flatMap(known -> known.sources().files().stream())
                .filter(resource -> resource instanceof XtextResource
                        && ModelFiles.file(resource).equals(file))
                .map(XtextResource.class::cast)
                .findFirst();
    }

    /** A declaration's name, or else its first line. */
    public Location location(EObject element) {
        return texts.location(analysis().orElseThrow().vocabulary().locator().of(element));
    }

    /** The innermost element whose text holds the character at an offset. */
    public Optional<EObject> elementAt(Path file, int offset) {
        return resource(file)
                .map(resource -> NodeModelUtils.findLeafNodeAtOffset(
                        resource.getParseResult().getRootNode(), offset))
                .map(NodeModelUtils::findActualSemanticObjectFor);
    }
}
