package org.hubsmith.highs;

import static org.hubsmith.highs.HighsApi.check;

import com.sun.jna.Pointer;
import ilog.concert.IloException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubsmith.highs.model.Bounded.Position;
import org.hubsmith.highs.model.Column;
import org.hubsmith.highs.model.Model;
import org.hubsmith.highs.model.Row;
import org.hubsmith.highs.model.Terms;

/** Remembers what a HiGHS instance holds, and sends it the difference from the model in a few batches. */
final class Mirror {
    private final Pointer highs;
    private final Model model;
    private List<Column> columns = List.of();
    private List<Row> rows = List.of();
    private Terms[] rowTerms = {};
    private Bounds columnBounds = Bounds.NONE;
    private Bounds rowBounds = Bounds.NONE;
    private double[] costs = {};
    private int[] integrality = {};
    private boolean basisIntact;

    Mirror(Pointer highs, Model model) {
        this.highs = highs;
        this.model = model;
    }

    /** Returns whether the basis inside HiGHS came through the edits whole. */
    boolean update(double negligible, Scaling scaling) throws IloException {
        basisIntact = true;
        List<Column> wanted = model.columns();
        if (wanted.size() < columns.size() || !wanted.subList(0, columns.size()).equals(columns)) {
            clear();
        }
        deleteRows();
        CoefficientEdits edits = new CoefficientEdits(wanted.size(), negligible);
        for (int i = 0; i < rows.size(); i++) {
            edits.compare(i, rowTerms[i], scaling.rowTerms()[i]);
        }
        if (edits.reloadIsCheaper()) {
            clear();
            sendColumns(scaling);
        } else {
            sendColumns(scaling);
            edits.send(highs);
        }
        sendRows(scaling);
        sendObjective(scaling);
        sendIntegrality();
        return basisIntact;
    }

    /** Empties HiGHS, so that the next update sends everything. */
    void clear() throws IloException {
        check(HighsApi.clearModel(highs), "clear its model");
        columns = List.of();
        rows = List.of();
        columnBounds = Bounds.NONE;
        rowBounds = Bounds.NONE;
        costs = new double[0];
        integrality = new int[0];
        basisIntact = false;
    }

    /** Keeps the held rows that are the model's first rows, in order. A row that was put back is sent again. */
    private void deleteRows() throws IloException {
        List<Row> wanted = model.rows();
        int[] kept = new int[rows.size()];
        int[] gone = new int[rows.size()];
        int keptCount = 0;
        int goneCount = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (keptCount < wanted.size() && wanted.get(keptCount) == rows.get(i)) {
                rowTerms[keptCount] = rowTerms[i];
                kept[keptCount++] = i;
            } else {
                gone[goneCount++] = i;
                basisIntact &= rows.get(i).position() == Position.BASIC && !model.contains(rows.get(i));
            }
        }
        if (goneCount > 0) {
            check(HighsApi.deleteRowsBySet(highs, goneCount, gone), "delete rows");
            rows = List.copyOf(wanted.subList(0, keptCount));
            rowBounds = rowBounds.at(Arrays.copyOf(kept, keptCount));
        }
    }

    private void sendColumns(Scaling scaling) throws IloException {
        List<Column> wanted = List.copyOf(model.columns());
        Bounds bounds = scaling.columnBounds();
        int[] changed = bounds.changedSince(columnBounds);
        if (changed.length > 0) {
            Bounds edit = bounds.at(changed);
            check(
                    HighsApi.changeColsBoundsBySet(highs, changed.length, changed, edit.lower(), edit.upper()),
                    "bound columns");
        }
        if (wanted.size() > columns.size()) {
            Bounds added = bounds.from(columns.size());
            check(HighsApi.addVars(highs, added.lower().length, added.lower(), added.upper()), "add columns");
        }
        columns = wanted;
        columnBounds = bounds;
    }

    private void sendRows(Scaling scaling) throws IloException {
        List<Row> wanted = List.copyOf(model.rows());
        Bounds bounds = scaling.rowBounds();
        int[] changed = bounds.changedSince(rowBounds);
        if (changed.length > 0) {
            Bounds edit = bounds.at(changed);
            check(
                    HighsApi.changeRowsBoundsBySet(highs, changed.length, changed, edit.lower(), edit.upper()),
                    "bound rows");
        }
        rowTerms = scaling.rowTerms().clone();
        if (wanted.size() > rows.size()) {
            addRows(Arrays.copyOfRange(rowTerms, rows.size(), wanted.size()), bounds.from(rows.size()));
        }
        rows = wanted;
        rowBounds = bounds;
    }

    private void addRows(Terms[] added, Bounds bounds) throws IloException {
        int nonzeros = Arrays.stream(added).mapToInt(Terms::size).sum();
        int[] starts = new int[added.length];
        int[] indices = new int[nonzeros];
        double[] values = new double[nonzeros];
        int entry = 0;
        for (int row = 0; row < added.length; row++) {
            starts[row] = entry;
            for (int i = 0; i < added[row].size(); i++) {
                indices[entry] = added[row].column(i).index();
                values[entry++] = added[row].coefficient(i);
            }
        }
        check(
                HighsApi.addRows(
                        highs, added.length, bounds.lower(), bounds.upper(), nonzeros, starts, indices, values),
                "add rows");
    }

    private void sendObjective(Scaling scaling) throws IloException {
        double[] wanted = scaling.costs();
        if (!Arrays.equals(wanted, costs)) {
            check(HighsApi.changeColsCostByRange(highs, 0, wanted.length - 1, wanted), "set costs");
            costs = wanted;
        }
        check(HighsApi.changeObjectiveSense(highs, model.maximises() ? -1 : 1), "set the sense");
        check(
                HighsApi.changeObjectiveOffset(highs, model.objectiveTerms().constant() / scaling.objectiveDivisor()),
                "set the constant");
    }

    private void sendIntegrality() throws IloException {
        int[] wanted = IntStream.range(0, columns.size())
                .map(i -> columns.get(i).isInteger() ? 1 : 0)
                .toArray();
        if (!Arrays.equals(wanted, Arrays.copyOf(integrality, wanted.length))) {
            check(HighsApi.changeColsIntegralityByRange(highs, 0, wanted.length - 1, wanted), "set column types");
        }
        integrality = wanted;
    }
}
