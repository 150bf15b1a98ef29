package org.hubsmith.lang.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.syntax.Reading;
import org.hubsmith.lang.syntax.ReadingParser;
import org.hubsmith.model.Declaration;
import org.hubsmith.model.Import;

/** A model's file with all that it imports. A file that is imported twice counts once. */
public final class Sources {
    /** An import that could not be followed. */
    public record Failure(Import statement, Rule rule, String message) {}

    private final Resource root;
    private final ResourceSet resources;
    private final Map<Resource, Optional<Import>> files = new LinkedHashMap<>();
    private final List<Declaration> declarations = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private final Deque<Resource> importing = new ArrayDeque<>();

    public Sources(Resource root) {
        this.root = root;
        resources = root.getResourceSet() == null ? new XtextResourceSet() : root.getResourceSet();
        include(root, Optional.empty());
    }

    public Resource root() {
        return root;
    }

    public Set<Resource> files() {
        return files.keySet();
    }

    /** The import in the root file that leads to this file. */
    public Optional<Import> importOf(Resource file) {
        return files.getOrDefault(file, Optional.empty());
    }

    /** Those of all files, with an imported file's in the place of its import. */
    public <T> List<T> all(Class<T> kind) {
        return declarations.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The same at any depth. */
    public <T> List<T> everywhere(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Iterator<EObject> all = EcoreUtil.getAllContents(declarations); all.hasNext(); ) {
            EObject element = all.next();
            if (kind.isInstance(element)) {
                found.add(kind.cast(element));
            }
        }
        return found;
    }

    public List<Failure> failures() {
        return failures;
    }

    public static Optional<Reading> reading(Resource file) {
        return file instanceof XtextResource text && text.getParseResult() instanceof ReadingParser.Result result
                ? Optional.of(result.reading())
                : Optional.empty();
    }

    private void include(Resource file, Optional<Import> via) {
        files.put(file, via);
        importing.addLast(file);
        for (Declaration declaration : ModelFiles.model(file).getDeclarations()) {
            if (declaration instanceof Import statement) {
                follow(statement, via.or(() -> Optional.of(statement)));
            } else {
                declarations.add(declaration);
            }
        }
        importing.removeLast();
    }

    private void follow(Import statement, Optional<Import> via) {
        try {
            if (files.size() >= Limits.FILES) {
                throw new Unreadable(Rule.TOO_LARGE, "a model may have " + Limits.FILES + " files at most", 1);
            }
            Resource file = ModelFiles.open(resources, ModelFiles.beside(statement, statement.getPath()));
            if (importing.contains(file)) {
                String chain = Stream.concat(importing.stream().dropWhile(other -> other != file), Stream.of(file))
                        .map(other -> ModelFiles.file(other).getFileName().toString())
                        .collect(Collectors.joining(" -> "));
                failures.add(new Failure(statement, Rule.CYCLE, "these imports form a cycle: " + chain));
            } else if (!files.containsKey(file)) {
                include(file, via);
            }
        } catch (Unreadable unreadable) {
            failures.add(new Failure(statement, unreadable.rule(), unreadable.getMessage()));
        }
    }
}
