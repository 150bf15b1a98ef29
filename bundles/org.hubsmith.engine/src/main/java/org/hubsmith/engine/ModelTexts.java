package org.hubsmith.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.resource.Resource;
import org.hubsmith.lang.LoadedModel;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.lang.syntax.Lexeme;
import org.hubsmith.report.Inputs;

/** The texts that were parsed. The files themselves may have changed while a study ran. */
final class ModelTexts {
    private ModelTexts() {}

    static List<Inputs.ModelText> of(LoadedModel model) {
        return model.analysis().stream()
                .flatMap(analysis -> analysis.sources().files().stream()
                        .map(file ->
                                new Inputs.ModelText(path(analysis.sources().root(), file), text(file))))
                .toList();
    }

    private static String path(Resource root, Resource file) {
        Path from = ModelFiles.file(root);
        Path to = ModelFiles.file(file);
        return Objects.equals(from.getRoot(), to.getRoot())
                ? from.resolveSibling("").relativize(to).toString().replace('\\', '/')
                : to.toString();
    }

    private static String text(Resource file) {
        return Sources.reading(file).stream()
                .flatMap(reading -> reading.lexemes().stream())
                .map(Lexeme::text)
                .collect(Collectors.joining());
    }
}
