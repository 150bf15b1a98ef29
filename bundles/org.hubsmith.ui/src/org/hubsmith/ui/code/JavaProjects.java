package org.hubsmith.ui.code;

import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.hubsmith.engine.StandaloneProject;
import org.hubsmith.engine.solver.CplexInstallation;
import org.hubsmith.system.study.Study;
import org.hubsmith.ui.workspace.Models;

/**
 * Makes a study into a Java project. It writes the Java tools' own files and calls none of their classes, so that
 * Hubsmith also installs into an Eclipse without them.
 */
public final class JavaProjects {
    private static final String NATURE = "org.eclipse.jdt.core.javanature";
    private static final String LAUNCH = "org.eclipse.jdt.launching.localJavaApplication";
    private static final String RUNTIME = "lib/hubsmith-runtime.jar";
    private static final String HIGHS = "lib/hubsmith-highs.jar";

    private JavaProjects() {}

    static boolean haveTools() {
        return launchType() != null;
    }

    /** With CPLEX the runtime is compiled from its sources, since its jar is made for our own Concert types. */
    static IProject create(String name, Study study, Optional<CplexInstallation> cplex)
            throws CoreException, IOException {
        IProject project = Models.root().getProject(name);
        project.create(null);
        project.open(null);
        project.setDefaultCharset("UTF-8", null);
        Path folder = Models.path(project).orElseThrow();
        StandaloneProject.write(study, folder);
        Files.writeString(folder.resolve(".classpath"), classPath(folder, cplex));
        Files.writeString(
                Files.createDirectories(folder.resolve(".settings")).resolve("org.eclipse.jdt.core.prefs"),
                """
                eclipse.preferences.version=1
                org.eclipse.jdt.core.compiler.compliance=17
                org.eclipse.jdt.core.compiler.source=17
                org.eclipse.jdt.core.compiler.codegen.targetPlatform=17
                """);
        project.refreshLocal(IResource.DEPTH_INFINITE, null);

        IProjectDescription description = project.getDescription();
        ICommand builder = description.newCommand();
        builder.setBuilderName("org.eclipse.jdt.core.javabuilder");
        description.setBuildSpec(new ICommand[] {builder});
        description.setNatureIds(new String[] {NATURE});
        project.setDescription(description, null);
        addLaunch(project, cplex);
        return project;
    }

    private static String classPath(Path folder, Optional<CplexInstallation> cplex) throws IOException {
        List<String> entries = new ArrayList<>();
        entries.add(entry("src", "src", ""));
        entries.add(entry("con", "org.eclipse.jdt.launching.JRE_CONTAINER", ""));
        if (cplex.isPresent()) {
            entries.add(entry("src", "runtime", ""));
            entries.add(entry("lib", cplex.get().jar().toString().replace('\\', '/'), ""));
        } else {
            entries.add(entry("lib", RUNTIME, " sourcepath=\"runtime\""));
            entries.add(entry("lib", HIGHS, ""));
        }
        try (Stream<Path> jars = Files.list(folder.resolve("lib"))) {
            jars.map(jar -> "lib/" + jar.getFileName())
                    .filter(jar -> !jar.equals(RUNTIME) && !jar.equals(HIGHS))
                    .sorted()
                    .forEach(jar -> entries.add(entry("lib", jar, "")));
        }
        entries.add(entry("output", "classes", ""));
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<classpath>\n" + String.join("", entries)
                + "</classpath>\n";
    }

    private static String entry(String kind, String path, String more) {
        return "\t<classpathentry kind=\"" + kind + "\" path=\""
                + XmlEscapers.xmlAttributeEscaper().escape(path) + "\"" + more + "/>\n";
    }

    private static void addLaunch(IProject project, Optional<CplexInstallation> cplex) throws CoreException {
        ILaunchConfigurationWorkingCopy launch = launchType().newInstance(project, project.getName());
        launch.setAttribute("org.eclipse.jdt.launching.PROJECT_ATTR", project.getName());
        launch.setAttribute("org.eclipse.jdt.launching.MAIN_TYPE", "study.Main");
        launch.setAttribute(
                "org.eclipse.jdt.launching.VM_ARGUMENTS",
                DebugPlugin.renderArguments(
                        Stream.concat(
                                        Stream.of("-XX:MaxRAMPercentage=70"),
                                        cplex.stream().map(found -> "-Djava.library.path=" + found.nativeFolder()))
                                .toArray(String[]::new),
                        null));
        launch.setMappedResources(new IResource[] {project.getFile("src/study/Main.java")});
        launch.doSave();
    }

    /** The file that starts a project which we have made. */
    public static Optional<ILaunchConfiguration> launchOf(IProject project) {
        return Optional.of(project.getFile(project.getName() + ".launch"))
                .filter(file -> file.exists() && project.getFile(RUNTIME).exists())
                .map(DebugPlugin.getDefault().getLaunchManager()::getLaunchConfiguration);
    }

    private static ILaunchConfigurationType launchType() {
        return DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurationType(LAUNCH);
    }
}
