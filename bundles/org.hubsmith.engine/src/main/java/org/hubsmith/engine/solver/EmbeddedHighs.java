package org.hubsmith.engine.solver;

import ilog.concert.IloException;
import ilog.cplex.IloCplex;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.compile.ClassCache;
import org.hubsmith.engine.compile.CodeSources;
import org.hubsmith.engine.compile.SourceCompiler;
import org.hubsmith.engine.work.Code;
import org.hubsmith.runtime.Runner;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.RunControl;

/** Runs generated code in this process, on the Concert API that HiGHS stands behind. */
public final class EmbeddedHighs implements SolverBackend {
    private final ClassCache cache;

    public EmbeddedHighs(ClassCache cache) {
        this.cache = cache;
    }

    public static void loadNativeLibrary() {
        name();
    }

    /** With its version. */
    public static String name() {
        try {
            return Runner.solverName();
        } catch (IloException problem) {
            throw Failure.inRequest(problem.getMessage());
        }
    }

    public Code compile(Map<String, String> sources) {
        List<Path> jars = List.of(CodeSources.of(Outcome.class), CodeSources.of(IloCplex.class));
        String key = ClassCache.key(sources, jars);
        try {
            return new Code(key, cache.classesOf(key, () -> SourceCompiler.compile(sources, Code.LIBRARIES)));
        } catch (SourceCompiler.Rejected errors) {
            throw Failure.ours("the generated code does not compile:\n" + errors.getMessage(), errors);
        }
    }

    @Override
    public Outcome solve(Map<String, String> sources, String data, RunControl control) {
        return solve(compile(sources), data, control);
    }

    Outcome solve(Code code, String data, RunControl control) {
        loadNativeLibrary();
        try {
            return (Outcome) code.loadMain()
                    .getMethod("run", Reader.class, RunControl.class)
                    .invoke(null, new StringReader(data), control);
        } catch (InvocationTargetException wrapped) {
            if (wrapped.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw Failure.ours("the solve failed: " + wrapped.getCause(), wrapped.getCause());
        } catch (ReflectiveOperationException problem) {
            throw Failure.ours("the generated code cannot be started: " + problem, problem);
        }
    }
}
