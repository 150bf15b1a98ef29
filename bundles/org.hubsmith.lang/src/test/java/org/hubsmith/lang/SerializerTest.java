package org.hubsmith.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.serializer.ISerializer;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.serializer.UnwritableModel;
import org.hubsmith.lang.source.HubLanguage;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.model.Arithmetic;
import org.hubsmith.model.ElectricityNetwork;
import org.hubsmith.model.Expression;
import org.hubsmith.model.Generator;
import org.hubsmith.model.Hub;
import org.hubsmith.model.HubFactory;
import org.hubsmith.model.Let;
import org.hubsmith.model.Load;
import org.hubsmith.model.Model;
import org.hubsmith.model.NumberLiteral;
import org.hubsmith.model.Operator;
import org.hubsmith.model.Signed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerializerTest {
    private static final HubFactory FACTORY = HubFactory.eINSTANCE;

    @TempDir
    private Path folder;

    private Resource open(String text) throws IOException {
        new HubStandaloneSetup().createInjectorAndDoEMFRegistration();
        Path file = Files.writeString(folder.resolve("model.hub"), text);
        return new XtextResourceSet().getResource(ModelFiles.uri(file), true);
    }

    private String save(Resource resource) throws IOException {
        resource.save(null);
        return Files.readString(ModelFiles.file(resource));
    }

    private static <T extends EObject> T first(Resource resource, Class<T> kind) {
        return EcoreUtil2.getAllContentsOfType(ModelFiles.model(resource), kind).get(0);
    }

    private static String text(EObject element) {
        return HubLanguage.injector().getInstance(ISerializer.class).serialize(element);
    }

    private static NumberLiteral number(double value, String unit) {
        NumberLiteral number = FACTORY.createNumberLiteral();
        number.setValue(value);
        number.setUnit(unit);
        return number;
    }

    static List<String> samples() {
        return Models.SOUND_SAMPLES;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aSampleIsTheSameModelAfterItIsSaved(String sample) throws IOException {
        String text = Models.sample(sample);
        Path xmi = folder.resolve("model.xmi");

        String saved = save(open(text));

        assertThat(Models.load(saved).toXmi(xmi)).isEqualTo(Models.load(text).toXmi(xmi));
        text.lines().filter(line -> line.contains("//")).forEach(line -> assertThat(saved)
                .contains(line.substring(line.indexOf("//"))));
    }

    @Test
    void aChangeIsSavedWithTheCommentsAroundIt() throws IOException {
        Resource resource = open(
                """
                // A town.
                horizon 2 steps of 1 h
                electricity network Grid {
                  nodes a, b // two
                  // The cable.
                  line a->b { resistance=0 ohm }
                }
                hub Süd at Grid.b {
                  electricity load L {
                    demand = 1 MW // measured
                    shiftable = 5 %
                  }
                }
                // The end.
                """);
        EcoreUtil.resolveAll(resource);
        first(resource, Load.class).setDemand(number(2.5, "kW"));
        first(resource, ElectricityNetwork.class).getNodes().get(1).setName("far");
        Generator added = FACTORY.createGenerator();
        added.setName("G");
        added.setMustRun(false);
        first(resource, Hub.class).getMembers().add(added);

        assertThat(save(resource))
                .isEqualTo(
                        """
                // A town.
                horizon 2 steps of 1 h

                electricity network Grid {
                  nodes a, far // two
                  // The cable.
                  line a -> far { resistance = 0 ohm }
                }

                hub Süd at Grid.far {
                  electricity load L {
                    demand = 2.5 kW // measured
                    shiftable = 5 %
                  }
                  generator G { mustRun = false }
                }
                // The end.
                """);
    }

    @Test
    void aModelThatIsBuiltFromNothingIsSaved() throws IOException {
        new HubStandaloneSetup().createInjectorAndDoEMFRegistration();
        Resource resource = new XtextResourceSet().createResource(ModelFiles.uri(folder.resolve("new.hub")));
        Model model = FACTORY.createModel();
        Load load = FACTORY.createLoad();
        load.setCarrier("heat");
        load.setName("Häuser");
        load.setDemand(number(1e-15, "MW"));
        model.getDeclarations().add(load);
        resource.getContents().add(model);

        assertThat(save(resource)).isEqualTo("heat load Häuser { demand = 1e-15 MW }\n");
    }

    /** A tree that a program builds has no brackets of its own. */
    @Test
    void anyArithmeticKeepsItsValue() {
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            Expression tree = tree(random, 4);
            String model = "horizon 1 steps of 1 h\nelectricity market { price = 1 EUR/MWh }\n"
                    + "electricity load L { demand = (" + text(tree) + ") MW }\nstudy S { minimize cost }";

            assertThat(Models.device(model, org.hubsmith.system.device.Load.class)
                            .demand()
                            .at(0))
                    .as(model)
                    .isCloseTo(valueOf(tree), within(1e-9));
        }
    }

    private static Expression tree(Random random, int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return number(4 * random.nextDouble() - 2, null);
        }
        if (random.nextInt(5) == 0) {
            Signed signed = FACTORY.createSigned();
            signed.setNegative(random.nextBoolean());
            signed.setValue(tree(random, depth - 1));
            return signed;
        }
        Arithmetic operation = FACTORY.createArithmetic();
        operation.setOperator(List.of(Operator.PLUS, Operator.MINUS, Operator.TIMES, Operator.OVER)
                .get(random.nextInt(4)));
        operation.setLeft(tree(random, depth - 1));
        operation.setRight(tree(random, depth - 1));
        return operation;
    }

    private static double valueOf(Expression tree) {
        if (tree instanceof Signed signed) {
            return (signed.isNegative() ? -1 : 1) * valueOf(signed.getValue());
        }
        if (!(tree instanceof Arithmetic operation)) {
            return ((NumberLiteral) tree).getValue();
        }
        double left = valueOf(operation.getLeft());
        double right = valueOf(operation.getRight());
        return switch (operation.getOperator()) {
            case PLUS -> left + right;
            case MINUS -> left - right;
            case TIMES -> left * right;
            default -> left / right;
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"two words", "x = 1\nlet y", "at", ""})
    void aNameThatWouldBeMisreadIsRefusedAndTheFileIsKept(String name) throws IOException {
        Resource resource = open("let a = 1");
        first(resource, Let.class).setName(name);

        assertThatThrownBy(() -> save(resource)).isInstanceOf(UnwritableModel.class);
        assertThat(folder.resolve("model.hub")).hasContent("let a = 1");
    }

    @Test
    void aStatementThatCouldNotBeReadIsNotDropped() throws IOException {
        Resource resource = open("let a = 1\nlet = 2");

        assertThatThrownBy(() -> save(resource)).hasMessageContaining("a part would be lost");
    }

    @Test
    void theLongestSumIsWritten() throws IOException {
        String text = "let a = 1" + " + 1".repeat(Limits.OPERATORS) + "\n";

        assertThat(save(open(text))).isEqualTo(text);
    }
}
