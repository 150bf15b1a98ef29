package org.hubsmith.lang.source;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.hubsmith.files.FileFault;
import org.hubsmith.files.TextFiles;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.model.Model;

/** Loads models into a resource set. A file that the set already holds, such as an unsaved one, is not read again. */
public final class ModelFiles {
    private ModelFiles() {}

    public static URI uri(Path file) {
        return URI.createFileURI(file.toAbsolutePath().normalize().toString());
    }

    public static Resource open(ResourceSet resources, Path file) throws Unreadable {
        Resource known = resources.getResource(uri(file), false);
        if (known != null && known.isLoaded()) {
            return known;
        }
        return parse(resources, file, read(file));
    }

    /** Takes {@code text} as the contents of {@code file}: XMI if it has that extension, else the language. */
    public static Resource parse(ResourceSet resources, Path file, String text) throws Unreadable {
        if (text.length() > Limits.FILE_BYTES) {
            throw tooLarge();
        }
        boolean xmi = file.toString().toLowerCase(Locale.ROOT).endsWith(".xmi");
        Resource resource = xmi ? XmiFile.parse(uri(file), text) : HubLanguage.parse(uri(file), text);
        resources.getResources().removeIf(old -> old.getURI().equals(resource.getURI()));
        resources.getResources().add(resource);
        return resource;
    }

    public static Model model(Resource resource) {
        return (Model) resource.getContents().get(0);
    }

    /** The file that a path in this element means. */
    public static Path beside(EObject element, String path) throws Unreadable {
        try {
            return file(element.eResource())
                    .resolveSibling(path.replace('\\', '/'))
                    .normalize();
        } catch (InvalidPathException invalid) {
            throw new Unreadable(Rule.UNREADABLE_FILE, Phrases.quote(path) + " cannot be a file's name here", 1);
        }
    }

    /** A model that has no file yet is taken to lie in the current folder. */
    public static Path file(Resource resource) {
        URI uri = resource.getURI();
        if (uri == null || !uri.isHierarchical()) {
            return Path.of("model.hub").toAbsolutePath();
        }
        return Path.of(uri.isFile() ? uri.toFileString() : URI.decode(uri.path()))
                .toAbsolutePath();
    }

    private static String read(Path file) throws Unreadable {
        try {
            if (file.toFile().length() > Limits.FILE_BYTES) {
                throw tooLarge();
            }
            return TextFiles.read(file);
        } catch (FileFault fault) {
            throw new Unreadable(
                    Rule.UNREADABLE_FILE, fault.getMessage(), fault.line().orElse(1));
        }
    }

    private static Unreadable tooLarge() {
        String message = "a model's file may hold " + Limits.FILE_BYTES / 1_000_000
                + " MB at most; move long profiles to a table, and read them with csv(…)";
        return new Unreadable(Rule.TOO_LARGE, message, 1);
    }
}
