package ilog.cplex;

import ilog.concert.IloConstraint;
import ilog.concert.IloException;
import ilog.concert.IloLinearNumExprIterator;
import ilog.concert.IloNumExpr;
import ilog.concert.IloNumVar;
import ilog.concert.IloRange;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hubsmith.highs.HighsInstance;
import org.hubsmith.highs.Outcome;
import org.hubsmith.highs.Settings.Key;
import org.hubsmith.highs.export.ModelFile;
import org.hubsmith.highs.model.Bounded;
import org.hubsmith.highs.model.Bounded.Position;
import org.hubsmith.highs.model.Column;
import org.hubsmith.highs.model.Expression;
import org.hubsmith.highs.model.Part;

/**
 * A model and the HiGHS instance that solves it. Any edit loses the solution but keeps the basis. One instance serves
 * one thread at a time; only its {@link Aborter} may be used from another.
 */
public class IloCplex extends IloCplexModeler implements AutoCloseable {
    private HighsInstance solver;
    private Outcome outcome;
    private long solvedRevision;
    private Aborter aborter;
    private int starts;

    public IloCplex() throws IloException {
        solver = new HighsInstance(model);
    }

    /** Returns whether a feasible point was found, optimal or not. */
    public boolean solve() throws IloException {
        outcome = null;
        outcome = solver().solve();
        solvedRevision = model.revision();
        return outcome.isFeasible();
    }

    public Status getStatus() throws IloException {
        return isSolved() ? Statuses.status(outcome) : Status.Unknown;
    }

    public CplexStatus getCplexStatus() throws IloException {
        return isSolved() ? Statuses.reason(outcome) : CplexStatus.Unknown;
    }

    public double getObjValue() throws IloException {
        return solution().objective();
    }

    public double getBestObjValue() throws IloException {
        return (isSolved() ? outcome : solution()).bound();
    }

    public double getValue(IloNumVar variable) throws IloException {
        int index = known(variable).index();
        return solution().values()[index];
    }

    public double getValue(IloNumExpr expression) throws IloException {
        Expression linear = Expression.of(model(), expression);
        solution();
        double sum = linear.getConstant();
        for (IloLinearNumExprIterator terms = linear.linearIterator(); terms.hasNext(); ) {
            sum += getValue(terms.nextNumVar()) * terms.getValue();
        }
        return sum;
    }

    public double[] getValues(IloNumVar[] variables) throws IloException {
        return pick(solution().values(), variables);
    }

    /** The change in the objective for each unit by which the row's active bound rises. */
    public double getDual(IloRange range) throws IloException {
        int index = known(range).index();
        return dualSolution().duals()[index];
    }

    public double[] getDuals(IloRange[] ranges) throws IloException {
        return pick(dualSolution().duals(), ranges);
    }

    public double getReducedCost(IloNumVar variable) throws IloException {
        int index = known(variable).index();
        return dualSolution().reducedCosts()[index];
    }

    public double[] getReducedCosts(IloNumVar[] variables) throws IloException {
        return pick(dualSolution().reducedCosts(), variables);
    }

