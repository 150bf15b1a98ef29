package org.hubsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.launch.RunSettings;
import org.hubsmith.ui.results.ResultsView;
import org.hubsmith.ui.workspace.Markers;
import org.junit.jupiter.api.Test;

class LaunchTest extends WorkbenchCase {
    /** As release 0.1 stores it. This text must open in every later release. */
    private static final String STORED =
            """
            <?xml version="1.0" encoding="UTF-8" standalone="no"?>
            <launchConfiguration type="org.hubsmith.launch.study">
                <intAttribute key="org.hubsmith.launch.formatVersion" value="1"/>
                <stringAttribute key="org.hubsmith.launch.gap" value="0.1%"/>
                <stringAttribute key="org.hubsmith.launch.model" value="/a project/model.hub"/>
                <listAttribute key="org.hubsmith.launch.overrides">
                    <listEntry value="tariff = 7 EUR/MWh"/>
                </listAttribute>
                <stringAttribute key="org.hubsmith.launch.solver" value="highs"/>
                <stringAttribute key="org.hubsmith.launch.study" value="Main"/>
                <stringAttribute key="org.hubsmith.launch.timeLimit" value="5min"/>
            </launchConfiguration>
            """;

    private static IProcess run(String model) throws Exception {
        Bench.open(Bench.write("model.hub", model));
        Bench.command("org.hubsmith.ui.run");
        return Runs.first();
    }

    @Test
    void theRunButtonSavesSolvesAndShowsCharts() throws Exception {
        Bench.type(Bench.open(Bench.write("model.hub", MODEL)), "2 MW", "3 MW");
        Bench.command("org.hubsmith.ui.run");
        IProcess process = Runs.first();
        assertEquals(
                3 * 10 + 3 * 30, Runs.result(process, "model").get("objective").getAsDouble(), 1e-6);

        Runs.untilCharted("model");
        ResultsView view = (ResultsView) Ui.page().findView(ResultsView.ID);
        assertTrue(view.getContentDescription().startsWith("Run of"), view.getContentDescription());
        Bench.type((ITextEditor) Ui.page().getActiveEditor(), "3 MW", "4 MW");
        Bench.until("the warning", () -> view.getContentDescription().startsWith("The model has changed"));
    }

    @Test
    void theRunButtonAsksWhichOfSeveralStudies() throws Exception {
        Bench.answer("Run model.hub", dialog -> {
            Bench.controls(dialog, Table.class).findFirst().orElseThrow().setSelection(1);
            Bench.press(dialog, "OK");
        });
        IProcess process = run(MODEL + "study Flat { minimize cost, let tariff = 5 EUR/MWh }\n");
        assertEquals(
                2 * 2 * 5, Runs.result(process, "model.Flat").get("objective").getAsDouble(), 1e-6);
    }

    @Test
    void aStoredConfigurationOpensAndRuns() throws Exception {
        IFile model = Bench.write("model.hub", MODEL);
        ILaunchConfiguration stored = Runs.launches().getLaunchConfiguration(Bench.write("Cheap.launch", STORED));
        RunSettings settings = RunSettings.read(stored);
        assertEquals(
                new RunSettings(
                        "/a project/model.hub",
                        "Main",
                        "highs",
                        List.of("tariff = 7 EUR/MWh"),
                        "0.1%",
                        "5min",
                        Optional.empty()),
                settings);
        assertTrue(settings.arguments(Bench.path(model), Path.of("out"))
                .containsAll(List.of("--gap=0.1%", "--time-limit=5min")));
        ILaunchConfigurationWorkingCopy written = stored.getType().newInstance(null, "Written");
        settings.write(written);
        assertTrue(written.getAttributes()
                .entrySet()
                .containsAll(stored.getAttributes().entrySet()));

        IProcess process = stored.launch(ILaunchManager.RUN_MODE, null).getProcesses()[0];
        assertEquals(
                2 * 2 * 7, Runs.result(process, "model.Main").get("objective").getAsDouble(), 1e-6);
    }

