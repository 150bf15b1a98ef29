package org.hubsmith.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.AbstractValidationDiagnostic;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.FeatureBasedDiagnostic;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.hubsmith.lang.source.HubLanguage;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.lang.source.Unreadable;
import org.hubsmith.model.HubFactory;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Let;
import org.hubsmith.model.Load;
import org.hubsmith.model.Model;
import org.hubsmith.model.NumberLiteral;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults as a program gets them that uses the language through Xtext or EMF. */
class XtextValidationTest {
    private static final String SOUND =
            """
            horizon 1 steps of 1 h
            electricity market { price = 10 EUR/MWh }
            electricity load A { demand = 1 MW }
            electricity load B { demand = 2 MW }
            study S { minimize cost }
            """;

    private static Model parse(Path file, String text) throws Unreadable {
        return ModelFiles.model(ModelFiles.parse(new XtextResourceSet(), file, text));
    }

    private static List<Issue> issues(Path file, String text) throws Unreadable {
        return HubLanguage.injector()
                .getInstance(IResourceValidator.class)
                .validate(parse(file, text).eResource(), CheckMode.ALL, CancelIndicator.NullImpl);
    }

    private static List<FeatureBasedDiagnostic> faults(Model model) {
        return Diagnostician.INSTANCE.validate(model).getChildren().stream()
                .filter(FeatureBasedDiagnostic.class::isInstance)
                .map(FeatureBasedDiagnostic.class::cast)
                .toList();
    }

    private static NumberLiteral number(double value, String unit) {
        NumberLiteral number = HubFactory.eINSTANCE.createNumberLiteral();
        number.setValue(value);
        number.setUnit(unit);
        return number;
    }

    @ParameterizedTest
    @ValueSource(strings = {"values", "structure"})
    void xtextMarksWhatTheCommandLineMarks(String sample) throws Unreadable {
        String text = Models.sample(sample);

        assertThat(issues(Path.of("model.hub"), text))
                .extracting(issue -> List.of(
                        issue.getLineNumber(),
                        issue.getColumn(),
                        issue.getLength(),
                        issue.getCode(),
                        issue.getMessage()))
                .isNotEmpty()
                .isEqualTo(Models.load(text).diagnostics().stream()
                        .map(found -> List.of(
                                found.position().line(),
                                found.position().column(),
                                found.length(),
                                found.code(),
                                found.message()))
                        .toList());
    }

    @Test
    void anIssueCarriesItsCure() throws Unreadable {
        String text = Models.sample("feeder").replace("L2 at b2 { demand", "L2 at b22 { demnad");

        assertThat(issues(Path.of("model.hub"), text))
                .extracting(issue -> text.substring(issue.getOffset(), issue.getOffset() + issue.getLength()) + " -> "
                        + issue.getData()[0])
                .containsExactly("b22 -> b2", "demnad -> demand");
    }

    @Test
    void aFaultInAnImportShowsAtTheImport(@TempDir Path folder) throws IOException, Unreadable {
        Files.writeString(folder.resolve("parts.hub"), "\n\nlet peak = 1 MWW");

        assertThat(issues(folder.resolve("model.hub"), "\nimport \"parts.hub\""))
                .extracting(issue -> issue.getLineNumber() + " " + issue.getMessage())
                .containsExactly("2 parts.hub:3: 'MWW' is not a unit; did you mean 'MW'?");
    }

    @Test
    void aFaultIsAtItsObjectAndFeature() throws Unreadable {
        Model model = parse(Path.of("model.hub"), SOUND.replace("2 MW", "2 MWh"));
        Load second = EcoreUtil2.getAllContentsOfType(model, Load.class).get(1);

        assertThat(faults(model))
                .extracting(
                        FeatureBasedDiagnostic::getSourceEObject,
                        FeatureBasedDiagnostic::getFeature,
                        FeatureBasedDiagnostic::getIssueCode)
                .containsExactly(tuple(second, Literals.LOAD__DEMAND, "dimension"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void soIsEachFaultThatAProgramHasMade(boolean inAFile) throws Unreadable {
        Model parsed = parse(Path.of("model.hub"), SOUND);
        Model model = inAFile ? parsed : EcoreUtil.copy(parsed);
        assertThat(faults(model)).isEmpty();
        List<Load> loads = EcoreUtil2.getAllContentsOfType(model, Load.class);
        loads.forEach(load -> load.setDemand(number(1, "MWh")));

        assertThat(faults(model))
                .extracting(FeatureBasedDiagnostic::getSourceEObject, FeatureBasedDiagnostic::getFeature)
                .containsExactly(
                        tuple(loads.get(0), Literals.LOAD__DEMAND), tuple(loads.get(1), Literals.LOAD__DEMAND));
        assertThat(model.eResource() != null).isEqualTo(inAFile);
    }

    @ParameterizedTest
    @ValueSource(strings = {"values", "structure", "feeder", "leader-tariff"})
    void aCopyInNoFileBreaksTheSameRules(String sample) throws Unreadable {
        Model parsed = parse(Path.of("model.hub"), Models.sample(sample).replace("0 MW", "0 MWh"));
        EcoreUtil.resolveAll(parsed);

        assertThat(codes(EcoreUtil.copy(parsed))).containsExactlyInAnyOrderElementsOf(codes(parsed));
    }

    private static List<String> codes(Model model) {
        return Diagnostician.INSTANCE.validate(model).getChildren().stream()
                .filter(AbstractValidationDiagnostic.class::isInstance)
                .map(found -> ((AbstractValidationDiagnostic) found).getIssueCode())
                .toList();
    }

    @Test
    void anIncompleteObjectIsAFault() throws Unreadable {
        Model model = parse(Path.of("model.hub"), SOUND);
        Let let = HubFactory.eINSTANCE.createLet();
        let.setName("peak");
        model.getDeclarations().add(let);

        assertThat(faults(model))
                .extracting(FeatureBasedDiagnostic::getSourceEObject, FeatureBasedDiagnostic::getMessage)
                .containsExactly(tuple(let, "this Let lacks its 'value'"));
    }
}
