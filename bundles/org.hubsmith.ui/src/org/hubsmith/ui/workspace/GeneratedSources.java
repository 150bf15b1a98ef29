package org.hubsmith.ui.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.hubsmith.engine.Program;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.report.folder.Content;
import org.hubsmith.report.folder.OutputFolder;

/** A project's {@code src-gen/}. Each model has a folder there, with a ledger of the files that are ours. */
public final class GeneratedSources {
    static final String FOLDER = "src-gen";
    private static final String KIND = "sources";

    private final IFolder root;

    GeneratedSources(IProject project) {
        root = project.getFolder(FOLDER);
    }

    private IFolder folderOf(IFile model) {
        return root.getFolder(model.getProjectRelativePath().removeFileExtension());
    }

    /** The model whose code a file is, if it lies in {@code src-gen/<model>/<study>/}. */
    public static Optional<IFile> modelOf(IFile generated) {
        IPath path = generated.getProjectRelativePath();
        if (!generated.isDerived() || !FOLDER.equals(path.segment(0))) {
            return Optional.empty();
        }
        return IntStream.range(2, path.segmentCount())
                .mapToObj(end ->
                        generated.getProject().getFile(path.uptoSegment(end).removeFirstSegments(1) + Models.EXTENSION))
                .filter(IFile::exists)
                .reduce((outer, inner) -> inner);
    }

    public static IFile fileOf(IFile model, String study, String className) {
        return new GeneratedSources(model.getProject())
                .folderOf(model)
                .getFile(ResultFiles.folderName(study) + "/study/" + className + ".java");
    }

    /** Writes a subfolder for each study. */
    void write(IFile model, Map<String, Program> studies) throws IOException, CoreException {
        Map<String, Content> files = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        studies.forEach((name, program) -> {
            // Some file systems ignore the letter case.
            String subfolder = ResultFiles.folderName(name);
            while (!taken.add(subfolder.toLowerCase(Locale.ROOT))) {
                subfolder += "_";
            }
            for (Map.Entry<String, String> source : program.sources().entrySet()) {
                files.put(subfolder + "/" + source.getKey(), Content.of(source.getValue()));
            }
            files.put(subfolder + "/data.json", Content.of(program.data()));
        });
        IFolder folder = folderOf(model);
        Optional<Path> path = Models.path(folder);
        if (path.isEmpty() || !model.isAccessible()) {
            return;
        }
        OutputFolder output = new OutputFolder(path.get(), KIND);
        if (files.isEmpty()) {
            output.clear();
        } else {
            output.write(files, "generated");
        }
        root.getWorkspace().run(monitor -> adopt(folder, files.keySet()), root.getProject(), IResource.NONE, null);
    }

    /** Search and version control pass over derived files. */
    private void adopt(IFolder folder, Set<String> names) throws CoreException {
        root.refreshLocal(IResource.DEPTH_INFINITE, null);
        if (root.exists()) {
            root.setDerived(true, null);
        }
        for (String name : names) {
            IFile file = folder.getFile(name);
            if (file.exists()) {
                file.setDerived(true, null);
            }
        }
    }

    /** Removes the code of every model but these. */
    void remove(List<IFile> kept) throws IOException, CoreException {
        Optional<Path> top = Models.path(root).filter(Files::isDirectory);
        if (top.isEmpty()) {
            return;
        }
        Set<Path> keptFolders = kept.stream()
                .flatMap(model -> Models.path(folderOf(model)).stream())
                .collect(Collectors.toSet());
        List<Path> orphans;
        try (Stream<Path> folders = Files.walk(top.get())) {
            orphans = folders.filter(folder -> Files.isDirectory(folder) && !keptFolders.contains(folder))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
        for (Path orphan : orphans) {
            new OutputFolder(orphan, KIND).clear();
        }
        root.refreshLocal(IResource.DEPTH_INFINITE, null);
    }
}
