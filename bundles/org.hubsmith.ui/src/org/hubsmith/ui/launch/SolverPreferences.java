package org.hubsmith.ui.launch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.solver.CplexInstallation;
import org.hubsmith.ui.Activator;
import org.hubsmith.ui.Form;
import org.hubsmith.ui.Ui;

/** The preference page: the solver of a run that names none, and where CPLEX is. */
public final class SolverPreferences extends PreferencePage implements IWorkbenchPreferencePage {
    private static final String SOLVER = "solver";
    private static final String CPLEX_FOLDER = "cplexFolder";
    private static final List<String> SOLVERS = List.of("highs", "cplex");

    private Combo solver;
    private Text folder;

    private static IEclipsePreferences stored() {
        return InstanceScope.INSTANCE.getNode(Activator.ID);
    }

    static String solver() {
        return stored().get(SOLVER, SOLVERS.get(0));
    }

    static Optional<String> cplexFolder() {
        return Optional.of(stored().get(CPLEX_FOLDER, "")).filter(path -> !path.isEmpty());
    }

    /** Empty if the solver is HiGHS. */
    public static Optional<CplexInstallation> chosenCplex() {
        return solver().equals("cplex")
                ? Optional.of(
                        cplexFolder().map(Path::of).map(CplexInstallation::at).orElseGet(CplexInstallation::find))
                : Optional.empty();
    }

    @Override
    public void init(IWorkbench workbench) {
        setDescription("HiGHS is built in. CPLEX is used from your own installation of CPLEX Optimization Studio.");
    }

    @Override
    protected Control createContents(Composite parent) {
        Form form = new Form(parent, this::validate);
        solver = form.combo("&Solver:", SWT.READ_ONLY);
        folder = form.path("&CPLEX Studio:", "Found by itself", () -> new DirectoryDialog(getShell()).open());
        form.note("The folder that holds cplex/lib/cplex.jar. Leave it empty to use " + CplexInstallation.VARIABLE
                + " or the installer's usual place.");
        solver.setItems("HiGHS", "CPLEX");
        solver.select(Math.max(0, SOLVERS.indexOf(solver())));
        folder.setText(cplexFolder().orElse(""));
        return form.control();
    }

    private void validate() {
        String path = folder.getText().strip();
        String fault = null;
        try {
            if (!path.isEmpty()) {
                CplexInstallation.at(Path.of(path));
            } else if (solver.getSelectionIndex() == SOLVERS.indexOf("cplex")) {
                CplexInstallation.find();
            }
        } catch (Failure | InvalidPathException missing) {
            fault = path.isEmpty()
                    ? "CPLEX Studio was not found. Choose its folder."
                    : "CPLEX Studio is not in this folder.";
        }
        setErrorMessage(fault);
        setValid(fault == null);
    }

    @Override
    protected void performDefaults() {
        solver.select(0);
        folder.setText("");
        super.performDefaults();
    }

    @Override
    public boolean performOk() {
        stored().put(SOLVER, SOLVERS.get(solver.getSelectionIndex()));
        stored().put(CPLEX_FOLDER, folder.getText().strip());
        try {
            stored().flush();
        } catch (org.osgi.service.prefs.BackingStoreException problem) {
            Ui.log(problem);
        }
        return true;
    }
}
