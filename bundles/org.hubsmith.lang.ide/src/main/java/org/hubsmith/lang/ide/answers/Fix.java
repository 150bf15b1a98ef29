package org.hubsmith.lang.ide.answers;

import java.util.List;

/** A way to mend a problem. */
public record Fix(String title, EditorProblem problem, List<Edit> edits) {}
