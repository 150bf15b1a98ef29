package org.hubsmith.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hubsmith.files.Imported;
import org.hubsmith.files.MatpowerImport;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.report.folder.Content;
import org.hubsmith.report.folder.Scratch;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.Position;

/** Restates a MATPOWER case as a model file. */
public final class Importer {
    private Importer() {}

    /** Gives the warnings and notes about the case. */
    public static List<Diagnostic> convert(Path source, Path target, boolean overwrite) {
        try {
            if (Files.isDirectory(target)) {
                throw Failure.inRequest(target + " is a folder; name a .hub file");
            }
            if (Files.exists(target) && Files.exists(source) && Files.isSameFile(source, target)) {
                throw Failure.inRequest(target + " is the case itself; name a .hub file");
            }
            if (!overwrite && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw Failure.inRequest(target + " exists; choose another name, or replace it with --force");
            }
            Imported imported = MatpowerImport.convert(source);
            if (imported.hasErrors()) {
                throw Failure.inModel(imported.diagnostics());
            }
            Scratch.replace(target, Content.of(imported.hubText()));
            List<Diagnostic> diagnostics = new ArrayList<>(imported.diagnostics());
            if (Files.size(target) > Limits.FILE_BYTES) {
                diagnostics.add(new Diagnostic(
                        Diagnostic.Severity.WARNING,
                        new Position(target.toString(), 1, 1),
                        0,
                        "this model is too large to be checked or run, since a model's file may hold "
                                + Limits.FILE_BYTES / 1_000_000 + " MB at most",
                        Rule.TOO_LARGE.code()));
            }
            return diagnostics;
        } catch (IOException problem) {
            throw Failure.cannotWrite(target, problem);
        }
    }
}
