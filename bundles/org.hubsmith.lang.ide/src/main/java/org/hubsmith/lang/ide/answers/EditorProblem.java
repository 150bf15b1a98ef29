package org.hubsmith.lang.ide.answers;

import java.util.Optional;
import org.hubsmith.system.Diagnostic;

/**
 * An error or a warning.
 *
 * @param cause where it really is, if it is in an imported file and is shown at the import
 */
public record EditorProblem(
        Location location, Diagnostic.Severity severity, String code, String message, Optional<Location> cause) {}