    @Test
    void aConfigurationOfALaterFormatIsRefused() throws Exception {
        Bench.write("model.hub", MODEL);
        ILaunchConfiguration later =
                Runs.launches().getLaunchConfiguration(Bench.write("Later.launch", STORED.replace("\"1\"", "\"2\"")));
        CoreException refusal = assertThrows(CoreException.class, () -> later.launch(ILaunchManager.RUN_MODE, null));
        assertTrue(refusal.getMessage().contains("later Hubsmith"), refusal.getMessage());
    }

    @Test
    void anInfeasibleRunMarksTheLineAndLinksToIt() throws Exception {
        IProcess process = run(MODEL.replace("\n}", "\n  electricity connection { import = 1 MW }\n}"));
        assertEquals("infeasible", Runs.result(process, "model").get("status").getAsString());
        Set<Integer> lines = Bench.markers(Bench.project(), Markers.RUN).stream()
                .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
                .collect(Collectors.toSet());
        assertTrue(lines.contains(6), lines.toString());

        TextConsole console = Runs.console(process);
        IHyperlink link = Bench.find(
                "a link",
                () -> Optional.ofNullable(
                        console.getHyperlink(console.getDocument().get().indexOf("model.hub:6:") + 1)));
        link.linkActivated();
        ITextEditor editor = (ITextEditor) Ui.page().getActiveEditor();
        assertEquals(5, ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine());
    }

    @Test
    void theStopButtonEndsALongRunCleanly() throws Exception {
        IProcess process = run(longRun());
        Runs.untilPrinted(process, "Solving Main");
        Bench.command("org.hubsmith.ui.stop");
        assertTrue(Runs.result(process, "model").get("interrupted").getAsBoolean());
        assertEquals(List.of(), Bench.markers(Bench.project(), Markers.RUN));
    }

    @Test
    void aCrashOfTheSolverLeavesUnsavedWork() throws Exception {
        IProcess process = run(longRun());
        ITextEditor editor = (ITextEditor) Ui.page().getActiveEditor();
        Bench.type(editor, "horizon", "// unsaved\nhorizon");
        ProcessHandle.of(Long.parseLong(process.getAttribute(IProcess.ATTR_PROCESS_ID)))
                .orElseThrow()
                .destroyForcibly();
        Bench.untilSaid("ended abruptly");
        assertTrue(editor.isDirty() && Bench.text(editor).startsWith("// unsaved"));
    }

    @Test
    void aSecondStopEndsARunThatDoesNotAnswer() throws Exception {
        assumeTrue(Platform.OS.isLinux());
        IProcess process = run(longRun());
        String id = process.getAttribute(IProcess.ATTR_PROCESS_ID);
        assertEquals(
                0, new ProcessBuilder("bash", "-c", "kill -STOP " + id).start().waitFor());
        Bench.command("org.hubsmith.ui.stop");
        Bench.untilSaid("Press Stop again");
        assertFalse(process.isTerminated());
        Bench.command("org.hubsmith.ui.stop");
        Bench.untilSaid("It was stopped.");
    }

    /** Units that are either off or at full output must meet a demand closely, which no solver proves soon. */
    private static String longRun() {
        Random random = new Random(1);
        String units = IntStream.range(0, 40)
                .mapToObj(unit -> {
                    int size = 100_000 + random.nextInt(900_000);
                    return "electricity generator G" + unit + " { capacity = " + size + " W, minimum = " + size
                            + " W, cost = 10 EUR/MWh, minUp = 3 h }\n";
                })
                .collect(Collectors.joining());
        String demand = random.ints(48, 5_000_000, 15_000_000)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(", "));
        return "horizon 48 steps of 1 h\n" + units + "electricity load Town { demand = [" + demand
                + "] W, lostLoad = 1000 EUR/MWh }\nstudy Main { minimize cost, gap = 0 }\n";
    }
}
