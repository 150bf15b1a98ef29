package org.hubsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hubsmith.lang.ide.HubDocument;
import org.hubsmith.lang.ide.answers.Diagram;
import org.hubsmith.lang.ide.answers.Location;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.diagram.DiagramView;
import org.hubsmith.ui.diagram.Layouts;
import org.hubsmith.ui.diagram.Picture;
import org.hubsmith.ui.diagram.Readings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramTest extends WorkbenchCase {
    @Test
    void aFeederIsLaidOutWithoutOverlapsAndADeviceLeadsToItsDeclaration() throws Exception {
        Path file = Path.of("../../examples/feeder/model.hub");
        Diagram diagram = new HubDocument(file, Map.of(), List.of()).diagram();
        Picture picture = Layouts.of(diagram, text -> 7 * text.length(), Readings.NONE, new NullProgressMonitor())
                .orElseThrow();

        List<Picture.Box> hubs = picture.boxes().stream()
                .filter(box -> box.vertex().keyword().equals("hub"))
                .toList();
        assertEquals(3, hubs.size());
        for (Picture.Box box : picture.boxes()) {
            assertEquals(
                    1,
                    picture.boxes().stream()
                            .filter(other -> other.bounds().intersects(box.bounds()))
                            .count());
        }
        Rectangle row = hubs.get(0).row(1);
        Location target =
                picture.at(new Point(row.x + 5, row.y + 5)).orElseThrow().location();
        assertEquals(hubs.get(0).devices().get(1).label(), target.span().of(Files.readString(target.file())));
    }

    @Test
    void aClickInTheViewSelectsTheDeclaration() throws Exception {
        ITextEditor editor =
                Bench.open(Bench.write("model.hub", "horizon 1 steps of 1 h\ngas market { price = 1 EUR/MWh }\n"));
        Ui.show(DiagramView.ID, DiagramView.class);
        Canvas canvas = Bench.find("the diagram", () -> Bench.controls(PageBook.class)
                .flatMap(book -> Stream.of(book.getChildren()))
                .filter(control -> control.getClass() == Canvas.class && control.isVisible())
                .map(Canvas.class::cast)
                .findFirst());
        // The only box is in the middle, above the legend.
        Bench.until("the selection", () -> {
            for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
                Event click = new Event();
                click.button = 1;
                click.x = canvas.getSize().x / 2;
                click.y = canvas.getSize().y / 2 - 12;
                canvas.notifyListeners(type, click);
            }
            return ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine() == 1;
        });
    }

    @Test
    void showsTheLastRunAtAChosenStepUntilTheModelChanges(@TempDir Path folder) throws Exception {
        ITextEditor editor = Bench.open(
                Bench.write(
                        "model.hub",
                        """
                horizon 2 steps of 1 h
                gas market { price = 30 EUR/MWh }
                gas network Mains {
                  nodes a, b
                  limits = 20 bar .. 60 bar
                  supply Gate at a { pressure = 50 bar }
                  pipe a -> b { length = 1 km, diameter = 500 mm, rating = 8 MW }
                  heatingValue = 40 MJ/m3
                }
                hub Works at Mains.b {
                  heat load Kiln { demand = [1, 3] MW }
                  boiler Burner { capacity = size(0 MW .. 9 MW, 1 EUR/MW), efficiency = 50 % }
                }
                study Main { minimize cost }
                """));
        Bench.command("org.hubsmith.ui.run");
        Runs.result(Runs.first(), "model");
        DiagramView view = Ui.show(DiagramView.ID, DiagramView.class).orElseThrow();
        Bench.until("the run", () -> view.getContentDescription().equals("Main, step 1 of 2"));

        Scale steps = Bench.controls(Scale.class).findFirst().orElseThrow();
        steps.setSelection(1);
        steps.notifyListeners(SWT.Selection, new Event());
        view.saveAs(folder.resolve("a.svg"));

        String drawn = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("a.svg").toFile())
                .getDocumentElement()
                .getTextContent();
        assertTrue(drawn.contains("3 MW, size 3 MW") && drawn.contains("↓ 6 MW, 75 %"), drawn);
        Bench.type(editor, "[1, 3]", "[1, 2]");
        Bench.until("no results", () -> view.getContentDescription().isEmpty());
    }
}
