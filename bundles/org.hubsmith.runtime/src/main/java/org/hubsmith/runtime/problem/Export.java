package org.hubsmith.runtime.problem;

import ilog.concert.IloException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a problem as an LP or MPS file, with names that say what each variable and row stands for. */
public final class Export {
    private static final int LONGEST_PART = 80;

    private final Set<String> used = new HashSet<>();

    private Export() {}

    /** Leaves the problem fit for nothing else; {@code sign} turns what it minimises back into the study's goal. */
    public static void write(SolverProblem problem, Linear minimised, double sign, Path file) throws IloException {
        problem.solver().showObjective(problem, minimised.times(sign).merged(), sign < 0);
        Export export = new Export();
        for (Column column : problem.columns()) {
            column.variable().setName(export.nameOf("x", column.label()));
        }
        for (Row row : problem.rows()) {
            row.range().setName(export.nameOf("r", row.label()));
        }
        problem.cplex().exportModel(file.toString());
    }

    private String nameOf(String prefix, Label label) {
        String name = Stream.of(
                        prefix,
                        label.family().name(),
                        label.element().name(),
                        label.element().label(),
                        label.step() < 0 ? "" : "t" + (label.step() + 1),
                        label.family().scenario())
                .filter(part -> !part.isEmpty())
                .map(Export::plain)
                .collect(Collectors.joining("_"));
        String unique = used.add(name) ? name : name + "_" + used.size();
        used.add(unique);
        return unique;
    }

    private static String plain(String text) {
        String ascii = Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]", "_");
        return ascii.substring(0, Math.min(LONGEST_PART, ascii.length()));
    }
}