    /** HiGHS takes one start, so the next integer solve uses the one added last. */
    public int addMIPStart(IloNumVar[] variables, double[] values) throws IloException {
        requireSameLength(variables.length, values.length);
        Map<Column, Double> point = new LinkedHashMap<>();
        for (int i = 0; i < variables.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new CpxException(CpxException.BAD_ARGUMENT, "The start of " + variables[i] + " is " + values[i]);
            }
            point.put((Column) known(variables[i]), values[i]);
        }
        solver().startFrom(point);
        return starts++;
    }

    /** HiGHS has one way to complete a start, whatever the effort. */
    public int addMIPStart(IloNumVar[] variables, double[] values, MIPStartEffort effort) throws IloException {
        return addMIPStart(variables, values);
    }

    public BasisStatus[] getBasisStatuses(IloNumVar[] variables) throws IloException {
        return basisStatuses(variables);
    }

    public BasisStatus[] getBasisStatuses(IloConstraint[] constraints) throws IloException {
        return basisStatuses(constraints);
    }

    public void setBasisStatuses(
            IloNumVar[] variables, BasisStatus[] variableStatuses, IloRange[] ranges, BasisStatus[] rangeStatuses)
            throws IloException {
        solver().adoptBasis();
        place(variables, variableStatuses);
        place(ranges, rangeStatuses);
    }

    /** The name's ending, {@code .lp} or {@code .mps}, chooses the format. */
    public void exportModel(String file) throws IloException {
        try {
            ModelFile.write(model(), Path.of(file));
        } catch (IOException | InvalidPathException e) {
            throw new CpxException(CpxException.FAILED_TO_WRITE, "Could not write " + file + ": " + e.getMessage());
        }
    }

    public void setParam(IntParam parameter, int value) throws IloException {
        solver().settings().set(parameter.key, value);
    }

    public void setParam(DoubleParam parameter, double value) throws IloException {
        solver().settings().set(parameter.key, value);
    }

    public void setParam(BooleanParam parameter, boolean value) throws IloException {
        solver().settings().set(parameter.key, value ? 1 : 0);
    }

    /** There is no log until a stream is given. */
    public void setOut(OutputStream stream) {
        if (solver != null) {
            solver.monitor().logTo(stream);
        }
    }

    public void setWarning(OutputStream stream) {
        if (solver != null) {
            solver.monitor().warnTo(stream);
        }
    }

    public Aborter use(Aborter aborter) throws IloException {
        solver().monitor().abortWhen(aborter == null ? null : aborter::isAborted);
        this.aborter = aborter;
        return aborter;
    }

    public void remove(Aborter aborter) throws IloException {
        if (this.aborter == aborter) {
            use(null);
        }
    }

    public int getNcols() {
        return model == null ? 0 : model.columns().size();
    }

    public int getNrows() {
        return model == null ? 0 : model.rows().size();
    }

    public int getNiterations() {
        return solver == null ? 0 : solver.iterations();
    }

    public boolean isMIP() {
        return model != null && model.hasIntegers();
    }

    public String getVersion() throws IloException {
        return solver().version();
    }

    public void end() {
        if (solver != null) {
            solver.close();
        }
        solver = null;
        model = null;
        outcome = null;
    }

    @Override
    public void close() {
        end();
    }

    private HighsInstance solver() throws IloException {
        if (solver == null) {
            throw new CplexEndedException();
        }
        return solver;
    }

    private boolean isSolved() throws IloException {
        return model().revision() == solvedRevision && outcome != null;
    }

    private Outcome solution() throws IloException {
        if (!isSolved() || !outcome.isFeasible()) {
            throw new CpxException(CpxException.NO_SOLUTION, "No solution exists");
        }
        return outcome;
    }

    private Outcome dualSolution() throws IloException {
        if (solution().duals() == null) {
            throw isMIP()
                    ? new CpxException(CpxException.NOT_FOR_MIP, "Not available for mixed-integer problems")
                    : new CpxException(CpxException.NO_SOLUTION, "No dual solution exists");
        }
        return outcome;
    }

    private Part known(Object object) throws IloException {
        if (!model().contains(object)) {
            throw new UnknownObjectException(object);
        }
        return (Part) object;
    }

    private double[] pick(double[] all, Object[] objects) throws IloException {
        double[] picked = new double[objects.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = all[known(objects[i]).index()];
        }
        return picked;
    }

    private BasisStatus[] basisStatuses(Object[] objects) throws IloException {
        if (!solver().hasBasis() || isMIP()) {
            throw new CpxException(CpxException.NO_BASIS, "No basis exists");
        }
        BasisStatus[] statuses = new BasisStatus[objects.length];
        for (int i = 0; i < statuses.length; i++) {
            statuses[i] = Statuses.basisStatus((Bounded) known(objects[i]));
        }
        return statuses;
    }

    private void place(Object[] objects, BasisStatus[] statuses) throws IloException {
        requireSameLength(objects.length, statuses.length);
        for (int i = 0; i < objects.length; i++) {
            ((Bounded) known(objects[i])).setPosition(statuses[i].position);
        }
    }

    private static void requireSameLength(int objects, int values) throws IloException {
        if (objects != values) {
            throw new CpxException(
                    CpxException.BAD_ARGUMENT, values + " values were given for " + objects + " objects");
        }
    }

    /** What is known about the model after a solve. */
    public static final class Status extends Constant {
        public static final Status Optimal = new Status("Optimal");
        public static final Status Feasible = new Status("Feasible");
        public static final Status Infeasible = new Status("Infeasible");
        public static final Status Unbounded = new Status("Unbounded");
        public static final Status InfeasibleOrUnbounded = new Status("InfeasibleOrUnbounded");
        public static final Status Bounded = new Status("Bounded");
        public static final Status Unknown = new Status("Unknown");
        public static final Status Error = new Status("Error");

        private Status(String name) {
            super(name);
        }
    }

    /** Why a solve stopped. */
    public static final class CplexStatus extends Constant {
        public static final CplexStatus Optimal = new CplexStatus("Optimal");
        public static final CplexStatus OptimalTol = new CplexStatus("OptimalTol");
        public static final CplexStatus OptimalInfeas = new CplexStatus("OptimalInfeas");
        public static final CplexStatus Infeasible = new CplexStatus("Infeasible");
        public static final CplexStatus Unbounded = new CplexStatus("Unbounded");
        public static final CplexStatus InfOrUnbd = new CplexStatus("InfOrUnbd");
        public static final CplexStatus NumBest = new CplexStatus("NumBest");
        public static final CplexStatus AbortTimeLim = new CplexStatus("AbortTimeLim");
        public static final CplexStatus AbortDetTimeLim = new CplexStatus("AbortDetTimeLim");
        public static final CplexStatus AbortItLim = new CplexStatus("AbortItLim");
        public static final CplexStatus AbortObjLim = new CplexStatus("AbortObjLim");
        public static final CplexStatus AbortUser = new CplexStatus("AbortUser");
        public static final CplexStatus Unknown = new CplexStatus("Unknown");

        private CplexStatus(String name) {
            super(name);
        }
    }

    /** How hard to work on a MIP start. */
    public static final class MIPStartEffort extends Constant {
        public static final MIPStartEffort Auto = new MIPStartEffort("Auto");
        public static final MIPStartEffort CheckFeas = new MIPStartEffort("CheckFeas");
        public static final MIPStartEffort SolveFixed = new MIPStartEffort("SolveFixed");
        public static final MIPStartEffort SolveMIP = new MIPStartEffort("SolveMIP");
        public static final MIPStartEffort Repair = new MIPStartEffort("Repair");
        public static final MIPStartEffort NoCheck = new MIPStartEffort("NoCheck");

        private MIPStartEffort(String name) {
            super(name);
        }
    }

    /** Where a variable, or a row's slack, stands in a basis. */
    public static final class BasisStatus extends Constant {
        public static final BasisStatus Basic = new BasisStatus("Basic", Position.BASIC);
        public static final BasisStatus AtLower = new BasisStatus("AtLower", Position.LOWER);
        public static final BasisStatus AtUpper = new BasisStatus("AtUpper", Position.UPPER);
        public static final BasisStatus FreeOrSuperbasic = new BasisStatus("FreeOrSuperbasic", Position.FREE);

        private final Position position;

        private BasisStatus(String name, Position position) {
            super(name);
            this.position = position;
        }
    }

    /** The values of {@link Param#RootAlgorithm} that HiGHS has a method for. Auto is the dual simplex method. */
    public static final class Algorithm {
        public static final int Auto = 0;
        public static final int Primal = 1;
        public static final int Dual = 2;
        public static final int Barrier = 4;

        private Algorithm() {}
    }

    /** Stops a solve from another thread. It stays set until it is cleared. */
    public static class Aborter {
        private volatile boolean aborted;

        public Aborter() {}

        public void abort() {
            aborted = true;
        }

        public void clear() {
            aborted = false;
        }

        public boolean isAborted() {
            return aborted;
        }

        /** There is nothing to release. */
        public void end() {}
    }

    /** The parameters, under CPLEX's names. */
    public static final class Param {
        public static final DoubleParam TimeLimit = new DoubleParam(Key.TIME_LIMIT);
        public static final IntParam Threads = new IntParam(Key.THREADS);
        public static final IntParam RootAlgorithm = new IntParam(Key.ALGORITHM);
        public static final IntParam RandomSeed = new IntParam(Key.SEED);

        private Param() {}

        public interface MIP {
            interface Tolerances {
                DoubleParam MIPGap = new DoubleParam(Key.RELATIVE_GAP);
                DoubleParam AbsMIPGap = new DoubleParam(Key.ABSOLUTE_GAP);
                DoubleParam Integrality = new DoubleParam(Key.INTEGRALITY);
            }
        }

        public interface Simplex {
            interface Tolerances {
                DoubleParam Feasibility = new DoubleParam(Key.FEASIBILITY);
                DoubleParam Optimality = new DoubleParam(Key.OPTIMALITY);
            }
        }

        public interface Preprocessing {
            BooleanParam Presolve = new BooleanParam(Key.PRESOLVE);
        }
    }

    public static final class IntParam {
        private final Key key;

        private IntParam(Key key) {
            this.key = key;
        }
    }

    public static final class DoubleParam {
        private final Key key;

        private DoubleParam(Key key) {
            this.key = key;
        }
    }

    public static final class BooleanParam {
        private final Key key;

        private BooleanParam(Key key) {
            this.key = key;
        }
    }

    /** A variable or row was asked about that is not in the model. */
    public static class UnknownObjectException extends CpxException {
        private static final long serialVersionUID = 1L;

        private final transient Object object;

        UnknownObjectException(Object object) {
            super(BAD_ARGUMENT, "Object is unknown to IloCplex: " + object);
            this.object = object;
        }

        public Object getObject() {
            return object;
        }
    }

    /** The instance was used after {@link IloCplex#end()}. */
    public static class CplexEndedException extends IloException {
        private static final long serialVersionUID = 1L;

        CplexEndedException() {
            super("This IloCplex has ended");
        }
    }
}
